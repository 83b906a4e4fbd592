package io.seidel.spark.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.example.spark.Portfolios;
import io.seidel.Pipeline;
import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.spark.Local;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class BatchTest {
    private static final Dataset<Row> INPUTS = Local.SESSION.createDataFrame(
            List.of(
                    RowFactory.create("good", 2.0, 3.0),
                    RowFactory.create("infeasible", 2.0, 20.0),
                    RowFactory.create("concave", -2.0, 3.0),
                    RowFactory.create("nan", 2.0, Double.NaN),
                    RowFactory.create("null", null, 3.0)),
            StructType.fromDDL("name string, h double, least double"));

    /** Minimise hx²/2 subject to least ≤ x ≤ 10. */
    private static Problem pose(Row row) {
        return Problem.builder(1)
                .hessian(Hessian.sparse(SparseMatrix.diagonal(row.getDouble(1))))
                .constraints(SparseMatrix.diagonal(1), new double[] {row.getDouble(2)}, new double[] {100})
                .bounds(0, 10)
                .build();
    }

    private static Dataset<Row> solve(String id, Pipeline pipeline, Settings settings) {
        return Batch.solve(INPUTS, id, BatchTest::pose, pipeline, settings);
    }

    @Test
    void eachRowEndsInItsOwnWay() {
        List<Row> rows =
                solve("name", Pipeline.defaultMethod(), Settings.defaults()).collectAsList();
        assertThat(rows)
                .extracting(row -> row.getAs("name") + " " + row.getAs("status"))
                .containsExactly("good solved", "infeasible infeasible", "concave failed", "nan failed", "null failed");
        Row good = rows.get(0);
        assertThat(good.<Double>getAs("objective")).isCloseTo(9, within(1e-6));
        assertThat(good.<Double>getList(good.fieldIndex("x")).get(0)).isCloseTo(3, within(1e-6));
        assertThat(good.<Double>getList(good.fieldIndex("y")).get(0)).isCloseTo(6, within(1e-6));
        assertThat(good.<String>getAs("error")).isNull();
        assertThat(rows.get(2).<String>getAs("error")).contains("convex");
        assertThat(rows.get(3).<String>getAs("error")).isEqualTo("the lower bound of row 0 is NaN");
        assertThat(rows.get(4).<String>getAs("error")).containsIgnoringCase("null");
        assertThat(rows.get(4).<Object>getAs("x")).isNull();
    }

    @Test
    void settingsAndOverridesReachTheTasks() {
        Pipeline admm = Pipeline.named("admm");
        Row limited =
                solve("name", admm, Settings.defaults().withMaxIterations(1)).first();
        assertThat(limited.<String>getAs("status")).isEqualTo("iteration-limit");
        Row overridden = solve("name", admm.with("max-iterations", 2), Settings.defaults())
                .first();
        assertThat(overridden.<Integer>getAs("iterations")).isEqualTo(2);
    }

    @Test
    void refusesAWrongColumnOrMethodBeforeAnyTask() {
        assertThatThrownBy(() -> solve("id", Pipeline.defaultMethod(), Settings.defaults()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("there is no column 'id'; the columns are [name, h, least]");
        assertThatThrownBy(() -> solve("name", Pipeline.named("adnm"), Settings.defaults()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("adnm");
    }

    @Test
    void theExampleFailsOnlyForItsMalformedClient() {
        Dataset<Row> results = Portfolios.solve(Portfolios.clients(Local.SESSION, 4, 2), Pipeline.defaultMethod());
        assertThat(results.collectAsList())
                .extracting(row -> row.<String>getAs("status"))
                .containsExactly("solved", "solved", "failed", "solved");
        results.unpersist();
    }
}
