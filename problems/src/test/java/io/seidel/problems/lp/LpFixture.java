package io.seidel.problems.lp;

import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.problems.ReaderFixture;
import io.seidel.problems.TestRequest;

/** Reads models given as text. */
abstract class LpFixture extends ReaderFixture {
    Options options = Options.defaults();

    Problem read(String text) {
        return new LpPlugin()
                .load(new TestRequest(file("model.lp", text), options, warnings))
                .problem(0);
    }

    /** Reads an objective in x and y, and then these sections, which start at line 2. */
    Problem readWith(String sections) {
        return read("min x + y|" + sections + "|end");
    }
}
