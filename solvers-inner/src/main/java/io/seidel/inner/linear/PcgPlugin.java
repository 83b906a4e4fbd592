package io.seidel.inner.linear;

import cern.colt.matrix.tdouble.DoubleMatrix1D;
import cern.colt.matrix.tdouble.algo.solver.DoubleCG;
import cern.colt.matrix.tdouble.algo.solver.DoubleIterativeSolver;

/** The linear solver {@code pcg}. */
public final class PcgPlugin extends ColtPlugin {
    @Override
    public String name() {
        return "pcg";
    }

    @Override
    public String summary() {
        return "Parallel Colt's preconditioned conjugate gradients.";
    }

    @Override
    DoubleIterativeSolver newSolver(DoubleMatrix1D template) {
        return new DoubleCG(template);
    }
}
