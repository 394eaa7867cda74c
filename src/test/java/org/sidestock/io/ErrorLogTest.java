package org.sidestock.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class ErrorLogTest {
    @Test
    void runningOutOfMemoryOnAnyThreadIsToldWithItsMend() {
        OutOfMemoryError heap = new OutOfMemoryError("Java heap space");

        assertThat(ErrorLog.record(heap).english()).contains("ran out of memory", "fewer products");
        assertThat(ErrorLog.record(new CompletionException(heap))).isEqualTo(ErrorLog.record(heap));
        assertThat(ErrorLog.record(new IllegalStateException("odd")).english())
                .contains("unexpected", "odd", "errors.log");
    }
}
