package org.sidestock.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Stream;
import org.sidestock.policy.CoverDaysModel;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.RangePolicy;
import org.sidestock.search.Candidate;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;

/** Searches every product's cover days under several models: a few products at a time, the most expensive first. */
final class RangeCoverSearch implements ModelSearch {
    /** Enough to keep the threads busy, and few enough for their tables to fit in memory. */
    private static final int PRODUCTS_AT_A_TIME = 4;

    private static final int RANGE_CURVE_POINTS = 200;

    private final RangeHorizon range;
    private final List<CoverDaysModel> models;
    private final Queue<CoverSearch> waiting = new ArrayDeque<>();
    private final List<CoverSearch> running = new ArrayList<>();
    private final Map<Model, Total> totals = new HashMap<>();
    private final double weight;
    private double weightFinished;
    private int stepsShown;
    private List<CoverSearch> round = List.of();

    /** One model's policies and costs so far, by product. */
    private static final class Total {
        final Map<String, Fit> fits = new LinkedHashMap<>();
        final Map<String, Candidate> best = new LinkedHashMap<>();

        /** The range's simulated cost with shared trucks, less the sum of the products' separate costs. */
        double sharedCostCorrection;

        Convergence convergence = Convergence.NONE;

        double cost() {
            return sharedCostCorrection
                    + best.values().stream()
                            .mapToDouble(candidate -> candidate.score().cost())
                            .sum();
        }
    }

    RangeCoverSearch(RangeHorizon range, List<CoverDaysModel> models, RunOptions options, Execution execution) {
        this.range = range;
        this.models = models;
        List<CoverProblem> problems = new ArrayList<>(CoverProblem.of(range, execution));
        Budget budget = new Budget(problems, options.effort());
        problems.sort(Comparator.comparingInt(budget::evaluations)
                .reversed()
                .thenComparing(problem -> problem.horizon.product()));
        models.forEach(model -> totals.put(model, new Total()));
        for (CoverProblem problem : problems) {
            execution.progress().finishing().throwIfStopped();
            for (CoverDaysModel model : models) {
                CoverSearch search = new CoverSearch(problem, model, options, budget, execution);
                waiting.add(search);
                if (isRange()) {
                    total(model).best.put(problem.horizon.product(), search.best());
                }
            }
        }
        weight = waiting.stream().mapToDouble(CoverSearch::weight).sum();
        if (isRange()) {
            execution.workers().forEach(models.size(), i -> begin(models.get(i)));
        }
    }

    private boolean isRange() {
        return range.products().size() > 1;
    }

    private Total total(Model model) {
        return Objects.requireNonNull(totals.get(model));
    }

    private void begin(CoverDaysModel model) {
        Total total = total(model);
        correctForSharedCosts(model);
        total.convergence = total.convergence.then(total.cost(), Stage.PRODUCTS);
    }

    private void correctForSharedCosts(CoverDaysModel model) {
        if (range.hasSharedCosts()) {
            Total total = total(model);
            Map<String, Policy> policies = new HashMap<>();
            total.best.forEach((product, candidate) -> policies.put(product, Policy.of(model, candidate.point())));
            total.sharedCostCorrection +=
                    Run.of(range, new RangePolicy(model, policies)).totalCost() - total.cost();
        }
    }

    /** The local searches of one product wait for its last swarm, so that the curves grow together. */
    @Override
    public List<Runnable> nextSteps() {
        while (!waiting.isEmpty() && running.size() < PRODUCTS_AT_A_TIME * models.size()) {
            running.add(waiting.remove());
        }
        boolean swarming = !isRange() && running.stream().anyMatch(search -> search.nextStage() == Stage.SWARM);
        round = running.stream()
                .filter(search -> !swarming || search.nextStage() != Stage.LOCAL_SEARCH)
                .toList();
        return round.stream().<Runnable>map(search -> search::step).toList();
    }

    @Override
    public List<SearchStep> collectSteps() {
        for (CoverSearch search : round) {
            String product = search.problem.horizon.product();
            total(search.model)
                    .best
                    .merge(product, search.best(), search.finished() ? (before, last) -> last : Candidate::orBetter);
            if (search.finished()) {
                total(search.model).fits.put(product, search.fit());
                weightFinished += search.weight();
                running.remove(search);
            }
        }
        if (!isRange()) {
            return round.stream()
                    .map(search -> {
                        Fit fit = search.fit();
                        return new SearchStep(fit.policy(), fit.convergence(), search.finished());
                    })
                    .toList();
        }
        boolean last = running.isEmpty() && waiting.isEmpty();
        if (round.isEmpty() || (!last && weightDone() / weight * RANGE_CURVE_POINTS < stepsShown)) {
            return List.of();
        }
        stepsShown++;
        return models.stream().map(model -> rangeStep(model, last)).toList();
    }

    private SearchStep rangeStep(CoverDaysModel model, boolean last) {
        Total total = total(model);
        if (last) {
            correctForSharedCosts(model);
        }
        total.convergence = total.convergence.then(total.cost(), Stage.PRODUCTS);
        return new SearchStep(Policy.none(model), total.convergence, last);
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public double weightDone() {
        return weightFinished
                + running.stream().mapToDouble(CoverSearch::weightDone).sum();
    }

    @Override
    public List<RangeFit> fits() {
        Stream.concat(running.stream(), waiting.stream())
                .forEach(search -> total(search.model).fits.put(search.problem.horizon.product(), stopped(search)));
        return models.stream()
                .map(model -> {
                    Total total = total(model);
                    return new RangeFit(
                            model,
                            total.fits,
                            isRange()
                                    ? total.convergence
                                    : total.fits.values().iterator().next().convergence());
                })
                .toList();
    }

    /** In a range, a swarm that was stopped may be worse than the starting point already shown, which is then kept. */
    private Fit stopped(CoverSearch search) {
        Fit fit = search.fit();
        Candidate shown = total(search.model).best.get(search.problem.horizon.product());
        return shown == null
                ? fit
                : new Fit(Policy.of(search.model, shown.point()), fit.origin(), fit.convergence(), null);
    }
}
