package io.seidel.app.output;

import io.seidel.model.Problem;
import io.seidel.solve.Certificate;
import io.seidel.solve.Solution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A result as one line of JSON. */
public final class ResultJson {
    private ResultJson() {}

    public static String of(Result result) {
        Solution solution = result.solution();
        Problem problem = solution.problem();
        Map<String, Object> json = scalars(result);
        json.put("x", solution.x());
        json.put("y", solution.y());
        json.put("z", solution.z());
        json.put("variables", names(problem.variables(), problem::variableName));
        json.put("constraints", names(problem.rows(), problem::rowName));
        solution.certificate().ifPresent(certificate -> json.put("certificate", vectors(certificate)));
        json.put("details", result.details());
        json.put("warnings", result.warnings());
        return JsonLine.of(json);
    }

    private static Map<String, Object> scalars(Result result) {
        Solution solution = result.solution();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("problem", result.source());
        json.put("status", solution.status().label());
        json.put("objective", solution.objective());
        json.put("iterations", solution.iterations());
        json.put("method", solution.method());
        json.put("seconds", solution.seconds());
        json.put("primalResidual", solution.residuals().primal());
        json.put("dualResidual", solution.residuals().dual());
        json.put("gap", solution.residuals().gap());
        json.put("kernels", solution.kernels());
        return json;
    }

    private static Map<String, Object> vectors(Certificate certificate) {
        Map<String, Object> json = new LinkedHashMap<>();
        if (certificate instanceof Certificate.Infeasible weights) {
            json.put("y", weights.y());
            json.put("z", weights.z());
        } else if (certificate instanceof Certificate.Unbounded direction) {
            json.put("x", direction.x());
        }
        return json;
    }

    private static List<String> names(int count, IntFunction<String> name) {
        List<String> names = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            names.add(name.apply(i));
        }
        return names;
    }
}
