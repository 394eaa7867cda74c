package org.sidestock.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.Sample;
import org.sidestock.model.Inputs;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.tools.SampleGenerator;

class CsvLayoutTest {
    private static final Inputs INPUTS = SampleGenerator.of(Sample.TEACHING)
            .withStoreRenamed(0, "../a")
            .withStoreRenamed(1, "北:")
            .withStoreRenamed(2, "北?");
    /** One transfer of 12 from the first store to the third, and orders of 118 and 140. */
    private static final Today TODAY = Fixtures.today(INPUTS, Policy.of(Models.NEAREST, 7, 7, 7));

    private static final CsvLayout PER_TRUCK =
            new CsvLayout(CsvLayout.parse("to,units").fields(), CsvFormat.DEFAULT, true, false);

    @TempDir
    Path folder;

    private static CsvLayout in(CsvFormat format, String columns) {
        return new CsvLayout(CsvLayout.parse(columns).fields(), format, false, false);
    }

    private List<Path> write(CsvLayout layout, Path... kept) {
        return TodayCsv.write(folder.resolve("o.csv"), TODAY, layout, Language.ENGLISH, List.of(kept));
    }

    @Test
    void theFormatChangesNumbersAndDatesButNoText() throws IOException {
        CsvFormat format = new CsvFormat(";", ",", "GBK", "dd.MM.yyyy");
        Path file = write(in(format, "to,units,arrives,reference").withConstant("c", "1.5;{date}"))
                .get(0);
        assertThat(Files.readAllLines(file, Charset.forName("GBK")))
                .startsWith("to;units;arrives;reference;c")
                .contains("北:;118;04.03.2025;20250302/DC/北:;\"1.5;02.03.2025\"");
        assertThat(format.text(new BigDecimal("-1234.5"), Language.ENGLISH)).isEqualTo("-1234,5");
    }

    @Test
    void textThatTheEncodingLacksIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> write(in(CsvFormat.DEFAULT.with(CsvFormat.Part.ENCODING, "windows-1252"), "to=Store")))
                .hasMessageContainingAll("Column “Store”", "“北”", "Choose utf-8");
        assertThat(folder).isEmptyDirectory();
        assertThat(CsvFormat.DEFAULT.with(CsvFormat.Part.ENCODING, "shift_jis").holds("¥"))
                .isFalse();
        assertThat(CsvFormat.Part.ENCODING.choices())
                .allMatch(name ->
                        CsvFormat.DEFAULT.with(CsvFormat.Part.ENCODING, name).holds("a"));
    }

    @Test
    void eachTruckHasAFileOfItsOwnInTheSameFolder() {
        List<Path> files = write(PER_TRUCK);
        assertThat(files)
                .hasSize(3)
                .allMatch(file -> folder.equals(file.getParent()))
                .allSatisfy(file -> assertThat(file).content().hasLineCount(2));
        assertThat(files)
                .map(file -> String.valueOf(file.getFileName()))
                .allMatch(name -> name.matches("o-2025-03-02-truck-[\\p{L}\\d_-]+\\.csv"));
    }

    @Test
    void noTrucksFileIsWrittenIfOneIsAnInputOrAnotherIsLeftOver() throws IOException {
        List<Path> files = write(PER_TRUCK);
        Files.delete(files.get(0));
        assertThatThrownBy(() -> write(PER_TRUCK, files.get(2))).isInstanceOf(BadInputException.class);
        Files.writeString(folder.resolve("o-2025-03-02-truck-DC-Gone.csv"), "old");
        assertThatThrownBy(() -> write(PER_TRUCK)).hasMessageContaining("DC-Gone");
        assertThat(files.get(0)).doesNotExist();
    }

    @Test
    void readyLayoutsAreSavedAsTheyAre() {
        assertThat(ReadyLayout.values())
                .allSatisfy(
                        ready -> assertThat(CsvLayout.fromSaved(ready.layout().toSaved()))
                                .isEqualTo(ready.layout()));
        assertThatThrownBy(() -> CsvField.constant("c", "{too}")).hasMessageContaining("no column “too”");
    }
}
