package io.seidel.problems.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.seidel.error.InvalidInputException;
import io.seidel.problems.text.Lines;
import io.seidel.problems.text.TextFile;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's rows that are not empty, split at the separator that it uses. */
record Records(char separator, List<Row> rows) {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern CODE_FENCE = Pattern.compile("```\\w*\\s*");
    private static final int SAMPLE_LINES = 100;

    static Records read(TextFile file) {
        char separator = separatorOf(file);
        List<Row> rows = new ArrayList<>();
        try (Lines lines = file.lines()) {
            try {
                for (CsvRecord record : CsvReader.builder()
                        .fieldSeparator(separator)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .trimWhitespacesAroundQuotes(true)
                        .ofCsvRecord(new Content(lines))) {
                    Row row = new Row(record.getStartingLineNumber(), record.getFields());
                    if (row.width() > 0) {
                        rows.add(row);
                    }
                }
            } catch (CsvParseException e) {
                if (e.getCause() instanceof InvalidInputException cause) {
                    throw cause;
                }
                throw lines.error("a quote on or before this line is out of place or never closed");
            }
        }
        return new Records(separator, rows);
    }

    private static char separatorOf(TextFile file) {
        List<String> sample = new ArrayList<>();
        try (Lines lines = file.lines()) {
            for (String line = lines.next(); line != null && sample.size() < SAMPLE_LINES; line = lines.next()) {
                Matcher declared = DECLARATION.matcher(line);
                if (lines.number() == 1 && declared.matches()) {
                    return declared.group(1).charAt(0);
                }
                if (!line.isBlank()) {
                    sample.add(QUOTED.matcher(line.strip()).replaceAll("q"));
                }
            }
        }
        // Commas may be decimal marks, so they give way to any other separator that most lines have.
        char rival = linesWith(sample, '\t') > linesWith(sample, ';') ? '\t' : ';';
        return 2 * linesWith(sample, rival) > linesWith(sample, ',') ? rival : ',';
    }

    private static long linesWith(List<String> lines, char separator) {
        return lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
    }

    /** The decoded text, with the lines that are no part of the table left empty so that numbering holds. */
    private static final class Content extends Reader {
        private final Lines lines;
        private String line = "";
        private int position;

        Content(Lines lines) {
            this.lines = lines;
        }

        @Override
        public int read(char[] into, int offset, int length) {
            if (position == line.length()) {
                String next = lines.next();
                if (next == null) {
                    return -1;
                }
                boolean declares =
                        lines.number() == 1 && DECLARATION.matcher(next).matches();
                line = declares || CODE_FENCE.matcher(next).matches() ? "\n" : next + "\n";
                position = 0;
            }
            int count = Math.min(length, line.length() - position);
            line.getChars(position, position + count, into, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {
            lines.close();
        }
    }
}
