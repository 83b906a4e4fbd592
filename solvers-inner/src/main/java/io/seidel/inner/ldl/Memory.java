package io.seidel.inner.ldl;

import java.util.Locale;

/** Refuses a factor that cannot fit, before any of it is allocated. */
final class Memory {
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final double MEBIBYTE = 1 << 20;

    private Memory() {}

    static void require(long bytes, long longestArray) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap || longestArray > LONGEST_ARRAY) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the sparse factor needs %.0f MiB and the Java heap is limited to %.0f MiB; raise -Xmx",
                    bytes / MEBIBYTE,
                    heap / MEBIBYTE));
        }
    }
}
