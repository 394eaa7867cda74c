package org.sidestock.policy.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Series;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Models;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Run;
import org.sidestock.simulation.Shelves;
import org.sidestock.simulation.Simulator;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.today.ListLine;

/** The plan knows the past, the forecast and the DC's receipts, and nothing else. */
class PlanForesightTest {
    private static final Map<PolicyParameter, List<Integer>> SETTINGS = Map.of(
            PlanParameters.AHEAD,
            List.of(100),
            PlanParameters.URGENCY,
            List.of(20),
            PlanParameters.VIA_STORE,
            List.of(0, 0, 0, 1));

    /** Stores are out of stock on one day in nine. From a day on (counted from 0), sales or those flags are different. */
    private static Inputs busy(int from, boolean otherSales, boolean otherFlags) {
        return SmallChain.withEachStore(SmallChain.busy(), store -> {
            IntToDoubleFunction sold = day -> store.actual().quantity(day) * (otherSales && day >= from ? 3 : 1);
            IntToDoubleFunction inStock = day -> day % (otherFlags && day >= from ? 2 : 9) == 1 ? 0 : 1;
            return new StoreSales(store.store(), series(70, sold), Series.EMPTY, series(70, inStock));
        });
    }

    private static Series series(int days, IntToDoubleFunction value) {
        return Fixtures.daily(
                SmallChain.FIRST, IntStream.range(0, days).mapToDouble(value).toArray());
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true"})
    void changingHeldOutSalesOrStockFlagsLeavesTheFitOfARangeAsItWas(boolean otherSales, boolean otherFlags) {
        Portfolio before = Fixtures.holdOut(busy(56, false, false), List.of(Models.RECOMMENDED), 14);
        Portfolio after = Fixtures.holdOut(busy(56, otherSales, otherFlags), List.of(Models.RECOMMENDED), 14);
        for (int product = 0; product < 3; product++) {
            assertThat(after.products().get(product).holdOut().fitted())
                    .isEqualTo(before.products().get(product).holdOut().fitted());
        }
        assertThat(after.whole().holdOut().heldOut())
                .isNotEqualTo(before.whole().holdOut().heldOut());
    }

    @ParameterizedTest
    @ValueSource(ints = {37, 46, 55, 61})
    void changingLaterDaysLeavesEarlierDecisionsAsTheyWere(int from) {
        RangeHorizon range = SmallChain.range(busy(from, false, false));
        RangePolicy policy = SmallChain.policy(range, SETTINGS);
        Run before = Run.of(range, policy);
        Run after = Run.of(SmallChain.range(busy(from, true, true)), policy);
        Predicate<Event> earlier =
                event -> event.day() <= from - range.products().get(0).daysBefore();
        for (String product : range.productNames()) {
            assertThat(after.events(product)).isNotEqualTo(before.events(product));
            assertThat(after.events(product).stream().filter(earlier).toList())
                    .isNotEmpty()
                    .isEqualTo(before.events(product).stream().filter(earlier).toList());
        }
    }

    @Test
    void givenTheSimulatorsStateOnAReviewDayTodayProposesWhatItDidForTheWholeRange() {
        Inputs inputs = SmallChain.busy();
        RangeHorizon range = SmallChain.range(inputs);
        RangePolicy policy = SmallChain.policy(range, SETTINGS);
        RangeFit fit = new RangeFit(
                Models.RECOMMENDED,
                range.productNames().stream()
                        .collect(Collectors.toMap(name -> name, name -> Fit.given(policy.of(name)))),
                Convergence.NONE);
        Run run = Run.of(range, policy);
        List<ListLine> all = new ArrayList<>();
        countsOnReviewDays(inputs, range, policy).forEach((day, counted) -> {
            List<ListLine> proposed =
                    Fixtures.today(ProductRange.of(counted), fit).lines();
            for (String product : range.productNames()) {
                assertThat(proposed.stream()
                                .filter(line -> line.product().equals(product))
                                .map(ListLine::event)
                                .toList())
                        .as("%s on day %d", product, day)
                        .isEqualTo(run.events(product).stream()
                                .filter(event -> event.day() == day && event.made())
                                .toList());
            }
            all.addAll(proposed);
        });
        assertThat(all.stream()
                        .map(line -> line.event().outlook().basis().getClass().getSimpleName()))
                .contains("Delivery", "Rebalance", "Onward");
    }

    /** What a planner would load after each review day's selling: the sales so far, the stock and the open orders. */
    private static Map<Integer, Inputs> countsOnReviewDays(Inputs inputs, RangeHorizon range, RangePolicy policy) {
        Map<Integer, Inputs> counts = new TreeMap<>();
        new Simulator(range, (List<Shelves> shelves) -> {
                    Rules rules = policy.rules(range, shelves);
                    return new Rules() {
                        @Override
                        public void transfer(int day) {
                            // With less history the warm-up would be shorter, and days would be numbered differently.
                            if (shelves.get(0).anyMayOrder() && day >= 14) {
                                counts.put(day, counted(inputs, shelves, day));
                            }
                            rules.transfer(day);
                        }

                        @Override
                        public void order(int day) {
                            rules.order(day);
                        }

                        @Override
                        public long reorderPoint(int product, int store, int day) {
                            return rules.reorderPoint(product, store, day);
                        }

                        @Override
                        public long orderUpTo(int product, int store, int day) {
                            return rules.orderUpTo(product, store, day);
                        }
                    };
                })
                .cost();
        return counts;
    }

    private static Inputs counted(Inputs inputs, List<Shelves> products, int day) {
        List<StockLine> stock = new ArrayList<>();
        List<OpenOrder> open = new ArrayList<>();
        for (Shelves shelves : products) {
            String product = shelves.horizon().product();
            for (int store = 0; store < shelves.costs().stores; store++) {
                stock.add(new StockLine("S" + store, product, shelves.stock()[store], 0, shelves.waiting()[store], 0));
                for (int ahead = 1; ahead <= shelves.longestWait(); ahead++) {
                    open.add(new OpenOrder(
                            "S" + store,
                            product,
                            shelves.arriving(store, ahead),
                            shelves.horizon().date(day + ahead)));
                }
            }
            if (!shelves.dc().isUnlimited()) {
                stock.add(new StockLine(
                        inputs.network().dcName(), product, shelves.dc().available(), 0, 0, 0));
            }
        }
        int days = products.get(0).horizon().daysBefore() + day;
        return SmallChain.withEachStore(
                        inputs,
                        store -> new StoreSales(store.store(), series(days, store.actual()::quantity), Series.EMPTY))
                .withStock(stock)
                .withOpenOrders(open);
    }
}
