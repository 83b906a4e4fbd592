package io.seidel.problems.lp;

import static io.seidel.problems.text.Excerpt.quote;

import io.seidel.error.InvalidInputException;
import io.seidel.problems.lp.Token.Kind;
import io.seidel.problems.modelfile.Sides;
import io.seidel.problems.text.Numbers;
import io.seidel.problems.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stream of tokens, with a look ahead and the small phrases that all sections share. */
final class Tokens {
    private final TextFile file;
    private final Tokeniser tokeniser;
    private final List<Token> ahead = new ArrayList<>();

    Tokens(TextFile file, Tokeniser tokeniser) {
        this.file = file;
        this.tokeniser = tokeniser;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(tokeniser.next());
        }
        return ahead.get(distance);
    }

    Token take() {
        peek();
        return ahead.remove(0);
    }

    Token take(Kind kind, String expected) {
        if (!peek().is(kind)) {
            throw unexpected(expected);
        }
        return take();
    }

    boolean skip(Kind kind) {
        boolean found = peek().is(kind);
        if (found) {
            take();
        }
        return found;
    }

    boolean atLabel() {
        return peek().is(Kind.NAME) && peek(1).is(Kind.COLON);
    }

    /** Takes {@code name:} if it comes next. */
    @Nullable
    Token label() {
        if (!atLabel()) {
            return null;
        }
        Token name = take();
        take();
        return name;
    }

    /** Takes any number of signs, as in {@code + -2 x}, and gives their product. */
    double sign() {
        double sign = 1;
        while (peek().isSign()) {
            sign = take().is(Kind.MINUS) ? -sign : sign;
        }
        return sign;
    }

    /** Takes the number that comes next. */
    double coefficient() {
        Token token = take();
        double value = Numbers.parse(token.text());
        if (Double.isInfinite(value)) {
            throw error(token, "a coefficient must be finite, not " + quote(token.text()));
        }
        return value;
    }

    /** Takes a bound or right-hand side, which may be infinite. */
    double side() {
        double sign = sign();
        Token token = peek().isInfinity() ? take() : take(Kind.NUMBER, "a number");
        return Sides.widened(sign * Numbers.parse(token.text()));
    }

    Token relation(String expected) {
        if (!peek().isRelation()) {
            throw unexpected(expected);
        }
        return take();
    }

    InvalidInputException unexpected(String expected) {
        // A cut may leave half a word, so the last token is as suspect as the end itself.
        boolean cut = peek().is(Kind.END_OF_FILE) || (peek(1).is(Kind.END_OF_FILE) && !peek().isWord("end"));
        return error(
                peek(),
                cut
                        ? "the file ends without End, so it is probably cut short"
                        : "expected " + expected + ", but found " + quote(peek().text()));
    }

    InvalidInputException error(Token token, String message) {
        return file.error(token.line(), message);
    }
}
