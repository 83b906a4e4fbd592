import org.jspecify.annotations.NullMarked;

/** Inner solvers, linear solvers, block partitions and orderings. */
@NullMarked
module io.seidel.inner {
    requires io.seidel.core;
    requires csparsej;
}
