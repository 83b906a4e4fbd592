package io.seidel.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.error.InvalidInputException;
import io.seidel.model.Hessian;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvmTest {
    private static final Path RINGS = Path.of("../examples/rings-train.libsvm");

    @TempDir
    Path folder;

    /** The widest margin between 1 and 3 is that of f(x) = x − 2. The point at 5 plays no part. */
    @ParameterizedTest
    @CsvSource({
        "'2 1:1\n7 1:3\n7.0 1:5', 7",
        "'x,kind\n1,no\n3,sí\n5,si\u0301', sí",
        "'label;x\nno;1\nyes;3\nyes;5', yes"
    })
    void separatesPointsOnALine(String text, String positive) throws IOException {
        Fit fit = Fit.of("svm", write("train", text), "kernel=linear");
        assertThat(fit.solution().objective()).isCloseTo(-0.5, within(1e-7));
        assertThat(fit.coefficients()).containsExactly(new double[] {1}, within(1e-7));
        assertThat(fit.number("intercept")).isCloseTo(-2, within(1e-7));
        assertThat(fit.details())
                .containsEntry("supportVectors", 2)
                .containsEntry("trainAccuracy", 1.0)
                .containsEntry("positiveLabel", positive);
    }

    /** With k = K(p, q), both α are min(C, 1 / (1 − k)) and the objective is α²(1 − k) − 2α. */
    @ParameterizedTest
    @CsvSource({"1", "10"})
    void weighsTwoPointsUnderTheDefaultGamma(double c) throws IOException {
        double k = Math.exp(-0.5 * 2);
        double alpha = Math.min(c, 1 / (1 - k));
        Fit fit = Fit.of("svm", write("train", "1 1:1\n0 2:1"), "c=" + c);
        assertThat(fit.solution().objective()).isCloseTo(alpha * alpha * (1 - k) - 2 * alpha, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "'1 1:1\n2 1:3', '1 1:0 9:1\n2 1:4\n1 1:4\n2 1:2.5'",
        "'1 1:1\n2 1:3', '1 0:1 1:0\n2 1:4\n1 1:4\n2 1:2.5'",
        "'1 0:1\n2 0:3', '1 1:1\n1 1:0.5\n2 1:1\n1 2:1'",
        "'x,kind\n1,a\n3,b', 'more,kind,x\n1,a,0\n0,b,4\n0,a,4\n0,b,2.5'"
    })
    void matchesTheTestFilesFeatures(String train, String test) throws IOException {
        for (String kernel : new String[] {"kernel=rbf", "kernel=linear"}) {
            Fit fit = Fit.of("svm", write("train", train), kernel, "c=10", "test=" + write("test", test));
            assertThat(fit.number("testAccuracy")).as(kernel).isEqualTo(0.75);
        }
    }

    @Test
    void onDemandAgreesWithDenseWhateverTheCache() {
        Fit dense = Fit.of("svm", RINGS, "gamma=0.1");
        Fit tiny = Fit.of("svm", RINGS, "gamma=0.1", "cache=0.002");
        Fit larger = Fit.of("svm", RINGS, "gamma=0.1", "cache=0.045");
        assertThat(dense.solution().problem().hessian().storage()).isEqualTo(Hessian.Storage.DENSE);
        assertThat(larger.solution().problem().hessian().storage()).isEqualTo(Hessian.Storage.ON_DEMAND);
        assertThat(tiny.solution().x()).containsExactly(larger.solution().x());
        assertThat(tiny.solution().objective()).isCloseTo(dense.solution().objective(), within(1e-4));
        assertThat(tiny.number("trainAccuracy"))
                .isEqualTo(dense.number("trainAccuracy"))
                .isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "\"1 1:1\n1 1:2\", c=1, there is 1: '1'",
                "\"1 1:1\n2 1:2\n3 1:3\", c=1, \"there are 3: '1', '2', '3'\"",
                "\"1\n2\", c=1, no features",
                "\"0.5 1:1\n2 1:2\", model=m, needs integers",
                "\"1 1:1\n2 1:2\", target=y, read as LIBSVM",
                "\"1 1:1\n0 1:2\", test=../examples/rings-test.libsvm, example 1 has the label '-1'"
            })
    void refusesWhatItCannotLearn(String text, String option, String message) throws IOException {
        Path file = write("train", text);
        assertThatThrownBy(() -> Fit.load("svm", file, option))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text + "\n");
    }
}
