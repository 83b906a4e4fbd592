package io.seidel.app.report;

import io.seidel.analysis.Convergence;
import io.seidel.app.output.ConvergenceText;
import io.seidel.app.output.Digits;
import java.util.List;
import java.util.stream.Stream;

/** The page of an analysis. */
public final class AnalysisReport {
    private AnalysisReport() {}

    public static Page of(String problem, Convergence found, Setup setup) {
        Page page = new Page(
                found.method() + " on " + problem + ": " + found.verdict().label());
        Block facts = Block.facts("", ConvergenceText.facts(found));
        page.add("Verdict", true, List.of(Block.paragraph(found.explanation()).wide(), facts.wide()));

        List<List<String>> rows = found.eigenvalues().stream()
                .map(value -> Stream.of(value.modulus(), value.real(), value.imaginary())
                        .map(Digits::fourDecimals)
                        .toList())
                .toList();
        page.add(
                found.outcomes() == 1 ? "Eigenvalues of M" : "Eigenvalues of E[M]",
                true,
                List.of(
                        Block.spectrum("Against the unit circle", found.eigenvalues()),
                        Block.table("Largest first", List.of("modulus", "real", "imaginary"), rows)));
        setup.addTo(page);
        return page;
    }
}
