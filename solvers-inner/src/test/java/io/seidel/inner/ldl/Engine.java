package io.seidel.inner.ldl;

import io.seidel.inner.ldl.order.MinimumDegree;
import io.seidel.inner.ldl.order.NestedDissection;
import io.seidel.inner.ldl.order.UpperPattern;
import io.seidel.linalg.Workers;

/** Each way to order and store a factor, whatever the matrix's size would choose. */
enum Engine {
    CHOSEN,
    COLUMNS,
    PANELS,
    DISSECTED_PANELS;

    SparseLdl analyse(TestMatrix k, Workers workers) {
        if (this == CHOSEN) {
            return SparseLdl.analyse(k.order(), k.starts(), k.rows(), k.positive(), workers);
        }
        UpperPattern pattern = k.pattern();
        int[] order =
                this == DISSECTED_PANELS ? NestedDissection.order(pattern, workers) : MinimumDegree.order(pattern);
        Elimination elimination = Elimination.of(pattern, order, workers);
        return this == COLUMNS
                ? SparseLdl.byColumns(elimination, k.positive(), workers)
                : SparseLdl.byPanels(elimination, k.positive(), workers);
    }
}
