package com.example.embedding;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.solve.Settings;
import io.seidel.solve.Solution;
import java.nio.file.Path;

/** Solves with a method from a folder of plugin jars. */
final class FromFolder {
    private FromFolder() {}

    static void run(Path folder, String method) {
        try (Seidel seidel = Seidel.create(new SeidelModule().addPluginFolder(folder))) {
            Solution solution = seidel.solve(Watcher.portfolio(seidel), Pipeline.named(method), Settings.defaults());
            System.out.println(method + ": " + solution.status().label());
        }
    }
}
