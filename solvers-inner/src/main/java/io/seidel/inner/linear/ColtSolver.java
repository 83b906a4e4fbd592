package io.seidel.inner.linear;

import cern.colt.matrix.tdouble.DoubleMatrix1D;
import cern.colt.matrix.tdouble.algo.solver.AbstractDoubleIterationMonitor;
import cern.colt.matrix.tdouble.algo.solver.DoubleBiCGstab;
import cern.colt.matrix.tdouble.algo.solver.DoubleCG;
import cern.colt.matrix.tdouble.algo.solver.DoubleGMRES;
import cern.colt.matrix.tdouble.algo.solver.DoubleIterativeSolver;
import cern.colt.matrix.tdouble.algo.solver.IterativeSolverDoubleNotConvergedException;
import cern.colt.matrix.tdouble.algo.solver.preconditioner.DoubleDiagonal;
import cern.colt.matrix.tdouble.algo.solver.preconditioner.DoubleICC;
import cern.colt.matrix.tdouble.algo.solver.preconditioner.DoubleILU;
import cern.colt.matrix.tdouble.algo.solver.preconditioner.DoubleIdentity;
import cern.colt.matrix.tdouble.algo.solver.preconditioner.DoublePreconditioner;
import cern.colt.matrix.tdouble.algo.solver.preconditioner.DoubleSSOR;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix1D;
import cern.colt.matrix.tdouble.impl.SparseRCDoubleMatrix2D;
import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.linalg.Workers;
import io.seidel.spi.Context;
import io.seidel.spi.LinearSolver;
import io.seidel.spi.SaddlePointSystem;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One of Parallel Colt's Krylov solvers on the condensed system. */
final class ColtSolver implements LinearSolver {
    /** Colt's solvers break down once they are asked for more than rounding allows. */
    private static final double ATTAINABLE = 1e-13;
    /** Keeps a singular system's pivots, which the preconditioners divide by, well above rounding. */
    private static final double LEAST_SHIFT = 1e-8;

    private record Prepared(Condensed system, SparseRCDoubleMatrix2D matrix, DoubleIterativeSolver solver) {}

    private final String method;
    private final String preconditioner;
    private final Context context;
    private final Monitor monitor;
    private @Nullable Prepared prepared;

    ColtSolver(String method, String preconditioner, int mostSteps, Context context) {
        this.method = method;
        this.preconditioner = preconditioner;
        this.context = context;
        monitor = new Monitor(mostSteps, context.workers());
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public boolean factor(SaddlePointSystem system) {
        Condensed s = Condensed.of(system, Math.max(LEAST_SHIFT, system.regularisation()), null);
        SparseRCDoubleMatrix2D matrix = writeOut(s);
        DoubleMatrix1D template = new DenseDoubleMatrix1D(s.size());
        DoubleIterativeSolver solver =
                switch (method) {
                    case "gmres" -> new DoubleGMRES(template);
                    case "bicgstab" -> new DoubleBiCGstab(template);
                    default -> new DoubleCG(template);
                };
        solver.setIterationMonitor(monitor);
        solver.setPreconditioner(preconditionerOf(matrix));
        prepared = new Prepared(s, matrix, solver);
        return true;
    }

    @Override
    public double solve(double[] rightSide, double[] solution, double tolerance) {
        Prepared current = Objects.requireNonNull(prepared, "solve before factor");
        int n = current.system.size();
        DenseDoubleMatrix1D b = new DenseDoubleMatrix1D(n);
        DenseDoubleMatrix1D u = new DenseDoubleMatrix1D(n);
        current.system.reduce(rightSide, b.elements());
        monitor.restart(Math.min(1, tolerance / Math.sqrt(Vectors.dot(b.elements(), b.elements()))));
        try {
            current.solver.solve(current.matrix, b, u);
        } catch (IterativeSolverDoubleNotConvergedException breakdown) {
            // What was reached before the breakdown still counts, and the residual below says how much that is.
            context.note("the Krylov solver broke down: " + breakdown.getReason());
        }
        double[] residual = new double[n];
        current.system.multiply(u.elements(), residual, context.kernels());
        Vectors.addScaled(-1, b.elements(), residual);
        current.system.expand(u.elements(), rightSide, solution);
        return Vectors.maxNorm(residual);
    }

    @Override
    public int iterations() {
        return monitor.iterations();
    }

    private DoublePreconditioner preconditionerOf(SparseRCDoubleMatrix2D matrix) {
        int n = matrix.rows();
        DoublePreconditioner chosen =
                switch (preconditioner) {
                    case "ilu" -> new DoubleILU(n);
                    case "icc" -> new DoubleICC(n);
                    case "ssor" -> new DoubleSSOR(n);
                    case "diagonal" -> new DoubleDiagonal(n);
                    default -> new DoubleIdentity();
                };
        if (isUsable(chosen, matrix)) {
            return chosen;
        }
        context.note("the preconditioner " + preconditioner + " does not exist for this matrix; using the diagonal");
        DoublePreconditioner diagonal = new DoubleDiagonal(n);
        diagonal.setMatrix(matrix);
        return diagonal;
    }

    /** An incomplete factorisation of a definite matrix may meet a pivot that is zero or negative. */
    private static boolean isUsable(DoublePreconditioner candidate, SparseRCDoubleMatrix2D matrix) {
        try {
            candidate.setMatrix(matrix);
        } catch (RuntimeException zeroPivot) {
            return false;
        }
        DoubleMatrix1D ones = new DenseDoubleMatrix1D(Vectors.filled(matrix.rows(), 1));
        double energy = candidate.apply(ones, ones.like()).zSum();
        return energy > 0 && Double.isFinite(energy);
    }

    /** S in compressed rows, with a row of the identity for each variable that is held at zero. */
    private SparseRCDoubleMatrix2D writeOut(Condensed s) {
        int n = s.size();
        SparseMatrix h = s.hessian.explicitPart();
        SparseMatrix rows = s.matrix.transpose();
        SparseMatrix.Builder builder = SparseMatrix.builder(n, n);
        for (int j = 0; j < n; j++) {
            context.workers().checkpoint();
            builder.add(j, j, s.isFree(j) ? s.shift[j] : 1);
            if (s.isFree(j)) {
                addColumn(s, h, j, 1, j, builder);
                for (int k = s.matrix.start(j); k < s.matrix.end(j); k++) {
                    addColumn(s, rows, s.matrix.row(k), s.weights[s.matrix.row(k)] * s.matrix.value(k), j, builder);
                }
            }
        }
        SparseMatrix whole = builder.build();
        SparseRCDoubleMatrix2D matrix = new SparseRCDoubleMatrix2D(
                n,
                n,
                IntStream.rangeClosed(0, n)
                        .map(j -> j < n ? whole.start(j) : whole.entries())
                        .toArray(),
                IntStream.range(0, whole.entries()).map(whole::row).toArray(),
                IntStream.range(0, whole.entries()).mapToDouble(whole::value).toArray());
        matrix.sortColumnIndexes();
        return matrix;
    }

    private static void addColumn(
            Condensed s, SparseMatrix source, int column, double weight, int target, SparseMatrix.Builder builder) {
        for (int k = source.start(column); weight != 0 && k < source.end(column); k++) {
            if (s.isFree(source.row(k))) {
                builder.add(source.row(k), target, weight * source.value(k));
            }
        }
    }

    /** Stops at a share of the first residual, since GMRES reports a preconditioned one. */
    private static final class Monitor extends AbstractDoubleIterationMonitor {
        private final Workers workers;
        private int mostSteps;
        private double reduction;
        private double target;

        Monitor(int mostSteps, Workers workers) {
            this.mostSteps = mostSteps;
            this.workers = workers;
        }

        void restart(double newReduction) {
            reduction = newReduction > ATTAINABLE ? newReduction : ATTAINABLE;
            target = -1;
        }

        @Override
        protected boolean convergedI(double norm) {
            workers.checkpoint();
            target = target < 0 ? reduction * norm : target;
            return !(norm > target) || iter >= mostSteps;
        }

        @Override
        protected boolean convergedI(double norm, DoubleMatrix1D x) {
            return convergedI(norm);
        }

        @Override
        public void setMaxIterations(int steps) {
            mostSteps = steps;
        }

        @Override
        public int getMaxIterations() {
            return mostSteps;
        }
    }
}
