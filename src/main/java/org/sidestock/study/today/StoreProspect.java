package org.sidestock.study.today;

/**
 * What today's list needs to know of one product in one store, whether or not it has a line for it.
 *
 * @param need until the delivery after the next
 * @param weeklySales the mean of the last four weeks
 * @param largestDay the most units sold on one day of those
 * @param weeklyForecast at the pace of the need's days
 * @param heldBack whether it has gone quiet, so that its lines are unticked
 */
public record StoreProspect(
        DemandOutlook need,
        Timing order,
        Timing transfer,
        double weeklySales,
        long largestDay,
        double weeklyForecast,
        boolean heldBack) {}
