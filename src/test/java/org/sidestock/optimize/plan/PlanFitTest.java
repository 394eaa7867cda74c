package org.sidestock.optimize.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.SteadyChain;
import org.sidestock.bench.PoolingTestBed;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.StoreSales;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.RangePolicy;
import org.sidestock.policy.SevenOptions;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.policy.plan.SmallChain;
import org.sidestock.project.Project;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.study.today.ListLine;

class PlanFitTest {
    private static PlanFit fitted(Inputs inputs, Execution execution) {
        PlanFit fit = new PlanFit(Models.RECOMMENDED, SmallChain.range(inputs), execution);
        while (fit.shareDone() < 1) {
            fit.step();
        }
        return fit;
    }

    private static PlanFit fitted(Inputs inputs) {
        return fitted(inputs, Fixtures.EXECUTION);
    }

    private static Outcome outcome(Inputs inputs) {
        return Run.of(SmallChain.range(inputs), fitted(inputs).best()).outcome("P0");
    }

    @Test
    void givesTheSamePlanOnAnyNumberOfThreadsAndReportsWhatItCosts() {
        PlanFit fit = fitted(SmallChain.busy());
        try (Workers one = new Workers(1)) {
            assertThat(fitted(SmallChain.busy(), new Execution(one, Progress.NONE))
                            .best())
                    .isEqualTo(fit.best());
        }
        RangeHorizon range = SmallChain.range(SmallChain.busy());
        assertThat(fit.cost()).isCloseTo(Run.of(range, fit.best()).totalCost(), within(1e-6));
    }

    @Test
    void holdsAPlanThatFitsItsStoresAtEveryStep() {
        RangeHorizon range = SmallChain.range(SmallChain.busy());
        for (PlanFit fit = new PlanFit(Models.RECOMMENDED, range, Fixtures.EXECUTION);
                fit.shareDone() < 1;
                fit.step()) {
            RangePolicy best = fit.best();
            range.products()
                    .forEach(product -> best.of(product.product())
                            .checkFits(
                                    product.problem().network(),
                                    product.problem().settings()));
            assertThat(fit.cost()).isCloseTo(Run.of(range, best).totalCost(), within(1e-6));
        }
    }

    @Test
    void aStepThatIsStoppedIsGivenUpAndLeavesThePlanAsItWas() {
        AtomicBoolean stop = new AtomicBoolean();
        Progress progress = new Progress() {
            @Override
            public boolean stopRequested() {
                return stop.get();
            }
        };
        PlanFit fit = new PlanFit(
                Models.RECOMMENDED, SmallChain.range(SmallChain.busy()), new Execution(Fixtures.WORKERS, progress));
        fit.step();
        double share = fit.shareDone();
        RangePolicy before = fit.best();
        stop.set(true);
        fit.step();
        assertThat(fit.shareDone()).isPositive().isEqualTo(share);
        assertThat(fit.best()).isEqualTo(before);
    }

    @Test
    void makesTransfersWhereTheyPay() {
        Inputs inputs =
                SmallChain.of(90, 5, new double[] {5, 5, 5}).withSettingEverywhere(Setting.FIXED_TRANSFER_COST, 1);
        PlanFit fit = fitted(inputs);
        Run alone = Run.of(SmallChain.range(inputs), fit.orderingAlone());
        assertThat(alone.outcome("P0").total().transferCount()).isZero();
        assertThat(fit.cost()).isLessThan(0.97 * alone.totalCost());
    }

    @Test
    void makesNoTransfersWhereTheyDoNotPay() {
        PlanFit fit = fitted(
                SmallChain.of(90, 2, new double[] {5, 5, 5}).withSettingEverywhere(Setting.FIXED_TRANSFER_COST, 500));
        assertThat(fit.best()).isEqualTo(fit.orderingAlone());
        assertThat(fit.best().of("P0").values(PlanParameters.TRANSFERS)).containsOnly(0);
    }

    @Test
    void suppliesASmallStoreThroughItsNeighbourOnlyWhereThatIsCheaper() {
        Inputs inputs = SmallChain.of(120, 2, new double[] {60, 6})
                .withSettingEverywhere(Setting.HOLDING_COST, 0.1)
                .withSettingEverywhere(Setting.FIXED_ORDER_COST, 200)
                .withSettingEverywhere(Setting.FIXED_TRANSFER_COST, 15);
        Policy near = fitted(inputs.withSettingEverywhere(Setting.TRANSFER_COST_PER_UNIT_KM, 0.02))
                .best()
                .of("P0");
        assertThat(near.values(PlanParameters.VIA_STORE)).containsExactly(0, 1);
        assertThat(near.get(SevenOptions.REORDER_DAYS, 1)).isZero();
        assertThat(fitted(inputs.withSettingEverywhere(Setting.TRANSFER_COST_PER_UNIT_KM, 0.4))
                        .best()
                        .of("P0")
                        .values(PlanParameters.VIA_STORE))
                .containsExactly(0, 0);
    }

    @Test
    void describesItsLevelsInDays() {
        // The economic order interval is the root of 2 × 200 / (0.1 × 40): ten days, after one of lead time.
        Policy policy = fitted(SmallChain.of(120, 2, new double[] {40})
                        .withSettingEverywhere(Setting.HOLDING_COST, 0.1)
                        .withSettingEverywhere(Setting.FIXED_ORDER_COST, 200))
                .best()
                .of("P0");
        assertThat(policy.coverDays(0)).isCloseTo(12, within(1));
        assertThat(policy.get(SevenOptions.REORDER_DAYS, 0)).isEqualTo(2);
    }

    /** Lost sales are cheap, so that left alone it serves too few. */
    private static Inputs lean(double shortageCost) {
        return SmallChain.of(150, 1, new double[] {8, 8})
                .withSettingEverywhere(Setting.SHORTAGE_COST, shortageCost)
                .withSettingEverywhere(Setting.FIXED_TRANSFER_COST, 1e6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void meetsTheNetworksTargetWithLittleToSpare(double shortageCost) {
        assertThat(outcome(lean(shortageCost)).total().fillRate()).isLessThan(0.9);
        assertThat(outcome(lean(shortageCost).withSettingEverywhere(Setting.TARGET_FILL_RATE, 0.96))
                        .total()
                        .fillRate())
                .isGreaterThanOrEqualTo(0.96)
                .isCloseTo(0.96, within(0.015));
    }

    @Test
    void meetsOneStoresTargetAndLeavesTheOtherAlone() {
        Inputs inputs = lean(1);
        Outcome outcome = outcome(inputs.withNetwork(
                inputs.network().withStore(1, inputs.network().store(1).withTargetFillRate(0.98))));
        assertThat(outcome.stores().get(1).fillRate()).isGreaterThanOrEqualTo(0.98);
        assertThat(outcome.stores().get(0)).isEqualTo(outcome(inputs).stores().get(0));
    }

    @Test
    void aTargetThatCannotBeMetLosesOnlyWhatTheOpeningStockMust() {
        Inputs inputs = lean(1).withSettingEverywhere(Setting.OPENING_STOCK_FACTOR, 0)
                .withSettingEverywhere(Setting.TARGET_FILL_RATE, 1);
        Horizon horizon = SmallChain.range(inputs).product("P0");
        assertThat(outcome(inputs).total().lostUnits()).isEqualTo(horizon.demand(0, 1, 1) + horizon.demand(1, 1, 1));
    }

    @Test
    void aDeadProductMovesTodaysTotalByUnderThreePercent() {
        for (long seed = 1; seed <= 3; seed++) {
            Sales sales = new SteadyChain(seed).sales(SteadyChain.FIRST_DAY, 0);
            List<ProductSales> withDead = new ArrayList<>(sales.products());
            withDead.add(
                    0,
                    new ProductSales(
                            "Dead",
                            List.of(new StoreSales("Alder", Fixtures.daily(sales.firstDate(), 1), Series.EMPTY))));

            assertThat(todaysTotal(new Sales(sales.firstDate(), sales.lastDate(), sales.cadence(), withDead)))
                    .as("seed %d", seed)
                    .isPositive()
                    .isCloseTo(todaysTotal(sales), withinPercentage(3));
        }
    }

    private static double todaysTotal(Sales sales) {
        Inputs steady = SteadyChain.inputs(sales);
        Inputs inputs = steady.withSettings(
                steady.settings().with(Setting.FIXED_DELIVERY_COST, 10).with(Setting.FIXED_TRIP_COST, 2));
        return Project.of(inputs)
                .withResults(Fixtures.search(inputs, List.of(Models.RECOMMENDED)))
                .planToday(Models.RECOMMENDED, Progress.NONE)
                .lines()
                .stream()
                .mapToDouble(ListLine::units)
                .sum();
    }

    @Test
    void withCompletePoolingTheCostIsNearTheProvenOptimum() {
        for (PoolingTestBed.Case pooling :
                List.of(new PoolingTestBed.Case(5, 5, 9, 1), new PoolingTestBed.Case(0.8, 12, 19, 2))) {
            assertThat(PoolingTestBed.excess(pooling, 200, 400))
                    .as("%s", pooling)
                    .isLessThan(0.03);
        }
    }
}
