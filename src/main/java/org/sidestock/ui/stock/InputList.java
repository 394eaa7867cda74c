package org.sidestock.ui.stock;

import static org.sidestock.ui.stock.ListColumn.ARRIVES;
import static org.sidestock.ui.stock.ListColumn.ARRIVES_IN;
import static org.sidestock.ui.stock.ListColumn.DATE;
import static org.sidestock.ui.stock.ListColumn.IN_TRANSIT;
import static org.sidestock.ui.stock.ListColumn.MAX;
import static org.sidestock.ui.stock.ListColumn.MIN;
import static org.sidestock.ui.stock.ListColumn.ON_HAND;
import static org.sidestock.ui.stock.ListColumn.PRODUCT;
import static org.sidestock.ui.stock.ListColumn.STORE;
import static org.sidestock.ui.stock.ListColumn.UNITS;
import static org.sidestock.ui.stock.ListColumn.WAITING;

import java.util.List;
import java.util.stream.Stream;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.StockLine;

/** The four lists, each as rows of a table and back. */
enum InputList {
    COUNT("stock.count", "stock.countHelp"),
    OPEN_ORDERS("stock.openOrders", "stock.openOrdersHelp"),
    DC_STOCK("stock.dcStock", "stock.dcStockHelp"),
    RULES("stock.rules", "stock.rulesHelp");

    final String titleKey;
    final String helpKey;

    InputList(String titleKey, String helpKey) {
        this.titleKey = titleKey;
        this.helpKey = helpKey;
    }

    /** Whether it has one row for each store and product, rather than as many as the user adds. */
    boolean goesByShelf() {
        return this == COUNT || this == RULES;
    }

    List<ListColumn> columns() {
        return switch (this) {
            case COUNT -> List.of(STORE, PRODUCT, ON_HAND, IN_TRANSIT, WAITING, ARRIVES_IN);
            case OPEN_ORDERS -> List.of(STORE, PRODUCT, UNITS, ARRIVES);
            case DC_STOCK -> List.of(DATE, PRODUCT, UNITS);
            case RULES -> List.of(STORE, PRODUCT, MIN, MAX);
        };
    }

    List<ListRow> rows(Inputs inputs) {
        List<ListColumn> columns = columns();
        Stream<ListRow> rows = switch (this) {
            case COUNT ->
                inputs.stock().stream()
                        .map(line -> ListRow.of(
                                columns,
                                line.store(),
                                line.product(),
                                line.onHand(),
                                line.inTransit(),
                                line.waitingCustomers(),
                                line.arrivesInDays()));
            case OPEN_ORDERS ->
                inputs.openOrders().stream()
                        .map(order ->
                                ListRow.of(columns, order.store(), order.product(), order.units(), order.arrives()));
            case DC_STOCK ->
                inputs.dcStock().stream()
                        .map(receipt -> ListRow.of(columns, receipt.date(), receipt.product(), receipt.units()));
            case RULES ->
                inputs.currentRules().stream()
                        .map(rule -> ListRow.of(columns, rule.store(), rule.product(), rule.min(), rule.max()));
        };
        return rows.toList();
    }

    /** The rows must be complete. A count keeps its date: correcting one line does not make the others new. */
    Inputs with(Inputs inputs, List<ListRow> rows) {
        return switch (this) {
            case COUNT ->
                inputs.withStock(
                        rows.stream()
                                .map(row -> new StockLine(
                                        row.name(STORE),
                                        row.name(PRODUCT),
                                        row.number(ON_HAND),
                                        row.number(IN_TRANSIT),
                                        row.number(WAITING),
                                        (int) row.number(ARRIVES_IN)))
                                .toList(),
                        inputs.stockDate());
            case OPEN_ORDERS ->
                inputs.withOpenOrders(rows.stream()
                        .map(row ->
                                new OpenOrder(row.name(STORE), row.name(PRODUCT), row.number(UNITS), row.date(ARRIVES)))
                        .toList());
            case DC_STOCK ->
                inputs.withDcStock(rows.stream()
                        .map(row -> new DcReceipt(row.date(DATE), row.name(PRODUCT), row.number(UNITS)))
                        .toList());
            case RULES ->
                inputs.withCurrentRules(rows.stream()
                        .map(row ->
                                new CurrentRule(row.name(STORE), row.name(PRODUCT), row.number(MIN), row.number(MAX)))
                        .toList());
        };
    }
}
