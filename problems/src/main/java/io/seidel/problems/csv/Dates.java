package io.seidel.problems.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates in the usual spellings, with or without a time of day. */
public final class Dates {
    private static final Pattern TIME = Pattern.compile(
            "(?i)[ T](\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([AP]M)? ?(?:Z|UTC|([+-]\\d\\d):?(\\d\\d)?)?$");
    private static final Pattern PUNCTUATION = Pattern.compile("[-/., ]+");
    private static final double DAY = 86_400;
    /** Two-digit years start here. */
    private static final int FIRST_YEAR = 1960;

    private static final List<DateTimeFormatter> SPELLINGS = Stream.of(
                    "uuuu M d",
                    "d M uuuu",
                    "M d uuuu",
                    "d M ",
                    "M d ",
                    "d MMM uuuu",
                    "d MMMM uuuu",
                    "d MMM ",
                    "MMM d uuuu",
                    "MMMM d uuuu",
                    "uuuu MMM d",
                    "uuuu M",
                    "M uuuu",
                    "MMM uuuu",
                    "MMMM uuuu",
                    "MMM ",
                    "uuuu[ ]'Q'Q",
                    "'Q'Q uuuu")
            .map(Dates::spelling)
            .toList();

    private Dates() {}

    /** The times in days, once for each spelling that fits every text: 01/02/2024 fits two. */
    public static List<double[]> readings(List<String> texts) {
        List<double[]> readings = new ArrayList<>();
        for (DateTimeFormatter spelling : SPELLINGS) {
            double[] days = texts.stream()
                    .map(text -> read(text, spelling))
                    .takeWhile(Optional::isPresent)
                    .mapToDouble(Optional::orElseThrow)
                    .toArray();
            if (days.length == texts.size()) {
                readings.add(days);
            }
        }
        return readings;
    }

    /** Whether the text is a date, and not also a number. */
    public static boolean isDate(String text) {
        return text.chars().anyMatch(Character::isDigit)
                && PUNCTUATION.matcher(text).find()
                && !Notation.isNumber(text)
                && SPELLINGS.stream().anyMatch(spelling -> read(text, spelling).isPresent());
    }

    /** A pattern that ends in a blank takes a two-digit year. */
    private static DateTimeFormatter spelling(String pattern) {
        DateTimeFormatterBuilder builder =
                new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
        if (pattern.endsWith(" ")) {
            builder.appendValueReduced(ChronoField.YEAR, 2, 2, FIRST_YEAR);
        }
        if (pattern.contains("Q")) {
            builder.parseDefaulting(IsoFields.DAY_OF_QUARTER, 1);
        } else if (!pattern.contains("d")) {
            builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
        }
        return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
    }

    private static Optional<Double> read(String text, DateTimeFormatter spelling) {
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        String date = PUNCTUATION
                .matcher(timed ? text.substring(0, time.start()) : text)
                .replaceAll(" ");
        try {
            return Optional.of(
                    LocalDate.parse(date.strip(), spelling).toEpochDay() + (timed ? seconds(time) / DAY : 0));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static double seconds(Matcher time) {
        double hours = part(time, 1);
        if (time.group(4) != null) {
            hours = hours % 12 + (time.group(4).equalsIgnoreCase("PM") ? 12 : 0);
        }
        double zoneMinutes = 60 * part(time, 5) + Math.copySign(part(time, 6), part(time, 5));
        return 60 * (60 * hours + part(time, 2) - zoneMinutes) + part(time, 3);
    }

    private static double part(Matcher time, int group) {
        return time.group(group) == null ? 0 : Double.parseDouble(time.group(group));
    }
}
