package io.seidel.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Model files small enough to solve by hand. */
public final class Models {
    /** Minimise a² + b² + 3 with a + 2b = 5: x = (1, 2), y = 2, and the objective is 8. */
    public static final String PLANE = """
            NAME plane
            ROWS
             N cost
             E sum
            COLUMNS
             a sum 1
             b sum 2
            RHS
             rhs sum 5 cost -3
            QUADOBJ
             a a 2
             b b 2
            ENDATA
            """;

    /** With a, b ≥ 0, a + 2b cannot be −5. */
    public static final String INFEASIBLE = PLANE.replace("sum 5", "sum -5");

    public static final String NOT_CONVEX = PLANE.replace("a a 2", "a a -2");

    private Models() {}

    public static String write(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
