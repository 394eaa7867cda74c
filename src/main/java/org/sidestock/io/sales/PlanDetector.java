package org.sidestock.io.sales;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.DemandDriver;

/** Finds a table of forecasts or planned event columns that has no sales of its own, for {@link PlanReading}. */
public final class PlanDetector {
    private PlanDetector() {}

    /** Whether its header and first rows leave no doubt that it is such a table, and neither sales nor a list. */
    public static boolean holdsPlans(Sheet sheet) {
        return !sheet.isHidden()
                && mentionsPlans(sheet)
                && table(sheet, ImportChoices.DETECT)
                        .filter(PlanDetector::isUnambiguous)
                        .isPresent();
    }

    /** A quick first test, which nearly every list fails. */
    private static boolean mentionsPlans(Sheet sheet) {
        Stream<String> texts = sheet.firstRows(Thresholds.MAX_TITLE_ROWS).stream()
                .flatMap(row -> row.cells().stream())
                .filter(Cell::isText)
                .map(Cell::raw);
        return Stream.concat(Stream.of(sheet.title()), texts)
                .distinct()
                .map(NormalizedLabel::new)
                .anyMatch(label -> Term.anyIn(
                        label,
                        Term.FORECAST,
                        Term.FORECAST_WORD,
                        Term.EVENT,
                        Term.HOLIDAY,
                        Term.OPEN,
                        Term.CLOSED,
                        Term.PRICE));
    }

    public static boolean holdsForecasts(Sheet sheet) {
        return table(sheet, ImportChoices.DETECT)
                .filter(table -> table.layout().has(Role.FORECAST))
                .isPresent();
    }

    static Optional<Table> table(Sheet sheet, ImportChoices choices) {
        SheetSample top = SheetSample.of(sheet, 1);
        // "Sales and forecast" may be the title of the sales themselves.
        SheetSearch.SearchMode first = Term.SALES.isIn(new NormalizedLabel(sheet.title()))
                ? SheetSearch.SearchMode.HOLDS_SALES
                : SheetSearch.SearchMode.MAY_BE_OTHER;
        return Stream.of(first, SheetSearch.SearchMode.PLANS)
                .map(mode -> new SheetSearch(top, choices, mode).find())
                .filter(found -> !found.tables().isEmpty())
                .findFirst()
                .map(SheetTables::table)
                .filter(PlanDetector::lacksActuals);
    }

    private static boolean lacksActuals(Table table) {
        List<Integer> columns = table.layout().quantities().stream()
                .filter(quantity -> quantity.measure() != Role.FORECAST)
                .map(Layout.Quantity::column)
                .toList();
        boolean[] blank = {
            columns.stream()
                    .allMatch(
                            column -> column != Header.ABSENT && table.header().isEmpty(column))
        };
        if (blank[0] && !columns.isEmpty() && !table.header().isSampleComplete()) {
            table.header()
                    .forEachRow(row -> blank[0] &=
                            columns.stream().allMatch(column -> row.get(column).isBlank()));
        }
        return blank[0] && !table.header().sample().isEmpty();
    }

    private static boolean isUnambiguous(Table table) {
        Header header = table.header();
        Layout layout = table.layout();
        List<EventColumn> events = EventColumn.in(table);
        List<String> unused = table.unusedColumns();
        boolean otherValues = table.otherColumns().stream()
                .filter(column -> unused.contains(header.name(column)))
                .anyMatch(column -> Term.DOCUMENT.isIn(header.label(column))
                        || header.mostly(column, cell -> cell.isNumeric() || header.isDate(cell)));
        if (!layout.quantities().isEmpty()) {
            return layout.has(Role.FORECAST) ? !otherValues : !events.isEmpty();
        }
        // Till lines repeat a day, and a price list has one date for each product.
        ColumnStatistics values = new ColumnStatistics(header);
        int store = layout.column(Role.STORE);
        int product = layout.column(Role.PRODUCT);
        int rows = values.rows().size();
        boolean pricesAlone = events.stream().allMatch(column -> column.driver().kind() == DemandDriver.Kind.PRICE);
        return !otherValues
                && !events.isEmpty()
                && values.distinct(layout.keyColumns()) == rows
                && (pricesAlone ? values.distinct(store, product) < rows : !SheetRanking.mentionsList(table.sheet()));
    }
}
