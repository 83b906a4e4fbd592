package io.seidel.internal.runtime;

import io.seidel.spi.Randomness;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Chance from a seed. */
public final class SeededRandomness implements Randomness {
    private final SplittableRandom random;
    private int[] labels = {};
    private int[] filled = {};

    public SeededRandomness(long seed) {
        random = new SplittableRandom(seed);
    }

    @Override
    public int below(int bound) {
        return random.nextInt(bound);
    }

    @Override
    public double uniform() {
        return random.nextDouble();
    }

    @Override
    public void deal(int[][] groups) {
        int total = 0;
        for (int[] group : groups) {
            total += group.length;
        }
        if (labels.length != total || filled.length != groups.length) {
            labels = new int[total];
            filled = new int[groups.length];
        }
        for (int group = 0, from = 0; group < groups.length; from += groups[group++].length) {
            Arrays.fill(labels, from, from + groups[group].length, group);
        }
        shuffle(labels);
        Arrays.fill(filled, 0);
        for (int item = 0; item < total; item++) {
            groups[labels[item]][filled[labels[item]]++] = item;
        }
    }
}
