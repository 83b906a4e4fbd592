package io.seidel.app.saved;

import io.seidel.app.output.Result;
import io.seidel.app.output.ResultJson;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes a solution file: one JSON object, with each result on a line of its own. */
public final class SolutionWriter implements ResultWriter {
    static final String FORMAT = "seidel-solution";
    /** Raised only when an older reader would misread the file. A new key needs no new version. */
    static final int VERSION = 1;

    private final List<String> results = new ArrayList<>();

    @Override
    public void add(Result result) {
        results.add(ResultJson.indexed(result).stripTrailing());
    }

    @Override
    public boolean isEmpty() {
        return results.isEmpty();
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write("{\"format\":\"" + FORMAT + "\",\"version\":" + VERSION + ",\"results\":[");
        String separator = "\n";
        for (String result : results) {
            out.append(separator).append(result);
            separator = ",\n";
        }
        out.write("\n]}\n");
    }
}
