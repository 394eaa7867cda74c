package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lever;
import org.sidestock.model.Model;
import org.sidestock.model.Network;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.StoreDay;
import org.sidestock.tools.SampleGenerator;

class NoLookAheadTest {
    private static Inputs inputs(boolean builtInForecast) {
        Inputs inputs = SampleGenerator.network(3, 84, 1, 21).withSettingEverywhere(Setting.MAXIMUM_COVER, 16);
        return builtInForecast ? Fixtures.withoutForecast(inputs) : inputs;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void changingHeldOutActualsLeavesEveryModelsFitAsItWas(boolean builtInForecast) {
        Inputs inputs = inputs(builtInForecast);
        HoldOut before = HoldOut.test(inputs.scenario(""), 21, Fixtures.EFFORT);
        HoldOut after = HoldOut.test(Fixtures.withActualsChangedFrom(inputs, 63).scenario(""), 21, Fixtures.EFFORT);

        assertThat(before.fitted().models()).containsExactly(Model.values());
        assertThat(after.fitted()).isEqualTo(before.fitted());
        assertThat(after.heldOut().best().totalCost())
                .isGreaterThan(before.heldOut().best().totalCost());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void changingActualsAfterADayLeavesEveryDecisionUpToThatDayAsItWas(boolean builtInForecast) {
        Inputs inputs = inputs(builtInForecast);
        Horizon real = Horizon.of(inputs.scenario(""));
        for (Policy policy : policies(inputs.scenario(""))) {
            for (int day = 45; day < 75; day++) {
                int lastSame = day - real.daysBefore();
                List<Event> before = Ledger.decisions(real, policy);
                List<Event> after = Ledger.decisions(
                        Horizon.of(Fixtures.withActualsChangedFrom(inputs, day).scenario("")), policy);
                assertThat(after).isNotEqualTo(before);
                assertThat(after.stream().filter(event -> event.day() <= lastSame))
                        .isNotEmpty()
                        .containsExactlyElementsOf(before.stream()
                                .filter(event -> event.day() <= lastSame)
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "false, 3", "true, 2"})
    void givenTheSimulatorsStateOnAReviewDayTodayProposesWhatItDid(boolean builtInForecast, int reviewPeriod) {
        Inputs inputs = inputs(builtInForecast)
                .withSettingEverywhere(Setting.REVIEW_PERIOD, reviewPeriod)
                .withSettingEverywhere(Setting.CASE_PACK, 6);
        Horizon horizon = Horizon.of(inputs.scenario(""));
        Network network = horizon.scenario().network();
        List<Today.Action> all = new ArrayList<>();
        for (Policy policy : policies(horizon.scenario())) {
            Ledger ledger = Ledger.of(horizon, policy);
            for (int day = 18; day <= horizon.days(); day += reviewPeriod) {
                Inputs then =
                        Fixtures.upToDay(inputs, horizon.daysBefore() + day).withStock(stockAfterSelling(ledger, day));
                List<Today.Action> proposed = Today.plan(then, "", policy).actions();
                assertThat(proposed.stream().map(action -> List.of(action.from(), action.to(), action.units())))
                        .as("%s on day %d", policy.model(), day)
                        .containsExactlyElementsOf(ledger.eventsOn(day).stream()
                                .filter(Event::made)
                                .map(event -> List.of(
                                        event.from(network),
                                        network.store(event.receiver()).name(),
                                        event.units()))
                                .toList());
                all.addAll(proposed);
            }
        }
        assertThat(all).anyMatch(Today.Action::transfer).anyMatch(action -> !action.transfer());
    }

    private static List<StockLine> stockAfterSelling(Ledger ledger, int day) {
        Network network = ledger.horizon().scenario().network();
        return IntStream.range(0, network.size())
                .mapToObj(store -> {
                    StoreDay today = ledger.at(day, store);
                    int leadTime = network.store(store).leadTime();
                    int arrivesIn = IntStream.range(1, leadTime)
                            .filter(ahead ->
                                    ledger.at(day + ahead - leadTime, store).ordered() > 0)
                            .findFirst()
                            .orElse(0);
                    return new StockLine(
                            network.store(store).name(),
                            "",
                            Math.max(0, ledger.at(day - 1, store).closingStock() + today.received() - today.demand()),
                            today.inTransit() - today.ordered(),
                            ledger.shortUnits(day, store) - today.walkedAway(),
                            arrivesIn);
                })
                .toList();
    }

    /** One for each model, with all of the recommended plan's levers in use. */
    private static List<Policy> policies(Scenario scenario) {
        Map<Lever, List<Integer>> plan = Map.of(
                Lever.COVER_DAYS,
                List.of(7, 10, 13),
                Lever.REORDER_DAYS,
                List.of(2),
                Lever.SAFETY_PERCENT,
                List.of(20),
                Lever.RESERVE_DAYS,
                List.of(2),
                Lever.ALERT_DAYS,
                List.of(1),
                Lever.TOP_UP_DAYS,
                List.of(5),
                Lever.CORRECTION_PERCENT,
                List.of(75));
        return Arrays.stream(Model.values())
                .map(model ->
                        model == Model.RECOMMENDED ? Policy.given(model, plan, scenario) : Policy.of(model, 7, 10, 13))
                .toList();
    }
}
