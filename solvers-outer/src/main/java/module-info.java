import org.jspecify.annotations.NullMarked;

/** Outer methods, corrections and the named pipelines. */
@NullMarked
module io.seidel.outer {
    requires io.seidel.core;
}
