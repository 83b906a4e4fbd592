package io.seidel.testkit;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.BlocksPlugin;
import io.seidel.spi.Context;
import io.seidel.spi.Partition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** The tests of a partition: each sweep's blocks are non-empty and hold every variable once. */
public abstract class BlocksContract extends PartContract<Partition, BlocksPlugin> {
    /** A prime, so that no block size divides it. */
    private static final int MANY = 257;

    /** For subclasses. */
    protected BlocksContract() {
        super("blocks");
    }

    @Override
    final List<Problem> samples() {
        Problem.Builder wide =
                Problem.builder(MANY).linear(Vectors.filled(MANY, 1)).bounds(-1, 1);
        List<Problem> samples = new ArrayList<>(List.of(
                wide.name(MANY + " variables").build(),
                wide.name("blocks of its own").blockSizes(1, MANY - 3, 2).build()));
        samples.addAll(super.samples());
        return samples;
    }

    /** The driver's guard checks the blocks. In turn no variable is free, about half are, and all are. */
    @Override
    final Supplier<double[]> exercise(Partition partition, Context context) {
        Random random = new Random(1);
        int[] sweeps = {0};
        return () -> {
            double shareFree = sweeps[0]++ % 3 / 2.0;
            double[] draws = Points.uniform(random, context.problem().variables(), 0, 1);
            return Points.flat(partition.next(j -> draws[j] < shareFree));
        };
    }
}
