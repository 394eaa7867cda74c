package org.sidestock.model;

import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * A store. What was not given is null, and takes its default. A store that is not included is left out of every run.
 *
 * @param deliveryDays with none, it orders every review period
 */
public record Store(
        String name,
        @Nullable Integer givenLeadTime,
        @Nullable Double givenWalkAwayShare,
        @Nullable Double targetFillRate,
        @Nullable Coordinates coordinates,
        boolean included,
        Weekdays deliveryDays,
        Weekdays closedWeekdays) {
    public static final int DEFAULT_LEAD_TIME = 3;
    public static final double DEFAULT_WALK_AWAY_SHARE = 0.3;

    public Store {
        name = Names.tidy(name);
        if (name.isEmpty()) {
            throw BadInputException.of("model.blankName");
        }
        check(givenLeadTime, Interval.DAYS, "model.leadTime", name);
        check(givenWalkAwayShare, Interval.SHARE, "model.walkAwayShare", name);
        check(targetFillRate, Interval.SHARE, "model.setting.targetFillRate", name);
        if (closedWeekdays.days().containsAll((deliveryDays.isEmpty() ? Weekdays.ALL : deliveryDays).days())) {
            throw BadInputException.of(
                    deliveryDays.isEmpty() ? "calendar.neverOpen" : "calendar.neverDelivered",
                    name,
                    deliveryDays.label());
        }
    }

    private static void check(@Nullable Number value, Interval range, String labelKey, String name) {
        if (value != null) {
            range.check(value.doubleValue(), () -> Message.of("model.ofStore", Message.of(labelKey), name));
        }
    }

    public static Store named(String name) {
        return new Store(name, null, null, null, null, true, Weekdays.NONE, Weekdays.NONE);
    }

    /** Days from an order to its delivery. */
    public int leadTime() {
        return givenLeadTime == null ? DEFAULT_LEAD_TIME : givenLeadTime;
    }

    /** The share of short customers who leave at once instead of waiting for a transfer. */
    public double walkAwayShare() {
        return givenWalkAwayShare == null ? DEFAULT_WALK_AWAY_SHARE : givenWalkAwayShare;
    }

    public Store withName(String newName) {
        return new Store(
                newName,
                givenLeadTime,
                givenWalkAwayShare,
                targetFillRate,
                coordinates,
                included,
                deliveryDays,
                closedWeekdays);
    }

    public Store withLeadTime(@Nullable Integer days) {
        return new Store(
                name, days, givenWalkAwayShare, targetFillRate, coordinates, included, deliveryDays, closedWeekdays);
    }

    public Store withWalkAwayShare(@Nullable Double share) {
        return new Store(
                name, givenLeadTime, share, targetFillRate, coordinates, included, deliveryDays, closedWeekdays);
    }

    public Store withTargetFillRate(@Nullable Double rate) {
        return new Store(
                name, givenLeadTime, givenWalkAwayShare, rate, coordinates, included, deliveryDays, closedWeekdays);
    }

    public Store withCoordinates(@Nullable Coordinates place) {
        return new Store(
                name, givenLeadTime, givenWalkAwayShare, targetFillRate, place, included, deliveryDays, closedWeekdays);
    }

    public Store withIncluded(boolean takesPart) {
        return new Store(
                name,
                givenLeadTime,
                givenWalkAwayShare,
                targetFillRate,
                coordinates,
                takesPart,
                deliveryDays,
                closedWeekdays);
    }

    public Store withDeliveryDays(Weekdays days) {
        return new Store(
                name, givenLeadTime, givenWalkAwayShare, targetFillRate, coordinates, included, days, closedWeekdays);
    }

    public Store withClosedWeekdays(Weekdays days) {
        return new Store(
                name, givenLeadTime, givenWalkAwayShare, targetFillRate, coordinates, included, deliveryDays, days);
    }
}
