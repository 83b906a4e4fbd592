package com.example.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.hash;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.pmod;
import static org.apache.spark.sql.functions.sequence;
import static org.apache.spark.sql.functions.transform;
import static org.apache.spark.sql.functions.when;

import io.seidel.Pipeline;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.spark.batch.Batch;
import java.util.SplittableRandom;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A synthetic portfolio for each of many clients, who differ in the returns that they expect. */
public final class Portfolios {
    private static final int ASSETS = 20;
    private static final int FACTORS = 3;

    private Portfolios() {}

    /** Among the returns of the client {@code malformed} is a NaN. */
    public static Dataset<Row> clients(SparkSession spark, int count, long malformed) {
        Column client = col("id");
        Column returns = transform(sequence(lit(1), lit(ASSETS)), asset -> when(
                        client.equalTo(malformed).and(asset.equalTo(4)), Double.NaN)
                .otherwise(pmod(hash(client, asset), lit(1000)).divide(10_000)));
        return spark.range(count).select(client.as("client"), returns.as("returns"));
    }

    public static Dataset<Row> solve(Dataset<Row> clients, Pipeline pipeline) {
        Dataset<Row> results = Batch.solve(clients, "client", Portfolios::portfolio, pipeline, Settings.defaults());
        return results.cache();
    }

    /** Long only and fully invested, under a risk model of a few factors. */
    public static Problem portfolio(Row client) {
        double[] costs =
                client.<Double>getList(1).stream().mapToDouble(value -> -value).toArray();
        SplittableRandom market = new SplittableRandom(-1);
        double[][] loadings = new double[FACTORS][];
        for (int factor = 0; factor < FACTORS; factor++) {
            loadings[factor] = market.doubles(ASSETS, -0.2, 0.4).toArray();
        }
        return Problem.builder(ASSETS)
                .hessian(Hessian.lowRank(market.doubles(ASSETS, 0.05, 0.2).toArray(), SparseMatrix.fromRows(loadings)))
                .linear(costs)
                .constraints(SparseMatrix.fromRows(Vectors.filled(ASSETS, 1)), new double[] {1}, new double[] {1})
                .bounds(0, 1)
                .build();
    }
}
