package io.seidel.inner.linear;

import cern.colt.matrix.tdouble.DoubleMatrix1D;
import cern.colt.matrix.tdouble.algo.solver.DoubleGMRES;
import cern.colt.matrix.tdouble.algo.solver.DoubleIterativeSolver;

/** The linear solver {@code gmres}. */
public final class GmresPlugin extends ColtPlugin {
    @Override
    public String name() {
        return "gmres";
    }

    @Override
    public String summary() {
        return "Parallel Colt's preconditioned, restarted GMRES.";
    }

    @Override
    DoubleIterativeSolver newSolver(DoubleMatrix1D template) {
        return new DoubleGMRES(template);
    }
}
