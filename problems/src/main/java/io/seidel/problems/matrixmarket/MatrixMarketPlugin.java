package io.seidel.problems.matrixmarket;

import io.seidel.error.InvalidInputException;
import io.seidel.plugin.Option;
import io.seidel.plugin.Options;
import io.seidel.plugin.ValueType;
import io.seidel.problems.text.TextFile;
import io.seidel.spi.ProblemPlugin;
import io.seidel.spi.ProblemSeries;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A problem whose matrices and vectors are each a Matrix Market file. {@code docs/formats.md} has the rules. */
public final class MatrixMarketPlugin implements ProblemPlugin {
    private static final ValueType<String> FILE = ValueType.text().where("a file", text -> !text.isBlank());
    private static final ValueType<String> VECTOR = FILE.where("a file, or one number for all", text -> true);

    static final Option<String> PART = Option.of("part", ValueType.choice("h", "a"), "h", "Which matrix FILE is.");
    static final Option<Optional<String>> H = Option.optional("h", FILE, "The symmetric H. Zero if left out.");
    static final Option<Optional<String>> G = Option.optional("g", VECTOR, "The linear costs. Zero if left out.");
    static final Option<Optional<String>> A = Option.optional("a", FILE, "The matrix of the rows. Needs b, l or u.");
    static final Option<Optional<String>> B = Option.optional("b", VECTOR, "Ax = b.", "l", "u");
    static final Option<Optional<String>> L = Option.optional("l", VECTOR, "Ax is at least l.", "b");
    static final Option<Optional<String>> U = Option.optional("u", VECTOR, "Ax is at most u.", "b");
    static final Option<Optional<String>> LB = Option.optional("lb", VECTOR, "Lower bounds on x. None if left out.");
    static final Option<Optional<String>> UB = Option.optional("ub", VECTOR, "Upper bounds on x. None if left out.");

    private static final List<Option<Optional<String>>> PARTS = List.of(H, G, A, B, L, U, LB, UB);

    /** For {@link java.util.ServiceLoader}. */
    public MatrixMarketPlugin() {}

    @Override
    public String name() {
        return "matrix-market";
    }

    @Override
    public String summary() {
        return "A quadratic program or linear system whose parts are Matrix Market files.";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<Option<?>>concat(Stream.of(PART), PARTS.stream()).toList();
    }

    @Override
    public Input input() {
        return Input.OPTIONAL_FILE;
    }

    @Override
    public Match recognises(Path file) {
        if (TextFile.looksLike(file, Header::opens)) {
            return Match.BY_CONTENT;
        }
        return TextFile.hasEnding(file, ".mtx", ".mm") ? Match.BY_NAME : Match.NO;
    }

    @Override
    public ProblemSeries load(Request request) {
        Options options = request.options();
        Optional<Path> file = request.optionalFile();
        requireConsistent(options, file);
        Parts parts = new Parts(request.workers()::checkpoint);
        file.ifPresent(path -> parts.add(options.get(PART), path));
        PARTS.forEach(part -> options.get(part).ifPresent(text -> parts.add(part.name(), text)));
        return ProblemSeries.of(parts.problem(request::warn));
    }

    private static void requireConsistent(Options options, Optional<Path> file) {
        boolean fileIsA = file.isPresent() && options.get(PART).equals("a");
        if (file.isPresent() && options.isSet(fileIsA ? A : H)) {
            throw new InvalidInputException(file.get() + ": the file and -p " + options.get(PART)
                    + " give the same matrix; -p part=h or -p part=a says which the file is");
        }
        boolean hasSides = Stream.of(B, L, U).anyMatch(options::isSet);
        if (hasSides != (fileIsA || options.isSet(A))) {
            String remedy =
                    file.map(path -> ", or -p part=a if " + path + " is A").orElse("");
            throw new InvalidInputException(
                    hasSides
                            ? "b, l and u need the matrix A: add -p a=FILE" + remedy
                            : "the matrix A needs sides: add -p b=FILE for Ax = b, or l and u for l <= Ax <= u");
        }
    }
}
