package io.seidel.model;

import io.seidel.error.InvalidInputException;
import java.util.List;
import java.util.function.IntFunction;

/** Finds the first fault in a problem's data. Entries are called by name where the problem has names. */
record ProblemCheck(Problem problem, List<String> variableNames, List<String> rowNames) {
    void run() {
        checkSizes();
        if (!Double.isFinite(problem.constant())) {
            throw new InvalidInputException("the objective's constant is " + problem.constant());
        }
        double[] linear = problem.linear();
        double[] l1 = problem.l1();
        for (int j = 0; j < linear.length; j++) {
            if (!Double.isFinite(linear[j])) {
                throw new InvalidInputException("the cost of " + variable(j) + " is " + linear[j]);
            }
            if (!(l1[j] >= 0 && Double.isFinite(l1[j]))) {
                throw new InvalidInputException(
                        "the l1 weight of " + variable(j) + " must be finite and at least 0, not " + l1[j]);
            }
        }
        checkIntervals(problem.lower(), problem.upper(), this::variable);
        checkIntervals(problem.rowLower(), problem.rowUpper(), this::row);
        checkTerms(l1);
        checkBinaries();
    }

    private void checkSizes() {
        int n = problem.variables();
        int m = problem.rows();
        requireSize("H", problem.hessian().size(), "rows", n, "variables");
        requireSize("g", problem.linear().length, "entries", n, "variables");
        requireSize("A", problem.matrix().columns(), "columns", n, "variables");
        requireSize("l", problem.rowLower().length, "entries", m, "rows");
        requireSize("u", problem.rowUpper().length, "entries", m, "rows");
        requireSize("lb", problem.lower().length, "entries", n, "variables");
        requireSize("ub", problem.upper().length, "entries", n, "variables");
        requireSize("l1", problem.l1().length, "weights", n, "variables");
        if (!variableNames.isEmpty()) {
            requireSize("the list of variable names", variableNames.size(), "entries", n, "variables");
        }
        if (!rowNames.isEmpty()) {
            requireSize("the list of row names", rowNames.size(), "entries", m, "rows");
        }
        long covered = 0;
        for (int size : problem.blockSizes()) {
            if (size < 1) {
                throw new InvalidInputException("a block cannot have " + size + " variables");
            }
            covered += size;
        }
        if (covered > 0) {
            requireSize("the list of blocks", covered, "variables", n, "variables");
        }
    }

    private static void requireSize(String what, long size, String unit, int expected, String expectedUnit) {
        if (size != expected) {
            throw new InvalidInputException(
                    what + " has " + size + " " + unit + ", but the problem has " + expected + " " + expectedUnit);
        }
    }

    private static void checkIntervals(double[] lower, double[] upper, IntFunction<String> label) {
        for (int k = 0; k < lower.length; k++) {
            if (!(lower[k] < Double.POSITIVE_INFINITY)) {
                throw new InvalidInputException("the lower bound of " + label.apply(k) + " is " + lower[k]);
            }
            if (!(upper[k] > Double.NEGATIVE_INFINITY)) {
                throw new InvalidInputException("the upper bound of " + label.apply(k) + " is " + upper[k]);
            }
            if (lower[k] > upper[k]) {
                throw new InvalidInputException("the lower bound of " + label.apply(k) + ", " + lower[k]
                        + ", is above its upper bound, " + upper[k]);
            }
        }
    }

    private void checkTerms(double[] l1) {
        boolean[] taken = new boolean[l1.length];
        for (Term term : problem.terms()) {
            if (term.variables().length == 0) {
                throw new InvalidInputException("a proximal term has no variables");
            }
            for (int j : term.variables()) {
                requireIndex("a proximal term", j);
                if (taken[j] || l1[j] > 0) {
                    throw new InvalidInputException(variable(j) + " is in two proximal terms; l1 counts as one");
                }
                taken[j] = true;
            }
        }
    }

    private void checkBinaries() {
        double[] lower = problem.lower();
        double[] upper = problem.upper();
        for (int j : problem.binaries()) {
            requireIndex("the list of binaries", j);
            if (lower[j] < 0 || upper[j] > 1) {
                throw new InvalidInputException(variable(j) + " is binary, so its bounds must lie within [0, 1]");
            }
        }
    }

    private void requireIndex(String owner, int j) {
        if (j < 0 || j >= problem.variables()) {
            throw new InvalidInputException(
                    owner + " names variable " + j + ", but the problem has " + problem.variables() + " variables");
        }
    }

    private String variable(int j) {
        return "variable " + (variableNames.isEmpty() ? j : "'" + variableNames.get(j) + "'");
    }

    private String row(int i) {
        return "row " + (rowNames.isEmpty() ? i : "'" + rowNames.get(i) + "'");
    }
}
