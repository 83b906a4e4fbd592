package io.seidel.spark.learning;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.unwrap_udt;

import io.seidel.error.InvalidInputException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.UserDefinedType;

/** Examples from two columns of a DataFrame. MLlib's vectors are read as the structs that store them. */
final class Columns {
    private static final String VECTOR = "org.apache.spark.ml.linalg.Vector";
    private static final int LABEL = 0;
    private static final int SIZE = 1;
    private static final int INDICES = 2;
    private static final int VALUES = 3;

    private final Dataset<Row> rows;
    private final int width;

    Columns(Dataset<Row> frame, String features, String label) {
        if (!(type(frame, label) instanceof NumericType)) {
            throw wrongType(frame, label, "numbers");
        }
        Column target = column(frame, label).cast("double");
        DataType type = type(frame, features);
        if (type instanceof ArrayType array && array.elementType() instanceof NumericType) {
            Column values = column(frame, features).cast("array<double>");
            rows = frame.select(target, functions.size(values), lit(null), values);
        } else if (type instanceof UserDefinedType<?> own
                && own.userClass().getName().equals(VECTOR)) {
            Column stored = unwrap_udt(column(frame, features));
            Column values = stored.getField("values");
            Column size = functions.coalesce(stored.getField("size"), functions.size(values));
            rows = frame.select(target, size, stored.getField("indices"), values);
        } else {
            throw wrongType(frame, features, "arrays of numbers or MLlib vectors");
        }
        List<Row> first = rows.takeAsList(1);
        width = first.isEmpty() || first.get(0).isNullAt(VALUES)
                ? 0
                : first.get(0).getInt(SIZE);
    }

    /** That of the first row. */
    int width() {
        return width;
    }

    JavaRDD<Entry> entries() {
        int expected = width;
        return rows.javaRDD().mapPartitionsWithIndex((partition, all) -> read(partition, all, expected), false);
    }

    static String locate(Entry.Fault fault) {
        return "row " + fault.position() + " of " + fault.source();
    }

    private static Iterator<Entry> read(int partition, Iterator<Row> rows, int width) {
        AtomicLong counter = new AtomicLong();
        return IteratorUtils.transformedIterator(rows, row -> {
            long position = counter.getAndIncrement();
            try {
                return example(row, width);
            } catch (InvalidInputException e) {
                return new Entry.Fault("partition " + partition, position, String.valueOf(e.getMessage()));
            }
        });
    }

    private static Entry example(Row row, int width) {
        if (row.isNullAt(LABEL) || !Double.isFinite(row.getDouble(LABEL))) {
            throw new InvalidInputException("the label is " + row.get(LABEL));
        }
        if (row.isNullAt(VALUES)) {
            throw new InvalidInputException("the features are null");
        }
        if (row.getInt(SIZE) != width) {
            throw new InvalidInputException(
                    "there are " + row.getInt(SIZE) + " features, but the first row has " + width);
        }
        Iterator<Integer> indices = row.isNullAt(INDICES)
                ? IntStream.range(0, width).iterator()
                : row.<Integer>getList(INDICES).iterator();
        List<Double> values = row.getList(VALUES);
        SparseRow point = new SparseRow(values.size());
        for (Double value : values) {
            int index = indices.next();
            if (value == null || !Double.isFinite(value)) {
                throw new InvalidInputException("feature " + index + " is " + value);
            }
            point.add(index, value);
        }
        return point.labelled(row.getDouble(LABEL));
    }

    private static DataType type(Dataset<Row> frame, String name) {
        List<String> names = List.of(frame.columns());
        if (!names.contains(name)) {
            throw new InvalidInputException("there is no column '" + name + "'; the columns are " + names);
        }
        return frame.schema().apply(name).dataType();
    }

    /** Quoted, so that a dot is part of the name. */
    private static Column column(Dataset<Row> frame, String name) {
        return frame.col("`" + name.replace("`", "``") + "`");
    }

    private static InvalidInputException wrongType(Dataset<Row> frame, String name, String wanted) {
        return new InvalidInputException("column '" + name + "' must hold " + wanted + ", not "
                + type(frame, name).simpleString());
    }
}
