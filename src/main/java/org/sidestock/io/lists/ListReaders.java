package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.io.sales.Term;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Column;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.History;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.ProductSales;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.text.Message;

/** Chooses a list's reader, and holds those for the lists that ERP systems export in more than one way. */
final class ListReaders {
    private ListReaders() {}

    static ListReader<?> of(InputList<?> list, ListSheet table, Inputs inputs, List<Message> notes) {
        if (list.equals(OpenOrder.LIST)) {
            return new OpenOrderReader(table, inputs, notes);
        }
        if (list.equals(CalendarEvent.LIST)) {
            return new EventReader(table, inputs, notes);
        }
        if (list.equals(DcReceipt.LIST)) {
            return new DcReceipts(table, inputs, notes);
        }
        return list.equals(CurrentRule.LIST)
                ? new CurrentRules(table, inputs, notes)
                : new ListReader<>(list, table, inputs, notes);
    }

    private static final class DcReceipts extends ListReader<DcReceipt> {
        private final Map<String, LocalDate> firstReceipt = new HashMap<>();

        DcReceipts(ListSheet table, Inputs inputs, List<Message> notes) {
            super(DcReceipt.LIST, table, inputs, notes);
        }

        @Override
        Column sourceOf(Column column) {
            Column units = table.either(Column.UNITS, StockLine.ON_HAND);
            Column date = table.has(Column.ARRIVES) ? Column.ARRIVES : Column.DATE;
            if (!table.has(date)) {
                throw sheet.refusal(Message.of("workbook.receiptsNeedDates"));
            }
            return Map.of(Column.UNITS, units, Column.DATE, date).getOrDefault(column, column);
        }

        @Override
        void checkLine(ListSheet.DataRow line, DcReceipt receipt) {
            if (source(Column.UNITS).equals(StockLine.ON_HAND)
                    && !receipt.date().equals(firstReceipt.getOrDefault(receipt.product(), receipt.date()))) {
                throw line.get(StockLine.ON_HAND).refusal("workbook.levelsNotReceipts");
            }
            if (source(Column.UNITS).equals(StockLine.ON_HAND)
                    && receipt.date().isAfter(sales.firstDate())
                    && !isNamedForTheDc()) {
                throw line.get(StockLine.ON_HAND).refusal("lists.stockWithoutStores");
            }
            firstReceipt.merge(receipt.product(), receipt.date(), BinaryOperator.minBy(LocalDate::compareTo));
        }

        @Override
        void checkList() {
            List<String> unsupplied = sales.products().stream()
                    .filter(this::soldLongBeforeFirstReceipt)
                    .map(ProductSales::product)
                    .toList();
            if (!unsupplied.isEmpty()) {
                notes.add(sheet.note(Message.of("workbook.soldBeforeReceipt", Message.listOf(unsupplied))));
            }
        }

        private boolean isNamedForTheDc() {
            NormalizedLabel title = new NormalizedLabel(sheet.title());
            return Term.RECEIPTS_TITLE.isIn(title) || HeaderMatcher.namesSheet(DcReceipt.LIST.schema(), title);
        }

        /** Stores can live on their opening stock for a while, and the warm-up needs no supply. */
        private boolean soldLongBeforeFirstReceipt(ProductSales product) {
            LocalDate cutOff = firstReceipt
                    .getOrDefault(product.product(), sales.firstDate())
                    .minusDays(2L * History.FULL_WARM_UP_DAYS);
            return product.stores().stream()
                    .map(StoreSales::actual)
                    .anyMatch(sold -> IntStream.range(0, sold.size())
                            .anyMatch(entry ->
                                    sold.quantity(entry) > 0 && sold.date(entry).isBefore(cutOff)));
        }
    }

    private static final class CurrentRules extends ListReader<CurrentRule> {
        CurrentRules(ListSheet table, Inputs inputs, List<Message> notes) {
            super(CurrentRule.LIST, table, inputs, notes);
        }

        /** A stock report lists more than was sold, so the rules in it may too. */
        @Override
        boolean skipsUnknownNames() {
            return table.has(StockLine.ON_HAND);
        }
    }
}
