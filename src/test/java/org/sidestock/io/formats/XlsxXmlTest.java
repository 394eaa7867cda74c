package org.sidestock.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.io.Books;

/** A sheet's XML as programs other than Excel write it, and as damage leaves it. */
class XlsxXmlTest {
    private static final int MANY_ROWS = 100_000;

    @TempDir
    Path folder;

    private static String sheetOf(String... texts) {
        return Arrays.stream(texts)
                .map(text -> "<x:row><x:c t='inlineStr'><x:is><x:t>" + text + "</x:t></x:is></x:c></x:row>")
                .collect(Collectors.joining(
                        "",
                        "<x:worksheet xmlns:x='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><x:sheetData>",
                        "</x:sheetData></x:worksheet>"));
    }

    private static String longSheet() {
        return sheetOf(IntStream.range(0, MANY_ROWS)
                .mapToObj(row -> row + " &amp;&amp;")
                .toArray(String[]::new));
    }

    private void read(byte[] xml, Consumer<String> reader) throws IOException {
        Path file = Books.write(folder.resolve("a.xlsx"), "[S]\nA");
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.write(zip.getPath("xl/worksheets/sheet1.xml"), xml);
        }
        try (SpreadsheetFile cells = SpreadsheetFile.open(file, null)) {
            cells.sheets().get(0).forEachRow(row -> reader.accept(row.get(0).text()));
        }
    }

    private void read(String xml, Consumer<String> reader) throws IOException {
        read(xml.getBytes(StandardCharsets.UTF_8), reader);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "NaN"})
    void aSharedStringsIndexThatIsNotWholeIsRefused(String index) {
        String xml = "<worksheet><sheetData><row><c t='s'><v>" + index + "</v></c></row></sheetData></worksheet>";

        assertThatThrownBy(() -> read(xml, text -> {})).hasMessageContaining("damaged or cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void prefixesEscapesAndAByteOrderMarkAreRead(String encoding) throws IOException {
        String xml = "\uFEFF" + sheetOf("A &amp; B", "<![CDATA[<North>]]>", "&#x5317;店🍞", "a_x0041_");
        List<String> texts = new ArrayList<>();

        read(xml.getBytes(Charset.forName(encoding)), texts::add);

        assertThat(texts).containsExactly("A & B", "<North>", "北店🍞", "aA");
    }

    @Test
    void everyRowOfALongSheetArrivesInOrder() throws IOException {
        List<String> texts = new ArrayList<>();

        read(longSheet(), texts::add);

        assertThat(texts)
                .isEqualTo(IntStream.range(0, MANY_ROWS)
                        .mapToObj(row -> row + " &&")
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "/xl/worksheets/sheet1.xml,xl/worksheets/sheet1.xml",
        "../data/./Tab.XML,data/tab.xml",
        "my%20sheet.xml,xl/my sheet.xml",
        "my%20sheet.xml,xl/my%20sheet.xml",
        "worksheets\\\\sheet1.xml,xl/worksheets/sheet1.xml"
    })
    void aSheetIsFoundHoweverItsPlaceIsWritten(String target, String entry) throws IOException {
        Path file = Books.write(folder.resolve("a.xlsx"), "[S]\nA");
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path relations = zip.getPath("xl/_rels/workbook.xml.rels");
            Files.writeString(relations, Files.readString(relations).replace("worksheets/sheet1.xml", target));
            Files.delete(zip.getPath("xl/worksheets/sheet1.xml"));
            Files.createDirectories(zip.getPath(entry).getParent());
            Files.writeString(zip.getPath(entry), sheetOf("found"));
        }
        try (SpreadsheetFile cells = SpreadsheetFile.open(file, null)) {
            assertThat(cells.sheets().get(0).firstRows(1).get(0).get(0).text()).isEqualTo("found");
        }
    }

    @Test
    void aSheetThatEndsEarlyOrHasEntitiesOfItsOwnIsRefused() {
        String whole = longSheet();
        for (String xml : List.of(
                whole.substring(0, whole.lastIndexOf("<x:row>")),
                "<!DOCTYPE x:worksheet [<!ENTITY n 'North'>]>" + sheetOf("North"),
                sheetOf("&n;"))) {
            assertThatThrownBy(() -> read(xml, text -> {})).hasMessageContaining("damaged or cut short");
        }
    }

    @Test
    void theReadersOwnFaultIsNotTakenForADamagedFile() {
        RuntimeException fault = new IllegalStateException("the reader's");

        assertThatThrownBy(() -> read(longSheet(), text -> {
                    throw fault;
                }))
                .isSameAs(fault);
    }
}
