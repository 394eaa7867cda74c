package org.sidestock.model;

/** The calendar's settings for the whole network. Delivery days belong to each {@link Store}, and events are a list. */
public record CalendarSettings(TransferDays transferDays, HolidayRegion holidays) {
    public static final CalendarSettings DEFAULTS = new CalendarSettings(TransferDays.EVERY_DAY, HolidayRegion.NONE);
}
