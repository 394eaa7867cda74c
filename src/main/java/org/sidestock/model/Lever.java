package org.sidestock.model;

import org.sidestock.text.Message;

/** A whole number that a policy sets for each store. The paper's models have only the cover days. */
public enum Lever {
    COVER_DAYS("coverDays", "model.lever.coverDays", "model.lever.coverDays.help"),
    REORDER_DAYS("reorderDays", "model.lever.reorderDays", "model.lever.reorderDays.help"),
    SAFETY_PERCENT("safetyPercent", "model.lever.safety", "model.lever.safety.help"),
    RESERVE_DAYS("reserveDays", "model.lever.reserveDays", "model.lever.reserveDays.help"),
    ALERT_DAYS("alertDays", "model.lever.alertDays", "model.lever.alertDays.help"),
    TOP_UP_DAYS("topUpDays", "model.lever.topUpDays", "model.lever.topUpDays.help"),
    CORRECTION_PERCENT("correctionPercent", "model.lever.correction", "model.lever.correction.help");

    private final String id;
    private final String labelKey;
    private final String helpKey;

    Lever(String id, String labelKey, String helpKey) {
        this.id = id;
        this.labelKey = labelKey;
        this.helpKey = helpKey;
    }

    /** Its field in JSON. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    public Message explanation() {
        return Message.of(helpKey);
    }

    public Interval range(Store store, Settings settings) {
        int maximumCover = settings.whole(Setting.MAXIMUM_COVER);
        return switch (this) {
            case COVER_DAYS -> Interval.whole(store.leadTime(), maximumCover);
            case REORDER_DAYS, RESERVE_DAYS, ALERT_DAYS, TOP_UP_DAYS -> Interval.whole(0, maximumCover);
            case SAFETY_PERCENT, CORRECTION_PERCENT -> Interval.whole(0, 100);
        };
    }

    /** The value at which the lever does what the paper's models do. */
    public int neutral(Store store) {
        return switch (this) {
            case COVER_DAYS, REORDER_DAYS, RESERVE_DAYS -> store.leadTime();
            case SAFETY_PERCENT, ALERT_DAYS, TOP_UP_DAYS, CORRECTION_PERCENT -> 0;
        };
    }

    /** Where the store's value stands in {@link Policy#toArray}. */
    @SuppressWarnings("EnumOrdinal") // The array lives only during a run, and is read in the day loop.
    public int position(int store, int stores) {
        return ordinal() * stores + store;
    }
}
