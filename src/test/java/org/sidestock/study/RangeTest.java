package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.Ranges;
import org.sidestock.model.Cadence;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.StoreSales;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.report.Answer;
import org.sidestock.report.Caveat;
import org.sidestock.report.ResultNotes;
import org.sidestock.simulation.Run;
import org.sidestock.tools.SampleGenerator;

class RangeTest {
    private final Inputs inputs = Ranges.teaAndJam().withSettingEverywhere(Setting.FIXED_DELIVERY_COST, 100);

    private static List<CurrentRule> rules(String product, String... stores) {
        return Arrays.stream(stores)
                .map(store -> new CurrentRule(store, product, 10, 60))
                .toList();
    }

    @Test
    void currentRulesAppearOnlyWhereTheyAreGiven() {
        List<Model> both = List.of(Models.CURRENT, Models.NO_TRANSFER);
        assertThat(Fixtures.search(inputs, both).comparison().models()).containsExactly(Models.NO_TRANSFER);
        assertThatThrownBy(() -> Fixtures.search(inputs, List.of(Models.CURRENT)))
                .hasMessageContaining("a Min and a Max for every store");
    }

    @Test
    void aProductWhoseRulesMissAStoreIsLeftOutOfThatComparisonOnBothSides() {
        Inputs ruled = inputs.withCurrentRules(
                Stream.concat(rules("Tea", "A", "B", "C").stream(), rules("Jam", "A", "B").stream())
                        .toList());
        Portfolio results = Fixtures.search(ruled, List.of(Models.CURRENT, Models.NO_TRANSFER));
        ProductRange tea = ProductRange.of(ruled, List.of("Tea"));
        Function<Policy, Double> alone = policy -> Run.of(tea.range(), policy).totalCost();
        Policy searched = results.fit(Models.NO_TRANSFER).orElseThrow().policy().of("Tea");
        assertThat(results.comparison().models()).containsExactly(Models.NO_TRANSFER);
        assertThat(results.againstCurrent().orElseThrow().comparison().results())
                .extracting(ModelResult::totalCost)
                .containsExactly(alone.apply(Policy.none(Models.CURRENT)), alone.apply(searched));
        assertThat(ResultNotes.of(results).toString()).contains("has no Min and Max: Jam");
    }

    @Test
    void nothingIsProvenWhereTrucksOrTheDcTieStoresOrProductsTogether() {
        Function<Inputs, Origin> origin = given -> Fixtures.search(given, List.of(Models.NO_TRANSFER))
                .comparisons()
                .get(0)
                .best()
                .origin();
        assertThat(Stream.of(
                                Ranges.teaAndJam(),
                                inputs,
                                Ranges.teaAndJam().withDcStock(List.of(new DcReceipt(Ranges.FIRST, "Tea", 300))))
                        .map(origin))
                .containsExactly(Origin.PROVEN, Origin.SEARCHED, Origin.SEARCHED);
    }

    @Test
    void theCurveOfARangeEndsAtItsTrueCostAndTheResultSaysWhichEffortFoundIt() {
        Inputs wide = SampleGenerator.network(5, 28, 6, 3).withSettingEverywhere(Setting.FIXED_DELIVERY_COST, 500);
        Portfolio results =
                Fixtures.search(wide, Fixtures.options(List.of(Models.NEAREST)).withEffort(Effort.QUICK));
        ModelResult whole = results.comparison().best();
        assertThat(whole.convergence().latest().cost()).isCloseTo(whole.totalCost(), within(1e-6));
        assertThat(whole.convergence().costs())
                .hasSizeGreaterThan(20)
                .first()
                .matches(start -> start > whole.totalCost());
        assertThat(results.effortUsed()).contains(Effort.QUICK);
    }

    @Test
    void aProductWithoutAForecastStartsLaterUnlessTrucksAreShared() {
        Sales sales = inputs.sales();
        ProductSales jam = new ProductSales(
                "Jam",
                sales.product("Jam").stores().stream()
                        .map(store -> new StoreSales(store.store(), store.actual(), Series.EMPTY))
                        .toList());
        Sales mixed = new Sales(sales.firstDate(), sales.lastDate(), Cadence.DAILY, List.of(sales.product("Tea"), jam));
        Function<Inputs, List<Integer>> days =
                given -> Fixtures.search(given.withSales("mixed.csv", mixed), Models.ALL).comparisons().stream()
                        .map(Comparison::days)
                        .toList();
        assertThat(days.apply(Ranges.teaAndJam())).containsExactly(42, 14);
        assertThat(days.apply(inputs)).containsExactly(14, 14);
    }

    @Test
    void aRunPastTheLimitIsRefusedBeforeAnythingIsExpanded() {
        Series ends = new Series(new int[] {0, 2999}, new double[] {1, 1});
        List<StoreSales> stores = IntStream.range(0, 100)
                .mapToObj(store -> new StoreSales("S" + store, ends, Series.EMPTY))
                .toList();
        Sales huge = new Sales(
                ends.date(0),
                ends.date(1),
                Cadence.DAILY,
                IntStream.range(0, 334)
                        .mapToObj(product -> new ProductSales("P" + product, stores))
                        .toList());
        assertThatThrownBy(() -> ProductRange.of(Inputs.of("huge.csv", huge)))
                .hasMessageContainingAll(
                        "100,200,000", "need about 2 GB", "has 1.0 GB", "Run fewer products", "-Xmx2g");
    }

    @Test
    void whereTheDcCanRunOutADrawnWeekStaysNearItsOwnSeason() {
        double[] weekNumbers =
                IntStream.range(0, 84).mapToDouble(day -> Math.floorDiv(day, 7)).toArray();
        Series rising = Fixtures.daily(Ranges.FIRST, weekNumbers);
        Inputs unlimited = Ranges.teaAndJam()
                .withSales(
                        "rising.csv",
                        new Sales(
                                Ranges.FIRST,
                                Ranges.FIRST.plusDays(83),
                                Cadence.DAILY,
                                List.of(new ProductSales("Tea", List.of(new StoreSales("A", rising, rising))))));
        ToLongFunction<Inputs> furthest = given -> {
            History drawn = new Resampling(ProductRange.of(given).range())
                    .draw(new SplittableRandom(1))
                    .product("Tea")
                    .problem()
                    .history();
            return IntStream.range(0, 84)
                    .mapToLong(day -> Math.abs(drawn.demand(0, day) - day / 7))
                    .max()
                    .orElseThrow();
        };
        assertThat(furthest.applyAsLong(unlimited)).isGreaterThan(2);
        assertThat(furthest.applyAsLong(unlimited.withDcStock(List.of(new DcReceipt(Ranges.FIRST, "Tea", 99)))))
                .isEqualTo(2);
    }

    @Test
    void aLargeRangeThatIsCostedOnItsLatestWeeksSaysSo() {
        Inputs large = SampleGenerator.network(20, 1001, 200, 1);
        ProductRange one = ProductRange.of(large, large.sales().productNames().subList(0, 1));
        RunOptions options = Fixtures.options(List.of(Models.NO_TRANSFER));
        Portfolio forList = Portfolio.searchForList(one, options, Fixtures.EXECUTION);

        assertThat(forList.comparison().days()).isEqualTo(42);
        assertThat(Answer.of(forList).caveats()).containsExactly(Caveat.SHORT_RUN);
        assertThat(Answer.of(Portfolio.search(one, options, Fixtures.EXECUTION)).caveats())
                .isEmpty();
    }
}
