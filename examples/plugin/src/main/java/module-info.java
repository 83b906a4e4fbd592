module com.example.seidel {
    requires io.seidel.core;

    provides io.seidel.spi.OrderingPlugin with
            com.example.seidel.GreedyOrdering;
    provides io.seidel.spi.CorrectionPlugin with
            com.example.seidel.Damping;
}
