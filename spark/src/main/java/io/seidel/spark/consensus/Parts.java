package io.seidel.spark.consensus;

import io.seidel.error.InvalidInputException;
import io.seidel.spark.internal.OrderedTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * The driver's handle on all parts. Their states are a cached RDD for each round, so Spark sends a partition's task to
 * the executor that had it last, and replays the rounds since the last checkpoint if that one is lost.
 */
final class Parts implements AutoCloseable {
    private static final int ROUNDS_PER_CHECKPOINT = 25;

    private final JavaSparkContext spark;
    private final JavaRDD<LazyParts.Source> sources;
    private final int sharedCount;
    private final Broadcast<Shelf> shelf;
    /** Those that a replay would need. */
    private final List<Broadcast<Order>> orders = new ArrayList<>();

    private final List<JavaRDD<?>> cached = new ArrayList<>();
    private @Nullable Broadcast<Terms> terms;
    private @Nullable JavaRDD<PartState> states;
    private @Nullable JavaRDD<Snapshot> latest;
    private @Nullable Checkpoint checkpoint;

    Parts(JavaRDD<LazyParts.Source> sources, int sharedCount) {
        this.sources = sources;
        this.sharedCount = sharedCount;
        spark = JavaSparkContext.fromSparkContext(sources.context());
        shelf = spark.broadcast(new Shelf());
    }

    boolean surviveLosses() {
        return spark.isLocal() || spark.getCheckpointDir().isPresent();
    }

    /** Poses every part. */
    Survey survey() {
        Broadcast<Shelf> own = shelf;
        int count = sharedCount;
        JavaRDD<Survey> surveys = sources.map(source -> own.value()
                .lend(
                        source,
                        (parts, kernels) ->
                                Survey.of(parts.stream().map(WarmPart::posed).toList(), count)));
        cached.add(surveys.persist(StorageLevel.MEMORY_AND_DISK()));
        // No states yet, but coming from the cached surveys they lead the first round to where the parts are.
        states = surveys.flatMap(survey -> Collections.emptyIterator());
        Survey survey = surveys.getNumPartitions() == 0
                ? Survey.of(List.of(), count)
                : OrderedTree.reduce(surveys, (long) Survey.VECTORS * count, Survey::plus);
        if (survey.parts() == 0) {
            throw new InvalidInputException("there are no parts");
        }
        return survey;
    }

    void announce(Terms agreed) {
        terms = spark.broadcast(agreed);
    }

    /** Runs one round. */
    Report step(Order order) {
        if (orders.size() >= ROUNDS_PER_CHECKPOINT) {
            save();
        }
        Broadcast<Order> sent = spark.broadcast(order);
        orders.add(sent);
        JavaRDD<Snapshot> next = Objects.requireNonNull(states)
                .zipPartitions(sources, new Round(shelf, Objects.requireNonNull(terms), sent));
        cached.add(next.persist(StorageLevel.MEMORY_AND_DISK()));
        Report report = report(next);
        uncacheAllBut(1);
        advanceTo(next);
        return report;
    }

    /**
     * Saves the last round and reports on what was saved. A replay by cold solvers need not give the same digits, so
     * only this report is sure to describe the point that the user will get.
     */
    Report settle() {
        return report(save().snapshots());
    }

    /** Hands over what {@link #settle} saved, which then outlives this. */
    Checkpoint release() {
        Checkpoint saved = Objects.requireNonNull(checkpoint);
        checkpoint = null;
        return saved;
    }

    @Override
    public void close() {
        if (spark.sc().isStopped()) {
            return;
        }
        forgetHistory();
        shelf.destroy();
        if (terms != null) {
            terms.destroy();
        }
    }

    private Checkpoint save() {
        Checkpoint saved = Checkpoint.of(Objects.requireNonNull(latest));
        forgetHistory();
        checkpoint = saved;
        advanceTo(saved.snapshots());
        return saved;
    }

    private void advanceTo(JavaRDD<Snapshot> snapshots) {
        latest = snapshots;
        states = snapshots.flatMap(snapshot -> snapshot.parts().iterator());
    }

    private void forgetHistory() {
        uncacheAllBut(0);
        orders.forEach(Broadcast::destroy);
        orders.clear();
        if (checkpoint != null) {
            checkpoint.delete();
        }
    }

    private void uncacheAllBut(int newest) {
        while (cached.size() > newest) {
            cached.remove(0).unpersist(false);
        }
    }

    private Report report(JavaRDD<Snapshot> snapshots) {
        return OrderedTree.reduce(snapshots.map(Snapshot::report), (long) Report.VECTORS * sharedCount, Report::plus);
    }
}
