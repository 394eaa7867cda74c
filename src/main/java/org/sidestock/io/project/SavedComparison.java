package org.sidestock.io.project;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.ProductProblems;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.MissedTarget;
import org.sidestock.optimize.Targets;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;

/**
 * The models' results over some days.
 *
 * @param product null for the sum over a range
 */
record SavedComparison(
        @Nullable String product,
        LocalDate firstDate,
        LocalDate lastDate,
        List<SavedResult> results,
        List<SavedMessage> notes) {
    /** The policy is its number in the file's list. Format 1 had the missed targets only as sentences. */
    record SavedResult(
            int policy,
            List<SavedStore> stores,
            @Nullable List<SavedTarget> missedTargets,
            @Nullable Double orderingAloneCost,
            @Nullable List<SavedStore> besideCurrent,
            @Nullable List<Double> weeklyCosts,
            @Nullable List<Double> weeklyCostsBesideCurrent) {}

    record SavedTarget(String product, @Nullable String store, double target, double reached) {}

    /** Format 1 lacks the last four. It is written as a row, so the order of these must never change. */
    record SavedStore(
            String store,
            double replenishmentCost,
            double shortageCost,
            double holdingCost,
            double transferCost,
            long demand,
            long orderCount,
            long orderedUnits,
            long walkedAwayUnits,
            long unmetUnits,
            long transferCount,
            long unitsIn,
            long unitsOut,
            long closingStock,
            @Nullable Long openingStock,
            @Nullable Long unitDaysHeld,
            @Nullable Double deliveries,
            @Nullable Double trips) {
        static SavedStore of(StoreOutcome store) {
            return new SavedStore(
                    store.store(),
                    store.replenishmentCost(),
                    store.shortageCost(),
                    store.holdingCost(),
                    store.transferCost(),
                    store.demand(),
                    store.orderCount(),
                    store.orderedUnits(),
                    store.walkedAwayUnits(),
                    store.unmetUnits(),
                    store.transferCount(),
                    store.unitsIn(),
                    store.unitsOut(),
                    store.closingStock(),
                    store.openingStock(),
                    store.unitDaysHeld(),
                    store.deliveries(),
                    store.trips());
        }

        /** What is lacking follows from the inputs: a product that shares no truck has one for each order and transfer. */
        StoreOutcome restored(int index, Supplier<Horizon> horizon) {
            long held = unitDaysHeld != null
                    ? unitDaysHeld
                    : holdingCost == 0
                            ? 0
                            : Math.round(holdingCost / horizon.get().costs().holdingCost);
            return new StoreOutcome(
                    store,
                    replenishmentCost,
                    shortageCost,
                    holdingCost,
                    transferCost,
                    demand,
                    orderCount,
                    orderedUnits,
                    walkedAwayUnits,
                    unmetUnits,
                    transferCount,
                    unitsIn,
                    unitsOut,
                    closingStock,
                    openingStock != null ? openingStock : horizon.get().openingStock(index),
                    held,
                    deliveries != null ? deliveries : (double) orderCount,
                    trips != null ? trips : (double) transferCount);
        }
    }

    static SavedComparison of(Comparison comparison, SharedParts shared) {
        String product = comparison.isOfRange() ? null : comparison.product();
        Function<Outcome, List<SavedStore>> stores = outcome -> Saved.each(outcome.stores(), SavedStore::of);
        return new SavedComparison(
                product,
                comparison.firstDate(),
                comparison.lastDate(),
                Saved.each(
                        comparison.results(),
                        result -> new SavedResult(
                                shared.number(SavedPolicy.of(product, result)),
                                stores.apply(result.outcome()),
                                Saved.each(
                                        result.missedTargets(),
                                        missed -> new SavedTarget(
                                                missed.product(), missed.store(), missed.target(), missed.reached())),
                                result.orderingAloneCost(),
                                Saved.ifGiven(result.besideCurrent(), stores),
                                weeklyCosts(result.outcome()),
                                weeklyCosts(result.besideCurrent()))),
                SavedMessage.of(comparison.notes()));
    }

    private static @Nullable List<Double> weeklyCosts(@Nullable Outcome outcome) {
        return outcome == null || outcome.weeklyCosts().isEmpty() ? null : outcome.weeklyCosts();
    }

    /** Refuses a policy that does not fit the inputs that it was saved with. */
    Comparison restored(ProductProblems inputs, SharedParts shared) {
        int days = (int) ChronoUnit.DAYS.between(firstDate, lastDate) + 1;

        List<Horizon> made = new ArrayList<>();
        Supplier<Horizon> horizon = () -> {
            if (made.isEmpty()) {
                Horizon whole = Horizon.of(inputs.of(Objects.requireNonNull(product)));
                made.add(whole.lastDays(whole.days() - Math.max(0, whole.dayOf(firstDate) - 1)));
            }
            return made.get(0);
        };
        return new Comparison(
                product == null ? Comparison.WHOLE_RANGE : product,
                firstDate,
                days,
                Saved.each(results, result -> restored(result, inputs, horizon, shared)),
                SavedMessage.restored(notes));
    }

    private ModelResult restored(
            SavedResult result, ProductProblems inputs, Supplier<Horizon> horizon, SharedParts shared) {
        Fit fit = shared.policies().get(result.policy()).restored(shared);
        if (product != null) {
            fit.policy().checkFits(inputs.networkOf(product), inputs.settingsOf(product));
        }
        BiFunction<List<SavedStore>, @Nullable List<Double>, Outcome> restore = (stores, weeklyCosts) -> new Outcome(
                IntStream.range(0, stores.size())
                        .mapToObj(store -> stores.get(store).restored(store, horizon))
                        .toList(),
                Objects.requireNonNullElse(weeklyCosts, List.of()));
        Outcome outcome = restore.apply(result.stores(), result.weeklyCosts());
        List<MissedTarget> missed = result.missedTargets() != null
                ? Saved.each(
                        result.missedTargets(),
                        target -> new MissedTarget(target.product(), target.store(), target.target(), target.reached()))
                : Targets.missedBy(
                        outcome,
                        Objects.requireNonNull(product),
                        inputs.settingsOf(product),
                        inputs.networkOf(product));
        return new ModelResult(
                fit,
                outcome,
                missed,
                result.orderingAloneCost(),
                Saved.ifGiven(
                        result.besideCurrent(), stores -> restore.apply(stores, result.weeklyCostsBesideCurrent())));
    }
}
