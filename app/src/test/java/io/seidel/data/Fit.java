package io.seidel.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.ProblemSource;
import io.seidel.Seidel;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import io.seidel.solve.Status;
import io.seidel.spi.ProblemSeries;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A learning problem, solved by the default method. */
record Fit(Solution solution, Map<String, Object> details) {
    private static final Seidel SEIDEL = Seidel.create();

    /** Each option is {@code name=value}. */
    static ProblemSeries load(String plugin, Path file, String... options) {
        ProblemSource source = ProblemSource.file(file, plugin);
        for (String option : options) {
            String[] parts = option.split("=", 2);
            source = source.with(parts[0], parts[1]);
        }
        return SEIDEL.loadAll(source, Settings.defaults());
    }

    static Fit of(String plugin, Path file, String... options) {
        return of(load(plugin, file, options), 0);
    }

    static Fit of(ProblemSeries series, int index) {
        Solution solution = SEIDEL.solve(series.problem(index));
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        return new Fit(solution, series.details(index, solution));
    }

    double number(String key) {
        return ((Number) Objects.requireNonNull(details.get(key), key)).doubleValue();
    }

    List<String> featureNames() {
        return byFeature().keySet().stream().map(String.class::cast).toList();
    }

    double[] coefficients() {
        return byFeature().values().stream().mapToDouble(Double.class::cast).toArray();
    }

    private Map<?, ?> byFeature() {
        return (Map<?, ?>) Objects.requireNonNull(details.get("coefficients"));
    }
}
