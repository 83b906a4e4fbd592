package io.seidel.spark.internal.command;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apache.spark.sql.SparkSession;
import scala.jdk.javaapi.OptionConverters;

/** The main class of the jar for {@code spark-submit}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status = FitCommand.run(
                arguments,
                () -> SparkSession.builder().appName("seidel").getOrCreate(),
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        OptionConverters.toJava(SparkSession.getDefaultSession()).ifPresent(SparkSession::stop);
        // YARN takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}
