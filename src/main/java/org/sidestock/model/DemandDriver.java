package org.sidestock.model;

/**
 * A column of the sales that explains demand, and whose future values can be known ahead.
 *
 * @param name the column's header
 */
public record DemandDriver(String name, Kind kind) {
    public enum Kind {
        /** 1 where the store was open, and 0 where it was closed. */
        OPEN,
        PRICE,
        /** 1 during a promotion, a display, a holiday or the like, and otherwise 0. */
        FLAG
    }
}
