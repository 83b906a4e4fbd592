package io.seidel.problems.lp;

/**
 * A word, number or sign.
 *
 * @param indent where it starts if it is the first on its line, and otherwise −1
 */
record Token(Kind kind, String text, long line, int indent) {
    enum Kind {
        NAME,
        NUMBER,
        PLUS,
        MINUS,
        TIMES,
        POWER,
        SLASH,
        OPEN,
        CLOSE,
        COLON,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        /** Of an indicator constraint. */
        ARROW,
        /** Text that has no place in the language. The parser knows what was expected, so it words the error. */
        STRAY,
        END_OF_FILE
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isWord(String word) {
        return kind == Kind.NAME && text.equalsIgnoreCase(word);
    }

    boolean startsLine() {
        return indent >= 0;
    }

    boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    boolean isRelation() {
        return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
    }

    boolean isInfinity() {
        return isWord("inf") || isWord("infinity");
    }
}
