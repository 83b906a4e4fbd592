package io.seidel.spark.learning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Synthetic LIBSVM files. */
public final class Samples {
    private Samples() {}

    /** Feature 1 has a large mean, feature 2 a small scale, and the rest are sparse. */
    public static Path write(Path file, int rows, int features, boolean twoLabels) throws IOException {
        Random random = new Random(7);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < rows; i++) {
            double first = random.nextGaussian();
            double second = random.nextGaussian();
            double label = 3 + first - second + random.nextGaussian() / 2;
            StringBuilder line = new StringBuilder(" 1:" + (100 + first) + " 2:" + second / 5);
            for (int j = 3; j <= features; j++) {
                if (random.nextInt(5) == 0) {
                    line.append(' ').append(j).append(":1");
                    label += j % 3 - 1;
                }
            }
            text.append(twoLabels ? Math.signum(label - 3) : label).append(line).append('\n');
        }
        return Files.writeString(file, text);
    }
}
