package org.sidestock.model;

import java.util.Locale;
import org.sidestock.text.Message;

/** A setting of the whole network that is written in words. Files, options and scenarios all go through this list. */
public enum TextSetting {
    CURRENCY("workbook.currency", "workbook.currencyHelp"),
    TRANSFERS_ON("calendar.transfersOn", "calendar.transfersOn.help"),
    HOLIDAYS("calendar.holidays", "calendar.holidays.help");

    private final String labelKey;
    private final String helpKey;

    TextSetting(String labelKey, String helpKey) {
        this.labelKey = labelKey;
        this.helpKey = helpKey;
    }

    /** Its name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Message label() {
        return Message.of(labelKey);
    }

    public Message explanation() {
        return Message.of(helpKey);
    }

    public Column column() {
        return Column.of(id(), label(), Column.Type.TEXT);
    }

    /** As {@link #applied} reads it in either language. It is blank for the default. */
    public Message valueIn(Inputs inputs) {
        TransferDays days = inputs.calendar().transferDays();
        return switch (this) {
            case TRANSFERS_ON -> days.equals(TransferDays.EVERY_DAY) ? Message.verbatim("") : days.label();
            case HOLIDAYS -> Message.verbatim(inputs.calendar().holidays().code());
            case CURRENCY -> Message.verbatim(inputs.currency());
        };
    }

    public Inputs applied(Inputs inputs, String text) {
        CalendarSettings calendar = inputs.calendar();
        return switch (this) {
            case TRANSFERS_ON ->
                inputs.withCalendar(new CalendarSettings(TransferDays.parse(text), calendar.holidays()));
            case HOLIDAYS ->
                inputs.withCalendar(new CalendarSettings(calendar.transferDays(), HolidayRegion.parse(text)));
            case CURRENCY -> inputs.withCurrency(Names.tidy(text));
        };
    }
}
