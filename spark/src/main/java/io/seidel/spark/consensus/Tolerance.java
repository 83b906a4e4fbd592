package io.seidel.spark.consensus;

import io.seidel.solve.Residuals;
import java.io.Serializable;

/** The accuracy that is asked of the whole problem. */
record Tolerance(double absolute, double relative) implements Serializable {
    boolean admits(Residuals residuals) {
        return residuals.excess(absolute, relative) <= 1;
    }
}
