package io.seidel.app.saved;

import io.seidel.app.output.Result;
import java.io.IOException;
import java.io.Writer;

/** Gathers results for one file. It keeps their text, since their problems may be large. */
public interface ResultWriter {
    void add(Result result);

    boolean isEmpty();

    void writeTo(Writer out) throws IOException;
}
