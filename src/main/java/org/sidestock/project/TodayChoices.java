package org.sidestock.project;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sidestock.policy.Model;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * The model that the planner orders by, and their own changes to its list.
 *
 * @param model null until they choose one
 * @param date of the list that was changed
 * @param sentEarly the stores whose provisional delivery goes with that list
 */
public record TodayChoices(
        @Nullable Model model, @Nullable LocalDate date, List<LineChange> changes, Set<String> sentEarly) {
    public static final TodayChoices NONE = new TodayChoices(null, null, List.of());

    public TodayChoices {
        changes = List.copyOf(changes);
        sentEarly = Collections.unmodifiableSet(new TreeSet<>(sentEarly));
    }

    public TodayChoices(@Nullable Model model, @Nullable LocalDate date, List<LineChange> changes) {
        this(model, date, changes, Set.of());
    }

    public static TodayChoices of(Today list) {
        return new TodayChoices(list.model(), list.date(), list.changes(), list.sentEarly());
    }

    /** Changes belong to one model's list, so they go when another is chosen. */
    public TodayChoices withModel(Model chosen) {
        return chosen.equals(model) ? this : new TodayChoices(chosen, null, List.of());
    }

    public TodayChoices withoutChanges() {
        return new TodayChoices(model, null, List.of());
    }

    /** Changes to another day's or model's list do not apply. One that the stock no longer allows is left out alone, and named. */
    public Today appliedTo(Today list) {
        if (!list.date().equals(date) || !list.model().equals(model)) {
            return list;
        }
        Today early = list.withSentEarly(sentEarly);
        try {
            return changes.isEmpty() ? early : early.with(changes);
        } catch (BadInputException someDoNotFit) {
            return oneByOne(early);
        }
    }

    /** Cuts go first, since they free stock for the others. */
    private Today oneByOne(Today list) {
        Map<List<String>, Long> proposed = new HashMap<>();
        list.lines().forEach(line -> proposed.put(List.of(line.product(), line.from(), line.to()), line.units()));
        Map<Boolean, List<LineChange>> cuts = changes.stream()
                .collect(Collectors.partitioningBy(change -> change.units()
                        <= proposed.getOrDefault(List.of(change.product(), change.from(), change.to()), 0L)));
        Today changed = list.with(cuts.getOrDefault(true, List.of()));
        for (LineChange change : cuts.getOrDefault(false, List.of())) {
            try {
                changed = changed.with(List.of(change));
            } catch (BadInputException refused) {
                changed = changed.withNote(Message.of(
                        "sending.changeLeftOut",
                        change.units(),
                        list.names().product(change.product()),
                        list.names().store(change.to()),
                        refused.reason()));
            }
        }
        return changed;
    }
}
