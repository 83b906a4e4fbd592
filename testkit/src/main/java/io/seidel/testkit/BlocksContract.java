package io.seidel.testkit;

import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import io.seidel.spi.BlocksPlugin;
import io.seidel.spi.Context;
import io.seidel.spi.Partition;
import java.util.ArrayList;
import java.util.List;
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

    /** The driver's guard checks the blocks. */
    @Override
    final Supplier<double[]> exercise(Partition partition, Context context) {
        return () -> Points.flat(partition.next());
    }
}
