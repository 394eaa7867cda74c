package org.sidestock.optimize.sevenoption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.model.History;
import org.sidestock.model.Interval;
import org.sidestock.model.Scenario;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.Rearranged;
import org.sidestock.optimize.Stage;
import org.sidestock.optimize.Targets;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.sevenoption.SevenOptions;
import org.sidestock.search.Bounds;
import org.sidestock.search.Candidate;
import org.sidestock.search.HillClimb;
import org.sidestock.search.Objective;
import org.sidestock.search.Score;
import org.sidestock.search.ScoreCache;
import org.sidestock.search.Search;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Simulator;

/**
 * Fits one product's seven options to its history and to resampled ones together: first the best ordering without
 * transfers, and then all seven with transfers allowed.
 */
public final class SevenOptionSearch {
    private static final int MOST_HISTORIES = 48;

    /** Over the root of the store-days, since a larger network holds more evidence of its own. */
    private static final double HISTORIES_FACTOR = 1150;

    private static final int WEEK = 7;
    private static final int WEEKS_DRAWN_TOGETHER = 4;
    private static final double SALES_SPREAD = 0.15;
    private static final double CLIMB_STORE_DAYS = 1.7e9;
    private static final int LEAST_STEPS = 20;
    private static final int MOST_STEPS = 210;

    private final Model model;
    private final Horizon horizon;
    private final Workers workers;
    private final Targets targets;
    private final Bounds bounds;
    private final Moves moves;
    private final List<RangeHorizon> histories = new ArrayList<>();
    private Convergence convergence = Convergence.NONE;

    private SevenOptionSearch(Model model, Horizon horizon, long seed, Workers workers) {
        this.model = model;
        this.horizon = horizon;
        this.workers = workers;
        targets = new Targets(horizon);
        Scenario scenario = horizon.scenario();
        List<Interval> allowed = SevenOptions.ALL.stream()
                .flatMap(parameter ->
                        scenario.network().stores().stream().map(store -> parameter.range(store, scenario.settings())))
                .toList();
        bounds = new Bounds(
                allowed.stream().mapToInt(each -> (int) each.lowest()).toArray(),
                allowed.stream().mapToInt(each -> (int) each.highest()).toArray());
        moves = new Moves(horizon, bounds);
        SplittableRandom random = new SplittableRandom(seed);
        int count = (int) Math.min(MOST_HISTORIES, HISTORIES_FACTOR / Math.sqrt(horizon.stores() * horizon.days()));
        histories.add(RangeHorizon.of(horizon));
        while (histories.size() < count && horizon.days() >= 2 * WEEK) {
            histories.add(RangeHorizon.of(horizon.over(drawn(random))));
        }
    }

    /** Each product by itself. */
    public static RangeFit fit(Model model, RangeHorizon range, long seed, Workers workers) {
        Map<String, Fit> fits = new LinkedHashMap<>();
        range.products()
                .forEach(product ->
                        fits.put(product.product(), new SevenOptionSearch(model, product, seed, workers).fit()));
        return new RangeFit(model, fits, Convergence.NONE);
    }

    private Fit fit() {
        Objective alone = meanCost(Policy::withoutTransfers);
        Objective together = meanCost(policy -> policy);
        Candidate start = Candidate.of(moves.start(), alone).orBetter(Candidate.of(eachStoresBestOrdering(), alone));
        Candidate ordering =
                climb(Stage.ORDERING, start, alone, targets.any() ? moves.ofOrdering() : moves.sharedOrdering());
        Candidate best = climb(
                Stage.TRANSFERS, climb(Stage.TRANSFERS, ordering, together, moves.shared()), together, moves.all());
        return new Fit(policy(best.point()), Origin.SEARCHED, convergence, policy(ordering.point()));
    }

    private Candidate climb(Stage stage, Candidate from, Objective objective, List<List<Consumer<int[]>>> groups) {
        int affordable = (int) (CLIMB_STORE_DAYS
                / ((double) horizon.stores() * horizon.days() * histories.size() * Moves.MOVES_PER_GROUP));
        Search search = new HillClimb(
                bounds,
                objective,
                Candidate.of(from.point(), objective),
                groups,
                Math.max(LEAST_STEPS, Math.min(MOST_STEPS, affordable)),
                workers);
        do {
            search.step();
            convergence = convergence.then(
                    new Simulator(histories.get(0), policy(search.best().point())).cost(), stage);
        } while (!search.finished());
        return search.best();
    }

    private Policy policy(int[] point) {
        return new Policy(
                model,
                SevenOptions.ALL.stream()
                        .collect(Collectors.toMap(
                                parameter -> parameter,
                                parameter -> Arrays.stream(
                                                point, moves.at(parameter, 0), moves.at(parameter, horizon.stores()))
                                        .boxed()
                                        .toList())));
    }

    /** Targets are judged on the real history, which is the one that the result reports. */
    private Objective meanCost(Function<Policy, Rules.Source> form) {
        return new ScoreCache(point -> {
            Rules.Source policy = form.apply(policy(point));
            List<Simulator> each = histories.stream()
                    .map(history -> new Simulator(history, policy))
                    .toList();
            double sum = 0;
            for (Simulator simulator : each) {
                sum += simulator.cost();
            }
            return new Score(
                    sum / each.size(), targets.violation(store -> each.get(0).lostUnits(0, store)));
        });
    }

    /** Without transfers the stores are independent, so one run tries a pair of cover and reorder days for all of them. */
    private int[] eachStoresBestOrdering() {
        List<int[]> grid = moves.orderingGrid();
        List<double[]> costs = workers.map(grid.size(), i -> {
            double[] byStore = new double[horizon.stores()];
            for (RangeHorizon history : histories) {
                Simulator simulator = new Simulator(history, policy(grid.get(i)).withoutTransfers());
                simulator.cost();
                Arrays.setAll(byStore, store -> byStore[store] + simulator.ownCost(0, store));
            }
            return byStore;
        });
        int[] best = moves.start();
        IntStream.range(0, horizon.stores()).forEach(store -> {
            int cheapest = IntStream.range(0, grid.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> costs.get(i)[store]))
                    .orElseThrow();
            SevenOptions.ALL.forEach(
                    parameter -> best[moves.at(parameter, store)] = grid.get(cheapest)[moves.at(parameter, store)]);
        });
        return best;
    }

    /** Weeks are drawn a month at a time, so that a lasting bias lasts here too, and each store sells a little more or less. */
    private History drawn(SplittableRandom random) {
        History history = horizon.scenario().history();
        int weeks = horizon.days() / WEEK;
        int[] source = new int[history.days() + horizon.costs().maximumCover];
        int week = 0;
        for (int day = 0; day < source.length; day++) {
            int costed = day - horizon.daysBefore();
            if (costed >= 0 && costed % WEEK == 0) {
                week = costed % (WEEK * WEEKS_DRAWN_TOGETHER) == 0 ? random.nextInt(weeks) : (week + 1) % weeks;
            }
            source[day] = costed < 0 ? day : horizon.daysBefore() + week * WEEK + costed % WEEK;
        }
        return Rearranged.history(history, source, store -> 1 + SALES_SPREAD * (2 * random.nextDouble() - 1));
    }
}
