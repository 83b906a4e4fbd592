package io.seidel.spark.learning;

import io.seidel.error.InvalidInputException;
import io.seidel.problems.libsvm.LibsvmLine;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.InputSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.api.java.JavaHadoopRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** LIBSVM text on any file system of Hadoop's, parsed on the executors by the one-machine reader's rules. */
final class LibsvmFiles {
    private static final String CODECS = CompressionCodec.class.getPackageName();

    private final String path;
    private final JavaHadoopRDD<LongWritable, Text> lines;

    /**
     * Takes a file's name as it stands. Hadoop would read brackets in it as a pattern, and skip it if it starts with _.
     */
    static final class Format extends TextInputFormat {
        @Override
        protected FileStatus[] listStatus(JobConf job) throws IOException {
            Path path = getInputPaths(job)[0];
            FileSystem files = path.getFileSystem(job);
            if (files instanceof LocalFileSystem && path.getName().contains(":")) {
                throw new IOException("Hadoop cannot open a file with a colon in its name; rename it");
            }
            if (files.exists(path) && files.getFileStatus(path).isFile()) {
                return new FileStatus[] {files.getFileStatus(path)};
            }
            FileStatus[] all = super.listStatus(job);
            Arrays.sort(all);
            return all;
        }
    }

    LibsvmFiles(JavaSparkContext spark, String path, int partitions) {
        this.path = path;
        try {
            JobConf job = new JobConf(spark.hadoopConfiguration());
            FileInputFormat.setInputPaths(job, new Path(path));
            lines = (JavaHadoopRDD<LongWritable, Text>)
                    spark.hadoopRDD(job, Format.class, LongWritable.class, Text.class, partitions);
            lines.getNumPartitions();
        } catch (Exception e) { // IOException is checked, but Scala does not declare it.
            boolean missing = e instanceof org.apache.hadoop.mapred.InvalidInputException;
            String reason = missing
                    ? "there is no such file"
                    : ExceptionUtils.getRootCause(e).getMessage();
            throw new InvalidInputException(path + ": " + reason, e);
        }
    }

    JavaRDD<Entry> entries() {
        return lines.mapPartitionsWithInputSplit(LibsvmFiles::parse, false);
    }

    /** Blames the file if a job fails on its compression. */
    <T> T reading(Supplier<T> job) {
        try {
            return job.get();
        } catch (Exception e) {
            if (ExceptionUtils.getRootCause(e) instanceof IOException cause
                    && Arrays.stream(cause.getStackTrace())
                            .anyMatch(frame -> frame.getClassName().startsWith(CODECS))) {
                throw new InvalidInputException(
                        path + ": the compressed data is damaged (" + cause.getMessage() + ")", e);
            }
            throw e;
        }
    }

    /** Counts the lines before a fault, which costs another pass. */
    String locate(Entry.Fault fault) {
        long before = lines.mapPartitionsWithInputSplit(
                        (split, all) -> IteratorUtils.filteredIterator(
                                all,
                                line -> line._1().get() < fault.position()
                                        && fileOf(split).equals(fault.source())),
                        false)
                .count();
        boolean single = new Path(fault.source()).getName().equals(new Path(path).getName());
        return (single ? path : fault.source()) + ", line " + (before + 1);
    }

    private static Iterator<Entry> parse(InputSplit split, Iterator<Tuple2<LongWritable, Text>> lines) {
        LibsvmLine parser = new LibsvmLine();
        String file = fileOf(split);
        Iterator<@Nullable Entry> entries = IteratorUtils.transformedIterator(
                lines, line -> entry(parser, file, line._1().get(), line._2()));
        return IteratorUtils.filteredIterator(entries, Objects::nonNull);
    }

    private static @Nullable Entry entry(LibsvmLine parser, String file, long position, Text bytes) {
        String line = bytes.toString();
        if (line.indexOf(0) >= 0) {
            return new Entry.Fault(
                    file, position, "this is not UTF-8 text; a compressed file needs an ending such as .gz");
        }
        try {
            return parser.parse(line) ? new Entry.Example(parser.label(), parser.indices(), parser.values()) : null;
        } catch (InvalidInputException e) {
            return new Entry.Fault(file, position, String.valueOf(e.getMessage()));
        }
    }

    private static String fileOf(InputSplit split) {
        return ((FileSplit) split).getPath().toString();
    }
}
