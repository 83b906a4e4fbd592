package com.example.seidel;

import io.seidel.spi.CorrectionPlugin;
import io.seidel.testkit.CorrectionContract;
import java.util.Map;

class DampingTest extends CorrectionContract {
    @Override
    protected CorrectionPlugin plugin() {
        return new Damping();
    }

    @Override
    protected Map<String, String> options() {
        return Map.of("share", "0.3");
    }
}
