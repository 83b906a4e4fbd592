package io.seidel.internal.judge;

/** A sum that carries its own rounding error along, for a gap that is tiny beside its terms. */
final class Sum {
    private double total;
    private double error;

    void add(double term) {
        double next = total + term;
        double absorbed = next - total;
        error += (total - (next - absorbed)) + (term - absorbed);
        total = next;
    }

    void add(Sum other, double sign) {
        add(sign * other.total);
        add(sign * other.error);
    }

    double value() {
        return total + error;
    }
}
