import org.jspecify.annotations.NullMarked;

/** The problem model, the extension interfaces, and the driver that runs a pipeline of plugins. */
@NullMarked
module io.seidel.core {
    requires transitive com.google.guice;
    requires transitive org.jspecify;
    requires transitive parallelcolt;
    requires org.snakeyaml.engine.v2;
    // Guice is an automatic module and cannot name what it needs.
    requires com.google.common;
    requires jakarta.inject;
    requires java.logging;

    exports io.seidel.error;
    exports io.seidel.linalg;
    exports io.seidel.model;
    exports io.seidel.plugin;
    exports io.seidel.solve;
    exports io.seidel.spi;
}
