package com.example.seidel;

import io.seidel.spi.OrderingPlugin;
import io.seidel.testkit.OrderingContract;

class GreedyOrderingTest extends OrderingContract {
    @Override
    protected OrderingPlugin plugin() {
        return new GreedyOrdering();
    }
}
