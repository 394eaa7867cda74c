package org.sidestock.io.lists;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sales.Term;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Column;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.InputList;
import org.sidestock.model.InputLists;
import org.sidestock.model.Lifecycle;
import org.sidestock.model.ListSchema;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreList;

/** Classifies a table as sales or as one or more lists, from its header row and its sheet's title. */
final class ListClassifier {
    /** Exports of these share their headers with sales or with one another, so each has rules of its own below. */
    private static final Set<InputList<?>> AMBIGUOUS_LISTS =
            Set.of(StockLine.LIST, OpenOrder.LIST, DcReceipt.LIST, CurrentRule.LIST, AssortmentLine.LIST);

    /** Columns that do not tell one list from another. */
    private static final Set<Column> COMMON_COLUMNS = Set.of(Column.STORE, Column.PRODUCT, Column.DATE, Column.UNITS);

    /** More than a date, a code, a name, the units and a reference, and one of the columns may well be a store. */
    private static final int MAX_RECEIPT_COLUMNS = 5;

    private final HeaderRow header;
    private final Sheet sheet;
    private final NormalizedLabel title;
    private final KeyColumnFinder keyColumns;
    private final boolean byStore;
    private final boolean dated;
    private final boolean hasQuantity;

    /** @param hasDateBelow tells a column of dates under a header in any language */
    ListClassifier(HeaderRow header, Sheet sheet, KeyColumnFinder keyColumns, boolean hasDateBelow) {
        this.keyColumns = keyColumns;
        this.header = header;
        this.sheet = sheet;
        this.title = new NormalizedLabel(sheet.title());
        // A bare Name is a store's only where it cannot be a product's. Many systems call every site a warehouse.
        this.byStore = header.names(Column.STORE)
                || keyColumns.hasRivalStores(header)
                || (header.has(Column.STORE)
                        && (header.names(Column.PRODUCT)
                                ? header.labels().anyMatch(Term.WAREHOUSE::is)
                                : !header.has(Column.of(Setting.PRICE))));
        this.dated = header.has(Column.DATE)
                || header.labels().anyMatch(label -> Term.DATE_EVIDENCE.isIn(label) || Term.PERIOD.is(label))
                || hasDateBelow;
        this.hasQuantity =
                header.columns(List.of(StockLine.IN_TRANSIT, Column.UNITS)).containsKey(Column.UNITS)
                        || header.labels().anyMatch(label -> HeaderMatcher.names(Role.ACTUAL, label));
    }

    /** Dates along the top, or a date beside what was sold. */
    boolean indicatesSales() {
        boolean sold = header.labels()
                .anyMatch(label -> Term.SALES_EVIDENCE.is(label)
                        || (Term.SALES_EVIDENCE.isIn(label) && HeaderMatcher.names(Role.ACTUAL, label)));
        boolean keyed = header.has(Column.STORE) || header.has(Column.PRODUCT);
        return ListDetector.dates(header.row(), sheet).count() > (keyed ? 1 : 2) || (header.has(Column.DATE) && sold);
    }

    /** A stock report with a Min and a Max is two lists. */
    List<ListDetector.Detected> lists(InputLists known) {
        Optional<ListDetector.Detected> declared = known.declared().stream()
                .filter(list -> list.hasOwnSheet() && !AMBIGUOUS_LISTS.contains(list))
                .map(InputList::schema)
                .filter(list -> matchesDeclaration(list) && !describesLifecycles() && !describesShipments())
                .findFirst()
                .flatMap(list -> found(list, !couldBeSales()));
        if (declared.isPresent()) {
            return List.of(declared.get());
        }

        List<ListDetector.Detected> lists = Stream.of(quantities(), currentRules())
                .flatMap(Optional::stream)
                .toList();
        return lists.isEmpty() && !couldBeSales()
                ? assortment().or(this::descriptions).stream().toList()
                : lists;
    }

    /** Every required column is there (Product is left out where there is one), and a column of the list's own by a usual name. */
    private boolean matchesDeclaration(ListSchema list) {
        return list.required().stream().allMatch(column -> column.equals(Column.PRODUCT) || header.has(column))
                && list.columns().stream().anyMatch(column -> !COMMON_COLUMNS.contains(column) && header.names(column));
    }

    private boolean couldBeSales() {
        return dated && hasQuantity;
    }

    private Optional<ListDetector.Detected> quantities() {
        if (DistancePairs.isHeader(header) && !couldBeSales()) {
            return found(InputLists.DISTANCES, true);
        }
        boolean stocked =
                header.has(StockLine.ON_HAND) || (header.has(Qualifiers.AVAILABLE) && !header.has(Column.UNITS));
        boolean counted = header.has(Column.UNITS) || header.has(Qualifiers.OUTSTANDING) || stocked;
        if (counted && Term.RECEIPTS_TITLE.isIn(title) && !header.names(Column.STORE) && (dated || !byStore)) {
            return found(
                    DcReceipt.LIST.schema(), !byStore && header.row().filled().size() <= MAX_RECEIPT_COLUMNS);
        }
        if (byStore && stocked) {
            return found(StockLine.LIST.schema(), !couldBeSales());
        }
        if (byStore && counted) {
            return unitsByStore();
        }
        // Beside stores across the top, "Warehouse" heads the DC's stock.
        return header.names(Column.STORE) || (byStore && header.has(CurrentRule.MIN))
                ? Optional.empty()
                : withoutStores(counted);
    }

    /** One store's stock, stock with the stores across, or the DC's receipts. */
    private Optional<ListDetector.Detected> withoutStores(boolean counted) {
        boolean ofStock = Term.STOCK_TITLE.isIn(title) && ListDetector.distinctDatesInFirstRows(sheet) <= 1;
        boolean priced = Arrays.stream(Setting.values()).map(Column::of).anyMatch(header::has);
        boolean storesAcross =
                !counted && !priced && ofStock && header.row().filled().size() > 2;
        boolean oneStore = counted && (ofStock || (!dated && !priced && !header.has(Column.ARRIVES)));
        if (header.names(Column.PRODUCT) && (storesAcross || oneStore)) {
            return found(StockLine.LIST.schema(), ofStock);
        }
        boolean receipts = counted
                && (dated || header.has(Column.ARRIVES))
                && !Term.SALES_TITLE.isIn(title)
                && !(priced && !header.has(Column.UNITS));
        if (receipts && keyColumns.mayHoldStores(header)) {
            // Its reader then asks for the Store column.
            return found(header.has(Column.ARRIVES) ? OpenOrder.LIST.schema() : StockLine.LIST.schema(), false);
        }
        return receipts ? found(DcReceipt.LIST.schema(), header.names(Column.ARRIVES)) : Optional.empty();
    }

    /** Under a bare Quantity, it takes a date of arrival or the title to tell orders and stock from sales. */
    private Optional<ListDetector.Detected> unitsByStore() {
        if (header.hasRoute() && dated && !Term.SALES_TITLE.isIn(title)) {
            boolean exportedByUs =
                    header.labels().anyMatch(label -> HeaderMatcher.isLabel(DistancePairs.TO.label(), label));
            return found(
                    OpenOrder.LIST.schema(),
                    exportedByUs || header.has(Column.ARRIVES) || header.has(Qualifiers.RECEIPT_DATE));
        }
        if (header.has(Column.ARRIVES)) {
            return found(OpenOrder.LIST.schema(), header.names(Column.ARRIVES) || Term.ORDERS_TITLE.isIn(title));
        }
        if (Term.SALES_TITLE.isIn(title)) {
            return Optional.empty();
        }
        if (Term.ORDERS_TITLE.isIn(title)) {
            return found(OpenOrder.LIST.schema(), false);
        }
        boolean ofStock = !header.has(Column.DATE)
                && Stream.of(Qualifiers.EXPIRY, Qualifiers.RESERVED, Qualifiers.AVAILABLE)
                        .anyMatch(header::has);
        return !dated || ofStock || Term.STOCK_TITLE.isIn(title)
                ? found(
                        StockLine.LIST.schema(),
                        Term.STOCK_TITLE.isIn(title) && ListDetector.distinctDatesInFirstRows(sheet) <= 1)
                : Optional.empty();
    }

    private Optional<ListDetector.Detected> currentRules() {
        return byStore && header.has(CurrentRule.MIN) && header.has(CurrentRule.MAX) && !couldBeSales()
                ? found(
                        CurrentRule.LIST.schema(),
                        header.has(Column.PRODUCT) || header.row().filled().size() == 3)
                : Optional.empty();
    }

    /** Name, From and Until are those of stores or products, unless a column is plainly for events. */
    private boolean describesLifecycles() {
        return header.names(Lifecycle.UNTIL) && !header.names(CalendarEvent.NAME) && !header.has(CalendarEvent.EFFECT);
    }

    /** Beside units and their arrival, From and To are sites, and not an event's dates. */
    private boolean describesShipments() {
        return header.hasRoute() && hasQuantity && header.names(Column.ARRIVES);
    }

    /** In a list of products alone, Capacity may well be that of a jug. */
    private Optional<ListDetector.Detected> assortment() {
        boolean ofShelves = header.names(AssortmentLine.DISPLAY_MINIMUM)
                || header.names(AssortmentLine.LISTED)
                || (byStore && header.has(Column.PRODUCT) && header.names(AssortmentLine.CAPACITY));
        return ofShelves
                        && !header.has(Column.of(Setting.PRICE))
                        && !header.has(Column.of(Setting.UNIT_COST))
                        && !header.has(StoreList.LEAD_TIME)
                ? found(AssortmentLine.LIST.schema(), true)
                : Optional.empty();
    }

    private Optional<ListDetector.Detected> descriptions() {
        if (byStore && !header.names(Column.PRODUCT) && (hasAny(StoresSheet.COLUMNS) || holdsNamesAlone())) {
            return found(InputLists.STORES, true);
        }
        return header.has(Column.PRODUCT) && (hasAny(ProductsSheet.WITH_SHARED) || holdsNamesAlone())
                ? found(InputLists.PRODUCTS, !hasQuantity && !(dated && byStore))
                : Optional.empty();
    }

    /** A code and a name, and nothing else. */
    private boolean holdsNamesAlone() {
        return header.row().filled().size() == 2 && header.labels().skip(1).anyMatch(Term.NAME::isIn);
    }

    /** Ignores the first column, which is the list's key. */
    private boolean hasAny(List<Column> columns) {
        return columns.stream().skip(1).anyMatch(header::has);
    }

    private Optional<ListDetector.Detected> found(ListSchema kind, boolean certain) {
        return Optional.of(new ListDetector.Detected(kind, sheet, certain, false));
    }
}
