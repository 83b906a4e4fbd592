package io.seidel.problems.portfolio;

import io.seidel.linalg.SparseMatrix;
import io.seidel.linalg.Vectors;
import io.seidel.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The constraints of a portfolio: the budget, then the least return if there is one, then the trades if any. */
final class Rows {
    private final List<String> names = new ArrayList<>();
    private final DoubleStream.Builder lower = DoubleStream.builder();
    private final DoubleStream.Builder upper = DoubleStream.builder();
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(int row, int column, double value) {}

    /** The first {@code assets} variables add up to the total. */
    Rows(int assets, double total) {
        addAll(Vectors.filled(assets, 1));
        finish("budget", total, total);
    }

    void leastReturn(double[] means, double least) {
        addAll(means);
        finish("return", least, Double.POSITIVE_INFINITY);
    }

    /** weight − trade = holding. */
    void trade(String name, int weight, int trade, double holding) {
        entries.add(new Entry(names.size(), weight, 1));
        entries.add(new Entry(names.size(), trade, -1));
        finish(name, holding, holding);
    }

    /** Starts a problem with these rows. */
    Problem.Builder problem(List<String> variables) {
        SparseMatrix.Builder matrix = SparseMatrix.builder(names.size(), variables.size());
        entries.forEach(entry -> matrix.add(entry.row(), entry.column(), entry.value()));
        return Problem.builder(variables.size())
                .name("portfolio")
                .variableNames(variables)
                .constraints(
                        matrix.build(), lower.build().toArray(), upper.build().toArray())
                .rowNames(names);
    }

    private void addAll(double[] coefficients) {
        for (int j = 0; j < coefficients.length; j++) {
            entries.add(new Entry(names.size(), j, coefficients[j]));
        }
    }

    private void finish(String name, double low, double high) {
        names.add(name);
        lower.add(low);
        upper.add(high);
    }
}
