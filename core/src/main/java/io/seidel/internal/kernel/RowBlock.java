package io.seidel.internal.kernel;

import static io.seidel.internal.kernel.Primitives.TILE_COLUMNS;

import io.seidel.linalg.Workers;
import java.util.Arrays;

/** One worker's part in a packed product: it packs some rows of A and updates those rows of C, tile by tile. */
final class RowBlock {
    /** Tiles times their depth between checkpoints: some milliseconds before the JIT has compiled the kernel. */
    private static final int CHECKPOINT_STEPS = 1 << 13;

    private final Primitives primitives;
    private final Workers workers;
    private final int tileRows;
    private final Panel panel;
    private final double[] spareTile;
    private double[] packedA = {};
    private int rows;
    private int depth;
    private int uncheckedSteps;

    RowBlock(Primitives primitives, Workers workers) {
        this.primitives = primitives;
        this.workers = workers;
        tileRows = primitives.tileRows();
        panel = new Panel(tileRows);
        spareTile = new double[tileRows * TILE_COLUMNS];
    }

    /** Takes the next A, of size m × k. */
    void load(int m, int k, double[] a, int aAt, int aStride) {
        rows = m;
        depth = k;
        packedA = panel.pack(m, k, a, aAt, aStride);
    }

    /** C ← C + αABᵀ for a packed B with n rows, on the entries (i, j) with j ≤ i + {@code reach} only. */
    void multiply(int n, int reach, double alpha, double[] b, double[] c, int cAt, int cStride) {
        int columns = Math.min(n, rows + reach);
        for (int j = 0; j < columns; j += TILE_COLUMNS) {
            multiplyStrip(
                    Math.min(TILE_COLUMNS, columns - j), j - reach, alpha, b, j * depth, c, cAt + j * cStride, cStride);
        }
    }

    /** Updates one column of tiles, whose column j starts at row {@code top + j}. */
    private void multiplyStrip(
            int width, int top, double alpha, double[] b, int bAt, double[] c, int cAt, int cStride) {
        for (int i = Math.max(0, top) / tileRows * tileRows; i < rows; i += tileRows) {
            int height = Math.min(tileRows, rows - i);
            if (height == tileRows && width == TILE_COLUMNS && i >= top + TILE_COLUMNS - 1) {
                primitives.multiplyTile(depth, alpha, packedA, i * depth, b, bAt, c, cAt + i, cStride);
            } else {
                Arrays.fill(spareTile, 0);
                primitives.multiplyTile(depth, alpha, packedA, i * depth, b, bAt, spareTile, 0, tileRows);
                addSpareTile(height, width, top - i, c, cAt + i, cStride);
            }
            uncheckedSteps += depth;
        }
        if (uncheckedSteps >= CHECKPOINT_STEPS) {
            uncheckedSteps = 0;
            workers.checkpoint();
        }
    }

    /** Adds the wanted part of a tile that crosses the edge or the diagonal of C. */
    private void addSpareTile(int height, int width, int top, double[] c, int cAt, int cStride) {
        for (int j = 0; j < width; j++) {
            for (int i = Math.max(0, top + j); i < height; i++) {
                c[cAt + i + j * cStride] += spareTile[i + j * tileRows];
            }
        }
    }
}
