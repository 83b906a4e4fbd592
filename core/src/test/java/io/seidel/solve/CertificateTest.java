package io.seidel.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CertificateTest {
    /** A solution is shared between threads, and the driver reuses its scratch. */
    @Test
    void sharesNoArrayWithItsMakerOrItsReaders() {
        double[] scratch = {1, -1};
        Certificate.Infeasible conflict = new Certificate.Infeasible(scratch, scratch);
        Certificate.Unbounded ray = new Certificate.Unbounded(scratch);
        List.of(scratch, conflict.y(), conflict.z(), ray.x()).forEach(array -> array[0] = 7);
        assertThat(List.of(conflict.y(), conflict.z(), ray.x())).containsOnly(new double[] {1, -1});
    }
}
