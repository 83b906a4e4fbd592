package io.seidel.internal.kernel;

/**
 * eˣ = 2ᵏeʳ with |r| ≤ ln 2 / 2, and eʳ from its Taylor series. {@link Math#exp} and the Vector API's EXP may change
 * their last bit once they are compiled, and {@link StrictMath#exp} is several times slower.
 */
final class Exponential {
    /** Here k is −1023, and the bits made for 2ᵏ are those of zero. */
    static final double LEAST = -709;

    /** Here k is 1024, and the bits made for 2ᵏ are those of infinity. */
    static final double MOST = 710;

    static final int FRACTION_BITS = 52;

    /** Adding this rounds to a whole number k, and leaves the biased exponent of 2ᵏ in the lowest bits. */
    static final double SHIFT = 0x1.8p52 + Double.MAX_EXPONENT;

    static final double LOG2_E = 0x1.71547652b82fep0;

    /** Short enough that its product with k is exact. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    static final double C2 = 1.0 / 2;
    static final double C3 = C2 / 3;
    static final double C4 = C3 / 4;
    static final double C5 = C4 / 5;
    static final double C6 = C5 / 6;
    static final double C7 = C6 / 7;
    static final double C8 = C7 / 8;
    static final double C9 = C8 / 9;
    static final double C10 = C9 / 10;
    static final double C11 = C10 / 11;
    static final double C12 = C11 / 12;
    static final double C13 = C12 / 13;

    private Exponential() {}

    static double of(double x) {
        double v = x < LEAST ? LEAST : x > MOST ? MOST : x;
        double shifted = v * LOG2_E + SHIFT;
        double k = shifted - SHIFT;
        double r = v - k * LN2_HIGH - k * LN2_LOW;
        double square = r * r;
        double sum = (r * C13 + C12) * square + (r * C11 + C10);
        sum = sum * square + (r * C9 + C8);
        sum = sum * square + (r * C7 + C6);
        sum = sum * square + (r * C5 + C4);
        sum = sum * square + (r * C3 + C2);
        return (sum * square + r + 1) * Double.longBitsToDouble(Double.doubleToRawLongBits(shifted) << FRACTION_BITS);
    }
}
