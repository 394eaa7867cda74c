package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sidestock.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.Fixtures;
import tools.jackson.databind.JsonNode;

class ImportOptionsTest {
    @TempDir
    Path folder;

    @Test
    void everyChoiceOfAnImportHasItsOption() throws IOException {
        String till =
                "Till 4\nDate,Store,Status,Shelf,Units\n6-Jan,A,Paid,3,9\n6-Jan,,Paid,3,9\n6-Jan,A,Held,3,9\n7-Jan,A,Paid,0,9\n";
        JsonNode read = run(
                        "inspect",
                        Files.writeString(folder.resolve("a.csv"), till),
                        Files.writeString(folder.resolve("b.csv"), till),
                        "--json",
                        "--header-row",
                        2,
                        "--year",
                        2025,
                        "--count-rows",
                        "--rows",
                        "Status:Held=skip",
                        "--blank-stores",
                        "above",
                        "--join",
                        "add",
                        "--column",
                        "stock=Shelf",
                        "--column",
                        "product=")
                .json();

        assertThat(read.get("totalActual").asInt()).isEqualTo(6);
        assertThat(read.get("firstDate").asString()).isEqualTo("2025-01-06");
        assertThat(read.get("stockOutDays").asInt()).isEqualTo(1);
        assertThat(read.get("unusedColumns").toString()).isEqualTo("[\"Units\"]");
        assertThat(read.at("/rowKinds/1").toString()).contains("Held", "skip");
    }

    @ParameterizedTest
    @CsvSource({"--rows,Held=drop,sale", "--join,both,periods", "--year,25,1950", "--blank-stores,zero,above"})
    void aValueThatAnOptionCannotHaveIsRefusedWithThoseItCan(String option, String value, String offered) {
        CommandLineTest.Run refused = run("inspect", Fixtures.file("cases/worked-example.xlsx"), option, value);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(option, offered);
    }
}
