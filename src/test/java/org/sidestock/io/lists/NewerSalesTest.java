package org.sidestock.io.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Progress;
import org.sidestock.project.Project;
import org.sidestock.text.Message;

class NewerSalesTest {
    @TempDir
    Path folder;

    private Path sales(String name, int from, int to, String more) throws IOException {
        StringBuilder text = new StringBuilder("Date,Store,Units\n" + more);
        for (int day = from; day < to; day++) {
            text.append(LocalDate.of(2025, 1, 6).plusDays(day)).append(",North,5\n");
            if (day != to - 2) {
                text.append(LocalDate.of(2025, 1, 6).plusDays(day)).append(",South,3\n");
            }
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> notesOfUpdate(String strayRow) throws IOException {
        Project project = Project.of(InputFile.read(sales("old.csv", 0, 56, "")));
        List<Path> files = List.of(sales("new.csv", 56, 63, strayRow));
        return NewerSales.notesOf(NewerSales.update(
                        project,
                        files,
                        SalesReading.of(files, ImportChoices.DETECT, Progress.NONE),
                        ImportChoices.DETECT))
                .stream()
                .map(Message::key)
                .toList();
    }

    @Test
    void theDaysAfterAStrayRowAreNotSaidToCountAsZero() throws IOException {
        assertThat(notesOfUpdate("")).contains("import.missingDays");
        assertThat(notesOfUpdate("2025-02-03,North,1\n")).doesNotContain("import.missingDays");
    }
}
