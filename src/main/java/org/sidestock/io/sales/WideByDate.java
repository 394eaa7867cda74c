package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.text.Message;

/** Wide format: a row for each store and product, and a column for each date, or a few: one for each measure. */
final class WideByDate {
    private WideByDate() {}

    static @Nullable Table detect(Header header) {
        if (header.isChosen(Role.DATE)) {
            return null;
        }
        List<Integer> dates = datesIn(header, header.row());
        if (dates.size() < 2) {
            return underDates(header);
        }
        boolean flags = header.mostly(dates.get(0), cell -> !cell.isNumeric() && StockColumn.inStock(cell) != null);
        // "Period: 2025-01-01, 2025-03-31" above a table has dates too, but no quantities below them.
        boolean quantitiesBelow = dates.stream().filter(header::holdsNumbers).count()
                > dates.stream().filter(column -> !header.isEmpty(column)).count() / 2;
        boolean measuresBelow = !header.sample().isEmpty()
                && measureOf(header.sample().get(0).get(dates.get(0))) != null
                && !header.sample().get(0).get(dates.get(0) + 1).isBlank()
                && dates.get(1) - dates.get(0) > 1;
        if ((!quantitiesBelow && !flags) || measuresBelow) {
            return null;
        }
        Role measure = flags ? Role.STOCK : header.context().ofForecasts() ? Role.FORECAST : Role.ACTUAL;
        Table table = table(
                header,
                header.row(),
                dates.stream()
                        .map(column -> new Layout.Quantity(column, measure))
                        .toList(),
                dates.get(0));
        if (table != null) {
            askAboutStrayColumns(table, dates);
        }
        return table;
    }

    private static List<Integer> datesIn(Header header, Row row) {
        return row.filled().stream()
                .filter(column -> header.isDate(row.get(column)))
                .toList();
    }

    private static @Nullable Table table(Header header, Row top, List<Layout.Quantity> quantities, int firstDate) {
        ColumnPicker picker = new ColumnPicker(
                header,
                labelColumns(
                        header, firstDate, quantities.get(quantities.size() - 1).column()));
        boolean named = !picker.candidates(Role.STORE).isEmpty()
                || !picker.candidates(Role.PRODUCT).isEmpty();
        boolean bareNumbers = quantities.stream()
                .allMatch(quantity -> top.get(quantity.column()).isNumeric());
        if (!named && (picker.left().isEmpty() || bareNumbers || quantities.size() < Thresholds.MIN_DATES_ACROSS)) {
            return null;
        }
        new NameColumns(picker).pick();
        return picker.table(Role.DATE, top, quantities);
    }

    /** Those left of the dates, and any on their right that is called the store or the product or holds words. */
    private static List<Integer> labelColumns(Header header, int firstDate, int lastDate) {
        return IntStream.range(0, header.row().width())
                .filter(column -> column < firstDate
                        || (column > lastDate
                                && !Totals.isMentioned(header.text(column))
                                && (!header.holdsNumbers(column)
                                        || HeaderMatcher.names(Role.STORE, header.label(column))
                                        || HeaderMatcher.names(Role.PRODUCT, header.label(column)))))
                .filter(column -> !header.isEmpty(column))
                .boxed()
                .toList();
    }

    /** The header may be the lower of two: each date in the upper one spans columns such as Units and Takings. */
    private static @Nullable Table underDates(Header lower) {
        List<Row> above = lower.context().above();
        Row upper = above.isEmpty() ? lower.row() : above.get(above.size() - 1);
        List<Integer> dates = datesIn(lower, upper);
        if (dates.size() < 2 || upper.number() != lower.row().number() - 1) {
            return null;
        }
        int first = dates.get(0);
        Map<Role, String> labels = new EnumMap<>(Role.class);
        IntStream.range(first, dates.get(1))
                .boxed()
                .sorted(Comparator.comparingInt(column -> -HeaderMatcher.score(Role.ACTUAL, lower.label(column))))
                .forEach(column -> Optional.ofNullable(measureOf(lower.row().get(column)))
                        .ifPresent(measure -> labels.putIfAbsent(measure, lower.text(column))));
        if (dates.get(1) - first < 2 || !labels.containsKey(Role.ACTUAL)) {
            return null;
        }
        List<Cell> top = new ArrayList<>(Collections.nCopies(lower.row().width(), Cell.BLANK));
        List<Layout.Quantity> quantities = new ArrayList<>();
        for (int date : dates) {
            // Merged cells make some dates wider than others, so each measure is found by its label.
            List<Integer> span = IntStream.range(date, top.size())
                    .takeWhile(column -> column == date || upper.get(column).isBlank())
                    .boxed()
                    .toList();
            for (Map.Entry<Role, String> label : labels.entrySet()) {
                Optional<Integer> found = span.stream()
                        .filter(column -> lower.text(column).equals(label.getValue()))
                        .findFirst();
                if (found.isEmpty()) {
                    return null;
                }
                top.set(found.get(), upper.get(date));
                quantities.add(new Layout.Quantity(found.get(), label.getKey()));
            }
        }
        Row merged = lower.row();
        for (int column = 0; column < first; column++) {
            merged = merged.get(column).isBlank() ? merged.with(column, upper.get(column)) : merged;
        }
        Message note = Message.of("import.underDates", Objects.requireNonNull(labels.get(Role.ACTUAL)));
        return table(
                GroupHeadings.flattenedBefore(
                        lower.reshaped(Reshaping.ofHeader(merged, new Diagnostics().note(note))), first),
                new Row(upper.number(), top),
                quantities,
                first);
    }

    private static @Nullable Role measureOf(Cell label) {
        return Stream.of(Role.FORECAST, Role.STOCK, Role.ACTUAL)
                .filter(role -> label.isText() && HeaderMatcher.mayName(role, new NormalizedLabel(label.text())))
                .findFirst()
                .orElse(null);
    }

    /** Among the dates, a header with digits that is neither date nor total is a mistyped date, and its sales would be lost. */
    private static void askAboutStrayColumns(Table table, List<Integer> dates) {
        Header header = table.header();
        table.otherColumns().stream()
                .filter(column -> column > dates.get(0)
                        && header.text(column).matches("\\d+[-/.年].*\\d.*")
                        && !Totals.isMentioned(header.text(column)))
                .limit(1)
                .forEach(column -> table.diagnostics()
                        .ask(header.sheet()
                                .note(
                                        header.row().number(),
                                        column,
                                        Message.of("import.notADate", header.text(column)))));
    }
}
