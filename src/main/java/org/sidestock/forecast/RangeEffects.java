package org.sidestock.forecast;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Cadence;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.History;

/** The effects that a range's series learn together: those of the columns, and those of the occasions. */
final class RangeEffects {
    final Occasions occasions;
    final ColumnRegression columns;
    final OccasionRatios ofRange;
    final Timeline timeline;
    private final Cadence cadence;
    private final Map<Integer, OccasionRatios> ofProducts = new HashMap<>();
    private final Map<Integer, OccasionRatios> ofStores = new HashMap<>();

    RangeEffects(List<History> products, Timeline timeline) {
        this.timeline = timeline;
        this.cadence = products.get(0).cadence();
        this.occasions = new Occasions(products, timeline);
        this.columns = new ColumnRegression(products, timeline);
        this.ofRange = new OccasionRatios(occasions, steps(), null);
    }

    private int steps() {
        return timeline.steps.at(timeline.days) + 1;
    }
    /** Null for a series that has no effects to learn. */
    @Nullable
    SeriesEffects add(int product, int store, DemandCalendar calendar) {
        return !calendar.hasEffectsToLearn()
                ? null
                : new SeriesEffects(
                        this,
                        calendar,
                        calendar.columns().isEmpty() ? null : columns.add(product, store, calendar),
                        group(ofProducts, product),
                        group(ofStores, store));
    }

    private OccasionRatios group(Map<Integer, OccasionRatios> groups, int index) {
        return groups.computeIfAbsent(index, added -> new OccasionRatios(occasions, steps(), ofRange));
    }

    void openStep(int step) {
        columns.openStep(step);
        forEachLevel(level -> level.openStep(step));
    }

    void closePeriod() {
        forEachLevel(OccasionRatios::closePeriod);
    }

    private void forEachLevel(Consumer<OccasionRatios> action) {
        action.accept(ofRange);
        ofProducts.values().forEach(action);
        ofStores.values().forEach(action);
    }

    List<LearnedEffect> learned() {
        return Stream.concat(columns.effects(cadence), ofRange.effects(cadence))
                .sorted(Comparator.comparing(LearnedEffect::kind))
                .toList();
    }
}
