package io.seidel.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.error.InvalidInputException;
import io.seidel.named.Constraint;
import io.seidel.named.Expression;
import io.seidel.named.Model;
import io.seidel.named.Variable;
import io.seidel.solve.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamedModelTest {
    /** With x = b and y = r − b the cost is (b − 5)² + (r − b)² + r − b. Here b = 1 and r = 3. */
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void handlesReadValuesAndTheSlopesOfTheOptimum(int sign) {
        Model model = new Model();
        Variable x = model.variable("x", 0, 1);
        Variable y = model.variable("y");
        Constraint total = model.atLeast("total", x.plus(y).plus(10), 13);
        Expression cost = x.minus(5).squared().plus(y.squared());
        model.l1(y, 1);
        if (sign > 0) {
            model.minimise(cost);
        } else {
            model.maximise(cost.times(-1));
        }
        Solution solution = Solves.SEIDEL.solve(model.build());
        double[] read = {
            x.value(solution),
            y.value(solution),
            total.value(solution),
            cost.value(solution),
            solution.objective(),
            total.shadowPrice(solution),
            x.shadowPrice(solution)
        };
        assertThat(read).containsExactly(new double[] {1, 2, 13, 20, 22 * sign, 5 * sign, -13 * sign}, within(1e-6));

        Model twin = new Model();
        Variable twinX = twin.variable("x");
        Constraint twinTotal = twin.atLeast("total", twinX, 0);
        assertThatThrownBy(() -> twinX.value(solution))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("variable 'x' is not in this solution");
        assertThatThrownBy(() -> twinTotal.shadowPrice(solution)).hasMessageContaining("constraint 'total' is not");
        assertThatThrownBy(() -> model.variable("late").shadowPrice(solution)).hasMessageContaining("'late' is not");
    }
}
