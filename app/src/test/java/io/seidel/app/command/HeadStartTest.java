package io.seidel.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HeadStartTest {
    @Test
    void worksOnAnotherThreadThatCannotKeepTheJvmAlive() {
        Thread worker = new HeadStart<>(Thread::currentThread).get();
        assertThat(worker).isNotSameAs(Thread.currentThread());
        assertThat(worker.isDaemon()).isTrue();
    }

    @Test
    void handsOverAFailureUnwrappedSoThatItKeepsItsMessageAndExitStatus() {
        RuntimeException failure = new IllegalArgumentException("two plugins of one name");
        HeadStart<Object> failing = new HeadStart<>(() -> {
            throw failure;
        });
        assertThatThrownBy(failing::get).isSameAs(failure);
    }
}
