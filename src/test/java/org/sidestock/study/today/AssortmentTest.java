package org.sidestock.study.today;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sidestock.SteadyChain.count;
import static org.sidestock.SteadyChain.date;
import static org.sidestock.SteadyChain.ordered;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.SteadyChain;
import org.sidestock.model.Catalog;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.project.ProjectUpdate;
import org.sidestock.project.TodayChoices;
import org.sidestock.report.TodayWords;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.study.ProductRange;

class AssortmentTest {
    private static final SteadyChain CHAIN = new SteadyChain(4);
    private static final Model PLAN = Models.RECOMMENDED;
    private static final Inputs EMPTY = CHAIN.inputs().withStock(count((store, product) -> 0));
    private static final Project PROJECT = SteadyChain.project(EMPTY, PLAN);
    private static final Today USUAL = PROJECT.planToday(PLAN, Progress.NONE);

    @TempDir
    Path folder;

    private Today with(Project project, String... files) {
        return project.withInputs(SteadyChain.load(project.inputs(), folder, files))
                .planToday(project.todaysModel(), Progress.NONE);
    }

    private static Project silent(int days, BiPredicate<String, String> gone) {
        return SteadyChain.project(
                SteadyChain.inputs(CHAIN.sales(
                                SteadyChain.FIRST_DAY,
                                0,
                                (store, product, day, steady) -> day > -days && gone.test(store, product) ? 0 : steady))
                        .withStock(EMPTY.stock()),
                PLAN);
    }

    private static List<Alert> alerts(Today today, Alert.Kind kind) {
        return today.alerts().stream().filter(alert -> alert.kind() == kind).toList();
    }

    @Test
    void noModelOrdersWhatHasEndedOrToSellAfterItsEnd() {
        for (Model model : Models.ALL) {
            Today today = with(
                    SteadyChain.project(EMPTY, model),
                    "Item,Item status,Until\nJam,Discontinued,\nTea,Active," + date(6),
                    "Shop,Item,Listed\nBirch,Oil,no",
                    "Store,Until\nDale," + date(1));
            assertThat(List.of(
                            ordered(today, null, "Jam"), ordered(today, "Birch", "Oil"), ordered(today, "Dale", null)))
                    .as(model.id())
                    .containsOnly(0L);
            assertThat(ordered(today, "Alder", "Tea"))
                    .as("%s: four days of 12", model)
                    .isBetween(30L, 58L);
            assertThat(ordered(today, "Alder", "Oil")).isPositive();
        }
    }

    @Test
    void noModelOrdersMoreThanSellsWithinTheShelfLife() {
        for (Model model : Models.ALL) {
            assertThat(ordered(
                            with(SteadyChain.project(EMPTY, model), "Product,Shelf life (days)\nTea,3"),
                            "Alder",
                            "Tea"))
                    .as(model.id())
                    .isBetween(28L, 44L);
        }
    }

    @Test
    void whatIsLeftInAClosingStoreGoesWhereItWillSell() {
        Today today = with(
                SteadyChain.project(EMPTY.withStock(count((store, product) -> store.equals("Dale") ? 50 : 0)), PLAN),
                "Store,Until\nDale," + date(0));
        assertThat(today.lines())
                .anyMatch(line -> line.from().equals("Dale"))
                .noneMatch(line -> line.to().equals("Dale"));
    }

    @Test
    void aNewProductAndANewStoreArePlannedAsTheirLikesSell() {
        Today today = with(
                PROJECT, "Product,Like,From\nMate,Tea," + date(3) + "\nLater,Tea," + date(90), "Store,Like\nElm,Alder");
        assertThat((double) ordered(today, "Birch", "Mate"))
                .isCloseTo((double) ordered(USUAL, "Birch", "Tea"), withinPercentage(15));
        assertThat((double) ordered(today, "Elm", "Jam"))
                .isCloseTo((double) ordered(USUAL, "Alder", "Jam"), withinPercentage(15));
        assertThat(ordered(today, null, "Later")).isZero();
    }

    @Test
    void aNewProductsStockCountsBeforeItsFirstSale() {
        String report = EMPTY.stock().stream()
                .map(line -> line.store() + "," + line.product() + ",0\n")
                .collect(Collectors.joining("", "Store,Product,On hand\n", "Alder,Mate,900"));
        Today today = with(PROJECT, "Product,Like\nMate,Tea", report);
        assertThat(ordered(today, "Alder", "Mate")).isZero();
        assertThat(today.lines())
                .filteredOn(line -> line.product().equals("Mate"))
                .as("a surplus is spread evenly")
                .hasSize(3)
                .allMatch(line -> line.from().equals("Alder") && line.units() > 150 && line.units() < 260);
    }

    @Test
    void aSuccessorTakesOverTheHistoryAndCountsTheOldStockFirst() {
        Project stocked = SteadyChain.project(
                EMPTY.withStock(count((store, product) -> product.equals("Tea") && store.equals("Alder") ? 900 : 0)),
                PLAN);
        Today today = with(stocked, "Product,Replaces\nGreen tea,Tea");
        assertThat(today.lines())
                .noneMatch(line ->
                        line.product().equals("Tea") || (line.product().equals("Green tea") && line.isTransfer()));
        assertThat(ordered(today, "Alder", "Green tea")).isZero();
        assertThat((double) ordered(today, "Birch", "Green tea"))
                .isCloseTo((double) ordered(USUAL, "Birch", "Tea"), withinPercentage(10));
    }

    @Test
    void aStoreThatHasGoneQuietIsHeldBackUntilThePlannerDecides() {
        Project project = silent(14, (store, product) -> store.equals("Birch"));
        Today today = project.planToday(PLAN, Progress.NONE);
        Alert stopped = alerts(today, Alert.Kind.STOPPED).get(0);
        assertThat(today.lines())
                .filteredOn(line -> line.to().equals("Birch"))
                .isNotEmpty()
                .allMatch(line -> line.isHeldBack() && line.units() == 0 && !line.isChanged());
        assertThat(List.of(stopped.site(), stopped.product(), stopped.date())).containsExactly("Birch", "", date(-14));

        Today selling = project.withInputs(LastingChanges.stillSelling(project.inputs(), stopped))
                .planToday(PLAN, Progress.NONE);
        Today ended = project.withInputs(LastingChanges.ended(project.inputs(), stopped))
                .planToday(PLAN, Progress.NONE);
        assertThat((double) ordered(selling, "Birch", null))
                .isCloseTo((double) ordered(USUAL, "Birch", null), withinPercentage(15));
        assertThat(ended.lines()).noneMatch(line -> line.to().equals("Birch"));
        assertThat(List.of(selling, ended))
                .allMatch(list -> alerts(list, Alert.Kind.STOPPED).isEmpty() && !list.outOfDate());
    }

    @Test
    void aBestSellerThatRanOutLastWeekIsStillFilled() {
        Today today = silent(7, (store, product) -> store.equals("Alder") && product.equals("Tea"))
                .planToday(PLAN, Progress.NONE);
        assertThat((double) ordered(today, "Alder", "Tea"))
                .isCloseTo((double) ordered(USUAL, "Alder", "Tea"), withinPercentage(10));
    }

    @Test
    void everyEmptyLineThatSellsNeedsAttention() {
        Project project = silent(100, (store, product) -> store.equals("Dale") && product.equals("Oil"));
        Today today = project.withInputs(project.inputs()
                        .withStock(count((store, product) -> store.equals("Dale") && product.equals("Oil") ? 8 : 0)))
                .planToday(PLAN, Progress.NONE);
        assertThat(alerts(today, Alert.Kind.STOCK_OUT).size()
                        + alerts(today, Alert.Kind.EMPTY).size())
                .isEqualTo(11);
    }

    @Test
    void stockThatHasNotSoldForMonthsIsNamedWithItsValue() {
        Project project = silent(100, (store, product) -> store.equals("Dale") && product.equals("Oil"));
        assertThat(alerts(
                        project.withInputs(project.inputs().withStock(count((store, product) -> 500)))
                                .planToday(PLAN, Progress.NONE),
                        Alert.Kind.UNSOLD))
                .extracting(Alert::site, Alert::units, Alert::value)
                .containsExactly(tuple("Dale", 500L, 2500.0));
    }

    @Test
    void theDisplayMinimumAndTheCapacityBindThePlanInTheSimulationToo() {
        Inputs inputs =
                SteadyChain.load(EMPTY, folder, "Store,Product,Display minimum,Capacity\n,Oil,90,\nAlder,Tea,,50");
        RangeHorizon range = ProductRange.of(inputs).range();
        List<Ledger> ledgers =
                Ledger.of(range, PROJECT.results().fits().get(0).policy(), List.of("Oil", "Tea"), Progress.NONE);
        IntStream.rangeClosed(14, range.days()).forEach(day -> {
            assertThat(ledgers.get(0).at(day, 2).closingStock())
                    .as("the minimum, less what sells beyond the forecast")
                    .isGreaterThan(75);
            assertThat(ledgers.get(1).at(day, 0).closingStock())
                    .as("the capacity, and what sells below the forecast")
                    .isLessThanOrEqualTo(58);
        });
        assertThat(ledgers.get(0).events())
                .filteredOn(event -> event instanceof Event.Transfer && event.made())
                .allMatch(transfer -> ledgers.get(0)
                                .at(transfer.day(), ((Event.Transfer) transfer).donor())
                                .closingStock()
                        >= 90);
    }

    @Test
    void aPackThatIsMonthsOfSalesIsCheckedFirst() {
        Today today = with(PROJECT, "Product,Case pack\nOil,200");
        assertThat(DoubtfulLine.of(USUAL)).isEmpty();
        assertThat(DoubtfulLine.of(today))
                .isNotEmpty()
                .allMatch(doubt ->
                        doubt.line().product().equals("Oil") && doubt.reason() == DoubtfulLine.Reason.LARGE_PACK);
    }

    @Test
    void namesBesideCodesAreShownAndPutNothingOutOfDate() {
        Project named = PROJECT.withInputs(SteadyChain.load(
                PROJECT.inputs(),
                folder,
                "Product,Product name,Status\nTea,Earl Grey,\nJam,Plum jam,",
                "Store,Name\nAlder,High Street"));
        Today today = named.planToday(PLAN, Progress.NONE);
        assertThat(TodayWords.attention(today, 20).toString()).contains("Earl Grey: High Street is likely to run out");
        assertThat(named.resultsAreOutOfDate()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Product,Like;Mate,Tee | B2 | Did you mean “Tea”",
                        "Product,Like;Mate,Chai;Chai,Mate | B2 | leads back to",
                        "Store,Replaces;Alder,Alder | B2 | leads back to",
                "Product,Replaces;Mate,Tea;Chai,Tea | B3 | replaced by both",
                        "Product,From,Until;Tea,2025-06-20,2025-06-10 | C2 | is before From",
                        "Store,Product,Display minimum,Capacity;Alder,Tea,9,5 | C2 | above its capacity"
            })
    void aFaultIsRefusedAtItsCell(String file, String cell, String fix) {
        assertThatThrownBy(() -> SteadyChain.load(EMPTY, folder, file.replace(';', '\n')))
                .hasMessageContaining(cell)
                .hasMessageContaining(fix);
    }

    @Test
    void aLaunchThatWasPlannedUnderItsCodeStaysOneProductOnceItSellsUnderItsName() {
        Project planned = PROJECT.withInputs(SteadyChain.load(EMPTY, folder, "Product,Like\nH21,Tea"));
        Sales week = CHAIN.sales(1, 7);
        List<ProductSales> products = new ArrayList<>(week.products());
        products.add(new ProductSales("Lantern", week.product("Tea").stores()));
        Sales newer = new Sales(
                week.firstDate(),
                week.lastDate(),
                week.cadence(),
                products,
                new Catalog(Map.of(), Map.of("Lantern", "H21")));

        Project once = ProjectUpdate.of(planned, "week", newer, List.of()).after();
        Project twice = ProjectUpdate.of(once, "week", newer, List.of()).after();

        assertThat(twice.inputs().sales().productNames()).containsExactly("Tea", "Jam", "Oil", "H21");
        assertThat(PlannedInputs.of(twice.inputs()).inputs().sales().productNames())
                .hasSize(4);
    }

    @Test
    void aPlannerWhoLooksOnceAWeekSendsWhatMustBeOrderedBeforeTheNextLook() {
        String stores = "Store,Delivery days\nAlder,Fri";
        assertThat(with(PROJECT, stores).trucksToSend())
                .noneMatch(truck -> truck.to().equals("Alder"));

        Today weekly = with(PROJECT, stores, "Setting,Value\nTransfers on,Sun");

        assertThat(weekly.trucksToSend()).anyMatch(truck -> truck.to().equals("Alder") && truck.isProvisional());
        assertThat(TodayChoices.of(weekly.withSentEarly(Set.of()))
                        .appliedTo(weekly)
                        .trucksToSend())
                .noneMatch(truck -> truck.to().equals("Alder"));
    }
}
