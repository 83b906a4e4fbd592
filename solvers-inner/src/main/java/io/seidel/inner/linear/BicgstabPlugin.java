package io.seidel.inner.linear;

import cern.colt.matrix.tdouble.DoubleMatrix1D;
import cern.colt.matrix.tdouble.algo.solver.DoubleBiCGstab;
import cern.colt.matrix.tdouble.algo.solver.DoubleIterativeSolver;

/** The linear solver {@code bicgstab}. */
public final class BicgstabPlugin extends ColtPlugin {
    @Override
    public String name() {
        return "bicgstab";
    }

    @Override
    public String summary() {
        return "Parallel Colt's preconditioned BiCGSTAB.";
    }

    @Override
    DoubleIterativeSolver newSolver(DoubleMatrix1D template) {
        return new DoubleBiCGstab(template);
    }
}
