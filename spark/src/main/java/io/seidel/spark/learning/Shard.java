package io.seidel.spark.learning;

import io.seidel.linalg.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * One part's centred examples, as the rows of [X 1].
 *
 * @param shared for each column, its feature. Those that no example here has are left out, and the ones come last, with
 *     the index after the last feature's.
 */
record Shard(SparseMatrix design, double[] labels, int[] shared) {
    static Shard of(Iterator<Entry.Example> all, Centring centring) {
        List<Entry.Example> examples = new ArrayList<>();
        all.forEachRemaining(example -> examples.add(centring.apply(example)));
        BitSet used = new BitSet();
        examples.forEach(example -> Arrays.stream(example.indices).forEach(used::set));
        used.set(centring.features());
        int[] shared = used.stream().toArray();

        SparseMatrix.Builder design = SparseMatrix.builder(examples.size(), shared.length);
        for (int i = 0; i < examples.size(); i++) {
            Entry.Example example = examples.get(i);
            for (int k = 0; k < example.indices.length; k++) {
                design.add(i, Arrays.binarySearch(shared, example.indices[k]), example.values[k]);
            }
            design.add(i, shared.length - 1, 1);
        }
        return new Shard(
                design.build(),
                examples.stream().mapToDouble(example -> example.label).toArray(),
                shared);
    }
}
