package io.seidel.analysis;

/** A complex eigenvalue. */
public record Eigenvalue(double real, double imaginary) {
    /** The distance from zero. */
    public double modulus() {
        return Math.hypot(real, imaginary);
    }
}
