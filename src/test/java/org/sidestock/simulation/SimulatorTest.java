package org.sidestock.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.sidestock.Fixtures;
import org.sidestock.model.Distances;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Setting;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.tools.SampleGenerator;

class SimulatorTest {
    private final ProductProblem example = Fixtures.workedExample().problem("");

    @Test
    void sharesAreRoundedAsDecimalsAndNotAsDoubles() {
        CostModel costs = Horizon.of(example.withSettings(example.settings().with(Setting.OPENING_STOCK_FACTOR, 0.7)))
                .costs();
        assertThat(costs.walkingAway(1, 25)).as("0.28 x 25").isEqualTo(7);
        assertThat(costs.walkingAway(1, 26)).isEqualTo(8);
        assertThat(costs.walkingAway(1, 1_000_000_001)).isEqualTo(280_000_001);
        assertThat(costs.openingStock(90)).as("0.7 x 90").isEqualTo(63);
        assertThat(costs.openingStock(91)).isEqualTo(63);
    }

    @Test
    void anOrderIsRaisedToTheMinimumAndThenToAWholePack() {
        CostModel costs = Horizon.of(example.withSettings(
                        example.settings().with(Setting.MINIMUM_ORDER, 50).with(Setting.CASE_PACK, 12)))
                .costs();
        assertThat(LongStream.of(1, 50, 60, 61).map(costs::orderSize)).containsExactly(60L, 60L, 60L, 72L);
    }

    @Test
    void aDonorBehindAClosedRouteIsPassedOver() {
        Network network = example.network();
        Network closed = network.withDistances(Distances.of(
                4,
                (from, to) -> from == 1 && to == 3
                        ? Distances.CLOSED
                        : network.distances().km(from, to)));
        Policy policy = Policy.of(Models.NEAREST, 6, 7, 8);
        Predicate<Event> northToWest =
                event -> event instanceof Event.Transfer transfer && transfer.donor() == 0 && transfer.receiver() == 2;

        assertThat(Ledger.of(Horizon.of(example), policy).events()).anyMatch(northToWest);
        assertThat(Ledger.of(Horizon.of(example.withNetwork(closed)), policy).events())
                .noneMatch(northToWest);
    }

    @Test
    void coverDaysOutsideTheirRangeAreRefused() {

        assertThatThrownBy(() -> Policy.of(Models.NEAREST, 6, 7, 2).checkFits(example.network(), example.settings()))
                .hasMessage("Cover days of West cannot be 2. Enter a whole number from 3 to 8.");
    }

    @ParameterizedTest
    @FieldSource("org.sidestock.policy.Models#BASIC")
    void costingAPolicyAllocatesNothing(Model model) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        ProductProblem problem = SampleGenerator.network(6, 90, 1, 1).problem("");
        Simulator simulator = new Simulator(
                RangeHorizon.of(Horizon.of(problem)),
                Policy.given(model, Map.of(PolicyParameter.COVER_DAYS, List.of(9)), problem));
        double first = simulator.cost();
        int evaluations = 2_000;

        long before = threads.getCurrentThreadAllocatedBytes();
        double last = 0;
        for (int i = 0; i < evaluations; i++) {
            last = simulator.cost();
        }
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;

        // The smallest object takes 16 bytes; the JVM itself may allocate a little once, as it compiles.
        assertThat(allocated / evaluations).isLessThan(8);
        assertThat(last).isEqualTo(first);
    }
}
