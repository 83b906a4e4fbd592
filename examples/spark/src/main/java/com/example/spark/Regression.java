package com.example.spark;

import io.seidel.Pipeline;
import io.seidel.linalg.Vectors;
import io.seidel.solve.Settings;
import io.seidel.spark.learning.ElasticNet;
import io.seidel.spark.learning.Fit;
import io.seidel.spark.learning.TrainingSet;
import java.util.SplittableRandom;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** A synthetic regression of any size, generated on the executors, whose optimum is known in the limit. */
public final class Regression {
    public static final int FEATURES = 50;
    private static final double LAMBDA = 0.01;
    private static final int PARTITIONS = 8;

    private Regression() {}

    /** The features are independent and uniform on [0, 1). Every fifth counts towards the label. */
    public static Dataset<Row> generate(SparkSession spark, long rows) {
        double[] planted = new double[FEATURES];
        for (int j = 0; j < FEATURES; j += 5) {
            planted[j] = 1;
        }
        MapFunction<Long, Row> example = id -> {
            SplittableRandom random = new SplittableRandom(id);
            double[] features = random.doubles(FEATURES).toArray();
            return RowFactory.create(features, Vectors.dot(planted, features) + random.nextDouble());
        };
        StructType schema = StructType.fromDDL("features array<double>, label double");
        return spark.range(0, rows, 1, PARTITIONS).map(example, Encoders.row(schema));
    }

    /** With infinitely many rows. Each feature has the variance 1/12, so the lasso takes 12λ off each coefficient. */
    public static double limitOf(int feature) {
        return feature % 5 == 0 ? 1 - 12 * LAMBDA : 0;
    }

    public static Fit fit(Dataset<Row> frame, ElasticNet.Route route, Settings settings) {
        TrainingSet data = TrainingSet.of(frame, "features", "label");
        ElasticNet lasso = ElasticNet.lasso().withLambda(LAMBDA).withRoute(route);
        return lasso.fit(data, Pipeline.defaultMethod(), settings);
    }
}
