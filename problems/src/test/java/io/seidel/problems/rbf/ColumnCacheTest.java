package io.seidel.problems.rbf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnCacheTest {
    private final ColumnCache ofThree = new ColumnCache(100, 10, 3 * 10 * Double.BYTES);

    @Test
    void keepsNoMoreThanFitsAndSurvivesAScan() {
        request(0, 1, 2, 3);
        request(0, 1, 2, 3);
        IntStream.range(10, 100).forEach(this::request);
        assertThat(request(IntStream.range(0, 100).toArray())).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void aCycleThatIsTooLongStillHits() {
        IntStream.range(0, 20).forEach(k -> request(k % 5));
        assertThat(IntStream.range(0, 5).flatMap(j -> request(j).stream().mapToInt(k -> k)))
                .containsExactly(0, 1, 2);
    }

    @Test
    void followsANewWorkingSet() {
        request(0, 1, 2);
        request(0, 1, 2);
        request(7, 8);
        request(7, 8);
        assertThat(request(0, 1, 2, 7, 8)).containsExactlyInAnyOrder(2, 7, 8);
    }

    private Set<Integer> request(int... columns) {
        ColumnCache.Loan loan = ofThree.borrow(columns);
        ofThree.settle(loan, true);
        return loan.found().keySet();
    }
}
