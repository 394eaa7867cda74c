package org.sidestock.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.RangePolicy;

@PropertyDefaults(tries = 200)
class SimulatorPropertiesTest {
    private static final List<Model> PLAIN_MODELS =
            List.of(Models.CURRENT, Models.NO_TRANSFER, Models.MOST_AVAILABLE, Models.NEAREST);

    @Provide
    Arbitrary<Model> models() {
        return Arbitraries.of(Fixtures.EVERY_MODEL);
    }

    @Property(seed = "1")
    void unitsAreConservedAndNeitherAStoreNorTheDcGoesBelowZero(@ForAll long seed, @ForAll("models") Model model) {
        for (Ledger ledger : RandomCase.of(seed).ledgers(model)) {
            Horizon horizon = ledger.horizon();
            long inStores = sum(ledger, 0, StoreDay::closingStock);
            long shipped = 0;
            for (int day = 1; day <= horizon.days(); day++) {
                LocalDate date = horizon.date(day);
                shipped += sum(ledger, day, StoreDay::ordered);
                inStores += sum(ledger, day, today -> today.ordered() - sold(today));
                assertThat(sum(ledger, day, today -> today.closingStock() + today.inTransit()))
                        .isEqualTo(inStores);
                assertThat(sum(ledger, day, today -> today.unitsIn() - today.unitsOut()))
                        .isZero();
                assertThat(sum(
                                ledger,
                                day,
                                today -> today.closingStock() < 0 || today.received() < 0 || sold(today) < 0 ? 1 : 0))
                        .isZero();
                if (!horizon.problem().dcStock().isEmpty()) {
                    long received = horizon.problem().dcStock().stream()
                            .filter(receipt -> !receipt.date().isAfter(date))
                            .mapToLong(DcReceipt::units)
                            .sum();
                    assertThat(ledger.dcStock(day).orElseThrow())
                            .isNotNegative()
                            .isEqualTo(received - shipped);
                }
            }
        }
    }

    @Property(seed = "2")
    void aDonorNeverDropsBelowItsReorderPoint(@ForAll long seed, @ForAll boolean nearest) {
        for (Ledger ledger : RandomCase.of(seed).ledgers(nearest ? Models.NEAREST : Models.MOST_AVAILABLE)) {
            assertThat(transfers(ledger)).allSatisfy(transfer -> {
                StoreDay donor = ledger.at(transfer.day(), transfer.donor());
                assertThat(donor.closingStock()).isGreaterThanOrEqualTo(donor.reorderPoint());
            });
        }
    }

    @Property(seed = "3")
    void everyTransferMovesSomethingOverAnOpenRoute(@ForAll long seed, @ForAll("models") Model model) {
        for (Ledger ledger : RandomCase.of(seed).ledgers(model)) {
            assertThat(transfers(ledger)).allSatisfy(transfer -> {
                assertThat(ledger.horizon().problem().network().kmBetween(transfer.donor(), transfer.receiver()))
                        .isFinite();
                assertThat(transfer.units()).isPositive();
            });
        }
    }

    @Property(seed = "11")
    void nothingMovesOnADayWhenItMayNot(@ForAll long seed, @ForAll("models") Model model) {
        for (Ledger ledger : RandomCase.of(seed).ledgers(model)) {
            PlainCalendar calendar = new PlainCalendar(ledger.horizon().problem());
            assertThat(transfers(ledger))
                    .allMatch(transfer -> calendar.mayTransfer(transfer.donor(), transfer.day())
                            && calendar.mayTransfer(transfer.receiver(), transfer.day()));
            for (int day = 1; day <= ledger.horizon().days(); day++) {
                for (int store = 0; store < ledger.horizon().stores(); store++) {
                    assertThat(
                                    calendar.isClosed(store, day)
                                            ? ledger.at(day, store).received()
                                            : 0)
                            .isZero();
                }
            }
        }
    }

    @Property(seed = "4", tries = 50)
    void withEveryoneWalkingAwayTheBasicModelsCostTheSame(@ForAll long seed) {
        RandomCase impatient = RandomCase.of(seed)
                .with(product ->
                        product.withNetwork(product.network().withEveryStore(store -> store.withWalkAwayShare(1.0))));
        assertThat(Models.BASIC.stream()
                        .map(model -> Run.of(impatient.range(), impatient.policy(model))
                                .totalCost())
                        .distinct())
                .hasSize(1);
    }

    @Property(seed = "5", tries = 400)
    void everyDecisionAgreesWithThePlainSimulator(@ForAll long seed) {
        RandomCase example = RandomCase.of(seed);
        RangeHorizon range = example.range();
        for (Model model : PLAIN_MODELS) {
            RangePolicy policy = example.policy(model);
            Run run = Run.of(range, policy);
            for (ProductProblem product : example.products()) {
                PlainSimulator plain = new PlainSimulator(
                        product,
                        model,
                        model.isGiven()
                                ? new int[0]
                                : policy.of(product.product()).array(PolicyParameter.COVER_DAYS));
                Outcome outcome = run.outcome(product.product());
                double shared =
                        outcome.total().deliveries() * product.settings().get(Setting.FIXED_DELIVERY_COST)
                                + outcome.total().trips() * product.settings().get(Setting.FIXED_TRIP_COST);
                assertThat(outcome.totalCost() - shared).isCloseTo(plain.totalCost, within(1e-6));
                assertThat(outcome.stores().stream()
                                .mapToLong(StoreOutcome::closingStock)
                                .toArray())
                        .isEqualTo(plain.stock);
                assertThat(run.events(product.product()).stream()
                                .filter(Event::made)
                                .map(event -> new PlainSimulator.Move(
                                        event.day(),
                                        event instanceof Event.Transfer transfer ? transfer.donor() : -1,
                                        event.receiver(),
                                        event.units()))
                                .toList())
                        .isEqualTo(plain.moves);
            }
        }
    }

    @Property(seed = "6")
    void everyModelOrdersOnItsOrderDaysInWholePacksAndAboveTheMinimumUnlessTheDcIsShort(
            @ForAll long seed, @ForAll("models") Model model) {
        for (Ledger ledger : RandomCase.of(seed).ledgers(model)) {
            ProductProblem product = ledger.horizon().problem();
            assertThat(ledger.events().stream()
                            .filter(Event.Order.class::isInstance)
                            .filter(Event::made))
                    .allSatisfy(order -> {
                        assertThat(new PlainCalendar(product).mayOrder(order.receiver(), order.day()))
                                .isTrue();
                        assertThat(order.units() % product.settings().whole(Setting.CASE_PACK))
                                .isZero();
                        assertThat(order.units())
                                .isGreaterThanOrEqualTo(
                                        product.dcStock().isEmpty()
                                                ? product.settings().whole(Setting.MINIMUM_ORDER)
                                                : 1);
                    });
        }
    }

    @Property(seed = "7")
    void theProductsCostsAddUpToWhatTheRangesEventsCost(@ForAll long seed, @ForAll("models") Model model) {
        RandomCase example = RandomCase.of(seed);
        RangeHorizon range = example.range();
        RangeLedger whole = new RangeLedger(range, example.policy(model), Progress.NONE);
        Simulator used = new Simulator(range, example.policy(model));
        used.cost();
        double recounted = Recount.totalCost(whole.run(), range.days());
        assertThat(new double[] {
                    whole.run().totalCost(),
                    whole.costSoFar(range.days()),
                    used.cost(),
                    example.ledgers(model).stream()
                            .mapToDouble(ledger -> ledger.costSoFar(range.days()))
                            .sum()
                })
                .containsExactly(new double[] {recounted, recounted, recounted, recounted}, within(1e-5));
    }

    @Property(seed = "8")
    void heldOutDaysCarryOnFromTheFittedOnesAndAreCostedApart(@ForAll long seed, @ForAll("models") Model model) {
        RandomCase example = RandomCase.of(seed);
        RangeHorizon range = example.range();
        int heldOut = (range.days() + 1) / 3;
        if (heldOut > 0) {
            Run split = Run.of(range, example.policy(model), heldOut);
            Run unbroken = Run.of(range, example.policy(model));
            double fitted = Recount.totalCost(unbroken, range.days() - heldOut);
            assertThat(split.totalCost()).isCloseTo(fitted, within(1e-5));
            assertThat(range.productNames().stream()
                            .mapToDouble(product -> split.heldOut(product).totalCost())
                            .sum())
                    .isCloseTo(Recount.totalCost(unbroken, range.days()) - fitted, within(1e-5));
            assertThat(split.heldOut("P0").weeklyCosts().stream()
                            .mapToDouble(cost -> cost)
                            .sum())
                    .isCloseTo(split.heldOut("P0").totalCost(), within(1e-5));
            assertThat(split.heldOut("P0").total().openingStock())
                    .isEqualTo(split.outcome("P0").total().closingStock());
        }
    }

    @Property(seed = "9", tries = 500)
    void theOrderOfProductsChangesNothing(@ForAll long seed, @ForAll("models") Model model) {
        RandomCase example = RandomCase.of(seed);
        List<ProductProblem> reversed = new ArrayList<>(example.products());
        Collections.reverse(reversed);
        Run one = Run.of(example.range(), example.policy(model));
        Run other = Run.of(new RandomCase(example.network(), reversed, seed).range(), example.policy(model));
        reversed.forEach(
                product -> assertThat(other.outcome(product.product())).isEqualTo(one.outcome(product.product())));
    }

    @Property(seed = "10", tries = 400)
    void aProductOnTrucksOfItsOwnDoesTheSameAloneAsInItsRange(@ForAll long seed, @ForAll("models") Model model) {
        RandomCase example = RandomCase.of(seed)
                .with(product -> product.withSettings(
                        product.settings().without(Setting.FIXED_DELIVERY_COST).without(Setting.FIXED_TRIP_COST)));
        RangeHorizon range = example.range();
        Run together = Run.of(range, example.policy(model));
        range.products()
                .forEach(product -> assertThat(Run.of(range.alone(product), example.policy(model))
                                .events(product.product()))
                        .isEqualTo(together.events(product.product())));
    }

    @Test
    void theRandomCasesDoMakeTransfersShareTrucksAndRunTheDcShort() {
        for (Model model : List.of(Models.MOST_AVAILABLE, Models.NEAREST, Models.RECOMMENDED)) {
            List<Run> runs = LongStream.range(0, 60)
                    .mapToObj(RandomCase::of)
                    .map(example -> Run.of(example.range(), example.policy(model)))
                    .toList();
            assertThat(runs)
                    .filteredOn(run -> run.shipments().stream().anyMatch(Shipment::isTrip))
                    .hasSizeGreaterThan(18);
            assertThat(runs)
                    .filteredOn(run -> run.shipments().stream()
                            .anyMatch(truck -> truck.loads().size() > 1))
                    .hasSizeGreaterThan(10);
            assertThat(runs)
                    .filteredOn(run -> run.events("P0").stream()
                            .anyMatch(event -> event instanceof Event.Order order && order.units() < order.asked()))
                    .hasSizeGreaterThan(5);
            assertThat(runs)
                    .filteredOn(run -> run.range()
                                    .products()
                                    .get(0)
                                    .costs()
                                    .schedule
                                    .hasClosures()
                            && run.range().products().get(0).costs().schedule.hasDeliveryDays()
                            && run.shipments().stream().anyMatch(Shipment::isTrip))
                    .hasSizeGreaterThan(5);
        }
    }

    private static List<Event.Transfer> transfers(Ledger ledger) {
        return ledger.events().stream()
                .filter(Event::made)
                .filter(Event.Transfer.class::isInstance)
                .map(Event.Transfer.class::cast)
                .toList();
    }

    private static long sum(Ledger ledger, int day, ToLongFunction<StoreDay> figure) {
        return IntStream.range(0, ledger.horizon().stores())
                .mapToLong(store -> figure.applyAsLong(ledger.at(day, store)))
                .sum();
    }

    private static long sold(StoreDay day) {
        return day.demand() - day.walkedAway() - day.unmet();
    }
}
