package com.example.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.util.SparkUncaughtExceptionHandler;
import scala.Option;

/**
 * Spark's standalone master, or with a master's address one of its workers, on a free port of 127.0.0.1. Spark has no
 * setting that turns their web pages off, so this closes them as soon as they open, through Spark's internal classes.
 */
public final class Daemon {
    private static final int FREE_PORT = 0;
    private static final int WORKER_MEGABYTES = 3072;

    private Daemon() {}

    /** The first argument is a file, to which it writes its address once it listens. */
    public static void main(String[] arguments) throws Exception {
        // Not even a script that is killed outright leaves a cluster behind.
        ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(1));
        Thread.setDefaultUncaughtExceptionHandler(new SparkUncaughtExceptionHandler(true));
        SparkConf conf = new SparkConf().set("spark.master.rest.enabled", "false");
        SecurityManager security =
                new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
        RpcEnv rpc = RpcEnv.create("spark", "127.0.0.1", FREE_PORT, conf, security, false);
        CompletableFuture<Void> started = new CompletableFuture<>();
        if (arguments.length == 1) {
            rpc.setupEndpoint("Master", new Master(rpc, rpc.address(), FREE_PORT, security, conf) {
                @Override
                public void onStart() {
                    super.onStart();
                    org$apache$spark$deploy$master$Master$$webUi().stop();
                    started.complete(null);
                }
            });
        } else {
            RpcAddress[] masters = {RpcAddress.fromSparkURL(arguments[1])};
            String folder = arguments[0] + "-work";
            Worker worker =
                    new Worker(
                            rpc,
                            FREE_PORT,
                            1,
                            WORKER_MEGABYTES,
                            masters,
                            "Worker",
                            folder,
                            conf,
                            security,
                            Option.empty(),
                            null) {
                        @Override
                        public void onStart() {
                            super.onStart();
                            org$apache$spark$deploy$worker$Worker$$webUi().stop();
                            started.complete(null);
                        }
                    };
            rpc.setupEndpoint("Worker", worker);
        }
        // Spark only logs a failure in onStart.
        started.get(5, TimeUnit.MINUTES);
        Files.writeString(Path.of(arguments[0]), rpc.address().toSparkURL());
        rpc.awaitTermination();
    }
}
