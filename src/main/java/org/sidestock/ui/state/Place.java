package org.sidestock.ui.state;

import java.util.Arrays;
import java.util.List;
import org.sidestock.text.Message;

/** The screens, in the order of the work. */
public enum Place {
    WELCOME("window.welcome"),
    CHECKLIST("window.checklist"),
    SALES("window.sales"),
    NETWORK("window.network"),
    COSTS("window.costs"),
    STOCK("window.stock"),
    OPTIMIZE("window.optimize"),
    PORTFOLIO("window.portfolio"),
    COMPARE("window.compare"),
    TRANSFERS("window.transfers"),
    REPLAY("window.replay"),
    CONFIDENCE("window.confidence"),
    WHAT_IF("window.whatIf"),
    TODAY("window.today");

    private final String labelKey;

    Place(String labelKey) {
        this.labelKey = labelKey;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    public boolean showsResults() {
        return compareTo(OPTIMIZE) >= 0;
    }

    /** The screens that make sense for the open project. */
    public static List<Place> offeredIn(Workspace workspace) {
        boolean many = workspace.products().size() > 1;
        return Arrays.stream(values())
                .filter(place -> place != PORTFOLIO || many)
                .toList();
    }
}
