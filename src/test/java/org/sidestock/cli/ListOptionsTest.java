package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.StockLine;

class ListOptionsTest {
    @TempDir
    Path folder;

    private Path csv(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"));
    }

    /** Two stores sell 4 and 6 a day from the first of these days of March to the last. The units have a rival column. */
    private Path sales(String name, int first, int last) throws IOException {
        return csv(
                name,
                IntStream.rangeClosed(first, last)
                        .mapToObj(day -> "2025-03-%1$02d,North,Tea,4,1 / 2025-03-%1$02d,South,Tea,6,1".formatted(day))
                        .collect(Collectors.joining(" / ", "Date,Store,Product,Qty,Units / ", "")));
    }

    @Test
    void theChoicesAreSavedSoThatNextWeeksFilesNeedNone() throws IOException {
        Path project = folder.resolve("chain.sidestock");
        String header = "Store,Product,Soll,Ist,Status / ";
        CommandLineTest.Run first = CommandLineTest.run(
                "simulate",
                sales("week1.csv", 1, 20),
                csv("a1.csv", header + "North,Tea,50,7,A / North,Tea,50,9,Q / South,Tea,50,8,A"),
                "--column",
                "actual=Qty",
                "--read-as",
                "a1.csv=stock",
                "--list-column",
                "on-hand=Ist",
                "--list-rows",
                "a1.csv:Q=skip",
                "--assume-distance",
                5,
                "--model",
                "nearest",
                "--cover-days",
                5,
                "--save",
                project);
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(ProjectFile.read(project).inputs().stock())
                .extracting(StockLine::onHand)
                .containsExactly(7L, 8L);

        CommandLineTest.Run next = CommandLineTest.run(
                "update",
                project,
                csv("count.csv", header + "North,Tea,50,3,A / South,Tea,50,2,A / South,Tea,50,30,Q"),
                sales("till.csv", 21, 27),
                "--save",
                project);

        assertThat(next.out()).as(next.err()).contains("On hand from “Ist”", "“Q” (30 units) left out");
        Inputs updated = ProjectFile.read(project).inputs();
        assertThat(updated.sales().totalActual()).isEqualTo(270);
        assertThat(updated.stock()).extracting(StockLine::onHand).containsExactly(3L, 2L);
    }

    @Test
    void aListAmongTheFirstSalesIsKnownByItsValues() throws IOException {
        Inputs inputs = InputFile.inspect(
                        List.of(
                                csv(
                                        "b.csv",
                                        "zz_pdv,zz_art,On hand,Date / North,Tea,3,2025-03-20 / South,Tea,2,2025-03-20"),
                                csv(
                                        "a.csv",
                                        Files.readString(sales("a.csv", 1, 20)).replace("Units", "Till"))),
                        List.of(),
                        ImportChoices.DETECT,
                        FileChoices.NONE,
                        null,
                        Progress.NONE)
                .orThrow();

        assertThat(inputs.sales().totalActual()).isEqualTo(200);
        assertThat(inputs.stock()).extracting(StockLine::onHand).containsExactly(3L, 2L);
    }

    @Test
    void aColumnThatIsUnusedChangesNoQuantityAndDistancesMatchWithoutTheirZeros() throws IOException {
        Path project = folder.resolve("chain.sidestock");
        Path coded = csv(
                "s.csv",
                Files.readString(sales("s.csv", 1, 20)).replace("North", "010").replace("South", "020"));
        CommandLineTest.Run run = CommandLineTest.run(
                "simulate",
                coded,
                "--column",
                "actual=Qty",
                "--network",
                csv("c.csv", "Store,On hand,Reserved / 010,7,5 / 020,8,5"),
                "--network",
                csv("km.csv", ",DC,10,20 / DC,0,4,5 / 10,4,0,3 / 20,5,3,0"),
                "--list-column",
                "unused=Reserved",
                "--model",
                "nearest",
                "--cover-days",
                5,
                "--save",
                project);

        assertThat(run.err()).contains("km.csv is read as Distances", "10 = 010");
        assertThat(ProjectFile.read(project).inputs().stock())
                .extracting(StockLine::onHand)
                .containsExactly(7L, 8L);
    }

    @ParameterizedTest
    @CsvSource({
        "--read-as,b.csv=stock,c.csv",
        "--read-as,c.csv=count,open-orders",
        "--list-column,on-hand=Ist,Reserved",
        "--list-column,held=Reserved,on-hand",
        "--list-rows,Q,equals sign"
    })
    void aChoiceThatFitsNothingIsRefusedWithThoseThatDo(String option, String value, String offered)
            throws IOException {
        CommandLineTest.Run refused = CommandLineTest.run(
                "inspect",
                sales("s.csv", 1, 2),
                "--network",
                csv("c.csv", "Store,On hand,Reserved / North,7,5"),
                option,
                value);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(offered);
    }
}
