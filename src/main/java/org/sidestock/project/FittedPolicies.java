package org.sidestock.project;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.model.ProductProblem;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Optimizer;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;

/** Policies apart from the results that they came with, by product and store name, so that they outlive new sales and edits. */
public final class FittedPolicies {
    private final Map<Model, Map<String, Kept>> byModel = new TreeMap<>(Model.ORDER);

    private record Kept(Fit fit, List<String> stores) {}

    public FittedPolicies(Portfolio results) {
        for (Comparison comparison : results.comparisons()) {
            for (ModelResult result : comparison.results()) {
                byModel.computeIfAbsent(result.model(), model -> new LinkedHashMap<>())
                        .put(
                                Names.key(comparison.product()),
                                new Kept(
                                        result.fit(),
                                        result.outcome().stores().stream()
                                                .map(store -> Names.key(store.store()))
                                                .toList()));
            }
        }
    }

    public List<Model> models() {
        return List.copyOf(byModel.keySet());
    }

    public boolean has(Model model, String product) {
        return byModel.getOrDefault(model, Map.of()).containsKey(Names.key(product));
    }

    /**
     * The model's policies for every product of the range. A store or product that is new starts from the middle of the
     * others' values. The model must be one of {@link #models}, or one that is not searched.
     */
    public RangeFit on(RangeHorizon range, Model model) {
        if (model.isGiven()) {
            return Optimizer.given(model, range);
        }
        Map<String, Kept> kept = Objects.requireNonNull(byModel.get(model), model.id());
        Kept typical = typical(kept.values());
        Map<String, Fit> fits = new LinkedHashMap<>();
        for (Horizon product : range.products()) {
            Kept own = kept.get(Names.key(product.product()));
            Fit fit = adapted(own == null ? typical : own, product.problem());
            fits.put(product.product(), own == null ? fit.withOrigin(Origin.STARTING) : fit);
        }
        return new RangeFit(model, fits, Convergence.NONE);
    }

    /** One store's policy, of the median values, which then stands for every store. */
    private static Kept typical(Collection<Kept> kept) {
        Policy first = kept.iterator().next().fit().policy();
        Map<PolicyParameter, List<Integer>> values = new HashMap<>();
        first.parameters()
                .forEach(parameter -> values.put(
                        parameter,
                        List.of(median(kept.stream()
                                .map(each -> each.fit().policy())
                                .filter(policy -> policy.has(parameter))
                                .flatMap(policy -> policy.values(parameter).stream())
                                .toList()))));
        return new Kept(Fit.given(new Policy(first.model(), values)), List.of(""));
    }

    private static int median(List<Integer> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static Fit adapted(Kept kept, ProductProblem problem) {
        int[] earlier = problem.network().storeNames().stream()
                .mapToInt(store -> kept.stores().indexOf(Names.key(store)))
                .toArray();
        Fit fit = kept.fit();
        Origin origin = Arrays.stream(earlier).anyMatch(store -> store < 0) ? Origin.STARTING : fit.origin();
        return new Fit(
                adapted(fit.policy(), earlier, problem),
                origin,
                fit.convergence(),
                fit.orderingAlone() == null ? null : adapted(fit.orderingAlone(), earlier, problem));
    }

    /** A value that an edit has put out of bounds, as a longer lead time can, is brought back within them. */
    private static Policy adapted(Policy policy, int[] earlier, ProductProblem problem) {
        Map<PolicyParameter, List<Integer>> values = new HashMap<>();
        policy.values()
                .forEach((parameter, byStore) -> values.put(
                        parameter,
                        IntStream.range(0, earlier.length)
                                .mapToObj(store -> {
                                    Interval allowed =
                                            parameter.range(problem.network().store(store), problem.settings());
                                    int value = earlier[store] < 0 ? median(byStore) : byStore.get(earlier[store]);
                                    return (int) Math.max(allowed.lowest(), Math.min(allowed.highest(), value));
                                })
                                .toList()));
        return new Policy(policy.model(), values);
    }
}
