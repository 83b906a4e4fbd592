package io.seidel.spark.consensus;

import io.seidel.linalg.Vectors;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A combination of the latest proposals, which the driver and every part apply to their own histories alike.
 *
 * @param weights one for each proposal in the history, oldest first
 * @param kept how many of the newest stay in the history
 */
record Mix(double[] weights, int kept) implements Serializable {
    /** Before there is any proposal. It gives zero. */
    static final Mix NOTHING = new Mix(new double[0], 0);

    /** Takes one proposal as it is, and forgets all. */
    static Mix restart(int history, int chosen) {
        double[] weights = new double[history];
        weights[chosen] = 1;
        return new Mix(weights, 0);
    }

    double[] apply(List<double[]> proposals, int length) {
        double[] mixed = new double[length];
        for (int k = 0; k < weights.length; k++) {
            Vectors.addScaled(weights[k], proposals.get(k), mixed);
        }
        return mixed;
    }

    /** A new list of what stays. */
    List<double[]> trim(List<double[]> history) {
        return new ArrayList<>(history.subList(history.size() - kept, history.size()));
    }
}
