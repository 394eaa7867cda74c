package org.sidestock.simulation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.sidestock.model.ClosedDays;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;

/**
 * When each store may order one product, when that order arrives, and when stores may make transfers. Policies ask it,
 * and never count days themselves. Orders are placed at the close of a day; days are those of the {@link Horizon}.
 */
public final class Schedule {
    static final int WEEK = 7;

    private final int reviewPeriod;
    private final int maximumCover;
    private final int[] leadTimes;
    private final long epochDayZero;

    /** A review day. The others lie whole review periods from it. */
    private final int anchorDay;

    /** By store: bit i is set if it may order on the days that leave i when divided by seven. 0 stands for the review days. */
    private final int[] orderWeekdays;

    /** As {@link #orderWeekdays}. */
    private final int transferWeekdays;

    private final ClosedDays[] closed;
    private final boolean hasDeliveryDays;
    private final boolean hasClosures;

    Schedule(ProductProblem problem, LocalDate dayZero) {
        List<Store> stores = problem.network().stores();
        reviewPeriod = problem.settings().whole(Setting.REVIEW_PERIOD);
        maximumCover = problem.settings().whole(Setting.MAXIMUM_COVER);
        leadTimes = stores.stream().mapToInt(Store::leadTime).toArray();
        epochDayZero = dayZero.toEpochDay();
        anchorDay = 0;
        orderWeekdays = stores.stream()
                .mapToInt(store -> store.deliveryDays().maskFrom(dayZero.toEpochDay() + store.leadTime()))
                .toArray();
        transferWeekdays = problem.calendar().transferDays().weekdays().maskFrom(epochDayZero);
        closed = stores.stream()
                .map(store -> problem.calendar().closedDays(store.name()))
                .toArray(ClosedDays[]::new);
        hasDeliveryDays = Arrays.stream(orderWeekdays).anyMatch(days -> days != 0);
        hasClosures = Arrays.stream(closed).anyMatch(days -> !days.isEmpty());
    }

    private Schedule(Schedule other, int anchorDay) {
        this.reviewPeriod = other.reviewPeriod;
        this.maximumCover = other.maximumCover;
        this.leadTimes = other.leadTimes;
        this.epochDayZero = other.epochDayZero;
        this.anchorDay = anchorDay;
        this.orderWeekdays = other.orderWeekdays;
        this.transferWeekdays = other.transferWeekdays;
        this.closed = other.closed;
        this.hasDeliveryDays = other.hasDeliveryDays;
        this.hasClosures = other.hasClosures;
    }

    /** The same review period, shifted so that this is a review day. Weekdays stay as they are. */
    public Schedule withReviewDay(int day) {
        return new Schedule(this, day);
    }

    /** Whether any store has delivery days, so that the stores do not all order together. */
    public boolean hasDeliveryDays() {
        return hasDeliveryDays;
    }

    public boolean hasClosures() {
        return hasClosures;
    }

    /** Whether the store's orders are always a review period apart, and always take the lead time. */
    public boolean isRegular(int store) {
        return orderWeekdays[store] == 0 && (!hasClosures || closed[store].isEmpty());
    }

    public boolean isClosed(int store, int day) {
        return hasClosures && closed[store].contains(epochDayZero + day);
    }

    /** This day, or else the next on which the store is open. */
    public int firstOpenDay(int store, int day) {
        return hasClosures ? day + closed[store].daysUntilOpen(epochDayZero + day) : day;
    }

    /** The days from this day to the first review day that is at least so many days off. 0 is the day itself. */
    int daysToReview(int day, int atLeast) {
        return daysTo(0, day, atLeast);
    }

    /** As {@link #daysToReview}, for the store's own order days. */
    public int daysToOrder(int store, int day, int atLeast) {
        return daysTo(orderWeekdays[store], day, atLeast);
    }

    /** As {@link #daysToReview}, for the days of transfers. */
    public int daysToTransfer(int day, int atLeast) {
        return daysTo(transferWeekdays, day, atLeast);
    }

    private int daysTo(int weekdays, int day, int atLeast) {
        if (weekdays == 0) {
            return atLeast + Math.floorMod(anchorDay - day - atLeast, reviewPeriod);
        }
        return atLeast
                + Integer.numberOfTrailingZeros((weekdays | (weekdays << WEEK)) >> Math.floorMod(day + atLeast, WEEK));
    }

    /** The share of days on which transfers can be made. */
    public double shareOfTransferDays() {
        return transferWeekdays == 0 ? 1.0 / reviewPeriod : (double) Integer.bitCount(transferWeekdays) / WEEK;
    }

    /** The days from an order to its arrival at a store that is open. */
    public int leadTime(int store) {
        return leadTimes[store];
    }

    /** The day from which an order placed on this day can be sold. */
    public int arrivalDay(int store, int orderDay) {
        return firstOpenDay(store, orderDay + leadTimes[store]);
    }

    /** The days from this day to the arrival of the first order that can be placed in at least so many days. */
    public int daysToArrival(int store, int day, int atLeast) {
        return arrivalDay(store, day + daysToOrder(store, day, atLeast)) - day;
    }

    /** The first day after this arrival day on which another order can arrive. */
    public int followingArrival(int store, int arrivalDay) {
        int orderDay = arrivalDay + 1 - leadTimes[store];
        return arrivalDay(store, orderDay + daysToOrder(store, orderDay, 0));
    }

    /** No order or transfer is on its way for longer. */
    int longestWait(int transferTime) {
        return Math.max(transferTime, Arrays.stream(leadTimes).max().orElseThrow())
                + (hasClosures
                        ? Arrays.stream(closed)
                                .mapToInt(ClosedDays::longestRun)
                                .max()
                                .orElseThrow()
                        : 0);
    }

    /** The mean days from one order day of the store to its next, rounded. */
    public int orderInterval(int store) {
        return orderWeekdays[store] == 0
                ? reviewPeriod
                : (int) Math.round((double) WEEK / Integer.bitCount(orderWeekdays[store]));
    }

    /** The protection interval: the usual days from an order day until the following order can arrive. */
    public int protectionInterval(int store) {
        return leadTime(store) + orderInterval(store);
    }

    /** The days until the store's last order before this day arrives: tomorrow at the soonest. */
    public int daysToPreviousOrder(int store, int day) {
        int orderDay = day - 1;
        while (daysToOrder(store, orderDay, 0) > 0) {
            orderDay--;
        }
        return firstOpenDay(store, Math.max(day + 1, orderDay + leadTimes[store])) - day;
    }

    /**
     * The cheapest number of days between a store's orders that its usual interval and the maximum cover allow.
     *
     * @param squaredDays the square of the economic order interval, 2 × fixed cost / (holding cost × daily demand)
     */
    public int economicCycle(int store, double squaredDays) {
        int interval = orderInterval(store);
        // n intervals cost less than n + 1 from where n (n + 1) reaches the square.
        double intervals = Math.ceil(Math.sqrt(squaredDays / interval / interval + 0.25) - 0.5);
        return interval
                * (int) Math.max(1, Math.min(intervals, Math.floorDiv(maximumCover - leadTime(store), interval)));
    }

    /** As {@link #economicCycle(int, double)}, for the real days from one arrival to the later ones. */
    public int economicCycle(int store, int arrivalDay, double squaredDays) {
        int days = followingArrival(store, arrivalDay) - arrivalDay;
        while (true) {
            int longer = followingArrival(store, arrivalDay + days) - arrivalDay;
            if ((double) days * longer >= squaredDays || leadTime(store) + longer > maximumCover) {
                return days;
            }
            days = longer;
        }
    }
}
