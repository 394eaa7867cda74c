package org.sidestock.study.today;

import java.util.stream.Stream;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Column;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lifecycle;
import org.sidestock.model.ListRow;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.StoreDetails;
import org.sidestock.text.Message;

/** What the planner decides on a line or an alert, written into the inputs so that it holds for later lists too. */
public final class LastingChanges {
    private LastingChanges() {}

    /** For an alert that something has stopped: its silent days teach the forecast nothing, and it is supplied again. */
    public static Inputs stillSelling(Inputs inputs, Alert stopped) {
        CalendarEvent ignored = PlannedInputs.event(
                Message.of("assortment.stillSelling"),
                stopped.date().plusDays(1),
                inputs.sales().lastDay(),
                stopped.site(),
                stopped.product(),
                Effect.IGNORE);
        return inputs.withEvents(
                Stream.concat(inputs.events().stream(), Stream.of(ignored)).toList());
    }

    /** For an alert that something has stopped: it ended with its last sale. */
    public static Inputs ended(Inputs inputs, Alert stopped) {
        ListRow until = ListRow.BLANK.with(Lifecycle.UNTIL, stopped.date());
        if (stopped.product().isEmpty()) {
            return inputs.withCells(StoreDetails.LIST, until.with(Column.STORE, stopped.site()));
        }
        return stopped.site().isEmpty()
                ? inputs.withCells(ProductDetails.LIST, until.with(Column.PRODUCT, stopped.product()))
                : listed(inputs, stopped.site(), stopped.product(), false);
    }

    /** An empty store means all. Not listed is "never order it here". */
    public static Inputs listed(Inputs inputs, String store, String product, boolean listed) {
        return inputs.withCells(AssortmentLine.LIST, line(store, product).with(AssortmentLine.LISTED, listed));
    }

    /** For an alert of a new product: it stays in the stores that have sold it. */
    public static Inputs onlyWhereItSells(Inputs inputs, String product) {
        return inputs.withLists(inputs.lists()
                .withCells(
                        AssortmentLine.LIST,
                        inputs.sales().product(product).stores().stream()
                                .map(store -> line(store.store(), product).with(AssortmentLine.LISTED, true))
                                .toList()));
    }

    public static Inputs keepAtLeast(Inputs inputs, String store, String product, long units) {
        return inputs.withCells(AssortmentLine.LIST, line(store, product).with(AssortmentLine.DISPLAY_MINIMUM, units));
    }

    private static ListRow line(String store, String product) {
        return ListRow.BLANK.with(Column.STORE, store).with(Column.PRODUCT, product);
    }
}
