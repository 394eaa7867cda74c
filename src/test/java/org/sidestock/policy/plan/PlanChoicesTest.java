package org.sidestock.policy.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.RangeHorizon;

/** Holds the plan's choices against the best ones, found by trying everything with none of the plan's own code. */
class PlanChoicesTest {
    private static final int MOST_STOCK = 45;
    private static final double TRIP_COST = 22;
    private static final Map<PolicyParameter, List<Integer>> ORDERS_ALONE =
            Map.of(PlanParameters.TRANSFERS, List.of(0));

    /** With a lead time of two days, all that matters is the stock with tomorrow's arrival, so the optimum can be computed. */
    @ParameterizedTest
    @CsvSource({"4, 0", "19, 0", "14, 5", "19, 60"})
    void ordersCostWithinTwoPercentOfTheOptimumAtTheBestOfThreeWeights(double shortageCost, double orderCost) {
        RangeHorizon range = SmallChain.range(SmallChain.of(700, 2, new double[] {5})
                .withSettingEverywhere(Setting.SHORTAGE_COST, shortageCost)
                .withSettingEverywhere(Setting.FIXED_ORDER_COST, orderCost));
        double least = IntStream.of(77, 100, 130)
                .mapToDouble(weight -> {
                    Map<PolicyParameter, List<Integer>> settings = Map.of(PlanParameters.LOST_SALE, List.of(weight));
                    long[] ordered = IntStream.rangeClosed(0, MOST_STOCK)
                            .mapToLong(stock ->
                                    SmallChain.decide(range, settings, SmallChain.stock(0, stock)).get(0).stream()
                                            .mapToLong(Event::units)
                                            .sum())
                            .toArray();
                    return dailyCost(shortageCost, orderCost, stock -> IntStream.of((int) ordered[stock]));
                })
                .min()
                .orElseThrow();

        double optimum = dailyCost(shortageCost, orderCost, stock -> IntStream.rangeClosed(0, MOST_STOCK - stock));
        assertThat(least).isCloseTo(optimum, within(0.02 * optimum));
    }

    /** Value iteration over the orders that are allowed at each stock. */
    private static double dailyCost(double shortageCost, double orderCost, IntFunction<IntStream> allowed) {
        PoissonDistribution poisson = new PoissonDistribution(5);
        double[] chances =
                IntStream.range(0, 25).mapToDouble(poisson::probability).toArray();
        double[] value = new double[MOST_STOCK + 1];
        double daily = 0;
        for (int day = 0; day < 150; day++) {
            double[] later = value;
            value = IntStream.rangeClosed(0, MOST_STOCK)
                    .mapToDouble(stock -> allowed.apply(stock)
                            .mapToDouble(order -> {
                                double cost = order > 0 ? orderCost : 0;
                                for (int demand = 0; demand < chances.length; demand++) {
                                    int left = Math.max(0, stock - demand);
                                    cost += chances[demand]
                                            * (left
                                                    + shortageCost * Math.max(0, demand - stock)
                                                    + later[Math.min(MOST_STOCK, left + order)]);
                                }
                                return cost;
                            })
                            .min()
                            .orElseThrow())
                    .toArray();
            daily = value[0] - later[0];
        }
        return daily;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6, 10})
    void aShortDcIsSharedOutSoThatMostSells(int atDc) {
        RangeHorizon range = SmallChain.range(SmallChain.of(120, 1, new double[] {0.3, 0.7, 0.5})
                .withSettingEverywhere(Setting.REVIEW_PERIOD, 7)
                .withSettingEverywhere(Setting.HOLDING_COST, 0.01)
                .withDcStock(List.of(new DcReceipt(SmallChain.FIRST, "P0", atDc))));
        long[] onHand = {0, 3, 1};
        ToDoubleFunction<long[]> sales = sent -> IntStream.range(0, 3)
                .mapToDouble(store -> SmallChain.expectedSales(range, 0, store, 7, onHand[store] + sent[store]))
                .sum();
        double most = 0;
        for (int first = 0; first <= atDc; first++) {
            for (int second = 0; first + second <= atDc; second++) {
                most = Math.max(most, sales.applyAsDouble(new long[] {first, second, atDc - first - second}));
            }
        }

        long[] sent = new long[3];
        SmallChain.decide(range, ORDERS_ALONE, SmallChain.stock(atDc, onHand))
                .get(0)
                .forEach(order -> sent[order.receiver()] = order.units());
        assertThat(sales.applyAsDouble(sent)).isCloseTo(most, within(0.02));
    }

    @Test
    void theFirstTripIsTheOneThatSavesMostAndNoneIsMadeThatDoesNotPay() {
        Inputs inputs = SmallChain.of(120, 6, new double[] {0.3, 0.8, 0.5}, new double[] {0.6, 0.2, 0.4})
                .withSettingEverywhere(Setting.HOLDING_COST, 0)
                .withSettingEverywhere(Setting.FIXED_TRANSFER_COST, 1)
                .withSettingEverywhere(Setting.TRANSFER_COST_PER_UNIT_KM, 0.05)
                .withSettingEverywhere(Setting.FIXED_TRIP_COST, TRIP_COST);
        RangeHorizon range = SmallChain.range(
                inputs.withNetwork(inputs.network().withEveryStore(store -> store.withWalkAwayShare(0.0))));
        Map<PolicyParameter, List<Integer>> eager =
                Map.of(PlanParameters.AHEAD, List.of(100), PlanParameters.URGENCY, List.of(1));
        Random random = new Random(3);
        int paying = 0;
        for (int draw = 0; draw < 60; draw++) {
            // Only the first store is low, so that there is one receiver and the trips come in order.
            long[][] stock = new long[2][];
            Arrays.setAll(stock, product -> new long[] {0, 2 + random.nextInt(6), 2 + random.nextInt(6)});
            List<List<Event>> events =
                    SmallChain.decide(range, eager, SmallChain.stock(0, stock[0]), SmallChain.stock(0, stock[1]));
            double best = Math.max(bestTrip(range, stock, 1), bestTrip(range, stock, 2));
            double bestMade = IntStream.of(1, 2)
                    .mapToDouble(donor -> IntStream.range(0, 2)
                                    .mapToDouble(product ->
                                            gain(range, stock, product, donor, sent(events.get(product), donor)))
                                    .sum()
                            - TRIP_COST)
                    .max()
                    .orElseThrow();
            if (best > 0.5) {
                paying++;
                assertThat(bestMade).isCloseTo(best, within(0.5));
            } else if (best < -0.5) {
                assertThat(bestMade).isEqualTo(-TRIP_COST);
            }
        }
        assertThat(paying).as("draws in which a trip pays").isGreaterThan(10).isLessThan(55);
    }

    private static long sent(List<Event> events, int donor) {
        return events.stream()
                .filter(event -> event instanceof Event.Transfer transfer
                        && transfer.donor() == donor
                        && transfer.receiver() == 0)
                .mapToLong(Event::units)
                .sum();
    }

    private static double bestTrip(RangeHorizon range, long[][] stock, int donor) {
        return IntStream.range(0, 2)
                        .mapToDouble(product -> LongStream.rangeClosed(0, stock[product][donor])
                                .mapToDouble(units -> gain(range, stock, product, donor, units))
                                .max()
                                .orElseThrow())
                        .sum()
                - TRIP_COST;
    }

    /** In the five days before tonight's orders arrive, less the transfer's own cost. */
    private static double gain(RangeHorizon range, long[][] stock, int product, int donor, long units) {
        long held = stock[product][donor];
        double sales = SmallChain.expectedSales(range, product, 0, 5, units)
                + SmallChain.expectedSales(range, product, donor, 5, held - units)
                - SmallChain.expectedSales(range, product, donor, 5, held);
        return units == 0 ? 0 : 9 * sales - 1 - 0.5 * (double) units;
    }
}
