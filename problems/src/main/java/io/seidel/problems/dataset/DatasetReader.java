package io.seidel.problems.dataset;

import io.seidel.error.InvalidInputException;
import io.seidel.linalg.SparseMatrix;
import io.seidel.plugin.Option;
import io.seidel.plugin.ValueType;
import io.seidel.problems.csv.CsvTable;
import io.seidel.problems.libsvm.Examples;
import io.seidel.problems.libsvm.LibsvmReader;
import io.seidel.problems.memory.Heap;
import io.seidel.problems.text.Excerpt;
import io.seidel.problems.text.Lines;
import io.seidel.problems.text.TextFile;
import io.seidel.spi.ProblemPlugin.Request;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a dataset from LIBSVM text or a CSV table, whichever the file holds. */
public final class DatasetReader {
    public static final Option<Optional<String>> TARGET = Option.optional(
            "target",
            ValueType.text(),
            "The CSV column to predict. By default one called target, label or y, or else the last.");

    private static final List<String> TARGET_NAMES = List.of("target", "label", "y");
    private static final Pattern SPARSE_ENTRY = Pattern.compile("^[^\\s;]+\\s+(\\d+|qid):");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");
    private static final Pattern WORD = Pattern.compile("\\p{L}");

    private final Request request;
    private final boolean classes;

    private DatasetReader(Request request, boolean classes) {
        this.request = request;
        this.classes = classes;
    }

    /** For targets that must be numbers. */
    public static DatasetReader forRegression(Request request) {
        return new DatasetReader(request, false);
    }

    /** For targets that may also be words. */
    public static DatasetReader forClassification(Request request) {
        return new DatasetReader(request, true);
    }

    /** The request's own file. */
    public Dataset training() {
        Path file = request.file();
        Optional<String> target = request.options().get(TARGET);
        boolean table = isTable(file);
        if (target.isPresent() && !table) {
            throw new InvalidInputException(file + ": target names a CSV column, but this file is read as LIBSVM text");
        }
        Dataset data = table ? fromTable(file, Optional.empty()) : fromLibsvm(file);
        if (data.features() == 0) {
            throw data.error("the examples have no features");
        }
        return data;
    }

    /** Another file, with its features in the training set's order and any further ones after them. */
    public Dataset test(Path file, Dataset training) {
        Dataset data = isTable(file) ? fromTable(file, training.header()) : fromLibsvm(file);
        int shift = data.firstIndex() - training.firstIndex();
        if (shift == 0) {
            return data;
        }
        int width = Math.max(training.features(), data.features()) + 1;
        SparseMatrix points = data.points();
        SparseMatrix.Builder moved = SparseMatrix.builder(width, data.count());
        for (int j = 0; j < data.count(); j++) {
            for (int k = points.start(j); k < points.end(j); k++) {
                moved.add(Math.floorMod(points.row(k) + shift, width), j, points.value(k));
            }
        }
        return new Dataset(file, moved.build(), training.firstIndex(), Optional.empty(), data.targets(), data.words());
    }

    private static boolean isTable(Path file) {
        return TextFile.hasEnding(file, ".csv", ".tsv") || TextFile.looksLike(file, DatasetReader::startsAsTable);
    }

    private static boolean startsAsTable(Lines lines) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String content = line.split("#", 2)[0].strip();
            if (!content.isEmpty()) {
                return SEPARATOR.matcher(content).find()
                        && !SPARSE_ENTRY.matcher(content).find();
            }
        }
        return false;
    }

    private Dataset fromLibsvm(Path path) {
        try (TextFile file = new TextFile(path, request.workers()::checkpoint)) {
            Examples examples = LibsvmReader.read(file, request::warn);
            double[] targets = new double[examples.count()];
            // Adding zero turns −0 into 0, so that they are one class.
            Arrays.setAll(targets, i -> examples.label(i) + 0.0);
            return new Dataset(path, examples.points(), examples.firstIndex(), Optional.empty(), targets, List.of());
        }
    }

    private Dataset fromTable(Path path, Optional<Dataset.Header> trained) {
        CsvTable table = CsvTable.read(path, request.workers()::checkpoint, request::warn);
        Optional<Dataset.Header> wanted = trained.filter(header -> table.hasHeader());
        int target = wanted.map(Dataset.Header::target)
                .or(() -> request.options().get(TARGET).filter(name -> trained.isEmpty()))
                .map(table::column)
                .orElseGet(() -> defaultTarget(table));
        table.labelColumn().stream()
                .filter(column -> column != target)
                .forEach(column -> request.warn(path + ": column " + Excerpt.quote(table.name(column))
                        + " is taken for the names of the rows, and is no feature"));
        int[] features = IntStream.concat(
                        wanted.stream().flatMap(h -> h.features().stream()).mapToInt(table::column),
                        Arrays.stream(table.dataColumns()))
                .filter(column -> column != target)
                .distinct()
                .toArray();
        List<String> names = Arrays.stream(features).mapToObj(table::name).toList();
        Optional<Dataset.Header> header =
                table.hasHeader() ? Optional.of(new Dataset.Header(names, table.name(target))) : Optional.empty();
        List<String> words = classes ? words(table, target) : List.of();
        double[] targets = new double[table.rows()];
        Arrays.setAll(
                targets,
                i -> words.isEmpty()
                        ? table.number(i, target) + 0.0
                        : Collections.binarySearch(words, word(table, i, target)));
        return new Dataset(path, points(table, features), 1, header, targets, words);
    }

    private static int defaultTarget(CsvTable table) {
        int[] columns = IntStream.concat(table.labelColumn().stream(), Arrays.stream(table.dataColumns()))
                .toArray();
        return TARGET_NAMES.stream()
                .flatMapToInt(name -> Arrays.stream(columns)
                        .filter(column -> CsvTable.key(table.name(column)).equals(name)))
                .findFirst()
                .orElse(columns[columns.length - 1]);
    }

    /** The column's distinct cells in order; none if they are to be read as numbers. */
    private static List<String> words(CsvTable table, int column) {
        List<String> cells = IntStream.range(0, table.rows())
                .mapToObj(row -> word(table, row, column))
                .toList();
        if (cells.stream().noneMatch(cell -> WORD.matcher(cell).find() && !cell.matches("[-+.,\\d]+[eE][-+]?\\d+"))) {
            return List.of();
        }
        if (cells.contains("")) {
            throw table.error(cells.indexOf(""), column, "the label is missing");
        }
        return cells.stream().distinct().sorted().toList();
    }

    /** An accent may be coded in two ways that look the same. */
    private static String word(CsvTable table, int row, int column) {
        return Normalizer.normalize(table.text(row, column), Normalizer.Form.NFC);
    }

    private static SparseMatrix points(CsvTable table, int[] columns) {
        SparseMatrix.Builder points = SparseMatrix.builder(columns.length, table.rows());
        for (int row = 0; row < table.rows(); row++) {
            for (int feature = 0; feature < columns.length; feature++) {
                double value = table.number(row, columns[feature]);
                if (value != 0) {
                    table.reserve(Heap.PER_ENTRY);
                    points.add(feature, row, value);
                }
            }
        }
        return points.build();
    }
}
