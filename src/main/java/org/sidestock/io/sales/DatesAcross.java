package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.text.Message;

/**
 * A row for each store and product, and a column for each date.
 *
 * @param kindColumn a column that says of each row whether it is actual or forecast, or {@link Header#ABSENT}
 */
record DatesAcross(Row header, Map<Role, Integer> columns, List<Integer> dates, int kindColumn, boolean ofForecasts)
        implements Layout {

    static @Nullable Layout detect(Header header) {
        Row row = header.row();
        List<Integer> dates = row.filled().stream()
                .filter(column -> header.isDate(row.get(column)))
                .toList();
        if (dates.size() < 2 || header.isChosen(Role.DATE)) {
            return null;
        }
        List<Integer> labels =
                IntStream.range(0, dates.get(0)).boxed().collect(Collectors.toCollection(ArrayList::new));
        labels.removeIf(column -> header.values(column).isEmpty());
        boolean named = !header.candidates(Role.STORE, labels).isEmpty();
        boolean bareNumbers = dates.stream().allMatch(column -> Header.isNumber(row.get(column)));
        // "Period: 2025-01-01, 2025-03-31" above a table has dates too, but no quantities below them.
        boolean quantitiesBelow = dates.stream()
                        .filter(column -> header.mostly(column, Header::isNumber))
                        .count()
                > dates.stream()
                                .filter(column -> !header.values(column).isEmpty())
                                .count()
                        / 2;
        if (labels.isEmpty() || !quantitiesBelow || (!named && (bareNumbers || dates.size() < 3))) {
            return null;
        }
        refuseStrayColumns(header, dates);
        Integer kind = labels.stream()
                .filter(column -> tellsKinds(header, column))
                .findFirst()
                .orElse(Header.ABSENT);
        labels.remove(kind);
        Integer product = header.column(Role.PRODUCT, labels);
        labels.remove(product);
        int store = header.column(Role.STORE, labels);
        if (store == Header.ABSENT && !header.isChosen(Role.STORE) && !labels.isEmpty()) {
            if (labels.size() > 1) {
                throw header.sheet().refusal(TableFinder.missing(Role.STORE, header));
            }
            store = labels.get(0);
        }
        Map<Role, Integer> columns = Layout.present(Map.of(Role.STORE, store, Role.PRODUCT, product));
        return new DatesAcross(row, columns, dates, kind, header.ofForecasts());
    }

    /** Among the dates, a header with digits that is neither date nor total is a mistyped date, and its sales would be lost. */
    private static void refuseStrayColumns(Header header, List<Integer> dates) {
        Set<Integer> known = Set.copyOf(dates);
        for (int column : header.row().filled()) {
            String text = header.text(column);
            boolean dateLike = text.matches("\\d+[-/.年].*\\d.*");
            if (column > dates.get(0) && !known.contains(column) && dateLike && !Totals.isMentioned(text)) {
                throw header.sheet().refusal(header.row().number(), column, Message.of("import.notADate", text));
            }
        }
    }

    private static boolean tellsKinds(Header header, int column) {
        return header.values(column).stream().anyMatch(cell -> Vocabulary.saysForecast(new Label(cell.text())))
                && header.mostly(column, cell -> roleOf(cell) != null);
    }

    private static @Nullable Role roleOf(Cell kind) {
        Label label = new Label(kind.text());
        if (Vocabulary.saysForecast(label)) {
            return Role.FORECAST;
        }
        return Vocabulary.score(Role.ACTUAL, label) > Vocabulary.TAKINGS ? Role.ACTUAL : null;
    }

    @Override
    public Message label() {
        return Message.of("import.layout.datesAcross");
    }

    @Override
    public boolean hasActuals() {
        return kindColumn != Header.ABSENT || !ofForecasts;
    }

    @Override
    public boolean hasForecasts() {
        return kindColumn != Header.ABSENT || ofForecasts;
    }

    @Override
    public List<Message> notes() {
        return kindColumn == Header.ABSENT
                ? List.of()
                : List.of(Message.of("import.kindColumn", Sheet.columnLetter(kindColumn)));
    }

    @Override
    public void unfold(Row row, Consumer<Entry> entries) {
        Role role =
                kindColumn != Header.ABSENT ? roleOf(row.get(kindColumn)) : ofForecasts ? Role.FORECAST : Role.ACTUAL;
        if (role == null) {
            return;
        }
        Entry.At store = new Entry.At(row, column(Role.STORE));
        Entry.At product = new Entry.At(row, column(Role.PRODUCT));
        for (int column : dates) {
            entries.accept(new Entry(
                    new Entry.At(header, column), store, product, new Entry.At(row, column), role == Role.FORECAST));
        }
    }
}
