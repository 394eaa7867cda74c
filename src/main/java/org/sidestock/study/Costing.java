package org.sidestock.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.Targets;
import org.sidestock.policy.Model;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.text.Message;

/** Costs fitted policies over a range, with the true sharing of its trucks. */
final class Costing {
    /** For the progress bar: the main run's share of the time, where a model is also run without its transfers. */
    private static final double WITH_TRANSFERS_SHARE = 0.8;

    private final RangeHorizon range;
    private final int heldOutDays;

    /** By product: its results on the fitted days, and then on the held-out ones. */
    private final Map<String, List<ModelResult>> fitted = new HashMap<>();

    private final Map<String, List<ModelResult>> heldOut = new HashMap<>();

    Costing(RangeHorizon range, List<RangeFit> fits, int heldOutDays, Progress progress) {
        this.range = range;
        this.heldOutDays = heldOutDays;
        Optional<RangeHorizon> ruled = fits.stream()
                .filter(fit -> fit.model().isGiven()
                        && range.hasSharedCosts()
                        && fit.products().size() < range.products().size())
                .findFirst()
                .map(fit -> fit.policy().within(range));
        List<Model> models = fits.stream().map(RangeFit::model).toList();
        for (int i = 0; i < fits.size(); i++) {
            cost(fits.get(i), ruled, Workload.ofRun(i, models, progress));
        }
    }

    private void cost(RangeFit fit, Optional<RangeHorizon> ruled, Progress progress) {
        RangePolicy policy = fit.policy();
        RangeHorizon own = policy.within(range);
        double mainShare = fit.orderingAlone().isPresent() ? WITH_TRANSFERS_SHARE : 1;
        Run run = Run.of(own, policy, heldOutDays, progress.part(0, mainShare));
        Optional<Run> alone = fit.orderingAlone()
                .map(ordering -> Run.of(own, ordering.withoutTransfers(), heldOutDays, progress.part(mainShare, 1)));
        Optional<Run> besideCurrent = ruled.filter(part ->
                        !fit.model().isGiven() && fit.products().keySet().containsAll(part.productNames()))
                .map(part -> Run.of(part, policy, heldOutDays, progress.part(1, 1)));
        Set<String> beside = besideCurrent
                .map(part -> Set.copyOf(part.range().productNames()))
                .orElse(Set.of());
        boolean tied = range.hasSharedCosts() && own.products().size() > 1;
        for (Horizon product : own.products()) {
            String name = product.product();
            Fit found = Objects.requireNonNull(fit.products().get(name));
            Fit claimed = tied && found.origin() == Origin.PROVEN ? found.withOrigin(Origin.SEARCHED) : found;
            BiFunction<Fit, Function<Run, Outcome>, ModelResult> result = (its, period) -> {
                Outcome outcome = period.apply(run);
                return new ModelResult(
                        its,
                        outcome,
                        Targets.missedBy(
                                outcome,
                                name,
                                product.problem().settings(),
                                product.problem().network()),
                        alone.map(period).map(Outcome::totalCost).orElse(null),
                        besideCurrent
                                .filter(part -> beside.contains(name))
                                .map(period)
                                .orElse(null));
            };
            fitted.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(result.apply(claimed, each -> each.outcome(name)));
            if (heldOutDays > 0) {
                heldOut.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(result.apply(Fit.given(found.policy()), each -> each.heldOut(name)));
            }
        }
    }

    /** By product, for each that some model could run. With held-out days, each has its hold-out test. */
    Map<String, ProductResult> results() {
        Map<String, ProductResult> results = new HashMap<>();
        for (Horizon product : range.products()) {
            String name = product.product();
            List<ModelResult> own = fitted.get(name);
            if (own != null) {
                List<Message> notes = Assumptions.of(product);
                int days = product.days() - heldOutDays;
                Comparison comparison = new Comparison(name, product.date(1), days, own, notes);
                List<ModelResult> later = heldOut.get(name);
                results.put(
                        name,
                        ProductResult.of(comparison)
                                .withHoldOut(
                                        later == null
                                                ? null
                                                : new HoldOut(
                                                        comparison,
                                                        new Comparison(
                                                                name,
                                                                product.date(days + 1),
                                                                heldOutDays,
                                                                later,
                                                                notes),
                                                        true)));
            }
        }
        return results;
    }
}
