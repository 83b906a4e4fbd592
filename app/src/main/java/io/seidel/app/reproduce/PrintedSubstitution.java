package io.seidel.app.reproduce;

import io.seidel.linalg.SparseMatrix;
import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.ValueType;
import io.seidel.spi.BlockSystem;
import io.seidel.spi.Context;
import io.seidel.spi.Correction;
import io.seidel.spi.CorrectionPlugin;
import io.seidel.spi.Iterate;
import java.util.Arrays;
import java.util.List;

/**
 * Equation (1.13) of Xu, Xu and Ye as it is printed: x ← x + α(D + L)⁻¹D(x̃ − x), with βAᵀA = D + L + Lᵀ. It exists to
 * show that this form diverges, and only on systems of equations.
 */
final class PrintedSubstitution implements CorrectionPlugin {
    private static final Option<Double> ALPHA =
            Option.of("alpha", ValueType.positive(), "0.9", "The share of the corrected step that is taken.");

    @Override
    public String name() {
        return "as-printed";
    }

    @Override
    public String summary() {
        return "A forward substitution where Gaussian back substitution belongs.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ALPHA);
    }

    @Override
    public Correction create(Options options, Context context) {
        double alpha = options.get(ALPHA);
        return (step, next) -> {
            Iterate previous = step.previous();
            substitute(step, next.x());
            Arrays.setAll(next.x(), j -> previous.x()[j] + alpha * (next.x()[j] - previous.x()[j]));
            Arrays.setAll(next.y(), i -> previous.y()[i] + alpha * (next.y()[i] - previous.y()[i]));
        };
    }

    /** x̃ ← x̃ − D⁻¹L·move in each block, where the move is that of the earlier blocks, already corrected. */
    private static void substitute(Correction.Step step, double[] x) {
        SparseMatrix a = step.lagrangian().problem().matrix();
        double[] penalties = step.lagrangian().penalties();
        BlockSystem blocks = step.blocks().orElseThrow();
        double[] rowMove = new double[a.rows()];
        double[] pull = new double[a.rows()];
        for (int block : blocks.visited()) {
            int[] variables = blocks.variables(block);
            Arrays.setAll(pull, i -> penalties[i] * rowMove[i]);
            double[] coupling = Arrays.stream(variables)
                    .mapToDouble(j -> a.columnDot(j, pull))
                    .toArray();
            blocks.solve(block, coupling);
            for (int k = 0; k < variables.length; k++) {
                int j = variables[k];
                x[j] -= coupling[k];
                a.addColumn(j, x[j] - step.previous().x()[j], rowMove);
            }
        }
    }
}
