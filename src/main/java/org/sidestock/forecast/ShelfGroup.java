package org.sidestock.forecast;

import static org.sidestock.forecast.Forecaster.WEEK;

import java.util.Arrays;

/** The weekdays and the season of several shelves together: those of one product, or of one store. */
final class ShelfGroup {
    /** The times before a step that its lifts are measured against: about three weeks, two months and nine months. */
    static final double[] REFERENCE_YEARS = {0.06, 0.17, 0.75};

    /** For the step under way: the share of each weekday, and the lifts by reference and then band. */
    double[] weekdayShares = WeekdayShares.EVEN;

    final double[][] lifts = new double[REFERENCE_YEARS.length][];

    /** Only a store's is kept up. */
    final StoreOpening opening = new StoreOpening();

    private final Timeline timeline;
    private final WeekdayShares weekdays = new WeekdayShares();
    private final OwnSeason season;

    ShelfGroup(Timeline timeline, OwnSeason season) {
        this.timeline = timeline;
        this.season = season;
    }

    /** @param day the first of the period that had this demand */
    void add(int day, double demand) {
        season.add(timeline.steps.at(day), demand);
        if (timeline.periods.areDays()) {
            weekdays.add(day % WEEK, demand);
        }
    }

    void openStep(int step, double[] rangeShares) {
        weekdays.closeWeek();
        weekdayShares = rangeShares.clone();
        weekdays.refine(weekdayShares);
        Arrays.setAll(lifts, reference -> season.lifts(step, REFERENCE_YEARS[reference]));
    }
}
