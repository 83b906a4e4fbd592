package io.seidel.problems.lp;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.model.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random models with awkward names, written with random spacing and line breaks. */
class LpRoundTripTest extends LpFixture {
    private static final List<String> NAMES = List.of("x", "e1", "E", "st", "end", "bin", "free", "y[1,2]", "_z.a(3)");

    private final Random random = new Random(1);
    private final List<String> names = new ArrayList<>(NAMES);

    @Test
    void readsBackEveryBit() {
        for (int trial = 0; trial < 200; trial++) {
            Collections.shuffle(names, random);
            int n = 1 + random.nextInt(names.size());
            double[] g = random.doubles(n, -9, 9).toArray();
            double[][] half = dense(n, n, (i, j) -> sparse());
            double[][] h = dense(n, n, (i, j) -> half[Math.max(i, j)][Math.min(i, j)]);
            double[][] a = dense(random.nextInt(5), n, (i, j) -> sparse());
            double[][] rowSides = sides(a.length);
            double[][] bounds = sides(n);
            StringBuilder text =
                    new StringBuilder("Minimize| obj:" + sum(g) + " + [" + products(h) + "]/2|Subject To|");
            for (int i = 0; i < a.length; i++) {
                text.append(between(rowSides[0][i], "0 " + names.get(0) + sum(a[i]), rowSides[1][i]));
            }
            text.append("Bounds|");
            for (int j = 0; j < n; j++) {
                text.append(between(bounds[0][j], names.get(j), bounds[1][j]));
            }
            Problem problem = read(text + "End");
            assertThat(variableNames(problem)).as("%s", text).isEqualTo(names.subList(0, n));
            assertThat(problem.linear()).isEqualTo(g);
            assertThat(denseH(problem)).isEqualTo(h);
            assertThat(denseA(problem)).isEqualTo(a);
            assertThat(new double[][] {problem.rowLower(), problem.rowUpper()}).isEqualTo(rowSides);
            assertThat(new double[][] {problem.lower(), problem.upper()}).isEqualTo(bounds);
        }
    }

    private double sparse() {
        return random.nextBoolean() ? 0 : random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
    }

    private double[][] sides(int count) {
        return dense(2, count, (side, k) -> (2 * side - 1) * (random.nextInt(3) == 0 ? INF : random.nextDouble()));
    }

    private String between(double lower, String subject, double upper) {
        return random.nextBoolean()
                ? " " + lower + " <= " + subject + " <= " + upper + "|"
                : " " + upper + ">=" + subject + ">=" + lower + "|";
    }

    private String sum(double[] coefficients) {
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < coefficients.length; j++) {
            text.append(term(coefficients[j], names.get(j)));
        }
        return text.toString();
    }

    private String products(double[][] h) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < h.length; i++) {
            text.append(term(h[i][i], names.get(i) + gap() + "^" + gap() + "2"));
            for (int j = 0; j < i; j++) {
                text.append(term(2 * h[i][j], names.get(j) + gap() + "*" + gap() + names.get(i)));
            }
        }
        return text.toString();
    }

    private String term(double value, String what) {
        return value == 0 ? "" : gap() + (value < 0 ? "-" : "+") + gap() + Math.abs(value) + " " + what;
    }

    private String gap() {
        return List.of("", " ", "\t", "|  ", " \\ end|  ").get(random.nextInt(5));
    }
}
