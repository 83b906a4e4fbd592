import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module io.seidel.app {
    requires io.seidel.core;
}
