package io.seidel.problems.csv;

import io.seidel.problems.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern CURRENCY = Pattern.compile("^([+-]?)[$€£¥] ?| ?[$€£¥]$");
    private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("^\\((.+)\\)$|^(.+)-$");
    private static final int FULL_WIDTH_SHIFT = '０' - '0';

    private final char mark;
    private final char grouping;
    private final Pattern grouped;

    Notation(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        grouped = Pattern.compile("([+-]?[1-9]\\d{0,2}(?:[ '’" + grouping + "]\\d{3}){1,9})([" + mark + "]\\d*)?");
    }

    /** Whether the text is a number in either notation. */
    static boolean isNumber(String text) {
        return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
    }

    /** Allows groups of thousands, currency and percent signs, and (2) or 2- for −2. NaN for anything else. */
    double parse(String text) {
        double plain = plain(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String signed = ACCOUNTANTS_MINUS.matcher(ascii(text)).replaceFirst("-$1$2");
        String bare = CURRENCY.matcher(signed).replaceFirst("$1");
        boolean percent = bare.endsWith("%");
        bare = percent ? bare.substring(0, bare.length() - 1).strip() : bare;
        Matcher groups = grouped.matcher(bare);
        if (groups.matches()) {
            bare = groups.group(1).replaceAll("[^-\\d]", "") + bare.substring(groups.end(1));
        }
        return percent ? plain(bare) / 100 : plain(bare);
    }

    private double plain(String text) {
        return text.indexOf(grouping) >= 0 ? Double.NaN : Numbers.parse(text.replace(mark, '.'));
    }

    private static String ascii(String text) {
        StringBuilder ascii = new StringBuilder();
        text.chars().forEach(c -> ascii.append((char) (c >= '！' && c <= '～' ? c - FULL_WIDTH_SHIFT : c)));
        return ascii.toString().replace('\u2212', '-');
    }
}
