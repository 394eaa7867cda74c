package org.sidestock.io.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.DateText;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.NumberText;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sales.Vocabulary;
import org.sidestock.text.Message;

/** Tells which lists the sheets of a file hold, by their headers and their names. */
final class ListFinder {
    private static final Set<String> SALES_TITLES = Label.spellings("sales forecast forecasts actuals 销量 销售 预测");
    private static final Set<String> STOCK_TITLES =
            Label.spellings("stock stocks inventory soh count bestand estoque inventario 库存 盘点 在庫 остатки");
    private static final Set<String> ORDER_TITLES = Label.spellings("open po purchase transit inbound 在途 未到货");
    private static final Set<String> RECEIPT_TITLES = Label.spellings("dc warehouse depot receipts 配送中心 总仓 入库");
    private static final Set<String> SOLD = Label.spellings("sold sales sale actual actuals demand 销量 销售 实际");

    /**
     * A list on a sheet. A stock report with a Min and a Max is two lists.
     *
     * @param sure false where the headers could also be those of sales
     * @param named whether the sheet's name says what it is, so that a fault in it must be refused
     */
    record Found(ListKind kind, Sheet sheet, boolean sure, boolean named) {}

    private ListFinder() {}

    static List<Found> in(List<Sheet> sheets) {
        List<Found> labelled = new ArrayList<>();
        List<Found> others = new ArrayList<>();
        for (Sheet sheet : sheets) {
            for (Found list : on(sheet)) {
                (list.kind().isLabelled(sheet.name()) ? labelled : others).add(list);
            }
        }
        // A result workbook holds its inputs beside tables of results, which have the same headers.
        boolean ours = sheets.stream().map(Sheet::fileName).distinct().count() == 1
                && Stream.of(ListKind.DISTANCES, ListKind.STORES, ListKind.SETTINGS)
                        .allMatch(kind -> labelled.stream().anyMatch(list -> list.kind() == kind))
                && sheets.stream()
                        .anyMatch(sheet -> new Label(sheet.name()).is(Label.spellings(Message.of("report.inputs"))));
        others.removeIf(other -> ours
                || labelled.stream()
                        .anyMatch(list -> list.kind() == other.kind()
                                && list.sheet().fileName().equals(other.sheet().fileName())));
        return Stream.concat(labelled.stream(), others.stream()).toList();
    }

    private static List<Found> on(Sheet sheet) {
        List<Row> rows = sheet.firstRows(HeaderRow.CANDIDATES);
        Optional<ListKind> named = Arrays.stream(ListKind.values())
                .filter(kind -> kind.isNamed(sheet.name()))
                .findFirst();
        if (rows.isEmpty() || (sheet.isHidden() && named.isEmpty())) {
            return List.of();
        }
        List<Found> found = byHeaders(sheet, rows);
        if (named.isEmpty()) {
            return found;
        }
        // Under a name such as Costs or Stock, only plain headers can say that it is another list.
        ListKind kind = named.get();
        boolean otherList = !found.isEmpty() && found.stream().allMatch(list -> list.sure() && list.kind() != kind);
        if (otherList) {
            return found;
        }
        return Stream.concat(
                        Stream.of(new Found(kind, sheet, true, true)),
                        found.stream().filter(list -> list.sure() && list.kind() != kind))
                .toList();
    }

    private static List<Found> byHeaders(Sheet sheet, List<Row> rows) {
        Label title = new Label(sheet.title());
        List<HeaderRow> headers = rows.stream().map(HeaderRow::new).toList();
        for (HeaderRow header : headers) {
            if (holdsSales(header, sheet)) {
                return List.of();
            }
            List<Found> found = underHeader(header, sheet, title);
            if (!found.isEmpty()) {
                return found;
            }
        }
        if (DistancesSheet.looksLikeMatrix(rows)) {
            return List.of(new Found(ListKind.DISTANCES, sheet, true, false));
        }
        return headers.stream().anyMatch(SettingsSheet::holdsSetting)
                ? List.of(new Found(
                        ListKind.SETTINGS,
                        sheet,
                        rows.get(rows.size() - 1).filled().size() <= 4,
                        false))
                : List.of();
    }

    /** How many different dates the first rows hold. A bare number may be a quantity or a code, and does not count. */
    static long datesAtTheTop(Sheet sheet) {
        return sheet.firstRows(HeaderRow.CANDIDATES).stream()
                .flatMap(row -> dates(row, sheet))
                .distinct()
                .count();
    }

    private static Stream<Cell> dates(Row row, Sheet sheet) {
        return row.cells().stream()
                .filter(cell -> cell.kind() != Cell.Kind.NUMBER && NumberText.read(cell.text()) == null)
                .filter(cell -> DateText.read(cell, sheet.uses1904()) != null);
    }

    /** Dates along the top, or a date beside what was sold. */
    private static boolean holdsSales(HeaderRow header, Sheet sheet) {
        long dates = dates(header.row(), sheet).count();
        boolean sold = header.labels().anyMatch(label -> label.mentions(SOLD) && Vocabulary.names(Role.ACTUAL, label))
                || header.labels().anyMatch(label -> label.is(SOLD));
        boolean keyed = header.has(Heading.STORE) || header.has(Heading.PRODUCT);
        return dates > (keyed ? 1 : 2) || (header.has(Heading.DATE) && sold);
    }

    private static List<Found> underHeader(HeaderRow header, Sheet sheet, Label title) {
        boolean store = header.names(Heading.STORE)
                || (header.has(Heading.STORE) && (header.has(Heading.LATITUDE) || !header.names(Heading.PRODUCT)));
        boolean dated =
                header.has(Heading.DATE) || header.labels().anyMatch(label -> label.mentions(Set.of("date", "日期")));
        boolean quantity = header.labels().anyMatch(label -> Vocabulary.names(Role.ACTUAL, label));
        boolean likeSales = dated && quantity;
        Map<ListKind, Boolean> sure = new EnumMap<>(ListKind.class);
        if (DistancePairs.isHeader(header) && !likeSales) {
            sure.put(ListKind.DISTANCES, true);
        } else if (store && header.has(Heading.ON_HAND)) {
            sure.put(ListKind.STOCK, !likeSales);
        } else if (store && header.has(Heading.UNITS) && header.has(Heading.ARRIVES)) {
            sure.put(ListKind.OPEN_ORDERS, header.names(Heading.ARRIVES) || title.mentions(ORDER_TITLES));
        } else if (store && header.has(Heading.UNITS) && (!dated || title.mentions(STOCK_TITLES))) {
            if (!title.mentions(SALES_TITLES)) {
                sure.put(ListKind.STOCK, title.mentions(STOCK_TITLES) && datesAtTheTop(sheet) <= 1);
            }
        } else if (store && header.has(Heading.UNITS) && title.mentions(ORDER_TITLES)) {
            sure.put(ListKind.OPEN_ORDERS, false);
        } else if (dated || header.has(Heading.ARRIVES)) {
            boolean ofDc = title.mentions(RECEIPT_TITLES);
            boolean counted = header.has(Heading.UNITS) || header.has(Heading.ON_HAND);
            if (counted && (!store || !header.names(Heading.STORE)) && (ofDc || !title.mentions(SALES_TITLES))) {
                sure.put(ListKind.DC_STOCK, ofDc || header.names(Heading.ARRIVES));
            }
        }
        if (store && header.has(Heading.MIN) && header.has(Heading.MAX) && !likeSales) {
            sure.put(
                    ListKind.CURRENT_RULES,
                    header.has(Heading.PRODUCT) || header.row().filled().size() == 3);
        }
        if (sure.isEmpty() && !likeSales) {
            if (store && !header.names(Heading.PRODUCT) && hasValues(header, StoresSheet.HEADINGS)) {
                sure.put(ListKind.STORES, true);
            } else if (header.has(Heading.PRODUCT) && hasValues(header, ProductsSheet.WITH_SHARED)) {
                sure.put(ListKind.PRODUCTS, !quantity);
            }
        }
        return sure.entrySet().stream()
                .map(kind -> new Found(kind.getKey(), sheet, kind.getValue(), false))
                .toList();
    }

    /** The first heading is the list's key. */
    private static boolean hasValues(HeaderRow header, List<Heading> headings) {
        return headings.stream().skip(1).anyMatch(header::has);
    }
}
