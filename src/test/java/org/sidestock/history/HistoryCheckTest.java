package org.sidestock.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.forecast.Forecasts;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Cadence;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.study.ProductRange;

class HistoryCheckTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final List<String> STORES = List.of("Quay", "Mill", "Moor", "Glen");
    private static final Map<String, Integer> RATES = new TreeMap<>(Map.of("Soap", 9, "Salt", 4, "Wax", 2));
    private static final int DAYS = 84;

    /** Units by product, store and day. A day without sales has no row. */
    private static final class Shop {
        final Map<String, Map<String, TreeMap<Integer, Double>>> rows = new LinkedHashMap<>();

        Shop(long seed) {
            Random random = new Random(seed);
            RATES.forEach((product, rate) -> STORES.forEach(store -> IntStream.range(0, DAYS)
                    .forEach(day -> add(product, store, day, (double) random.doubles(10L * rate)
                            .filter(draw -> draw < 0.1)
                            .count()))));
        }

        Shop add(String product, String store, int day, double units) {
            if (units > 0) {
                rows.computeIfAbsent(product, any -> new LinkedHashMap<>())
                        .computeIfAbsent(store, any -> new TreeMap<>())
                        .merge((int) FIRST.toEpochDay() + day, units, Double::sum);
            }
            return this;
        }

        Shop without(BiPredicate<String, Integer> storeAndDay) {
            rows.values()
                    .forEach(stores -> stores.forEach((store, days) ->
                            days.keySet().removeIf(day -> storeAndDay.test(store, day - (int) FIRST.toEpochDay()))));
            return this;
        }

        Sales sales() {
            List<ProductSales> products = rows.entrySet().stream()
                    .map(product -> new ProductSales(
                            product.getKey(),
                            product.getValue().entrySet().stream()
                                    .map(store ->
                                            new StoreSales(store.getKey(), Series.of(store.getValue()), Series.EMPTY))
                                    .toList()))
                    .toList();
            IntSummaryStatistics days = rows.values().stream()
                    .flatMap(stores -> stores.values().stream())
                    .flatMap(sold -> sold.keySet().stream())
                    .mapToInt(day -> day)
                    .summaryStatistics();
            return new Sales(
                    LocalDate.ofEpochDay(days.getMin()), LocalDate.ofEpochDay(days.getMax()), Cadence.DAILY, products);
        }

        List<String> found() {
            return HistoryCheck.of(Inputs.of("", sales())).anomalies().stream()
                    .map(each -> each.description().english())
                    .toList();
        }

        Inputs inputs() {
            Inputs bare = Inputs.of("generated", sales());
            return bare.withNetwork(bare.network().withAssumedKm(10.0))
                    .withSettings(Settings.DEFAULTS
                            .with(Setting.FIXED_ORDER_COST, 0)
                            .with(Setting.ORDER_COST_PER_UNIT_KM, 0)
                            .with(Setting.REVIEW_PERIOD, 7)
                            .with(Setting.SHORTAGE_COST, 4)
                            .with(Setting.HOLDING_COST, 0.02))
                    .withStock(STORES.stream()
                            .flatMap(store -> RATES.entrySet().stream()
                                    .map(rate -> new StockLine(store, rate.getKey(), 2L * rate.getValue(), 0, 0, 0)))
                            .toList());
        }
    }

    private static double nextWeek(Inputs inputs, String product) {
        return Forecasts.of(inputs).plan(product).expected(0, inputs.sales().days(), 7);
    }

    @Test
    void steadySalesAndAWeeklyClosingDayAreNotOdd() {
        for (int seed = 0; seed < 20; seed++) {
            assertThat(new Shop(seed).found()).isEmpty();
            assertThat(new Shop(seed).without((store, day) -> day % 7 == 2).found())
                    .isEmpty();
        }
    }

    @Test
    void aFreakSaleIsNamedAndNotLearnedUnlessItIsReal() {
        Inputs odd = new Shop(1).add("Wax", "Quay", 82, 500).inputs();
        double clean = nextWeek(new Shop(1).inputs(), "Wax");

        assertThat(HistoryCheck.notes(Forecasts.of(odd).check().doubted()))
                .singleElement()
                .asString()
                .startsWith("2024-03-23: Quay / Wax sold 50");
        assertThat(nextWeek(odd, "Wax")).isCloseTo(clean, withinPercentage(15));
        assertThat(Forecasts.of(odd).history("Wax").demand(0, 82)).isGreaterThanOrEqualTo(500);
        assertThat(nextWeek(odd.withRealDates(Set.of(FIRST.plusDays(82))), "Wax"))
                .isGreaterThan(2 * clean);
    }

    @Test
    void aRushAcrossStoresIsNoFreakAndOneAcrossDaysOnlyOnItsFirst() {
        Shop everywhere = new Shop(2);
        STORES.forEach(store -> everywhere.add("Wax", store, 80, 60));
        Shop lasting = new Shop(2);
        IntStream.range(78, DAYS).forEach(day -> lasting.add("Wax", "Quay", day, 60));

        assertThat(everywhere.found()).isEmpty();
        assertThat(lasting.found()).singleElement().asString().startsWith("2024-03-19");
    }

    @Test
    void gapsAreNamedByDateAndNotLearned() {
        Shop shop = new Shop(3).without((store, day) -> (day >= 40 && day < 54) || (store.equals("Quay") && day >= 74));

        assertThat(shop.found())
                .containsExactly(
                        "2024-02-10 to 2024-02-23: no store has any rows.",
                        "2024-03-15 to 2024-03-24: Quay has no rows.");
        assertThat(nextWeek(shop.inputs(), "Soap")).isCloseTo(63, withinPercentage(15));
    }

    @Test
    void anIncompleteLastDayIsNamed() {
        assertThat(new Shop(4).add("Soap", "Mill", DAYS, 3).found())
                .anyMatch(said -> said.startsWith("2024-03-25: the end of the sales looks incomplete"));
    }

    @Test
    void aLoneRowStopsTodaysListUntilItIsSaidToBeReal() {
        Sales sales = new Shop(5).add("Salt", "Moor", -300, 1).sales();

        assertThatThrownBy(() -> HistoryCheck.of(Inputs.of("", sales)).refuseLoneRows())
                .hasMessageStartingWith("2023-03-07: a few rows lie far");
        assertThatCode(() -> HistoryCheck.of(Inputs.of("", sales).withRealDates(Set.of(FIRST.minusDays(300))))
                        .refuseLoneRows())
                .doesNotThrowAnyException();
    }

    @Test
    void theDatesThatAreRealAreSaved(@TempDir Path folder) {
        Project project = Project.of(new Shop(6).inputs().withRealDates(Set.of(FIRST)));
        ProjectFile.write(folder.resolve("a.sidestock"), project);

        assertThat(ProjectFile.read(folder.resolve("a.sidestock")).inputs().realDates())
                .containsExactly(FIRST);
    }

    /** The policy is fitted to the clean sales and kept, as it is from week to week. */
    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13})
    void oneOddRowOrGapMovesTodaysTotalByUnderATenthOrIsAskedAbout(long seed) {
        Inputs clean = new Shop(seed).inputs();
        RangeFit fit =
                Fixtures.search(clean, List.of(Models.RECOMMENDED)).fits().get(0);
        double total = ordered(clean, fit);
        Random random = new Random(seed);
        for (int trial = 0; trial < 30; trial++) {
            String store = STORES.get(random.nextInt(STORES.size()));
            String product = List.copyOf(RATES.keySet()).get(random.nextInt(RATES.size()));
            int day = 14 + random.nextInt(DAYS - 14);
            int end = Math.min(DAYS - 1, day + 1 + random.nextInt(14));
            Shop shop = new Shop(seed);
            switch (trial % 5) {
                case 0, 1 -> shop.add(product, store, day, Math.rint(Math.pow(10, 1 + 3 * random.nextDouble())));
                case 2 -> shop.without((any, at) -> at >= day && at < end);
                case 3 -> shop.without((own, at) -> own.equals(store) && at >= day && at <= end);
                default ->
                    shop.add(
                            product,
                            store,
                            random.nextBoolean() ? -15 - random.nextInt(400) : DAYS + 15 + random.nextInt(90),
                            2);
            }
            if (trial % 5 == 4) {
                assertThatThrownBy(() -> ordered(shop.inputs(), fit))
                        .hasMessageContaining("lie far from all other sales");
            } else {
                assertThat(ordered(shop.inputs(), fit))
                        .as("trial %d, day %d", trial, day)
                        .isCloseTo(total, withinPercentage(10));
            }
        }
    }

    @Test
    void aBarcodeTakenForAQuantityDoesNotSteerThePlansFit() {
        Inputs clean = new Shop(14).inputs();
        Inputs odd = new Shop(14).add("Soap", "Mill", 70, 40_170_725).inputs();
        ToDoubleFunction<Inputs> total = inputs -> ordered(
                inputs,
                Fixtures.search(inputs, List.of(Models.RECOMMENDED)).fits().get(0));

        assertThat(total.applyAsDouble(odd)).isCloseTo(total.applyAsDouble(clean), withinPercentage(5));
    }

    /** With any lines that are held back, since the planner is asked about those. */
    private static double ordered(Inputs inputs, RangeFit fit) {
        return Fixtures.today(ProductRange.of(inputs), fit).lines().stream()
                .mapToLong(line -> line.event().units())
                .sum();
    }

    @Test
    void settingsThatCannotBeMeantAreQuestioned() {
        History wax = History.of(new Shop(7).sales(), "Wax");
        Settings slips = Settings.DEFAULTS
                .with(Setting.HOLDING_RATE, 25)
                .with(Setting.REVIEW_PERIOD, 45)
                .with(Setting.CASE_PACK, 5000);

        assertThat(DoubtfulSettings.of(Settings.DEFAULTS.with(Setting.CASE_PACK, 24), wax))
                .isEmpty();
        assertThat(DoubtfulSettings.of(slips, wax).toString())
                .contains("For 25%, give 0.25.", "every 45 days", "case pack of 5,000");
    }
}
