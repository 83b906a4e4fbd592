package io.seidel.spi;

/**
 * Seeded draws. Analysis lists every outcome of the discrete ones; after {@link #uniform} it has to sample. Seidel
 * implements this.
 */
public interface Randomness {
    /** A whole number from 0 to {@code bound - 1}, each as likely. */
    int below(int bound);

    /** A number in [0, 1). */
    double uniform();

    /** Puts the entries in a random order. */
    default void shuffle(int[] items) {
        for (int i = items.length - 1; i > 0; i--) {
            int other = below(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
    }

    /**
     * Fills the groups with the numbers from 0 up, each once, with every split as likely. Each group comes out sorted.
     * This has far fewer outcomes than cutting up a shuffle.
     */
    void deal(int[][] groups);
}
