package io.seidel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemTest {
    private static final SparseMatrix ROW = SparseMatrix.fromRows(new double[] {1, 1});

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(b -> b.linear(1, Double.NaN), "cost of variable 1 is NaN"),
                fault(b -> b.linear(1), "g has 1 entries, but the problem has 2 variables"),
                fault(b -> b.hessian(Hessian.zero(3)), "H has 3 rows"),
                fault(b -> b.constant(Double.POSITIVE_INFINITY), "constant"),
                fault(b -> b.bounds(2, 1).variableNames(List.of("a", "b")), "variable 'a', 2.0, is above"),
                fault(b -> b.bounds(0, Double.NaN), "upper bound of variable 0 is NaN"),
                fault(b -> b.constraints(ROW, new double[] {Double.NaN}, new double[1]), "lower bound of row 0"),
                fault(b -> b.constraints(ROW, new double[2], new double[1]), "l has 2 entries"),
                fault(b -> b.l1(0, -1), "l1 weight of variable 1"),
                fault(b -> b.l1(1, 0).term(ProximalTerm.groupL2(1), 0, 1), "variable 0 is in two"),
                fault(b -> b.term(ProximalTerm.groupL2(1), 2), "names variable 2"),
                fault(b -> b.binaries(0), "binary"),
                fault(b -> b.blockSizes(1), "list of blocks"));
    }

    private static Arguments fault(UnaryOperator<Problem.Builder> change, String message) {
        return Arguments.of(change, message);
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void namesTheEntryAtFault(UnaryOperator<Problem.Builder> change, String message) {
        assertThatThrownBy(() -> change.apply(Problem.builder(2)).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void isIsolatedFromItsArraysAndBuilder() {
        double[] g = {1, 2};
        Problem.Builder builder = Problem.builder(2).linear(g);
        Problem problem = builder.build();
        g[0] = 9;
        problem.linear()[1] = 9;
        builder.term(ProximalTerm.groupL2(1), 0);
        assertThat(problem.linear()).containsExactly(1, 2);
        assertThat(problem.terms()).isEmpty();
    }

    @Test
    void aNewHessianIsNotVouchedFor() {
        Problem known = Problem.builder(1).knownConvex().build();
        assertThat(known.toBuilder().linear(1).build().isKnownConvex()).isTrue();
        assertThat(known.toBuilder()
                        .hessian(Hessian.dense(new double[] {-1}))
                        .build()
                        .isKnownConvex())
                .isFalse();
    }

    @Test
    void proxWithinBoundsIsNotProxThenClip() {
        // With x₁ held at 0 by its bound, the norm is |x₂|, so x₂ = 4 − 1. Clipping the free prox would give 3.2.
        Term term = Problem.builder(2)
                .term(ProximalTerm.groupL2(1), 0, 1)
                .build()
                .terms()
                .get(0);
        double[] v = {-3, 4};
        term.proxWithin(v, 1, new double[] {0, 0}, new double[] {9, 9});
        assertThat(v).containsExactly(new double[] {0, 3}, within(1e-12));
    }
}
