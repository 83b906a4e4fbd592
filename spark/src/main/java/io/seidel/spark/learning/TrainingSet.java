package io.seidel.spark.learning;

import io.seidel.error.InvalidInputException;
import io.seidel.spark.internal.OrderedTree;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/**
 * Labelled examples that stay on the executors. Making one takes a pass that checks them and finds their means. Each
 * fit reads them again, so they must not change.
 */
public final class TrainingSet {
    /** A guess at the numbers in a summary, which sets the width of the tree before the features are known. */
    private static final int SUMMARY_SIZE = 1 << 18;

    private final String name;
    private final Summary summary;
    private final Centring centring;
    private final JavaRDD<Entry.Example> examples;
    private final int parts;

    private TrainingSet(String name, JavaRDD<Entry> entries, Summary summary, Centring centring, int parts) {
        this.name = name;
        this.summary = summary;
        this.centring = centring;
        this.parts = Math.max(parts, entries.getNumPartitions());
        examples = entries.map(Entry.Example.class::cast);
    }

    /**
     * From LIBSVM text in UTF-8, plain or compressed.
     *
     * @param path a file, a folder or a pattern, which the driver and every executor can read
     * @param parts at least how many pieces to cut it into
     * @throws InvalidInputException naming the file and line at fault
     */
    public static TrainingSet libsvm(SparkSession spark, String path, int parts) {
        if (parts < 1) {
            throw new InvalidInputException("parts must be at least 1, not " + parts);
        }
        LibsvmFiles files = new LibsvmFiles(JavaSparkContext.fromSparkContext(spark.sparkContext()), path, parts);
        JavaRDD<Entry> entries = files.entries();
        Summary summary = files.reading(() -> summarise(path, entries, files::locate));
        int first = summary.holders().length > 0 && summary.holders()[0] > 0 ? 0 : 1;
        int features = Math.max(0, summary.holders().length - first);
        return new TrainingSet(path, entries, summary, Centring.of(summary, first, features), parts);
    }

    /**
     * From a DataFrame. Each of its partitions is a part.
     *
     * @param features a column of numeric arrays or of MLlib's vectors, all of one length
     * @param label a numeric column
     * @throws InvalidInputException naming the column, or the partition and row, at fault
     */
    public static TrainingSet of(Dataset<Row> frame, String features, String label) {
        Columns columns = new Columns(frame, features, label);
        JavaRDD<Entry> entries = columns.entries();
        String name = "the DataFrame";
        Summary summary = summarise(name, entries, Columns::locate);
        return new TrainingSet(name, entries, summary, Centring.of(summary, 0, columns.width()), 1);
    }

    /** How many examples there are. */
    public long count() {
        return summary.count();
    }

    /** How many features there are. */
    public int features() {
        return centring.features();
    }

    /** The index of the first feature: 1 for LIBSVM text in which there is no index 0, and otherwise 0. */
    public int firstIndex() {
        return centring.firstIndex();
    }

    Centring centring() {
        return centring;
    }

    double[] labels() {
        return summary.labels();
    }

    double entriesPerPart() {
        return Arrays.stream(summary.holders()).sum() / parts;
    }

    /** As they were read, not yet centred. */
    JavaRDD<Entry.Example> examples() {
        return examples;
    }

    /** The same as named parts, of which none is empty. Each can be gone through once, within its task. */
    JavaPairRDD<String, Iterator<Entry.Example>> parts() {
        // A gzip file cannot be cut where it lies.
        JavaRDD<Entry.Example> spread = examples.getNumPartitions() < parts ? examples.repartition(parts) : examples;
        return JavaPairRDD.fromJavaRDD(spread.mapPartitionsWithIndex(
                (index, all) -> Stream.of(new Tuple2<>("partition " + index, all))
                        .filter(part -> all.hasNext())
                        .iterator(),
                false));
    }

    InvalidInputException error(String message) {
        return new InvalidInputException(name + ": " + message);
    }

    private static Summary summarise(String name, JavaRDD<Entry> entries, Function<Entry.Fault, String> place) {
        Summary summary = entries.getNumPartitions() == 0
                ? Summary.of(List.<Entry>of().iterator())
                : OrderedTree.reduce(
                        entries.mapPartitions(all -> List.of(Summary.of(all)).iterator()), SUMMARY_SIZE, Summary::plus);
        Entry.Fault fault = summary.fault();
        if (fault != null) {
            throw new InvalidInputException(place.apply(fault) + ": " + fault.reason());
        }
        if (summary.count() == 0) {
            throw new InvalidInputException(name + ": there are no examples");
        }
        if (summary.squares() > Double.MAX_VALUE / 4) {
            throw new InvalidInputException(name + ": the numbers are too large to square; rescale them");
        }
        return summary;
    }
}
