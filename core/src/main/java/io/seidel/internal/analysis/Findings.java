package io.seidel.internal.analysis;

import io.seidel.analysis.Convergence;
import io.seidel.analysis.Eigenvalue;
import io.seidel.analysis.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The radii, and what follows from them. */
record Findings(
        String method,
        Radius mean,
        Optional<Radius> secondMoment,
        boolean exact,
        int outcomes,
        int solutionSetDimension,
        boolean hasBounds,
        List<Eigenvalue> eigenvalues)
        implements Convergence {
    @Override
    public Verdict verdict() {
        if (mean.isAboveOne()) {
            return Verdict.DIVERGES;
        }
        if (outcomes == 1
                ? mean.isBelowOne()
                : secondMoment.filter(Radius::isBelowOne).isPresent()) {
            return Verdict.CONVERGES;
        }
        return mean.isBelowOne() && secondMoment.filter(Radius::isAboveOne).isPresent()
                ? Verdict.CONVERGES_IN_EXPECTATION_ONLY
                : Verdict.INCONCLUSIVE;
    }

    @Override
    public double meanRadius() {
        return mean.value();
    }

    @Override
    public OptionalDouble secondMomentRadius() {
        return secondMoment.stream().mapToDouble(Radius::value).findFirst();
    }

    @Override
    public String explanation() {
        StringJoiner words = new StringJoiner(" ").add(conclusion());
        if (!exact) {
            words.add("The radii are estimates from " + outcomes + " sampled steps, not a proof.");
        }
        if (solutionSetDimension > 0) {
            words.add("The solutions form a set of dimension " + solutionSetDimension
                    + "; the radii measure the distance to it, and the limit depends on the start.");
        }
        if (hasBounds) {
            words.add("No bound is active at the solution, so this holds near it, until an iterate meets a bound.");
        }
        return words.toString();
    }

    private String conclusion() {
        boolean random = outcomes > 1;
        return switch (verdict()) {
            case CONVERGES ->
                (random ? "It converges almost surely: the root-mean-square" : "It converges: the")
                        + " error falls tenfold "
                        + pace(Math.sqrt(secondMomentRadius().orElseThrow())) + ".";
            case DIVERGES ->
                "It diverges from almost every start: the " + (random ? "expected " : "") + "error grows tenfold "
                        + pace(mean.value()) + ".";
            case CONVERGES_IN_EXPECTATION_ONLY ->
                "The average of many runs converges, but their mean square grows, so"
                        + " a single run may well diverge.";
            case INCONCLUSIVE ->
                !mean.isBelowOne()
                        ? "The radius cannot be told from 1: the error may stall, circle or change very slowly."
                        : "It converges in expectation. Whether a single run does is open, as the second moment is "
                                + (secondMoment.isEmpty() ? "too costly to compute at this size." : "too close to 1.");
        };
    }

    private static String pace(double rate) {
        double iterations = 1 / Math.abs(Math.log10(rate));
        return iterations <= 1
                ? "or more in each iteration"
                : String.format(
                        Locale.ROOT, iterations < 10 ? "every %.1f iterations" : "every %.0f iterations", iterations);
    }
}
