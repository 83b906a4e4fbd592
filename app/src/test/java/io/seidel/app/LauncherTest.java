package io.seidel.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a mock checkout, with a Maven that counts its builds and a Java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
    private static final String MAVEN = """
            echo building
            [ -e broken ] && exit 1
            echo >> builds
            sleep 0.1
            mkdir -p app/target/launcher/modules
            touch "app/target/launcher/modules/$(grep -c '' builds).jar"
            """;

    @TempDir
    Path folder;

    private Path root;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void mockCheckout() throws Exception {
        root = Files.createDirectory(folder.toRealPath().resolve("my checkout"));
        for (String module : List.of("core", "solvers-inner", "solvers-outer", "problems", "bundle", "app")) {
            Files.createDirectories(root.resolve(module + "/src/main"));
            Files.createFile(root.resolve(module + "/pom.xml"));
        }
        Files.createFile(root.resolve("pom.xml"));
        Files.copy(Path.of("../seidel"), root.resolve("seidel"));
        Path shared = Files.createDirectories(root.resolve("app/src/dist/libexec"));
        Files.copy(Path.of("src/dist/libexec/launch.bash"), shared.resolve("launch.bash"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/seidel"));
        script("mvn", MAVEN);
        script("java", "printf '%s\\n' \"$@\"");
        environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        letTheFileClockTick();
    }

    @Test
    void buildsOnceForConcurrentFirstRuns() throws Exception {
        List<Child> children = List.of(start("a b", "*"), start("a b", "*"), start("a b", "*"));
        StringBuilder errors = new StringBuilder();
        for (Child child : children) {
            Run run = child.finish();
            assertThat(run.out())
                    .contains("--module-path\n" + root.resolve("app/target/lib") + "\n")
                    .contains("-Dseidel.home=" + root + "\n")
                    .endsWith("Main\na b\n*\n")
                    .doesNotContain("building");
            errors.append(run.err());
        }
        assertThat(errors).hasToString("building\n");
    }

    @Test
    void rebuildsWhenASourceIsAddedEditedOrDeleted() throws Exception {
        Path source = root.resolve("core/src/main/A.java");
        assertBuildsOnce();
        Files.createFile(source);
        assertBuildsOnce();
        Files.setLastModifiedTime(Files.writeString(source, "restored from a backup"), FileTime.fromMillis(0));
        assertBuildsOnce();
        Files.delete(source);
        assertBuildsOnce();
        Files.writeString(root.resolve("app/pom.xml"), "edited");
        assertBuildsOnce();
        assertThat(root.resolve("app/target/lib").toFile().list((parent, name) -> name.endsWith(".jar")))
                .containsExactly("5.jar");
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Files.createFile(root.resolve("broken"));
        assertThat(start().finish()).isEqualTo(new Run(3, "", "building\nseidel: the build failed\n"));
        Files.delete(root.resolve("broken"));
        assertBuildsOnce();
    }

    @Test
    void theUsersFlagsWin() throws Exception {
        assertThat(start().finish().out())
                .contains("UseParallelGC", "MaxRAMPercentage", "jdk.internal.module")
                .doesNotContain("-Xmx", "-Xms");
        environment.put("JAVA_OPTS", "-XX:+UseSerialGC  -Xmx1g");
        environment.put("JAVA_TOOL_OPTIONS", "-XX:MaxRAMPercentage=10");
        environment.put("SEIDEL_KERNELS", "scalar");
        assertThat(start().finish().out())
                .contains("\n-XX:+UseSerialGC\n-Xmx1g\n")
                .doesNotContain("UseParallelGC", "MaxRAMPercentage", "jdk.internal.module");
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        environment.put("JAVA_HOME", root.toString());
        start().finish().assertFailed(3, "JAVA_HOME");
        environment.remove("JAVA_HOME");
        environment.put("PATH", root.toString());
        Child.start(folder, environment, List.of("/bin/bash", "my checkout/seidel"))
                .finish()
                .assertFailed(3, "java is not on the PATH");
    }

    @Test
    void refusesAnOldJavaBeforeAndAfterTheBuild() throws Exception {
        script("java", "echo 'openjdk version \"1.8.0_402\"' >&2");
        start().finish().assertFailed(3, "is Java 8, but Seidel needs 17");
        script("java", "echo 'openjdk version \"17.0.2\" 2022-01-18'");
        assertBuildsOnce();
        letTheFileClockTick();
        script("java", "echo 'openjdk version \"11.0.22\" 2024-01-16' >&2");
        start().finish().assertFailed(3, "is Java 11, but Seidel needs 17");
    }

    private void assertBuildsOnce() throws Exception {
        letTheFileClockTick();
        assertThat(start().finish().err()).isEqualTo("building\n");
        assertThat(start().finish().err()).isEmpty();
    }

    private static void letTheFileClockTick() throws InterruptedException {
        Thread.sleep(20);
    }

    private Child start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("bash", "link"));
        command.addAll(List.of(arguments));
        return Child.start(folder, environment, command);
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true))
                .isTrue();
    }
}
