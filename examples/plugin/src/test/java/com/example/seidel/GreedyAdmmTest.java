package com.example.seidel;

import io.seidel.testkit.MethodContract;
import java.util.Map;

class GreedyAdmmTest extends MethodContract {
    @Override
    protected String method() {
        return "greedy-admm";
    }

    @Override
    protected Map<String, String> options() {
        return Map.of("inner.blocks.size", "2");
    }
}
