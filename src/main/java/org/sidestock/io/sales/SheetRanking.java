package org.sidestock.io.sales;

import java.util.Comparator;
import java.util.stream.Stream;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.InputLists;
import org.sidestock.text.Message;

/** Ranks sheets by how likely they are to hold the sales, from their names, their visibility and the shape of their tables. */
final class SheetRanking {
    private SheetRanking() {}

    /** From the least likely to the most. Only sheets of equal rank are joined into one history. */
    enum Rank {
        HIDDEN,
        HIDDEN_SALES,
        NAMED_OTHERWISE,
        PLAIN,
        NAMED_SALES
    }

    /** The columns that the user chose count most, then the rank, then the shape. */
    static Comparator<SheetTables> likelihood() {
        return Comparator.<SheetTables>comparingInt(
                        found -> found.table().header().matchedChoices())
                .thenComparing(found -> rank(found.sheet()))
                .thenComparingInt(found -> shape(found.table()));
    }

    /** A plain list of sales comes before the pivots that were made from it. */
    private static int shape(Table table) {
        Layout layout = table.layout();
        boolean plain = table.guessed().isEmpty()
                && table.diagnostics().questions().isEmpty()
                && table.header().row().equals(table.header().written());
        if (!plain || !layout.has(Role.STORE)) {
            return 0;
        }
        return layout.across() == null ? 3 : layout.across() == Role.DATE ? 2 : 1;
    }

    static Rank rank(Sheet sheet) {
        boolean sales = Term.SALES_SHEET.is(new NormalizedLabel(sheet.name()));
        if (isSetAside(sheet)) {
            return sales ? Rank.HIDDEN_SALES : Rank.HIDDEN;
        }
        return sales ? Rank.NAMED_SALES : isNamedOtherwise(sheet.name()) ? Rank.NAMED_OTHERWISE : Rank.PLAIN;
    }

    /**
     * Whether it is hidden, and so probably not meant to be read. The result workbook's sales are the exception: they are
     * hidden with its other inputs, only to keep them out of the print.
     */
    static boolean isSetAside(Sheet sheet) {
        return sheet.isHidden()
                && !(isSalesOfTemplate(sheet)
                        && Stream.of(InputLists.DISTANCES, InputLists.STORES, InputLists.SETTINGS)
                                .allMatch(list -> sheet.hiddenSheetsOfFile().stream()
                                        .anyMatch(name ->
                                                HeaderMatcher.isLabel(list.label(), new NormalizedLabel(name)))));
    }

    static boolean isSalesOfTemplate(Sheet sheet) {
        return HeaderMatcher.isLabel(Message.of("import.salesSheet"), new NormalizedLabel(sheet.name()));
    }

    /** "Summary", "Purchases 2025" or "Sales returns", but not a store called "Transfer Station". */
    static boolean isNamedOtherwise(String title) {
        NormalizedLabel name = new NormalizedLabel(title.replaceAll("\\d+", " "));
        RowMeaning meaning = RowMeaning.of(title);
        boolean ofSales = Term.SALES.isIn(name);
        if (name.words().size() > 1 && !ofSales && !Term.SUMMARY_SHEET.is(name)) {
            return false;
        }
        return Term.SUMMARY_SHEET.isIn(name) || meaning == RowMeaning.RETURN || (meaning.mayBeNoSale() && !ofSales);
    }

    static boolean isNamedAsList(Sheet sheet) {
        NormalizedLabel title = new NormalizedLabel(sheet.title().replaceAll("\\d+", " "));
        return Term.LIST_SHEET.is(title)
                || InputLists.ALL.stream()
                        .anyMatch(list -> HeaderMatcher.isLabel(list.schema().label(), title));
    }

    /** "Stock report week 12" */
    static boolean mentionsList(Sheet sheet) {
        return Stream.of(sheet.name(), sheet.fileTitle())
                .map(NormalizedLabel::new)
                .anyMatch(title -> Term.LIST_SHEET.isIn(title) && !Term.SALES.isIn(title));
    }

    /** Whether its header leaves no doubt that its quantities were sold. */
    static boolean indicatesSales(Table table) {
        Layout layout = table.layout();
        return layout.has(Role.STOCK)
                || layout.has(Role.FORECAST)
                || Term.anyIn(table.header().label(layout.column(Role.ACTUAL)), Term.SALES, Term.SOLD, Term.ACTUAL);
    }
}
