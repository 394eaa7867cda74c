package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.io.Books;
import org.sidestock.model.Progress;

/** Writes sales files from text and reads them. */
abstract class SalesFileTestBase {
    @TempDir
    Path folder;

    /** A workbook if the text begins with a sheet's name in brackets; else a text file with bars between its fields. */
    Path write(String title, String text) {
        try {
            return text.startsWith("[")
                    ? Books.write(folder.resolve(title + ".xlsx"), text)
                    : Files.writeString(folder.resolve(title + ".csv"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    SalesReading read(String text) {
        return read(text, ImportChoices.DETECT);
    }

    SalesReading read(String text, ImportChoices choices) {
        return SalesReading.of(List.of(write("export", text)), choices, Progress.NONE);
    }

    static SalesReading read(Path... files) {
        return SalesReading.of(List.of(files), ImportChoices.DETECT, Progress.NONE);
    }

    static void assertHolds(SalesReading reading, KnownHistory history, String... noted) {
        assertThat(KnownHistory.unitsOf(reading.sales())).isEqualTo(history.units());
        Arrays.stream(noted)
                .forEach(words -> assertThat(reading.notes().toString()).contains(words));
    }
}
