package io.seidel.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.spark.Local;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.junit.jupiter.api.Test;

class OrderedTreeTest {
    @Test
    void mergesInTheOrderOfThePartitionsEvenIfTheFirstIsSlowest() {
        JavaRDD<String> letters = Local.CONTEXT
                .parallelize(List.of("a", "b", "c", "d", "e"), 5)
                .map(letter -> {
                    Thread.sleep(letter.equals("a") ? 100 : 0);
                    return letter;
                });
        OrderedTree.Merge<String> bracket = (earlier, later) -> "(" + earlier + later + ")";
        assertThat(OrderedTree.reduce(letters, 1, bracket)).isEqualTo("((((ab)c)d)e)");
        assertThat(OrderedTree.reduce(letters, 1L << 30, bracket)).isEqualTo("(((ab)(cd))e)");
    }
}
