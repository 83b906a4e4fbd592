package io.seidel.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.app.Iteration;
import io.seidel.app.report.History.Sample;
import io.seidel.solve.Residuals;
import org.junit.jupiter.api.Test;

class HistoryTest {
    @Test
    void thinsALongSolveButKeepsBothEnds() {
        History history = new History();
        Residuals residuals = new Residuals(1, 1, 1, 1, 1, 1);
        for (int iteration = 1; iteration <= 3_000_001; iteration++) {
            history.iterated(new Iteration(iteration, 7, 0, 0, residuals));
        }
        assertThat(history.column(Sample::iteration))
                .hasSizeLessThan(2500)
                .isSorted()
                .startsWith(1, 2, 3)
                .endsWith(3_000_001);
        assertThat(history.column(Sample::inner)).containsOnly(7);
    }

    @Test
    void roundingLeavesZerosAndInfinitiesAlone() {
        History history = new History();
        double[] values = {0, Double.POSITIVE_INFINITY, 1.23456e-300};
        for (int k = 0; k < values.length; k++) {
            history.iterated(new Iteration(k + 1, 1, 0, 0, new Residuals(values[k], 0, 0, 1, 1, 1)));
        }
        assertThat(history.rounded(Sample::largest)).containsExactly(0, Double.POSITIVE_INFINITY, 1.235e-300);
    }
}
