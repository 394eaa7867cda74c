package org.sidestock.optimize.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.JointFit;
import org.sidestock.optimize.Stage;
import org.sidestock.optimize.Targets;
import org.sidestock.policy.Model;
import org.sidestock.policy.RangePolicy;
import org.sidestock.policy.plan.Neighbours;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.search.Score;
import org.sidestock.simulation.RangeHorizon;

/**
 * Fits the recommended plan by coordinate search over its settings: first for ordering alone, and then with transfers,
 * which are kept only if they lower the cost of the fitted days. It is deterministic.
 */
public final class PlanFit implements JointFit {
    /** For the progress bar: the time of a step per store-day, in store-days of the cover-days search. */
    private static final double STEP_WEIGHT = 150;

    /** The time that evaluating transfers adds for each neighbour, on a day with a sale. */
    private static final double DONOR_WEIGHT = 80;

    private static final double[] TRANSFER_COST_FACTORS = {1.4, 1.8, 1.15};
    private static final int MAX_FALLBACKS = 8;

    private record Step(Stage stage, Runnable work) {}

    private final Model model;
    private final RangeHorizon range;
    private final CandidateEvaluator evaluator;
    private final Neighbours neighbours;
    private final double orderingWeight;
    private final double transfersWeight;
    private final List<Step> steps = new ArrayList<>();
    private final Map<PlanSettings, RangePolicy> described = new HashMap<>();
    private int stepsDone;
    /** The current stage's best settings, before fill-rate targets are applied. */
    private PlanSettings tuned = new PlanSettings().with(PlanParameters.TRANSFERS, 0);

    private PlanSettings best = tuned;
    private @Nullable PlanSettings orderingAlone;
    private @Nullable ServiceSearch service;
    private Score orderingAloneScore = new Score(0, 0);

    public PlanFit(Model model, RangeHorizon range, Execution execution) {
        this.model = model;
        this.range = range;
        evaluator = new CandidateEvaluator(model, range, execution);
        neighbours = new Neighbours(range.network());
        double donors = IntStream.range(0, range.network().size())
                .map(store -> neighbours.of(store).length)
                .average()
                .orElseThrow();
        orderingWeight = STEP_WEIGHT * (double) evaluator.storeDays();
        transfersWeight = orderingWeight + DONOR_WEIGHT * donors * evaluator.sellingStoreDays();
        planOrdering();
        if (donors > 0) {
            planTransfers();
        }
    }

    private void planOrdering() {
        addOrderingSettings(Stage.ORDERING);
        addTargets(Stage.ORDERING);
        steps.add(new Step(Stage.ORDERING, () -> {
            best = stageResult();
            orderingAlone = best;
            orderingAloneScore = stageScore();
        }));
    }

    private void planTransfers() {
        tune(Stage.TRANSFERS, from -> withBestAhead(from.with(PlanParameters.TRANSFERS, 1)));
        tune(Stage.TRANSFERS, this::withHubs);
        // A hub resupplies its spokes within days, which changes what sending ahead is worth.
        tune(Stage.TRANSFERS, from -> from.hasHubs() ? withBestAhead(from) : from);
        add(Stage.TRANSFERS, new LineSearch(PlanParameters.URGENCY, 1.7));
        addOrderingSettings(Stage.TRANSFERS);
        addTargets(Stage.TRANSFERS);
        steps.add(new Step(
                Stage.TRANSFERS, () -> best = stageScore().beats(orderingAloneScore) ? stageResult() : fallback()));
    }

    /** Skips the settings that have no effect on these inputs. */
    private void addOrderingSettings(Stage stage) {
        boolean sharesDeliveries = range.deliveryCost() > 0;
        add(stage, new LineSearch(PlanParameters.LOST_SALE, 1.3));
        if (sharesDeliveries) {
            add(stage, new LineSearch(PlanParameters.DELIVERY, 1.35));
        }
        if (range.hasLimitedDc()) {
            add(stage, new LineSearch(PlanParameters.HOLD_BACK, 1.1));
        }
        if (sharesDeliveries || range.products().stream().anyMatch(product -> product.costs().fixedOrderCost > 0)) {
            add(stage, new LineSearch(PlanParameters.CYCLE, 1.1));
        }
        add(stage, new LineSearch(PlanParameters.LOST_SALE, 1.3, 1.12));
    }

    private void addTargets(Stage stage) {
        if (hasTargets()) {
            steps.add(new Step(stage, () -> service = new ServiceSearch(range, evaluator, tuned)));
            steps.addAll(Collections.nCopies(ServiceSearch.STEPS, new Step(stage, () -> {
                Objects.requireNonNull(service).step();
                best = orderingAlone == null ? stageResult() : best;
            })));
        }
    }

    private boolean hasTargets() {
        return range.products().stream().anyMatch(product -> new Targets(product).any());
    }

    private void add(Stage stage, LineSearch search) {
        tune(stage, from -> search.improve(from, evaluator));
    }

    private void tune(Stage stage, UnaryOperator<PlanSettings> change) {
        steps.add(new Step(stage, () -> {
            tuned = change.apply(tuned);
            // The next step needs this evaluation too, and it gives the estimate.
            evaluator.cost(tuned);
            if (orderingAlone == null
                    || (service == null && evaluator.estimatedCost(tuned) < evaluator.estimatedCost(orderingAlone))) {
                best = tuned;
            }
        }));
    }

    private PlanSettings withBestAhead(PlanSettings from) {
        return evaluator.firstUnlessSignificantlyBeaten(IntStream.of(0, 50, 100)
                .mapToObj(ahead -> from.with(PlanParameters.AHEAD, ahead))
                .toList());
    }

    private PlanSettings withHubs(PlanSettings from) {
        List<int[][]> proposals = new ArrayList<>();
        RangeHorizon window = evaluator.wholeWindow();
        for (double transferCostFactor : TRANSFER_COST_FACTORS) {
            int[][] proposed = HubLocation.propose(window, neighbours, transferCostFactor);
            if (proposals.stream().noneMatch(other -> Arrays.deepEquals(other, proposed))) {
                proposals.add(proposed);
            }
        }
        Stream<PlanSettings> proposed = proposals.stream()
                .map(viaStore ->
                        Arrays.stream(viaStore).flatMapToInt(Arrays::stream).sum() == 0
                                ? from
                                : from.with(PlanParameters.VIA_STORE, range, viaStore));
        return evaluator.firstUnlessSignificantlyBeaten(
                Stream.concat(proposed, Stream.of(from)).toList());
    }

    /** One large order near the end can hide the saving from transfers, so the runners-up are checked too. */
    private PlanSettings fallback() {
        PlanSettings alone = Objects.requireNonNull(orderingAlone);
        if (service != null) {
            return alone;
        }
        double orderingAloneCost = evaluator.cost(alone);
        return evaluator.evaluated().filter(PlanSettings::makesTransfers).limit(MAX_FALLBACKS).toList().stream()
                .filter(other -> evaluator.cost(other) < orderingAloneCost
                        && evaluator.fullCost(other) < orderingAloneScore.cost())
                .findFirst()
                .orElse(alone);
    }

    private PlanSettings stageResult() {
        return service == null ? tuned : service.best();
    }

    private Score stageScore() {
        return service == null ? new Score(evaluator.fullCost(tuned), 0) : service.score();
    }

    /** A step can be long, so a stop request abandons it. */
    @Override
    public void step() {
        try {
            steps.get(stepsDone).work().run();
            stepsDone++;
        } catch (CancellationException stopped) {
            // The best settings so far are kept, and shareDone() stays below 1.
        }
    }

    @Override
    public double shareDone() {
        return weightOf(steps.subList(0, stepsDone)) / weight();
    }

    @Override
    public double weight() {
        return weightOf(steps);
    }

    private double weightOf(List<Step> some) {
        return some.stream()
                .mapToDouble(step -> step.stage() == Stage.ORDERING ? orderingWeight : transfersWeight)
                .sum();
    }

    @Override
    public Stage stage() {
        return steps.get(Math.max(0, stepsDone - 1)).stage();
    }

    @Override
    public double cost() {
        return stepsDone == steps.size() ? evaluator.fullCost(best) : evaluator.estimatedCost(best);
    }

    @Override
    public RangePolicy best() {
        return policy(best);
    }

    @Override
    public @Nullable RangePolicy orderingAlone() {
        return orderingAlone == null ? null : policy(orderingAlone);
    }

    private RangePolicy policy(PlanSettings candidate) {
        return described.computeIfAbsent(candidate, key -> DaysOfCover.added(key.policy(model, range), range));
    }
}
