package org.sidestock.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.optimize.SwarmSettings;
import org.sidestock.text.BadInputException;

class SearchTest {
    private static final Bounds BOX = new Bounds(new int[] {1, 1, 1, 1}, new int[] {30, 30, 30, 30});
    private static final Objective BOWL = point -> new Score(
            100 + Arrays.stream(point).map(value -> (value - 11) * (value - 11)).sum(), 0);

    private static Search finished(Search search) {
        while (!search.finished()) {
            search.step();
        }
        return search;
    }

    private static Swarm swarm(Objective objective, SwarmSettings settings) {
        return new Swarm(BOX, objective, settings.parameters(), 1, Fixtures.WORKERS);
    }

    @Test
    void inertiaAndLearningFollowThePapersCurves() {
        SwarmSchedule schedule = new SwarmSchedule(SwarmSettings.DEFAULTS.parameters());
        assertThat(DoubleStream.of(0, 0.25, 0.5, 0.75, 1).map(schedule::inertia).toArray())
                .containsExactly(new double[] {0.9, 0.8375, 0.65, 0.4625, 0.4}, within(1e-12));
        assertThat(schedule.ownPull(0.25)).isEqualTo(2.0);
        assertThat(schedule.swarmPull(0.25)).isEqualTo(1.0);
    }

    @Test
    void theSwarmFindsTheBottomOfABowlWithoutLeavingItsBounds() {
        Set<Integer> tried = ConcurrentHashMap.newKeySet();
        Search swarm = finished(swarm(
                point -> {
                    Arrays.stream(point).forEach(tried::add);
                    return BOWL.score(point);
                },
                SwarmSettings.DEFAULTS));
        assertThat(swarm.best().point()).containsExactly(11, 11, 11, 11);
        assertThat(tried).allMatch(value -> value >= 1 && value <= 30);
    }

    @Test
    void theSwarmStopsAfterFiftyIterationsWithoutAGainOrAtItsLast() {
        AtomicInteger evaluations = new AtomicInteger();
        Objective flat = point -> new Score(Math.min(1, evaluations.incrementAndGet()), 0);
        finished(swarm(flat, SwarmSettings.DEFAULTS));
        assertThat(evaluations.getAndSet(0)).isEqualTo(100 * 51);
        finished(swarm(flat, SwarmSettings.DEFAULTS.with(SwarmSetting.PATIENCE, 999)));
        assertThat(evaluations.get()).isEqualTo(20_100);
    }

    @Test
    void onlyMutationLetsAParticleJumpPastTheSpeedLimit() {
        SwarmSettings crawling = SwarmSettings.DEFAULTS
                .with(SwarmSetting.PARTICLES, 2)
                .with(SwarmSetting.SPEED_LIMIT, 0.001)
                .with(SwarmSetting.ITERATIONS, 15);
        ToIntFunction<Double> pointsVisited = chance -> {
            Set<String> visited = ConcurrentHashMap.newKeySet();
            finished(swarm(
                    point -> new Score(visited.add(Arrays.toString(point)) ? 1 : 1.001, 0),
                    crawling.with(SwarmSetting.MUTATION_CHANCE, chance)));
            return visited.size();
        };
        assertThat(pointsVisited.applyAsInt(0.0)).isLessThanOrEqualTo(10);
        assertThat(pointsVisited.applyAsInt(1.0)).isGreaterThan(14);
    }

    @Test
    void theGrowingPenaltyBringsTheSwarmToTheCheapestPointThatMeetsTheTarget() {
        Search swarm = finished(swarm(
                point -> new Score(BOWL.score(point).cost(), Math.max(0, 20 - point[0]) / 100.0),
                SwarmSettings.DEFAULTS));
        assertThat(swarm.best().point()).containsExactly(20, 11, 11, 11);
    }

    @Test
    void theLocalSearchLeavesAValleyThatNoSingleChangeCan() {
        Objective hidden = point ->
                point[0] == 13 && point[1] == 9 ? new Score(BOWL.score(point).cost() - 50, 0) : BOWL.score(point);
        Candidate start = Candidate.of(new int[] {11, 11, 11, 11}, hidden);
        assertThat(finished(new LocalSearch(BOX, hidden, start, 20_000, 1, Fixtures.WORKERS, () -> false))
                        .best()
                        .point())
                .containsExactly(13, 9, 11, 11);
    }

    /** Each of 500 coordinates has a bowl of its own, with its bottom at 5, 6 and so on up to 14. */
    private static Search ofManyBowls(ToDoubleFunction<int[]> addedCost, ToDoubleFunction<int[]> violation) {
        ItemizedObjective bowls = point -> {
            List<Score> parts = IntStream.range(0, point.length)
                    .mapToObj(i -> new Score(1 + Math.pow(point[i] - 5 - i % 10, 2), 0))
                    .toList();
            double cost = parts.stream().mapToDouble(Score::cost).sum() + addedCost.applyAsDouble(point);
            return new ItemizedObjective.Itemized(new Score(cost, violation.applyAsDouble(point)), parts);
        };
        Candidate start = Candidate.of(all(10), point -> bowls.score(point).total());
        return finished(new SimultaneousSearch(new Bounds(all(1), all(30)), bowls, start, 600, 1, Fixtures.WORKERS));
    }

    private static int[] all(int value) {
        return IntStream.generate(() -> value).limit(500).toArray();
    }

    @Test
    void theSimultaneousSearchSettlesManyCoordinatesInAboutOneTryEach() {
        assertThat(ofManyBowls(point -> 0, point -> 0).best().point())
                .containsExactly(IntStream.range(0, 500).map(i -> 5 + i % 10).toArray());
    }

    @Test
    void theSimultaneousSearchRefusesWhatSuitsEachCoordinateButRaisesTheTotal() {
        assertThat(ofManyBowls(point -> Arrays.equals(point, all(10)) ? 0 : 1e6, point -> 0)
                        .best()
                        .point())
                .containsOnly(10);
    }

    @Test
    void theSimultaneousSearchMeetsATargetThatNoCoordinateAnswersFor() {
        int[] found = ofManyBowls(
                        point -> 0,
                        point -> Math.max(0, 8_000 - Arrays.stream(point).sum()))
                .best()
                .point();
        assertThat(Arrays.stream(found).sum()).isBetween(8_000, 8_500);
    }

    @Test
    void enumerationTriesEveryPointOnce() {
        List<String> tried = new CopyOnWriteArrayList<>();
        Bounds small = new Bounds(new int[] {2, 5}, new int[] {12, 11});
        Search search = finished(new Enumeration(
                small,
                point -> {
                    tried.add(Arrays.toString(point));
                    return BOWL.score(point);
                },
                Candidate.of(new int[] {2, 5}, BOWL),
                Fixtures.WORKERS));
        assertThat(tried).hasSize(77).doesNotHaveDuplicates();
        assertThat(search.best().point()).containsExactly(11, 11);
    }

    @Test
    void aJobsOwnExceptionReachesTheCaller() {
        assertThatThrownBy(() -> Fixtures.WORKERS.forEach(
                        9,
                        job -> Fixtures.WORKERS.forEach(9, inner -> {
                            throw BadInputException.of("model.noStores");
                        })))
                .isInstanceOf(BadInputException.class);
    }
}
