package org.sidestock.study;

import org.sidestock.model.Scenario;
import org.sidestock.simulation.Horizon;
import org.sidestock.text.BadInputException;

/** Policies fitted without the last days of history, and then costed on those days as a run of their own. */
public record HoldOut(Comparison fitted, Comparison heldOut) {
    public static final int LEAST_FITTED_DAYS = 14;
    private static final int WEEK = 7;

    public static HoldOut test(Scenario scenario, int days, Execution execution) {
        Horizon whole = Horizon.of(scenario);
        if (days < 1 || whole.days() - days < LEAST_FITTED_DAYS) {
            throw whole.days() <= LEAST_FITTED_DAYS
                    ? BadInputException.of(
                            "study.tooShortToHoldOut", whole.days(), LEAST_FITTED_DAYS, LEAST_FITTED_DAYS + WEEK)
                    : BadInputException.of(
                            "study.holdOutTooLong",
                            days,
                            whole.days(),
                            LEAST_FITTED_DAYS,
                            whole.days() - LEAST_FITTED_DAYS);
        }
        Comparison fitted = Comparison.search(fittedPart(scenario, days), execution);
        Horizon unseen = whole.lastDays(days);
        return new HoldOut(
                fitted,
                Comparison.of(
                        unseen,
                        fitted.results().stream()
                                .map(result -> result.on(unseen))
                                .toList()));
    }

    /** The scenario as the fit sees it: the held-out actuals are not in it at all. */
    public static Scenario fittedPart(Scenario scenario, int heldOutDays) {
        return scenario.withHistory(
                scenario.history().firstDays(scenario.history().days() - heldOutDays));
    }

    /** A third of the costed days, in whole weeks. */
    public static int suggestedDays(int costedDays) {
        return Math.max(WEEK, costedDays / 3 / WEEK * WEEK);
    }
}
