package org.sidestock.project;

import java.time.LocalDate;
import java.util.List;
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
 */
public record TodayChoices(@Nullable Model model, @Nullable LocalDate date, List<LineChange> changes) {
    public static final TodayChoices NONE = new TodayChoices(null, null, List.of());

    public TodayChoices {
        changes = List.copyOf(changes);
    }

    public static TodayChoices of(Today list) {
        return new TodayChoices(list.model(), list.date(), list.changes());
    }

    /** Changes belong to one model's list, so they go when another is chosen. */
    public TodayChoices withModel(Model chosen) {
        return chosen.equals(model) ? this : new TodayChoices(chosen, null, List.of());
    }

    /** Changes to another day's or model's list do not apply. Those that the stock no longer allows are left out, with a note. */
    public Today appliedTo(Today list) {
        if (changes.isEmpty() || !list.date().equals(date) || !list.model().equals(model)) {
            return list;
        }
        try {
            return list.with(changes);
        } catch (BadInputException e) {
            return list.withNote(Message.of("project.changesLeftOut", e.reason()));
        }
    }
}
