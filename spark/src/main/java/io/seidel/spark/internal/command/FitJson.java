package io.seidel.spark.internal.command;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.seidel.spark.learning.Fit;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fit under the keys of {@code seidel solve --json}. Its variables are the coefficients. */
final class FitJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private FitJson() {}

    static String of(String file, Learner learner, Fit fit, int firstIndex, String kernels, List<String> warnings) {
        double[] w = fit.coefficients();
        ObjectNode json = MAPPER.createObjectNode()
                .put("problem", file)
                .put("status", fit.status().label())
                .put("objective", finite(learner.objective(fit)))
                .put("iterations", fit.iterations())
                .put("method", fit.method())
                .put("seconds", fit.seconds())
                .put("primalResidual", finite(fit.residuals().primal()))
                .put("dualResidual", finite(fit.residuals().dual()))
                .put("gap", finite(fit.residuals().gap()))
                .put("kernels", kernels);
        addAll(json.putArray("x"), w);
        json.putArray("y");
        addAll(json.putArray("z"), fit.z());
        ArrayNode names = json.putArray("variables");
        json.putArray("constraints");
        ObjectNode details = json.putObject("details");
        learner.details(fit).forEach(details::putPOJO);
        ObjectNode coefficients =
                details.put("intercept", finite(fit.intercept())).putObject("coefficients");
        for (int j = 0; j < w.length; j++) {
            String name = Integer.toString(firstIndex + j);
            names.add(name);
            coefficients.put(name, finite(w[j]));
        }
        warnings.forEach(json.putArray("warnings")::add);
        try {
            return MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addAll(ArrayNode array, double[] values) {
        Arrays.stream(values).forEach(value -> array.add(finite(value)));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
