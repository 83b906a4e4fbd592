package io.seidel.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.seidel.linalg.Kernels;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts fresh JVMs, since their flags decide which kernels load. */
class KernelLoaderTest {
    private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";
    private static final int ORDER = 530;

    @Test
    void aJvmWithoutTheModuleGetsTheTwinInSilence() throws Exception {
        assertThat(probe()).containsExactly(describe(KernelLoader.scalar()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-XX:TieredStopAtLevel=1", "-XX:CompilationMode=quick-only", "-XX:-UseFMA", "-XX:MaxVectorSize=8"
            })
    void aJvmThatWouldEmulateVectorsGetsTheTwin(String flag) throws Exception {
        assertThat(probe(VECTOR_API, flag)).endsWith(describe(KernelLoader.scalar()));
    }

    @Test
    void aColdJvmGivesTheSameBitsAsAWarmOne() throws Exception {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        assumeTrue(vm.getVMOption("UseFMA").getValue().equals("true"));
        Kernels kernels = KernelLoader.best();
        for (int round = 0; round < 40; round++) {
            describe(kernels);
        }
        assertThat(kernels.name()).isEqualTo("vector");
        assertThat(probe(VECTOR_API)).endsWith(describe(kernels));
    }

    private static List<String> probe(String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), KernelLoaderTest.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The launcher announces these variables.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }

    private static String describe(Kernels kernels) {
        return kernels.name() + " " + RepeatabilityTest.fingerprint(kernels, ORDER);
    }

    public static void main(String[] args) {
        System.out.println(describe(KernelLoader.best()));
    }
}
