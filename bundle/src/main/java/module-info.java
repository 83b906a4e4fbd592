/** The library with all its built-in plugins. */
module io.seidel {
    requires transitive io.seidel.core;
    requires io.seidel.inner;
    requires io.seidel.outer;
    requires io.seidel.problems;
}
