package org.sidestock.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sidestock.SteadyChain.date;
import static org.sidestock.SteadyChain.ordered;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.SteadyChain;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.TransferDays;
import org.sidestock.policy.Models;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.study.ProductRange;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.SentLine;
import org.sidestock.study.today.Today;

/** A quarter of updates, lists and sendings, against what the simulator promised for the same days. */
class QuarterTest {
    private static final int WEEKS = 13;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void thirteenWeeksCostWhatWasPromisedWithNothingOrderedTwiceOrForgotten(long seed, @TempDir Path folder) {
        SteadyChain chain = new SteadyChain(seed);
        Inputs start = withSlowTrucks(chain.inputs());
        Project project = Project.of(start).withResults(Fixtures.search(start, List.of(Models.RECOMMENDED)));
        RangeHorizon whole = ProductRange.of(
                        withSlowTrucks(SteadyChain.inputs(chain.sales(SteadyChain.FIRST_DAY, 7 * WEEKS))))
                .range();
        RangePolicy policy = project.results().fits().get(0).policy();
        Run promise = Run.of(whole, policy, 7 * WEEKS);
        World world = new World(chain, start.settings(), Ledger.of(whole, policy, SteadyChain.PRODUCTS, Progress.NONE));
        project = project.withInputs(start.withOpenOrders(world.onTheirWay));

        for (int day = 7; day <= 7 * WEEKS; day += 7) {
            world.sell(day - 6, day);
            Project updated = ProjectUpdate.of(project, "week", chain.sales(day - 6, day), List.of())
                    .after();
            project = updated.withInputs(SteadyChain.load(updated.inputs(), folder, world.stockReport()));
            assertThat(project.inputs().openOrders())
                    .as("on their way on day %d", day)
                    .containsExactlyInAnyOrderElementsOf(world.onTheirWay);

            Today list = project.planToday(Models.RECOMMENDED, Progress.NONE);
            world.carryOut(list);
            project = list.trucksToSend().isEmpty() ? project : project.withSent(list);
            assertThat(ordered(project.planToday(Models.RECOMMENDED, Progress.NONE), null, null))
                    .as("ordered again on day %d", day)
                    .isZero();
        }

        assertThat(world.cost)
                .isCloseTo(
                        SteadyChain.PRODUCTS.stream()
                                .mapToDouble(product -> promise.heldOut(product).totalCost())
                                .sum(),
                        withinPercentage(3));
        assertThat(project.log().sent().stream().flatMap(list -> list.lines().stream()))
                .anyMatch(SentLine::transfer);
    }

    /** Stock is dear enough for the plan to run lean, and so to need its transfers. */
    private static Inputs withSlowTrucks(Inputs inputs) {
        return inputs.withNetwork(inputs.network()
                        .withEveryStore(store -> store.withLeadTime(10).withWalkAwayShare(1.0)))
                .withSettingEverywhere(Setting.HOLDING_COST, 0.05)
                .withSettingEverywhere(Setting.FIXED_TRIP_COST, 2)
                .withCalendar(new CalendarSettings(TransferDays.REVIEW_DAYS, HolidayRegion.NONE));
    }

    /** The stores and the trucks, which know nothing of the project. They start as the simulator left day 0. */
    private static final class World {
        final SteadyChain chain;
        final Settings costs;
        final Map<List<String>, Long> shelves = new LinkedHashMap<>();
        final List<OpenOrder> onTheirWay = new ArrayList<>();
        double cost;

        World(SteadyChain chain, Settings costs, List<Ledger> ledgers) {
            this.chain = chain;
            this.costs = costs;
            for (Ledger ledger : ledgers) {
                Horizon horizon = ledger.horizon();
                int today = horizon.dayOf(SteadyChain.DAY_ZERO);
                IntStream.range(0, horizon.stores())
                        .forEach(store -> shelves.put(
                                List.of(SteadyChain.STORES.get(store), horizon.product()),
                                ledger.at(today, store).closingStock()));
                ledger.events().stream()
                        .filter(event ->
                                event instanceof Event.Order && event.day() <= today && event.day() + 10 > today)
                        .forEach(order -> onTheirWay.add(new OpenOrder(
                                SteadyChain.STORES.get(order.receiver()),
                                horizon.product(),
                                order.units(),
                                horizon.date(order.day() + 10))));
            }
        }

        void sell(int first, int last) {
            for (int day = first; day <= last; day++) {
                int today = day;
                onTheirWay.removeIf(order -> order.arrives().equals(date(today))
                        && shelves.merge(List.of(order.store(), order.product()), order.units(), Long::sum) > 0);
                shelves.replaceAll((shelf, units) -> {
                    long left = units - chain.demand(shelf.get(0), shelf.get(1), today);
                    cost += left < 0
                            ? (double) -left * costs.get(Setting.SHORTAGE_COST)
                            : (double) left * costs.get(Setting.HOLDING_COST);
                    return Math.max(0, left);
                });
            }
        }

        String stockReport() {
            return shelves.entrySet().stream()
                    .map(shelf -> String.join(",", shelf.getKey()) + "," + shelf.getValue())
                    .collect(Collectors.joining("\n", "Store,Product,On hand\n", ""));
        }

        void carryOut(Today list) {
            for (Today.Truck truck : list.trucksToSend()) {
                cost += costs.get(truck.trip() ? Setting.FIXED_TRIP_COST : Setting.FIXED_DELIVERY_COST);
                for (ListLine line : truck.lines()) {
                    if (truck.trip()) {
                        shelves.merge(List.of(line.from(), line.product()), -line.units(), Long::sum);
                        shelves.merge(List.of(line.to(), line.product()), line.units(), Long::sum);
                    } else {
                        onTheirWay.add(new OpenOrder(
                                line.to(),
                                line.product(),
                                line.units(),
                                list.date().plusDays(10),
                                list.date()));
                    }
                }
            }
        }
    }
}
