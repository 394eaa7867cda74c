package org.sidestock.io.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.io.Books;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Distances;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.tools.SampleExports;
import org.sidestock.tools.SampleGenerator;

class InputFileTest {
    private static final String SALES =
            "[Sales]\nDate|Store|Actual|Forecast\n2025-01-06|North|1|1\n2025-01-06|South|2|2\n";
    private static final String DISTANCES = "[Distances]\n|DC|North|South\nDC|0|10|20\nNorth|10|0|5\nSouth|20|5|0\n";
    private static final String STORES =
            "[Stores]\nStore|Lead time (days)|Walk-away share\nNorth|2|0.28\nSouth|4|0.5\n";
    private static final String SETTINGS = "[Settings]\nSetting|Value\nShortage cost per unit|12.5\n";
    private static final String WHOLE = SALES + DISTANCES + STORES + SETTINGS;

    @TempDir
    Path folder;

    private Inputs read(String content) throws IOException {
        return InputFile.read(Books.write(folder.resolve("in.xlsx"), content));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[Distances]\nKm by road\n\n|From / to|DC|North|South\n|South|20|5|0\n|DC|-|10|20\n|north|10|0|5\n"
                        + STORES + SETTINGS,
                "[Distances]\n|DC|North|South\nDC|0|10|20\nNorth||0|5\nSouth|||0\n" + STORES + SETTINGS,
                "[Distances]\n|North|South\nDC|10|20\nNorth||5\n" + STORES + SETTINGS,
                "[Distances]\n|DC|North\nNorth|10\nSouth|20|5\n" + STORES + SETTINGS,
                DISTANCES
                        + "[stores]\nOur shops\nWALK AWAY|Shop|Lead time\n50%|South|'4\n28 %|North|2\n[Settings]\nshortage cost|12,5\n",
                "[距离]\n|DC|North|South\nDC|0|10|20\nNorth|10|0|5\n[门店]\n门店|提前期（天）|顾客流失比例\nNorth|2|0.28\nSouth|4|0.5\n[设置]\n设置|数值\n单位缺货成本|12.5\n"
            })
    void theSameNetworkWrittenAnotherWayReadsTheSame(String sheets) throws IOException {
        assertThat(read(SALES + sheets)).isEqualTo(read(WHOLE));
    }

    @Test
    void coordinatesStandInForDistances() throws IOException {
        Network network = read(SALES + "[Stores]\nStore|Latitude|Longitude\nSouth|30|120\nDepot|31|120\nNorth|32|120\n")
                .network();
        assertThat(network.dcName()).isEqualTo("Depot");
        assertThat(network.storeNames()).containsExactly("South", "North");
        assertThat(network.kmBetween(0, 1)).isEqualTo(222.39);
    }

    @Test
    void aClosedRouteIsClosedBothWaysOnlyIfTheOtherIsBlank() throws IOException {
        assertThat(read(WHOLE.replace("North|10|0|5", "North|10|0|x")).network().kmBetween(1, 0))
                .isEqualTo(5);
        assertThat(read(WHOLE.replace("North|10|0|5", "North|10|0|X").replace("20|5|0", "20||0"))
                        .network()
                        .kmBetween(1, 0))
                .isEqualTo(Distances.CLOSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            North|10|0|5   > North|10|0|-5   > sheet Distances, cell D3: Distance (km) cannot be -5
            North|10|0|5   > North|10|0|far  > sheet Distances, cell D3: “far” is not a number
            North|10|0|5   > North|10|5|0    > sheet Distances, cell C3: the distance from North to itself
            DC|0|10|20     > DC|0|x|20       > sheet Distances, cell C2: The route from the DC to a store cannot be closed
            South|20|5|0   > Suoth|20|5|0    > cell A4: “Suoth” is not among the names along the top. The nearest spelling is “South”
            06|South|2|2   > 06|Soth|2|2     > The store “Soth” has sales but no distances. The nearest spelling is “South”
            South|4|0.5    > South|4|30      > sheet Stores, cell C3: Walk-away share cannot be 30. Enter a number from 0 to 1
            South|4|0.5    > South|1.5|0.5   > sheet Stores, cell B3: Lead time (days) cannot be 1.5
            South|4|0.5    > North|4|0.5     > sheet Stores, cell A3: “North” is listed twice
            unit|12.5      > unit|-1         > sheet Settings, cell B2: Shortage cost per unit cannot be -1
            unit|12.5      > unit|1,200      > sheet Settings, cell B2: “1,200” could be thousands or decimals
            """)
    void badInputNamesItsSheetCellAndMend(String good, String bad, String message) {
        assertThatThrownBy(() -> read(WHOLE.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("in.xlsx", message);
    }

    @Test
    void aPairWithNoDistanceEitherWayIsNamed() {
        assertThatThrownBy(() -> read(WHOLE.replace("10|0|5", "10|0|").replace("20|5|0", "20||0")))
                .hasMessageContaining("cell D3: There is no distance between North and South");
    }

    @Test
    void aMisspeltSettingOrColumnIsNotPassedOverInSilence() throws IOException {
        assertThat(read(WHOLE.replace("Shortage cost", "Shortge cost").replace("Lead time", "Leed time"))
                        .importNotes()
                        .toString())
                .contains("The nearest is “Shortage cost per unit”", "the column “Leed time (days)” is not read");
    }

    @Test
    void withoutDistancesTheSalesStillReadAndARunSaysHowToGiveThem() throws IOException {
        Inputs inputs = read(SALES);
        assertThatThrownBy(() -> inputs.problem("")).hasMessageContaining("--network");
        Path matrix = Files.writeString(folder.resolve("km.csv"), ",DC,North,South\nDC,0,10,20\nNorth,10,0,5\n");
        assertThat(ListFiles.load(inputs, List.of(matrix))
                        .inputs()
                        .problem("")
                        .network()
                        .kmBetween(1, 0))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void exportedInputsReadBackTheSame(Language language) {
        Inputs sample = SampleGenerator.of(Sample.PRODUCTS)
                .withStoreRenamed(0, "=1+1")
                .withStoreRenamed(1, "007")
                .withStoreRenamed(2, "_x0041_");
        Network network = sample.network()
                .withDc("Hub", new Coordinates(1.5, -2))
                .withStore(
                        3,
                        sample.network()
                                .store(3)
                                .withIncluded(false)
                                .withLeadTime(null)
                                .withTargetFillRate(0.9))
                .withDistances(Distances.of(
                        7,
                        (from, to) -> from == 2 && to == 1
                                ? Distances.CLOSED
                                : sample.network().distances().km(from, to)));
        Inputs inputs = sample.withNetwork(network)
                .withCurrency("¥")
                .withSettings(sample.settings().without(Setting.HOLDING_COST));
        Sales sales = inputs.sales();
        Sales withoutFormerNames = new Sales(sales.firstDate(), sales.lastDate(), sales.cadence(), sales.products());
        Path file = folder.resolve("out.xlsx");

        InputWriter.write(file, inputs, language, List.of(), Progress.NONE);

        assertThat(InputFile.read(file))
                .usingRecursiveComparison()
                .usingOverriddenEquals()
                .comparingOnlyFields("sales", "network", "settings", "productSettings", "lists", "currency")
                .isEqualTo(inputs.withSales("", withoutFormerNames));
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void eachSampleIsWhatTheGeneratorMakesAndSaysThatItIsGenerated(Sample sample) {
        Inputs shipped = sample.read();
        assertThat(shipped.runsLike(SampleGenerator.of(sample))).isTrue();
        assertThat(shipped.stock())
                .isNotEmpty()
                .isEqualTo(SampleGenerator.of(sample).stock());
        assertThat(shipped.importNotes()).singleElement().asString().contains("generated");
    }

    @Test
    void thePlannersExportsAreWhatTheGeneratorMakes() {
        SampleExports.files()
                .forEach((name, text) ->
                        assertThat(Path.of("samples", "planner", name)).hasContent(text));
    }

    @Test
    void thePlannersFilesReadTogetherWithNothingLeftOut() {
        List<Path> files = Stream.of("stock.csv", "sales.csv", "prices.csv")
                .map(name -> Path.of("samples", "planner", name))
                .toList();
        Inputs inputs = InputFile.inspect(files, List.of(), ImportChoices.DETECT, FileChoices.NONE, 12.0, Progress.NONE)
                .orThrow();
        assertThat(inputs.stock()).hasSize(6 * 20);
        assertThat(inputs.settingsOf("Barbecue").get(Setting.SHORTAGE_COST)).isEqualTo(169 - 103);
        assertThat(inputs.importNotes()).noneMatch(ListFiles::isAboutAList);
    }
}
