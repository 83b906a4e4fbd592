package io.seidel.app.console;

import java.util.HexFormat;

/** Keeps text from files and arguments from steering a terminal. */
public final class SafeText {
    private SafeText() {}

    /** The text on one line, with each unsafe character spelled out as in JSON. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            if (isUnsafe(c)) {
                safe.append(escape(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Control characters, line breaks, and the marks that reorder the text after them. */
    public static boolean isUnsafe(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    public static String escape(char c) {
        return "\\u" + HexFormat.of().toHexDigits(c);
    }
}
