package io.seidel.internal.kernel;

import io.seidel.linalg.Workers;

/**
 * The rank-k update, blocked for the caches in Goto's manner: a panel of B is packed once and shared, and each worker
 * multiplies it by blocks of rows of A.
 */
final class PackedProduct {
    /** A sliver of B of this depth stays in the first-level cache. */
    private static final int DEPTH = 256;

    /** A block of A of this height stays in the second-level cache. It is a multiple of every tile's height. */
    private static final int ROWS = 128;

    /** A panel of B of this width stays in the last-level cache. */
    private static final int COLUMNS = 2048;

    /** Fewer multiplications than this do not repay waking the workers. */
    private static final long PARALLEL_WORK = 1 << 21;

    /** Nor does copying fewer entries than this. */
    private static final int PARALLEL_COPY = 1 << 16;

    private final Workers workers;
    private final int tileRows;
    private final Panel panel = new Panel(Primitives.TILE_COLUMNS);
    private final RowBlock[] blocks;

    PackedProduct(Primitives primitives, Workers workers) {
        this.workers = workers;
        tileRows = primitives.tileRows();
        blocks = new RowBlock[workers.count()];
        for (int worker = 0; worker < blocks.length; worker++) {
            blocks[worker] = new RowBlock(primitives, workers);
        }
    }

    /** C ← C + αABᵀ. All sizes are positive, and n ≤ m if {@code lower}. */
    void add(
            boolean lower,
            int m,
            int n,
            int k,
            double alpha,
            double[] a,
            int aAt,
            int aStride,
            double[] b,
            int bAt,
            int bStride,
            double[] c,
            int cAt,
            int cStride) {
        int panelWidth = Sizes.roundUp(Sizes.evenPiece(n, COLUMNS), Primitives.TILE_COLUMNS);
        int panelDepth = Sizes.evenPiece(k, DEPTH);
        for (int j = 0; j < n; j += panelWidth) {
            int width = Math.min(panelWidth, n - j);
            int top = lower ? j : 0;
            int reach = lower ? 0 : width;
            int to = cAt + top + j * cStride;
            for (int p = 0; p < k; p += panelDepth) {
                int depth = Math.min(panelDepth, k - p);
                int corner = bAt + j + p * bStride;
                double[] packedB = blocks.length == 1 || width * depth < PARALLEL_COPY
                        ? panel.pack(width, depth, b, corner, bStride)
                        : panel.pack(width, depth, b, corner, bStride, workers);
                int from = aAt + top + p * aStride;
                addPanel(m - top, width, depth, reach, alpha, a, from, aStride, packedB, c, to, cStride);
            }
        }
    }

    private void addPanel(
            int m,
            int n,
            int k,
            int reach,
            double alpha,
            double[] a,
            int aAt,
            int aStride,
            double[] packedB,
            double[] c,
            int cAt,
            int cStride) {
        if (blocks.length == 1 || (long) m * n * k < PARALLEL_WORK) {
            for (int i = 0; i < m; i += ROWS) {
                blocks[0].load(Math.min(ROWS, m - i), k, a, aAt + i, aStride);
                blocks[0].multiply(n, reach + i, alpha, packedB, c, cAt + i, cStride);
            }
            return;
        }
        int height = Math.min(ROWS, Sizes.roundUp(Sizes.pieces(m, 3 * blocks.length), tileRows));
        int tasks = Sizes.pieces(m, height);
        workers.run(tasks, (index, worker) -> {
            // The last rows of a triangle are the longest, so they go first.
            int i = (tasks - 1 - index) * height;
            blocks[worker].load(Math.min(height, m - i), k, a, aAt + i, aStride);
            blocks[worker].multiply(n, reach + i, alpha, packedB, c, cAt + i, cStride);
        });
    }
}
