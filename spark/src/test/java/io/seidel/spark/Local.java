package io.seidel.spark;

import java.nio.file.Path;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** The one session of all tests. It uses Kryo, since the cluster runs cover Java's own serialisation. */
public final class Local {
    public static final Path CHECKPOINTS =
            Path.of("target", "checkpoints", UUID.randomUUID().toString());

    public static final SparkSession SESSION = SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.checkpoint.dir", CHECKPOINTS.toAbsolutePath().toString())
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();

    public static final JavaSparkContext CONTEXT = JavaSparkContext.fromSparkContext(SESSION.sparkContext());

    private Local() {}
}
