package org.sidestock.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Model;
import org.sidestock.policy.RangePolicy;
import org.sidestock.study.Comparison;
import org.sidestock.study.EarlierStudies;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.RangeStudies;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;

/** Puts a new run together with earlier results of the same inputs, so that no result that still holds is lost. */
final class ResultMerge {
    private ResultMerge() {}

    static Portfolio of(Portfolio earlier, Portfolio found) {
        Map<String, ProductResult> byName = new HashMap<>();
        earlier.products().forEach(result -> byName.put(result.product(), result));
        found.products().forEach(result -> byName.merge(result.product(), result, ResultMerge::of));
        List<ProductResult> products = found.inputs().sales().productNames().stream()
                .map(byName::get)
                .filter(Objects::nonNull)
                .toList();
        Portfolio merged = new Portfolio(found.inputs(), found.options(), products, RangeStudies.NONE);
        merged = merged.withOfRange(ofRange(earlier, found, merged));
        boolean ranApart = !names(earlier).equals(names(found)) || found.wasStopped();
        return ranApart
                        && merged.isRange()
                        && !products.equals(found.products())
                        && !products.equals(earlier.products())
                ? merged.costedAgain()
                : merged;
    }

    private static Set<String> names(Portfolio results) {
        return results.comparisons().stream().map(Comparison::product).collect(Collectors.toSet());
    }

    /** A curve or a risk holds as long as the policies that it is of. A sweep searches for itself. */
    private static RangeStudies ofRange(Portfolio earlier, Portfolio found, Portfolio merged) {
        Map<Model, Convergence> curves = new HashMap<>();
        Risk risk = null;
        Sweep sweep = null;
        List<RangePolicy> policies =
                merged.fits().stream().map(RangeFit::policy).toList();
        for (Portfolio part : List.of(earlier, found)) {
            List<RangeFit> holding = part.fits().stream()
                    .filter(fit -> policies.contains(fit.policy()))
                    .toList();
            holding.stream()
                    .filter(fit -> fit.convergence().steps() > 0)
                    .forEach(fit -> curves.merge(
                            fit.model(), fit.convergence(), (old, fresh) -> found.wasStopped() ? old : fresh));
            risk = part.ofRange().risk() != null
                            && holding.size() == part.fits().size()
                    ? part.ofRange().risk()
                    : risk;
            sweep = part.ofRange().sweep() != null && names(part).equals(names(merged))
                    ? part.ofRange().sweep()
                    : sweep;
        }
        return new RangeStudies(curves, risk, sweep, EarlierStudies.NONE);
    }

    private static ProductResult of(ProductResult old, ProductResult fresh) {
        Comparison before = old.comparison();
        Comparison after = fresh.comparison();
        if (before == null || after == null) {
            return after == null && before != null ? old : fresh;
        }
        Comparison kept = of(before, after);
        boolean samePolicies = before.results().stream()
                .allMatch(result ->
                        kept.result(result.model()).map(ModelResult::policy).equals(Optional.of(result.policy())));
        HoldOut test = fresh.holdOut() != null && (old.holdOut() == null || !after.wasStopped())
                ? fresh.holdOut()
                : old.holdOut();
        return new ProductResult(
                fresh.product(),
                kept,
                null,
                test,
                fresh.risk() != null ? fresh.risk() : samePolicies ? old.risk() : null,
                fresh.sweep() != null ? fresh.sweep() : old.sweep());
    }

    /** Of two over different days, the one that holds none out; the other lives on in its hold-out test. */
    private static Comparison of(Comparison before, Comparison after) {
        if (!before.lastDate().equals(after.lastDate())) {
            return before.lastDate().isAfter(after.lastDate()) ? before : after;
        }
        Map<Model, ModelResult> results = new HashMap<>();
        before.results().forEach(result -> results.put(result.model(), result));
        after.results().forEach(result -> results.merge(result.model(), result, ResultMerge::of));
        return new Comparison(
                after.product(), after.firstDate(), after.days(), List.copyOf(results.values()), after.notes());
    }

    /** A search that was stopped takes the place of no finished one, and of nothing better. */
    private static ModelResult of(ModelResult old, ModelResult fresh) {
        boolean finished = old.origin().compareTo(Origin.QUICK) <= 0;
        return fresh.origin() != Origin.STOPPED ? fresh : finished ? old : Comparison.best(List.of(old, fresh));
    }
}
