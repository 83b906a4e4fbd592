package com.example.spark;

import io.seidel.Pipeline;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Hessian;
import io.seidel.model.Problem;
import io.seidel.solve.Settings;
import io.seidel.spark.consensus.Consensus;
import io.seidel.spark.consensus.ConsensusSolution;
import io.seidel.spark.consensus.Subproblem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * A synthetic two-stage plan. Plants' capacities are bought now, within a budget. Then each scenario of demand and
 * yield ships to markets, and pays for what it cannot supply. The capacities are the shared variables.
 */
public record TwoStage(int plants, int markets, int scenarios) implements Serializable {
    private static final double NONE = Double.POSITIVE_INFINITY;

    public ConsensusSolution solve(JavaSparkContext spark, int partitions, Settings settings) {
        JavaPairRDD<String, Integer> seeds = seeds(spark, partitions);
        return Consensus.solve(
                firstStage(),
                seeds,
                seed -> Subproblem.sharingFirst(plants, scenario(seed)),
                Pipeline.defaultMethod(),
                settings);
    }

    public JavaPairRDD<String, Integer> seeds(JavaSparkContext spark, int partitions) {
        List<Integer> all = IntStream.range(0, scenarios).boxed().toList();
        return spark.parallelize(all, partitions).mapToPair(seed -> new Tuple2<>("scenario " + seed, seed));
    }

    public Problem firstStage() {
        SplittableRandom random = new SplittableRandom(-1);
        return Problem.builder(plants)
                .hessian(Hessian.sparse(SparseMatrix.diagonal(Vectors.filled(plants, 0.02))))
                .linear(random.doubles(plants, 1, 3).toArray())
                .constraints(SparseMatrix.fromRows(Vectors.filled(plants, 1)), new double[] {-NONE}, new double[] {
                    12.0 * markets
                })
                .bounds(0, NONE)
                .build();
    }

    /** Its variables are the capacities, each plant's shipment to each market, and the markets' shortfalls. */
    public Problem scenario(int seed) {
        SplittableRandom prices = new SplittableRandom(-2);
        SplittableRandom random = new SplittableRandom(seed);
        int shortfalls = plants + plants * markets;
        int n = shortfalls + markets;
        double[] curvature = new double[n];
        double[] cost = new double[n];
        double[] lower = Vectors.filled(plants + markets, -NONE);
        double[] upper = new double[plants + markets];
        SparseMatrix.Builder rows = SparseMatrix.builder(plants + markets, n);
        for (int plant = 0; plant < plants; plant++) {
            rows.add(plant, plant, -random.nextDouble(0.6, 1));
            for (int market = 0; market < markets; market++) {
                int shipment = plants + plant * markets + market;
                rows.add(plant, shipment, 1).add(plants + market, shipment, 1);
                curvature[shipment] = 0.1 / scenarios;
                cost[shipment] = prices.nextDouble(1, 5) / scenarios;
            }
        }
        for (int market = 0; market < markets; market++) {
            rows.add(plants + market, shortfalls + market, 1);
            curvature[shortfalls + market] = 1.0 / scenarios;
            cost[shortfalls + market] = 10.0 / scenarios;
            lower[plants + market] = random.nextDouble(5, 15);
            upper[plants + market] = lower[plants + market];
        }
        return Problem.builder(n)
                .hessian(Hessian.sparse(SparseMatrix.diagonal(curvature)))
                .linear(cost)
                .constraints(rows.build(), lower, upper)
                .bounds(0, NONE)
                .build();
    }

    /** The same as one problem, to compare with: the first stage, and then each scenario's own variables and rows. */
    public Problem whole() {
        List<Problem> stages = IntStream.range(-1, scenarios)
                .mapToObj(seed -> seed < 0 ? firstStage() : scenario(seed))
                .toList();
        int n = plants + scenarios * (plants + 1) * markets;
        double[] curvature = new double[n];
        double[] cost = new double[n];
        SparseMatrix.Builder rows = SparseMatrix.builder(1 + scenarios * (plants + markets), n);
        int firstRow = 0;
        int offset = 0;
        for (Problem stage : stages) {
            SparseMatrix own = stage.matrix();
            double[] linear = stage.linear();
            for (int k = 0; k < stage.variables(); k++) {
                int j = k < plants ? k : offset + k;
                curvature[j] += stage.hessian().get(k, k);
                cost[j] += linear[k];
                for (int entry = own.start(k); entry < own.end(k); entry++) {
                    rows.add(firstRow + own.row(entry), j, own.value(entry));
                }
            }
            firstRow += stage.rows();
            offset += stage.variables() - plants;
        }
        return Problem.builder(n)
                .hessian(Hessian.sparse(SparseMatrix.diagonal(curvature)))
                .linear(cost)
                .constraints(
                        rows.build(),
                        stages.stream()
                                .map(Problem::rowLower)
                                .flatMapToDouble(Arrays::stream)
                                .toArray(),
                        stages.stream()
                                .map(Problem::rowUpper)
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                .bounds(0, NONE)
                .build();
    }
}
