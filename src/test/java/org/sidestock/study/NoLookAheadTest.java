package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.Effect;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.model.TransferDays;
import org.sidestock.model.Weekdays;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.SevenOptions;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.StoreDay;
import org.sidestock.study.today.ListLine;
import org.sidestock.tools.SampleGenerator;

class NoLookAheadTest {
    private static Inputs inputs(boolean builtInForecast) {
        Inputs inputs = SampleGenerator.network(3, 84, 1, 21).withSettingEverywhere(Setting.MAXIMUM_COVER, 16);
        Inputs ruled = inputs.withCurrentRules(inputs.network().storeNames().stream()
                .map(store -> new CurrentRule(store, "", 150, 600))
                .toList());
        return builtInForecast ? Fixtures.withoutForecast(ruled) : ruled;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void changingHeldOutActualsLeavesEveryModelsFitAsItWas(boolean builtInForecast) {
        Inputs inputs = inputs(builtInForecast);
        HoldOut before = Fixtures.holdOut(inputs, Models.ALL, 21).whole().holdOut();
        HoldOut after = Fixtures.holdOut(Fixtures.withActualsChangedFrom(inputs, 63), Models.ALL, 21)
                .whole()
                .holdOut();

        assertThat(before.fitted().models()).isEqualTo(Models.ALL);
        assertThat(after.fitted()).isEqualTo(before.fitted());
        assertThat(after.heldOut().best().totalCost())
                .isGreaterThan(before.heldOut().best().totalCost());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void changingActualsAfterADayLeavesEveryDecisionUpToThatDayAsItWas(boolean builtInForecast) {
        Inputs inputs = inputs(builtInForecast);
        Horizon real = Horizon.of(inputs.problem(""));
        for (Policy policy : policies(inputs.problem(""))) {
            for (int day = 45; day < 75; day++) {
                int lastSame = day - real.daysBefore();
                List<Event> before = Ledger.of(real, policy).events();
                List<Event> after = Ledger.of(
                                Horizon.of(Fixtures.withActualsChangedFrom(inputs, day)
                                        .problem("")),
                                policy)
                        .events();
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
        Horizon horizon = Horizon.of(inputs.problem(""));
        Network network = horizon.problem().network();
        List<ListLine> all = new ArrayList<>();
        for (Policy policy : policies(horizon.problem())) {
            Ledger ledger = Ledger.of(horizon, policy);
            for (int day = 18; day <= horizon.days(); day += reviewPeriod) {
                Inputs then =
                        Fixtures.upToDay(inputs, horizon.daysBefore() + day).withStock(stockAfterSelling(ledger, day));
                List<ListLine> proposed = Fixtures.today(then, policy).lines();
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
        assertThat(all).anyMatch(ListLine::isTransfer).anyMatch(action -> !action.isTransfer());
    }

    @Test
    void givenTheSimulatorsStateOnAStoresOrderDayTodayProposesWhatItDid() {
        Inputs plain = inputs(false);
        LocalDate works = plain.sales().firstDate().plusDays(40);
        List<String> days = List.of("Mon, Thu", "Tue", "Mon, Wed, Sat");
        List<String> names = plain.network().storeNames();
        Inputs inputs = plain.withNetwork(plain.network()
                        .withEveryStore(
                                store -> store.withDeliveryDays(Weekdays.parse(days.get(names.indexOf(store.name()))))))
                .withCalendar(new CalendarSettings(TransferDays.parse("Mon-Wed, Sat"), HolidayRegion.NONE))
                .withEvents(List.of(
                        new CalendarEvent("Works", works, works.plusDays(4), names.get(0), "", "", Effect.CLOSED)));
        Horizon horizon = ProductRange.of(inputs).range().product("");
        List<ListLine> all = new ArrayList<>();
        for (Policy policy : policies(horizon.problem())) {
            Ledger ledger = Ledger.of(ProductRange.of(inputs).range(), policy, List.of(""), Progress.NONE)
                    .get(0);
            for (int day = 33; day <= 54; day++) {
                int today = day;
                List<OpenOrder> onTheirWay = ledger.events().stream()
                        .filter(event -> event instanceof Event.Order && event.day() < today)
                        .map(order -> new OpenOrder(
                                names.get(order.receiver()),
                                "",
                                order.units(),
                                horizon.date(horizon.costs().schedule.arrivalDay(order.receiver(), order.day()))))
                        .filter(order -> order.arrives().isAfter(horizon.date(today)))
                        .toList();
                List<StockLine> count = stockAfterSelling(ledger, day).stream()
                        .map(line -> new StockLine(line.store(), "", line.onHand(), 0, line.waitingCustomers(), 0))
                        .toList();
                List<ListLine> proposed = Fixtures.today(
                                Fixtures.upToDay(inputs, day).withStock(count).withOpenOrders(onTheirWay), policy)
                        .lines();

                assertThat(proposed.stream()
                                .filter(line -> !line.isProvisional())
                                .map(line -> List.of(line.from(), line.to(), line.units())))
                        .as("%s on day %d", policy.model(), day)
                        .containsExactlyElementsOf(ledger.eventsOn(day).stream()
                                .filter(Event::made)
                                .map(event -> List.of(
                                        event.from(inputs.network()), names.get(event.receiver()), event.units()))
                                .toList());
                all.addAll(proposed);
            }
        }
        assertThat(all)
                .anyMatch(ListLine::isTransfer)
                .anyMatch(ListLine::isProvisional)
                .anyMatch(line -> !line.isTransfer() && !line.isProvisional());
    }

    private static List<StockLine> stockAfterSelling(Ledger ledger, int day) {
        Network network = ledger.horizon().problem().network();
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

    /** One for every model, with all of its parameters in use. */
    private static List<Policy> policies(ProductProblem problem) {
        Map<PolicyParameter, List<Integer>> values = Map.ofEntries(
                Map.entry(PolicyParameter.COVER_DAYS, List.of(7, 10, 13)),
                Map.entry(SevenOptions.REORDER_DAYS, List.of(2)),
                Map.entry(SevenOptions.SAFETY_PERCENT, List.of(20)),
                Map.entry(SevenOptions.RESERVE_DAYS, List.of(2)),
                Map.entry(SevenOptions.ALERT_DAYS, List.of(1)),
                Map.entry(SevenOptions.TOP_UP_DAYS, List.of(5)),
                Map.entry(SevenOptions.CORRECTION_PERCENT, List.of(75)),
                Map.entry(PlanParameters.LOST_SALE, List.of(70)),
                Map.entry(PlanParameters.CYCLE, List.of(90)),
                Map.entry(PlanParameters.DELIVERY, List.of(120)),
                Map.entry(PlanParameters.HOLD_BACK, List.of(50)),
                Map.entry(PlanParameters.TRANSFERS, List.of(1)),
                Map.entry(PlanParameters.AHEAD, List.of(50)),
                Map.entry(PlanParameters.URGENCY, List.of(30)),
                Map.entry(PlanParameters.VIA_STORE, List.of(0, 0, 1)),
                Map.entry(PlanParameters.SERVICE, List.of(100, 150, 100)));
        return Fixtures.EVERY_MODEL.stream()
                .map(model -> Policy.given(
                        model,
                        model.parameters().stream().collect(Collectors.toMap(parameter -> parameter, values::get)),
                        problem))
                .toList();
    }
}
