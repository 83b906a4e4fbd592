package io.seidel.spark.consensus;

import org.jspecify.annotations.Nullable;

/**
 * The whole problem after a round.
 *
 * @param shared the common problem's point
 * @param innerIterations the most that a part took
 */
record Standing(
        int round,
        Point shared,
        Measures measures,
        int innerIterations,
        @Nullable Trouble trouble) {}
