package org.sidestock.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;
import org.sidestock.model.Model;
import org.sidestock.model.Network;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;

@PropertyDefaults(tries = 250)
class SimulatorPropertiesTest {
    @Property(seed = "1")
    void unitsAreConservedAndStockIsNeverNegative(@ForAll long seed, @ForAll Model model) {
        Ledger ledger = RandomCase.of(seed).ledger(model);
        Network network = ledger.horizon().scenario().network();
        for (int day = 1; day <= ledger.horizon().days(); day++) {
            long netTransfers = 0;
            for (int store = 0; store < network.size(); store++) {
                StoreDay today = ledger.at(day, store);
                int orderDay = day - network.store(store).leadTime();
                assertThat(today.received())
                        .isEqualTo(orderDay < 1 ? 0 : ledger.at(orderDay, store).ordered());
                assertThat(today.closingStock())
                        .isNotNegative()
                        .isEqualTo(ledger.at(day - 1, store).closingStock()
                                + today.received()
                                + today.unitsIn()
                                - today.unitsOut()
                                - sold(today));
                assertThat(sold(today)).isBetween(0L, today.demand());
                netTransfers += today.unitsIn() - today.unitsOut();
            }
            assertThat(netTransfers).isZero();
        }
    }

    @Property(seed = "2")
    void aDonorNeverDropsBelowItsReorderPoint(@ForAll long seed, @ForAll boolean nearest) {
        Ledger ledger = RandomCase.of(seed).ledger(nearest ? Model.NEAREST : Model.MOST_AVAILABLE);
        assertThat(transfers(ledger)).allSatisfy(transfer -> {
            StoreDay donor = ledger.at(transfer.day(), transfer.donor());
            assertThat(donor.closingStock()).isGreaterThanOrEqualTo(donor.reorderPoint());
        });
    }

    @Property(seed = "3")
    void everyTransferPaidForItselfAndTookAnOpenRoute(@ForAll long seed, @ForAll Model model) {
        Ledger ledger = RandomCase.of(seed).ledger(model);
        Scenario scenario = ledger.horizon().scenario();
        Settings costs = scenario.settings();
        assertThat(transfers(ledger)).allSatisfy(transfer -> {
            double km = scenario.network().kmBetween(transfer.donor(), transfer.receiver());
            double units = (double) transfer.units();
            assertThat(km).isFinite();
            assertThat(units).isPositive();
            assertThat(units * (costs.get(Setting.SHORTAGE_COST) + costs.get(Setting.HOLDING_COST)))
                    .isGreaterThanOrEqualTo(costs.get(Setting.FIXED_TRANSFER_COST)
                            + costs.get(Setting.TRANSFER_COST_PER_UNIT_KM) * km * units
                            - 1e-9);
        });
    }

    @Property(seed = "4")
    void withEveryoneWalkingAwayThePapersModelsCostTheSame(@ForAll long seed) {
        Scenario scenario = RandomCase.of(seed).scenario();
        RandomCase impatient = new RandomCase(
                scenario.withNetwork(scenario.network().withEveryStore(store -> store.withWalkAwayShare(1.0))), seed);
        assertThat(Model.PAPER.stream()
                        .map(model -> impatient.ledger(model).outcome().totalCost())
                        .distinct())
                .hasSize(1);
    }

    @Property(seed = "5", tries = 600)
    void theCostOnlyAndRecordedRunsAgreeWithThePlainSimulator(@ForAll long seed) {
        RandomCase example = RandomCase.of(seed);
        for (Model model : Model.PAPER) {
            int[] coverDays = example.policy(model).toArray();
            PlainSimulator plain = new PlainSimulator(example.scenario(), model, coverDays);
            Ledger ledger = example.ledger(model);
            Simulator used = new Simulator(ledger.horizon(), model);
            used.cost(Arrays.stream(coverDays).map(days -> 14).toArray());

            assertThat(used.cost(coverDays))
                    .isEqualTo(ledger.outcome().totalCost())
                    .isCloseTo(plain.totalCost, within(1e-6));
            assertThat(ledger.costSoFar(ledger.horizon().days()))
                    .isEqualTo(ledger.outcome().totalCost());
            assertThat(ledger.outcome().stores().stream()
                            .mapToLong(StoreOutcome::closingStock)
                            .toArray())
                    .isEqualTo(plain.stock);
            assertThat(ledger.events().stream()
                            .filter(Event::made)
                            .map(event -> new PlainSimulator.Move(
                                    event.day(),
                                    event instanceof Event.Transfer transfer ? transfer.donor() : -1,
                                    event.receiver(),
                                    event.units())))
                    .containsExactlyElementsOf(plain.moves);
        }
    }

    @Property(seed = "6")
    void everyModelOrdersOnReviewDaysInWholePacksAboveTheMinimum(@ForAll long seed, @ForAll Model model) {
        Ledger ledger = RandomCase.of(seed).ledger(model);
        Settings rules = ledger.horizon().scenario().settings();
        assertThat(ledger.events().stream().filter(Event.Order.class::isInstance))
                .allSatisfy(order -> {
                    assertThat(order.day() % rules.whole(Setting.REVIEW_PERIOD)).isZero();
                    assertThat(order.units() % rules.whole(Setting.CASE_PACK)).isZero();
                    assertThat(order.units()).isPositive().isGreaterThanOrEqualTo(rules.whole(Setting.MINIMUM_ORDER));
                });
    }

    @Property(seed = "7")
    void theRecommendedPlanCostsTheSameWhenWorkedOutAgainFromItsEventsAlone(@ForAll long seed) {
        RandomCase example = RandomCase.of(seed);
        Ledger ledger = example.ledger(Model.RECOMMENDED);
        assertThat(new Simulator(ledger.horizon(), Model.RECOMMENDED)
                        .cost(ledger.outcome().policy().toArray()))
                .isCloseTo(Recount.totalCost(ledger), within(1e-6));
    }

    @Test
    void theRandomCasesDoMakeTransfersUnderEveryRule() {
        for (Model model : List.of(Model.MOST_AVAILABLE, Model.NEAREST, Model.RECOMMENDED)) {
            assertThat(LongStream.range(0, 100)
                            .filter(seed -> !transfers(RandomCase.of(seed).ledger(model))
                                    .isEmpty())
                            .count())
                    .isGreaterThan(30);
        }
    }

    private static List<Event.Transfer> transfers(Ledger ledger) {
        return ledger.events().stream()
                .filter(Event::made)
                .filter(Event.Transfer.class::isInstance)
                .map(Event.Transfer.class::cast)
                .toList();
    }

    private static long sold(StoreDay day) {
        return day.demand() - day.walkedAway() - day.unmet();
    }
}
