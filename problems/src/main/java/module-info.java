import org.jspecify.annotations.NullMarked;

/** File readers and writers, and problem generators. */
@NullMarked
module io.seidel.problems {
    requires io.seidel.core;

    provides io.seidel.spi.ProblemPlugin with
            io.seidel.problems.generator.MarkowitzPlugin,
            io.seidel.problems.mps.MpsPlugin;
}
