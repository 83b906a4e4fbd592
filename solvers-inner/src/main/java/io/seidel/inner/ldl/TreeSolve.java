package io.seidel.inner.ldl;

import io.seidel.inner.ldl.Schedule.Run;
import io.seidel.linalg.Workers;
import java.util.Arrays;

/**
 * Solves with a factor in panels, a lane of subtrees to each thread. Going forward, the lanes all update the top of
 * the tree, so each works on its own vector and these are summed in a fixed order.
 */
final class TreeSolve implements Workers.Task {
    private final Panels panels;
    private final Schedule schedule;
    private final int[] laneOf;
    private final PanelSolver solver;
    private final double[][] vectors;
    private double[] x = new double[0];
    private boolean forward;

    TreeSolve(Panels panels, Schedule schedule) {
        this.panels = panels;
        this.schedule = schedule;
        int lanes = schedule.threads();
        solver = new PanelSolver(panels);
        vectors = new double[lanes][];
        for (int lane = 0; lane < lanes; lane++) {
            vectors[lane] = new double[lane == 0 ? 0 : panels.panelOf.length];
        }
        laneOf = new int[schedule.subtrees().size()];
        long[] loads = new long[lanes];
        for (int r = 0; r < laneOf.length; r++) {
            for (int lane = 1; lane < lanes; lane++) {
                laneOf[r] = loads[lane] < loads[laneOf[r]] ? lane : laneOf[r];
            }
            Run run = schedule.subtrees().get(r);
            for (int s = run.first(); s < run.end(); s++) {
                loads[laneOf[r]] += (long) panels.height(s) * (panels.width(s) + 2);
            }
        }
    }

    void solve(double[] rightHandSide, Workers workers) {
        x = rightHandSide;
        int[] top = schedule.top();
        forward = true;
        runLanes(workers);
        for (int s : top) {
            for (int lane = 1; lane < vectors.length; lane++) {
                for (int j = panels.firsts[s]; j < panels.firsts[s + 1]; j++) {
                    x[j] += vectors[lane][j];
                }
            }
            solver.forward(s, x);
            solver.divide(s, s + 1, x);
        }
        for (int t = top.length - 1; t >= 0; t--) {
            solver.backward(top[t], x);
        }
        forward = false;
        runLanes(workers);
    }

    private void runLanes(Workers workers) {
        if (vectors.length == 1) {
            run(0, 0);
        } else {
            workers.run(vectors.length, this);
        }
    }

    @Override
    public void run(int lane, int worker) {
        if (forward && lane > 0) {
            for (int s : schedule.top()) {
                Arrays.fill(vectors[lane], panels.firsts[s], panels.firsts[s + 1], 0);
            }
        }
        for (int r = 0; r < laneOf.length; r++) {
            if (laneOf[r] == lane && forward) {
                forward(schedule.subtrees().get(r), lane);
            } else if (laneOf[r] == lane) {
                backward(schedule.subtrees().get(r));
            }
        }
    }

    private void forward(Run run, int lane) {
        double[] own = lane == 0 ? x : vectors[lane];
        int first = panels.firsts[run.first()];
        int length = panels.firsts[run.end()] - first;
        System.arraycopy(x, first, own, first, length);
        for (int s = run.first(); s < run.end(); s++) {
            solver.forward(s, own);
        }
        solver.divide(run.first(), run.end(), own);
        System.arraycopy(own, first, x, first, length);
    }

    private void backward(Run run) {
        for (int s = run.end() - 1; s >= run.first(); s--) {
            solver.backward(s, x);
        }
    }
}
