package io.seidel.app.output;

import io.seidel.analysis.Convergence;
import io.seidel.app.console.SafeText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An analysis as JSON and for a person. */
public final class ConvergenceText {
    private static final Pattern LINE = Pattern.compile("(.{1,78}|\\S+)(?: |$)");

    private ConvergenceText() {}

    public static String json(String problem, Convergence found) {
        OptionalDouble second = found.secondMomentRadius();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("problem", problem);
        json.put("method", found.method());
        json.put("meanRadius", found.meanRadius());
        json.put("secondMomentRadius", second.isPresent() ? second.getAsDouble() : null);
        json.put("exact", found.exact());
        json.put("outcomes", found.outcomes());
        json.put("verdict", found.verdict().label());
        json.put("explanation", found.explanation());
        return JsonLine.of(json);
    }

    public static String summary(String problem, Convergence found) {
        Columns facts = new Columns();
        facts(found).forEach(facts::add);
        return SafeText.line(problem) + ": " + found.verdict().label() + "\n" + facts.text(2) + "\n"
                + LINE.matcher(SafeText.line(found.explanation())).replaceAll("  $1\n");
    }

    /** Names with their values, in order. */
    public static Map<String, String> facts(Convergence found) {
        OptionalDouble second = found.secondMomentRadius();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("method", found.method());
        facts.put("mean radius", Digits.fourDecimals(found.meanRadius()));
        facts.put(
                "second-moment radius",
                second.isPresent() ? Digits.fourDecimals(second.getAsDouble()) : "too costly to compute");
        facts.put("outcomes", found.outcomes() + (found.exact() ? ", exact" : ", sampled"));
        return facts;
    }
}
