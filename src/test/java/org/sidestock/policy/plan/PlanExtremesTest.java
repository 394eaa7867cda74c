package org.sidestock.policy.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Inputs;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.StoreSales;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outlook;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;

/** Costs and quantities at the ends of what the inputs allow. */
class PlanExtremesTest {
    private static final Map<Setting, double[]> VALUES = Map.ofEntries(
            Map.entry(Setting.HOLDING_COST, new double[] {0, 0.01, 50}),
            Map.entry(Setting.SHORTAGE_COST, new double[] {0, 5, 1e6}),
            Map.entry(Setting.FIXED_ORDER_COST, new double[] {0, 3, 1e6}),
            Map.entry(Setting.FIXED_DELIVERY_COST, new double[] {0, 20}),
            Map.entry(Setting.FIXED_TRANSFER_COST, new double[] {0, 2}),
            Map.entry(Setting.FIXED_TRIP_COST, new double[] {0, 5}),
            Map.entry(Setting.ORDER_COST_PER_UNIT_KM, new double[] {0, 0.1}),
            Map.entry(Setting.REVIEW_PERIOD, new double[] {1, 2, 9}),
            Map.entry(Setting.TRANSFER_TIME, new double[] {0, 1, 12}),
            Map.entry(Setting.CASE_PACK, new double[] {1, 7}),
            Map.entry(Setting.MINIMUM_ORDER, new double[] {0, 10}),
            Map.entry(Setting.MAXIMUM_COVER, new double[] {3, 365}));

    @Test
    void everyDecisionIsAllowedAndItsFiguresAreNumbers() {
        Random random = new Random(5);
        Inputs usual = SmallChain.of(30, 3, new double[] {4, 1e-9, 0.3}, new double[] {1, 9, 2});
        int decisions = 0;
        for (int draw = 0; draw < 60; draw++) {
            Inputs inputs = varied(usual, random);
            RangeHorizon range = SmallChain.range(inputs);
            Run run = Run.of(
                    range,
                    SmallChain.policy(
                            range,
                            Map.of(
                                    PlanParameters.VIA_STORE,
                                    List.of(0, random.nextInt(2), random.nextInt(2)),
                                    PlanParameters.SERVICE,
                                    List.of(100, 100, random.nextBoolean() ? 100 : 1_000_000))));
            for (Horizon product : range.products()) {
                for (Event event : run.events(product.product())) {
                    Outlook outlook = event.outlook();
                    assertThat(outlook.chanceOfEnough())
                            .as("%s under %s", event, inputs.settings())
                            .isBetween(0.0, 1.0);
                    assertThat(outlook.expectedDemand() + outlook.gain() + event.cost())
                            .as("%s under %s", event, inputs.settings())
                            .isFinite();
                    if (event instanceof Event.Order && event.made()) {
                        assertThat(event.units()).isEqualTo(product.costs().orderSize(event.units()));
                    }
                    decisions++;
                }
            }
        }
        assertThat(decisions).isGreaterThan(500);
    }

    private static Inputs varied(Inputs usual, Random random) {
        double scale = random.nextInt(3) == 0 ? 1e7 : 1;
        Inputs inputs = SmallChain.withEachStore(
                usual,
                store -> new StoreSales(store.store(), scaled(store.actual(), scale), scaled(store.forecast(), scale)));
        for (Map.Entry<Setting, double[]> setting : new TreeMap<>(VALUES).entrySet()) {
            inputs = inputs.withSettingEverywhere(
                    setting.getKey(), setting.getValue()[random.nextInt(setting.getValue().length)]);
        }
        double walkAway = random.nextInt(3) / 2.0;
        return inputs.withNetwork(inputs.network().withEveryStore(store -> store.withWalkAwayShare(walkAway)))
                .withDcStock(random.ints(random.nextInt(4), -5, 40)
                        .mapToObj(day -> new DcReceipt(SmallChain.FIRST.plusDays(day), "P1", (long) (45 * scale)))
                        .toList());
    }

    private static Series scaled(Series series, double scale) {
        return Fixtures.daily(
                SmallChain.FIRST,
                IntStream.range(0, series.size())
                        .mapToDouble(day -> scale * series.quantity(day))
                        .toArray());
    }
}
