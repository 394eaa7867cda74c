package org.sidestock.model;

import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A store. What was not given is null, and takes its default. A store that is not included is left out of every run. */
public record Store(
        String name,
        @Nullable Integer givenLeadTime,
        @Nullable Double givenWalkAwayShare,
        @Nullable Double targetFillRate,
        @Nullable Coordinates coordinates,
        boolean included) {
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
    }

    private static void check(@Nullable Number value, Interval range, String labelKey, String name) {
        if (value != null) {
            range.check(value.doubleValue(), () -> Message.of("model.ofStore", Message.of(labelKey), name));
        }
    }

    public static Store named(String name) {
        return new Store(name, null, null, null, null, true);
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
        return new Store(newName, givenLeadTime, givenWalkAwayShare, targetFillRate, coordinates, included);
    }

    public Store withLeadTime(@Nullable Integer days) {
        return new Store(name, days, givenWalkAwayShare, targetFillRate, coordinates, included);
    }

    public Store withWalkAwayShare(@Nullable Double share) {
        return new Store(name, givenLeadTime, share, targetFillRate, coordinates, included);
    }

    public Store withTargetFillRate(@Nullable Double rate) {
        return new Store(name, givenLeadTime, givenWalkAwayShare, rate, coordinates, included);
    }

    public Store withCoordinates(@Nullable Coordinates place) {
        return new Store(name, givenLeadTime, givenWalkAwayShare, targetFillRate, place, included);
    }

    public Store withIncluded(boolean takesPart) {
        return new Store(name, givenLeadTime, givenWalkAwayShare, targetFillRate, coordinates, takesPart);
    }
}
