package org.sidestock.model;

import org.sidestock.text.Message;

/** A whole number that a policy sets for each store. The paper's models have only the cover days. */
public enum Lever {
    COVER_DAYS("coverDays", "model.lever.coverDays", "model.lever.coverDays.help"),
    REORDER_DAYS("reorderDays", "model.lever.reorderDays", "model.lever.reorderDays.help"),
    RESERVE_DAYS("reserveDays", "model.lever.reserveDays", "model.lever.reserveDays.help");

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

    public Range range(Store store, Settings settings) {
        int maximumCover = settings.whole(Setting.MAXIMUM_COVER);
        return Range.whole(this == COVER_DAYS ? store.leadTime() : 0, maximumCover);
    }

    /** The value at which the lever does what the paper's models do. */
    public int neutral(Store store) {
        return store.leadTime();
    }
}
