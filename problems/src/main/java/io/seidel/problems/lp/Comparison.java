package io.seidel.problems.lp;

import io.seidel.problems.lp.Token.Kind;
import org.jspecify.annotations.Nullable;

/** The sides round the subject of one row or bound, as in {@code 1 <= subject <= 2}. Either may be left out. */
final class Comparison {
    /** NaN unless given. */
    double lower = Double.NaN;
    /** NaN unless given. */
    double upper = Double.NaN;

    private final Tokens tokens;
    private @Nullable Token left;

    /** Takes the side before the subject, if there is one. */
    Comparison(Tokens tokens, Variables variables) {
        this.tokens = tokens;
        int signs = tokens.peek().isSign() ? 1 : 0;
        Token first = tokens.peek(signs);
        boolean infinite = first.isInfinity() && (signs > 0 || !variables.contains(first.text()));
        if ((first.is(Kind.NUMBER) || infinite) && tokens.peek(signs + 1).isRelation() && !endsLine(signs + 2)) {
            double side = tokens.side();
            left = tokens.take();
            set(left, side, Kind.AT_LEAST);
        }
    }

    /** Takes the side after the subject, which is needed unless one came before. */
    void finish(String expected) {
        if (left != null && !tokens.peek().isRelation()) {
            return;
        }
        Token right = tokens.relation(expected);
        if (left != null && (left.kind() != right.kind() || right.is(Kind.EQUAL))) {
            throw tokens.error(right, "a range needs <= twice or >= twice");
        }
        set(right, tokens.side(), Kind.AT_MOST);
    }

    /** Whether a number ends the line there, as in the empty row {@code 0 >= -1}. */
    private boolean endsLine(int distance) {
        int at = tokens.peek(distance).isSign() ? distance + 1 : distance;
        return tokens.peek(at).is(Kind.NUMBER) && tokens.peek(at + 1).startsLine();
    }

    private void set(Token relation, double side, Kind meansUpper) {
        if (relation.is(Kind.EQUAL) || relation.is(meansUpper)) {
            upper = side;
        }
        if (!relation.is(meansUpper)) {
            lower = side;
        }
    }
}
