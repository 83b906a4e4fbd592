package io.seidel.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.seidel.Pipeline;
import io.seidel.ProblemSource;
import io.seidel.Seidel;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

class ExamplesTest {
    static List<Path> pipelines() throws IOException {
        return ExamplePlugin.files(Path.of("../examples/pipelines"), ".yaml");
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void eachPipelineFindsTheOptimumOfTheExampleModel(Path file) {
        Seidel seidel = Seidel.create();
        Problem problem = seidel.load(ProblemSource.file(Path.of("../examples/portfolio.qps")));
        Solution solution = seidel.solve(problem, Pipeline.read(file), Settings.defaults());
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.objective()).isCloseTo(seidel.solve(problem).objective(), within(1e-6));
    }

    @Test
    void thePluginPassesItsOwnTests(@TempDir Path folder, @TempDir Path classes) throws IOException {
        Path jar = ExamplePlugin.plainJar(folder, ExamplePlugin.CLASS_PATH);
        List<String> tests = ExamplePlugin.compileTests(classes, jar);
        ExamplePlugin.onClassPath(
                List.of(jar, classes), loader -> assertThat(tests).isNotEmpty().allSatisfy(test -> {
                    EngineExecutionResults results = EngineTestKit.engine("junit-jupiter")
                            .selectors(DiscoverySelectors.selectClass(loader, test))
                            .execute();
                    assertThat(results.allEvents().failed().list()).isEmpty();
                    assertThat(results.testEvents().succeeded().list()).isNotEmpty();
                }));
    }
}
