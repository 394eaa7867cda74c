package org.sidestock.ui.state;

import org.sidestock.model.CalendarEvent;
import org.sidestock.model.InputList;
import org.sidestock.text.Message;

/** The screens, in the order of the work. */
public enum Place {
    WELCOME("window.welcome"),
    CHECKLIST("window.checklist"),
    SALES("window.sales"),
    NETWORK("window.network"),
    COSTS("window.costs"),
    STOCK("window.stock"),
    CALENDAR("window.calendar"),
    OPTIMIZE("window.optimize"),

    COMPARE("window.compare"),
    TRANSFERS("window.transfers"),
    REPLAY("window.replay"),

    WHAT_IF("window.whatIf"),
    TODAY("window.today"),
    OUTLOOK("window.outlook");

    private final String labelKey;

    Place(String labelKey) {
        this.labelKey = labelKey;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    public boolean showsResults() {
        return compareTo(OPTIMIZE) >= 0 && this != OUTLOOK;
    }

    /** Where a list is edited. */
    public static Place of(InputList<?> list) {
        return list.equals(CalendarEvent.LIST) ? CALENDAR : STOCK;
    }
}
