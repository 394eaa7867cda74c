package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.forecast.ForecastKind;
import org.sidestock.forecast.Forecasts;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Optimizer;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.RandomCase;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.study.today.ListLine;
import org.sidestock.tools.SampleGenerator;

/** One question has one answer, however it is put, under every model. */
class OneAnswerTest {
    /** Cheap transfers, so that every model that can make them does. */
    private static Inputs chain() {
        Inputs inputs = SampleGenerator.network(4, 56, 3, 5)
                .withSettingEverywhere(Setting.FIXED_TRANSFER_COST, 1)
                .withSettingEverywhere(Setting.MAXIMUM_COVER, 9);
        return inputs.withCurrentRules(inputs.sales().productNames().stream()
                .flatMap(product ->
                        inputs.network().storeNames().stream().map(store -> new CurrentRule(store, product, 100, 400)))
                .toList());
    }

    private static Map<Model, Outcome> outcomes(Inputs inputs) {
        Comparison found = Fixtures.search(inputs, Fixtures.options(Models.ALL).withEffort(Effort.QUICK))
                .comparison();
        assertThat(found.models()).isEqualTo(Models.ALL);
        return found.results().stream().collect(Collectors.toMap(ModelResult::model, ModelResult::outcome));
    }

    @Test
    void aDistanceCountsTheSameWhetherItIsListedAssumedOrGivenOneWay() {
        Inputs inputs = chain();
        Network network = inputs.network().withEveryStore(store -> store.withCoordinates(null));
        Map<Model, Outcome> listed =
                outcomes(inputs.withNetwork(network.withDistances(Distances.of(5, (from, to) -> 12))));

        assertThat(listed.get(Models.RECOMMENDED).total().transferCount()).isPositive();
        assertThat(outcomes(inputs.withNetwork(
                        network.withDistances(Distances.unknown(5)).withAssumedKm(12.0))))
                .isEqualTo(listed);
        assertThat(outcomes(inputs.withNetwork(
                        network.withDistances(Distances.of(5, (from, to) -> from < to ? 12 : Distances.UNKNOWN)))))
                .isEqualTo(listed);
    }

    @Test
    void theOrderOfProductsChangesNoFitWhereTheirReviewPeriodsDiffer() {
        Inputs inputs = chain().withSettingEverywhere(Setting.FIXED_DELIVERY_COST, 900)
                .withSettingEverywhere(Setting.FIXED_ORDER_COST, 0)
                .withProductSettings(Map.of(
                        "Product 1", Settings.DEFAULTS.with(Setting.REVIEW_PERIOD, 1),
                        "Product 3", Settings.DEFAULTS.with(Setting.REVIEW_PERIOD, 5)));
        Sales sales = inputs.sales();
        List<ProductSales> reversed = new ArrayList<>(sales.products());
        Collections.reverse(reversed);

        Map<Model, Outcome> other = outcomes(
                inputs.withSales("", new Sales(sales.firstDate(), sales.lastDate(), sales.cadence(), reversed)));

        outcomes(inputs)
                .forEach((model, outcome) -> assertThat(other.get(model).totalCost())
                        .as("%s", model)
                        .isCloseTo(outcome.totalCost(), within(1e-6)));
    }

    @Test
    void oneProductOfAProjectGetsTheLinesThatItHasInTheWholeList() {
        Inputs inputs = chain();
        ProductRange all = ProductRange.of(inputs.withStock(inputs.currentRules().stream()
                .map(rule -> new StockLine(rule.store(), rule.product(), 20, 0, 0, 0))
                .toList()));
        for (RangeFit fit :
                Optimizer.fit(all.range(), RunOptions.DEFAULTS.withEffort(Effort.QUICK), Fixtures.EXECUTION)) {
            List<ListLine> whole = Fixtures.today(all, fit).lines();
            for (String product : all.products()) {
                assertThat(Fixtures.today(ProductRange.of(all.inputs(), List.of(product)), fit).lines().stream()
                                .map(ListLine::event))
                        .as("%s, %s", fit.model(), product)
                        .isNotEmpty()
                        .containsExactlyElementsOf(whole.stream()
                                .filter(line -> line.product().equals(product))
                                .map(ListLine::event)
                                .toList());
            }
        }
    }

    @Test
    void neitherACostNorAChoiceOfProductsNorASweepLearnsTheForecastsAgain() {
        Inputs inputs = chain();
        RangeHorizon whole = ProductRange.of(inputs).range();
        RangeHorizon one = ProductRange.of(inputs.withSettingEverywhere(Setting.SHORTAGE_COST, 3), List.of("Product 2"))
                .range();
        Horizon product = whole.product("Product 2");

        for (RangeHorizon other : List.of(one, SweepInput.LEAD_TIME.applied(one, 2), one.withoutLastDays(7))) {
            assertThat(other.demandForecast(other.product("Product 2"))).isSameAs(whole.demandForecast(product));
            assertThat(other.product("Product 2").forecast()).isSameAs(product.forecast());
        }
        assertThat(ForecastReview.of(Forecasts.of(inputs), "Product 2")
                        .forecasts()
                        .values())
                .containsExactly(product.forecast(), whole.demandForecast(product));
    }

    @Test
    void aModelReadsThePlansForecastOnlyIfItSaysSo() {
        RandomCase example = RandomCase.of(3);
        RangeHorizon range = example.range();
        for (Model model : Fixtures.EVERY_MODEL) {
            Set<String> asked = new HashSet<>();
            Run.of(
                    RangeHorizon.of(
                            range.network(),
                            range.products(),
                            product -> {
                                asked.add(product);
                                return range.demandForecast(range.product(product));
                            },
                            HistoryCheck.NONE),
                    example.policy(model));
            assertThat(!asked.isEmpty()).isEqualTo(model.forecast().equals(Optional.of(ForecastKind.PLAN)));
        }
    }
}
