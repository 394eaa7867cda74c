package org.sidestock.project;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.PlannedNames;
import org.sidestock.model.Sales;
import org.sidestock.model.Store;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Model;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.ProductResult;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * A project with newer sales, and what that changes. Making one changes nothing, so it can be shown first.
 *
 * @param after with the same network, costs, scenarios and policies. Its results are those policies' over all the days, at
 *     the costs that they were fitted on, so results that were out of date stay so. A large range is not replayed.
 * @param kept how the policy that Today follows did on the new days, where there are both
 * @param obstacle why the policies cannot be costed yet, such as a new store's distances; the results are then out of date
 * @param dropsStudies whether a hold-out test, risk or sweep goes, having been made on the old sales
 */
public record ProjectUpdate(
        Project after,
        SalesChange change,
        @Nullable KeptPolicy kept,
        @Nullable Message obstacle,
        boolean dropsStudies) {
    /** One run of a model, in two parts: the days that the project had, and the new ones. */
    public record KeptPolicy(Model model, int daysBefore, StoreOutcome before, int newDays, StoreOutcome since) {
        /** A week's cost swings with its deliveries, so service and stock judge it. */
        private static final double WORSE = 1.5;

        private static final double FILL_RATE_NOISE = 0.01;

        /** Whether it loses half as many sales again as it did, or holds half as many days of stock again, and is not better all round. */
        public boolean hasSlipped() {
            if (since.fillRate() >= before.fillRate()
                    && since.totalCost() / newDays <= before.totalCost() / daysBefore) {
                return false;
            }
            return 1 - since.fillRate() > WORSE * (1 - before.fillRate()) + FILL_RATE_NOISE
                    || (double) since.unitDaysHeld() * (double) before.demand()
                            > WORSE * (double) before.unitDaysHeld() * (double) since.demand();
        }
    }

    /**
     * Refuses sales by another period, such as weeks for days. It takes too long for the JavaFX thread.
     *
     * @param notes the import notes that the project is to have
     */
    public static ProjectUpdate of(Project project, String source, Sales newer, List<Message> notes) {
        Inputs old = project.inputs();
        Sales named = PlannedNames.in(newer, old);
        Inputs merged = merged(old, source, named);
        Sales sales = merged.sales();
        SalesChange change = SalesChange.of(old, named, sales);
        Project updated = project.withInputs(merged.withImportNotes(notes));
        Portfolio results = project.results();
        if (results == null || sales.equals(old.sales()) || updated.hasUnreplayedSales()) {
            return new ProjectUpdate(updated, change, null, null, false);
        }
        Set<String> wanted = Stream.concat(
                        results.comparisons().stream().map(Comparison::product), change.products().added().stream())
                .collect(Collectors.toSet());
        try {
            ProductRange products = ProductRange.of(
                    EarlierChoices.appliedTo(results.inputs(), updated.inputs()),
                    sales.productNames().stream().filter(wanted::contains).toList());
            Optional<Message> failure = results.comparisons().stream()
                    .map(each -> products.failures().get(each.product()))
                    .filter(Objects::nonNull)
                    .findFirst();
            return failure.isPresent()
                    ? new ProjectUpdate(updated, change, null, failure.get(), false)
                    : withKeptPolicies(project, updated, products, change);
        } catch (BadInputException e) {
            return new ProjectUpdate(updated, change, null, e.reason(), false);
        }
    }

    /** Where only lists came. */
    public static ProjectUpdate withoutSales(Project project) {
        return new ProjectUpdate(project, SalesChange.none(project.inputs().sales()), null, null, false);
    }

    /** The inputs alone, which is quick. */
    public static Inputs withNewerSales(Inputs old, String source, Sales newer) {
        return merged(old, source, PlannedNames.in(newer, old));
    }

    private static Inputs merged(Inputs old, String source, Sales newer) {
        Sales sales = old.sales().updatedWith(newer);
        return old.withSales(source, sales).withNetwork(withNewStores(old.network(), sales));
    }

    /** For lists that were loaded with the sales. */
    public ProjectUpdate withAfter(Project changed) {
        return new ProjectUpdate(changed, change, kept, obstacle, dropsStudies);
    }

    private static Network withNewStores(Network network, Sales sales) {
        Set<String> known = network.indexByKey().keySet();
        Network grown = network;
        for (String store : sales.storeNames()) {
            grown = known.contains(Names.key(store)) ? grown : grown.withStoreAdded(Store.named(store));
        }
        return grown;
    }

    private static ProjectUpdate withKeptPolicies(
            Project project, Project updated, ProductRange products, SalesChange change) {
        Portfolio before = Objects.requireNonNull(project.results());
        FittedPolicies policies = new FittedPolicies(before);
        List<RangeFit> fits = policies.models().stream()
                .map(model -> policies.on(products.range(), model).asKept())
                .filter(fit -> !fit.products().isEmpty())
                .toList();
        Model followed = project.todaysModel();
        int newDays = (int) ChronoUnit.DAYS.between(
                change.lastDayBefore(), updated.inputs().sales().lastDay());
        KeptPolicy kept = fits.stream()
                .filter(fit -> fit.model().equals(followed) && newDays > 0 && newDays < products.fewestDays())
                .findFirst()
                .map(fit -> judged(products.range(), fit.policy(), newDays))
                .orElse(null);
        boolean hadStudies = before.products().stream().anyMatch(ProductResult::hasFurtherStudies);
        return new ProjectUpdate(
                updated.withResults(Portfolio.of(products, before.options(), fits, 0)), change, kept, null, hadStudies);
    }

    private static KeptPolicy judged(RangeHorizon all, RangePolicy policy, int newDays) {
        RangeHorizon range = policy.within(all);
        Run run = Run.of(range, policy, newDays);
        Function<Function<String, Outcome>, StoreOutcome> total = period -> Outcome.sum(
                        range.network(),
                        range.productNames().stream().map(period).toList())
                .total();
        return new KeptPolicy(
                policy.model(), range.days() - newDays, total.apply(run::outcome), newDays, total.apply(run::heldOut));
    }
}
