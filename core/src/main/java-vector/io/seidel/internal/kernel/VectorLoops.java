package io.seidel.internal.kernel;

import static io.seidel.internal.kernel.Primitives.TILE_COLUMNS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loops over whole vectors. They have no remainders and no rare branches, for which the JIT would discard its work, and
 * they pass no vector to a method of ours, which would box it whenever that method is not inlined.
 */
final class VectorLoops {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    static final int LANES = SPECIES.length();

    /** Eight sums keep two FMA units busy. With twelve, C2 spills on AVX2 and the speed halves. */
    static final int TILE_ROWS = 2 * LANES;

    private VectorLoops() {}

    /** The length is a multiple of four vectors. */
    static double dot(int n, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        for (int i = 0; i < n; i += 4 * LANES) {
            s0 = DoubleVector.fromArray(SPECIES, x, xAt + i).fma(DoubleVector.fromArray(SPECIES, y, yAt + i), s0);
            s1 = DoubleVector.fromArray(SPECIES, x, xAt + i + LANES)
                    .fma(DoubleVector.fromArray(SPECIES, y, yAt + i + LANES), s1);
            s2 = DoubleVector.fromArray(SPECIES, x, xAt + i + 2 * LANES)
                    .fma(DoubleVector.fromArray(SPECIES, y, yAt + i + 2 * LANES), s2);
            s3 = DoubleVector.fromArray(SPECIES, x, xAt + i + 3 * LANES)
                    .fma(DoubleVector.fromArray(SPECIES, y, yAt + i + 3 * LANES), s3);
        }
        DoubleVector s = s0.add(s1).add(s2.add(s3));
        // Not reduceLanes: its order of summation changes once it is compiled.
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += s.lane(lane);
        }
        return sum;
    }

    static void axpy(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        for (int i = 0; i < n; i += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, y, yAt + i);
            DoubleVector.fromArray(SPECIES, x, xAt + i).fma(scale, sum).intoArray(y, yAt + i);
        }
    }

    /** The steps of {@link Exponential#of}. */
    static void exp(int n, double[] x, int xAt) {
        DoubleVector least = DoubleVector.broadcast(SPECIES, Exponential.LEAST);
        DoubleVector most = DoubleVector.broadcast(SPECIES, Exponential.MOST);
        for (int i = 0; i < n; i += LANES) {
            DoubleVector v = DoubleVector.fromArray(SPECIES, x, xAt + i);
            v.blend(least, v.lt(least)).blend(most, most.lt(v)).intoArray(x, xAt + i);
        }
        expInRange(n, x, xAt);
    }

    /** Apart from the clipping, because the JIT boxes vectors in a method that outgrows its budget for inlining. */
    private static void expInRange(int n, double[] x, int xAt) {
        for (int i = 0; i < n; i += LANES) {
            DoubleVector v = DoubleVector.fromArray(SPECIES, x, xAt + i);
            DoubleVector shifted = v.fma(Exponential.LOG2_E, Exponential.SHIFT);
            DoubleVector k = shifted.sub(Exponential.SHIFT);
            DoubleVector r = k.fma(DoubleVector.broadcast(SPECIES, -Exponential.LN2_HIGH), v);
            r = k.fma(DoubleVector.broadcast(SPECIES, -Exponential.LN2_LOW), r);
            DoubleVector square = r.mul(r);
            DoubleVector sum = r.fma(Exponential.C13, Exponential.C12)
                    .fma(square, r.fma(Exponential.C11, Exponential.C10))
                    .fma(square, r.fma(Exponential.C9, Exponential.C8))
                    .fma(square, r.fma(Exponential.C7, Exponential.C6))
                    .fma(square, r.fma(Exponential.C5, Exponential.C4))
                    .fma(square, r.fma(Exponential.C3, Exponential.C2))
                    .fma(square, r)
                    .add(1);
            sum.mul(shifted.reinterpretAsLongs()
                            .lanewise(VectorOperators.LSHL, Exponential.FRACTION_BITS)
                            .reinterpretAsDoubles())
                    .intoArray(x, xAt + i);
        }
    }

    static void dotFour(
            int m, double alpha, double[] a, int at0, int aStride, double[] x, int xAt, double[] y, int yAt) {
        int at1 = at0 + aStride;
        int at2 = at1 + aStride;
        int at3 = at2 + aStride;
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = DoubleVector.zero(SPECIES);
        DoubleVector s2 = DoubleVector.zero(SPECIES);
        DoubleVector s3 = DoubleVector.zero(SPECIES);
        for (int i = 0; i < m; i += LANES) {
            DoubleVector xi = DoubleVector.fromArray(SPECIES, x, xAt + i);
            s0 = DoubleVector.fromArray(SPECIES, a, at0 + i).fma(xi, s0);
            s1 = DoubleVector.fromArray(SPECIES, a, at1 + i).fma(xi, s1);
            s2 = DoubleVector.fromArray(SPECIES, a, at2 + i).fma(xi, s2);
            s3 = DoubleVector.fromArray(SPECIES, a, at3 + i).fma(xi, s3);
        }
        for (int lane = 0; lane < LANES; lane++) {
            y[yAt] += alpha * s0.lane(lane);
            y[yAt + 1] += alpha * s1.lane(lane);
            y[yAt + 2] += alpha * s2.lane(lane);
            y[yAt + 3] += alpha * s3.lane(lane);
        }
    }

    static void axpyFour(
            int m,
            double[] a,
            int at0,
            int at1,
            int at2,
            int at3,
            double s0,
            double s1,
            double s2,
            double s3,
            double[] y,
            int yAt) {
        DoubleVector scale0 = DoubleVector.broadcast(SPECIES, s0);
        DoubleVector scale1 = DoubleVector.broadcast(SPECIES, s1);
        DoubleVector scale2 = DoubleVector.broadcast(SPECIES, s2);
        DoubleVector scale3 = DoubleVector.broadcast(SPECIES, s3);
        for (int i = 0; i < m; i += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, y, yAt + i);
            sum = DoubleVector.fromArray(SPECIES, a, at0 + i).fma(scale0, sum);
            sum = DoubleVector.fromArray(SPECIES, a, at1 + i).fma(scale1, sum);
            sum = DoubleVector.fromArray(SPECIES, a, at2 + i).fma(scale2, sum);
            sum = DoubleVector.fromArray(SPECIES, a, at3 + i).fma(scale3, sum);
            sum.intoArray(y, yAt + i);
        }
    }

    static void multiplyTile(
            int k, double alpha, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero;
        DoubleVector c10 = zero;
        DoubleVector c01 = zero;
        DoubleVector c11 = zero;
        DoubleVector c02 = zero;
        DoubleVector c12 = zero;
        DoubleVector c03 = zero;
        DoubleVector c13 = zero;
        int end = aAt + k * TILE_ROWS;
        for (int i = aAt, j = bAt; i < end; i += TILE_ROWS, j += TILE_COLUMNS) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, i + LANES);
            DoubleVector bj = DoubleVector.broadcast(SPECIES, b[j]);
            c00 = a0.fma(bj, c00);
            c10 = a1.fma(bj, c10);
            bj = DoubleVector.broadcast(SPECIES, b[j + 1]);
            c01 = a0.fma(bj, c01);
            c11 = a1.fma(bj, c11);
            bj = DoubleVector.broadcast(SPECIES, b[j + 2]);
            c02 = a0.fma(bj, c02);
            c12 = a1.fma(bj, c12);
            bj = DoubleVector.broadcast(SPECIES, b[j + 3]);
            c03 = a0.fma(bj, c03);
            c13 = a1.fma(bj, c13);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int at1 = cAt + cStride;
        int at2 = at1 + cStride;
        int at3 = at2 + cStride;
        c00.fma(scale, DoubleVector.fromArray(SPECIES, c, cAt)).intoArray(c, cAt);
        c10.fma(scale, DoubleVector.fromArray(SPECIES, c, cAt + LANES)).intoArray(c, cAt + LANES);
        c01.fma(scale, DoubleVector.fromArray(SPECIES, c, at1)).intoArray(c, at1);
        c11.fma(scale, DoubleVector.fromArray(SPECIES, c, at1 + LANES)).intoArray(c, at1 + LANES);
        c02.fma(scale, DoubleVector.fromArray(SPECIES, c, at2)).intoArray(c, at2);
        c12.fma(scale, DoubleVector.fromArray(SPECIES, c, at2 + LANES)).intoArray(c, at2 + LANES);
        c03.fma(scale, DoubleVector.fromArray(SPECIES, c, at3)).intoArray(c, at3);
        c13.fma(scale, DoubleVector.fromArray(SPECIES, c, at3 + LANES)).intoArray(c, at3 + LANES);
    }
}
