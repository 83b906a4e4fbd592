package io.seidel.spi;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.Kernels;
import io.seidel.linalg.Workers;
import io.seidel.model.Problem;
import io.seidel.plugin.Options;
import io.seidel.plugin.Plugin;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes problems from a file or from options, and describes their solutions in the user's terms. */
public interface ProblemPlugin extends Plugin {
    /** Whether a plugin reads a file. */
    enum Input {
        /** A generator: it works from its options alone. */
        NONE,
        FILE,
        /** A reader whose options can name all its files. It asks {@link Request#optionalFile}. */
        OPTIONAL_FILE
    }

    /** How sure a plugin is that a file is in its format. The surest plugin gets the file. */
    enum Match {
        NO,
        BY_NAME,
        BY_CONTENT
    }

    Input input();

    /** Looks at the file's name and first lines. It throws nothing for a file of another format. */
    default Match recognises(Path file) {
        return Match.NO;
    }

    /**
     * Reads or generates the problems.
     *
     * @throws InvalidInputException naming the file and line at fault
     */
    ProblemSeries load(Request request) throws IOException;

    /** The endings of the file names that {@link #write} serves, such as {@code .qps}. */
    default List<String> writes() {
        return List.of();
    }

    /**
     * Writes a problem so that {@link #load} reads it back unchanged.
     *
     * @param warnings told of anything that had to be renamed
     * @throws InvalidInputException if the format cannot hold the problem
     */
    default void write(Problem problem, Writer out, Consumer<String> warnings) throws IOException {
        throw new InvalidInputException("'" + name() + "' writes no files");
    }

    /** What to load, and the services to do it with. */
    interface Request {
        /** The file to read. Only for {@link Input#FILE}. */
        Path file();

        /** The file to read, if one was given. */
        default Optional<Path> optionalFile() {
            return Optional.of(file());
        }

        Options options();

        Kernels kernels();

        Workers workers();

        /** Tells the user of something doubtful in the input. */
        void warn(String message);
    }
}
