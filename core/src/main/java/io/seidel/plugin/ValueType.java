package io.seidel.plugin;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a plain option accepts, in words and as a parser. */
public final class ValueType<T> {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,19}");

    private final String description;
    private final Function<String, Optional<T>> parser;

    private ValueType(String description, Function<String, Optional<T>> parser) {
        this.description = description;
        this.parser = parser;
    }

    /** Any finite number. */
    public static ValueType<Double> number() {
        return new ValueType<>("a number", text -> Optional.of(text)
                .filter(DECIMAL.asMatchPredicate())
                .map(Double::valueOf)
                .filter(Double::isFinite));
    }

    /** A finite number above 0. */
    public static ValueType<Double> positive() {
        return number().where("a number above 0", value -> value > 0);
    }

    /** A finite number of at least 0. */
    public static ValueType<Double> nonNegative() {
        return number().where("a number of at least 0", value -> value >= 0);
    }

    /** A number in the open interval. */
    public static ValueType<Double> between(int low, int high) {
        return number().where("a number above " + low + " and below " + high, value -> value > low && value < high);
    }

    /** Any whole number that a {@code long} holds, such as a seed. */
    public static ValueType<Long> whole() {
        return new ValueType<>("a whole number", text -> Optional.of(text)
                .filter(WHOLE.asMatchPredicate())
                .map(BigInteger::new)
                .filter(value -> value.bitLength() < Long.SIZE)
                .map(BigInteger::longValue));
    }

    /** A whole number from {@code least} up. */
    public static ValueType<Integer> count(int least) {
        return new ValueType<>("a whole number of at least " + least, text -> whole().parse(text)
                .filter(value -> value >= least && value <= Integer.MAX_VALUE)
                .map(Long::intValue));
    }

    /** {@code true} or {@code false}. */
    public static ValueType<Boolean> flag() {
        return new ValueType<>(
                "true or false", text -> choice("true", "false").parse(text).map(Boolean::valueOf));
    }

    /** Any text, such as the name of a file. */
    public static ValueType<String> text() {
        return new ValueType<>("text", Optional::of);
    }

    /** One of these words. */
    public static ValueType<String> choice(String... words) {
        List<String> all = List.of(words);
        return text().where("one of " + String.join(", ", all), all::contains);
    }

    /** The values of this type that pass a test, under a new description such as "an even number". */
    public ValueType<T> where(String newDescription, Predicate<T> test) {
        return new ValueType<>(newDescription, text -> parse(text).filter(test));
    }

    /** This type or one word, such as {@code auto}, which gives an empty value. */
    public ValueType<Optional<T>> or(String word) {
        return new ValueType<>(
                description + ", or " + word,
                text -> text.equals(word)
                        ? Optional.of(Optional.empty())
                        : parse(text).map(Optional::of));
    }

    /** Completes "must be ...". */
    public String description() {
        return description;
    }

    Optional<T> parse(String text) {
        return parser.apply(text);
    }
}
