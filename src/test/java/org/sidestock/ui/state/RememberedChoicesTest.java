package org.sidestock.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Joining;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sales.RowKind;

class RememberedChoicesTest {
    @Test
    void everyChoiceButTheYearHoldsForTheNextFileWithTheSameHeaders(@TempDir Path folder) throws IOException {
        Preview detected = Preview.of(
                Files.writeString(folder.resolve("a.csv"), "Date,Store,Qty\n2025-01-06,A,1\n"), ImportChoices.DETECT);
        Preview other = Preview.of(
                Files.writeString(folder.resolve("b.csv"), "Day,Store,Qty\n2025-01-06,A,1\n"), ImportChoices.DETECT);
        ImportChoices chosen = new ImportChoices(
                detected.sheets(),
                Map.of(Role.ACTUAL, "Qty", Role.PRODUCT, ""),
                true,
                false,
                StandardCharsets.UTF_16LE,
                3,
                Map.of("Void", RowKind.SKIP, "Test", RowKind.SKIP, "Type: R", RowKind.RETURN),
                true,
                Joining.ADD,
                2024,
                List.of("", "Weather"));

        new RememberedChoices(new Preferences(folder), detected).remember(chosen);

        assertThat(new RememberedChoices(new Preferences(folder), detected).recall())
                .isEqualTo(chosen.withYear(null));
        assertThat(new RememberedChoices(new Preferences(folder), other).recall())
                .isEqualTo(ImportChoices.DETECT);
    }
}
