import org.jspecify.annotations.NullMarked;

/** JUnit 5 contract tests that a plugin's author inherits. */
@NullMarked
module io.seidel.testkit {
    requires transitive io.seidel.core;
    requires transitive org.junit.jupiter.api;

    exports io.seidel.testkit;

    // The tests are not public, so that their names are no part of the API.
    opens io.seidel.testkit to
            org.junit.platform.commons;
}
