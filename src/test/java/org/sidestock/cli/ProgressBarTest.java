package org.sidestock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sidestock.text.Language;

class ProgressBarTest {
    @Test
    void aLongRunShowsItsTimeLeftAndIsWipedWhole() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, UTF_8, UTF_8, true);

        try (ProgressBar bar = new ProgressBar(
                terminal,
                Language.ENGLISH,
                "cli.searching",
                DoubleStream.of(0, 60, 240).iterator()::nextDouble)) {
            DoubleStream.of(0.2, 0.4, 1).forEach(bar::advance);
        }

        String[] lines = err.toString(UTF_8).substring(1).split("\r", -1);
        assertThat(lines[0]).endsWith("] 20%");
        assertThat(lines[1]).endsWith("] 40%  About 3 minutes left");
        assertThat(lines[2]).contains("] 100%").doesNotContain("left").hasSameSizeAs(lines[1]);
        assertThat(lines[3]).isBlank().hasSameSizeAs(lines[1]);
    }
}
