package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ForecastCommandTest {
    @TempDir
    Path folder;

    private Path sales() throws IOException {
        return Files.writeString(
                folder.resolve("sales.csv"),
                "Date,Store,Product,Units\n"
                        + IntStream.range(0, 56)
                                .mapToObj(day ->
                                        LocalDate.of(2025, 1, 6).plusDays(day) + ",Alder,Tea," + (19 + day % 3) + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void printsAndWritesEachComingDayWithoutDistances() throws IOException {
        Path csv = folder.resolve("forecast.csv");
        JsonNode periods = CommandLineTest.run(
                        "forecast", sales(), "--days", 3, "--set", "closed-on=Tue", "--csv", csv, "--json")
                .json()
                .at("/products/0/stores/0/periods");
        assertThat(periods).hasSize(3);
        assertThat(periods.at("/0/expected").doubleValue()).isBetween(18.0, 22.0);
        assertThat(Files.readAllLines(csv)).hasSize(4).contains("2025-03-04,Alder,Tea,0.000,0,0,0");
    }

    @Test
    void refusesNoDaysAndWritingOverTheSales() throws IOException {
        Path sales = sales();
        assertThat(CommandLineTest.run("forecast", sales, "--days", 0).err()).contains("from 1 to 365 days");
        assertThat(CommandLineTest.run("forecast", sales, "--csv", sales).err()).contains("sales.csv");
        assertThat(Files.readAllLines(sales)).hasSize(57);
    }
}
