package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.NumberText;
import org.sidestock.io.cells.Row;
import org.sidestock.text.Message;

/** A row for each date and product, and a column for each store. */
record StoresAcross(
        Row header, Map<Role, Integer> columns, List<Integer> stores, boolean ofForecasts, List<Message> notes)
        implements Layout {

    static @Nullable Layout detect(Header header) {
        List<Integer> left = new ArrayList<>(header.row().filled());
        boolean hasRoleColumn = left.stream()
                .anyMatch(column -> Stream.of(Role.STORE, Role.ACTUAL, Role.FORECAST)
                        .anyMatch(role -> Vocabulary.names(role, header.label(column))));
        // The corner above the dates is often left blank.
        List<Integer> everyColumn =
                IntStream.range(0, header.row().width()).boxed().toList();
        if (hasRoleColumn
                || header.isChosen(Role.STORE)
                || header.isChosen(Role.ACTUAL)
                || header.candidates(Role.DATE, everyColumn).size() != 1) {
            return null;
        }
        Integer date = header.column(Role.DATE, everyColumn);
        left.remove(date);
        Integer product = header.column(Role.PRODUCT, left);
        left.remove(product);
        left.removeIf(column -> Vocabulary.isCalendarPart(header.label(column)));
        List<String> totals = left.stream()
                .filter(column -> isTotal(header, column))
                .map(header::text)
                .toList();
        left.removeIf(column -> isTotal(header, column) || header.values(column).isEmpty());
        List<Integer> stores = left.stream()
                .filter(column -> header.mostly(column, Header::isNumber))
                .toList();
        if (stores.size() < 2
                || 2 * stores.size() <= left.size()
                || header.isDate(header.row().get(date))
                || repeatsDates(header, date, product)) {
            return null;
        }
        left.removeAll(stores);
        List<Message> notes = new ArrayList<>(List.of(Message.of(
                "import.storesAcross",
                Message.listOf(stores.stream().map(header::text).toList()))));
        List<String> unused =
                Stream.concat(totals.stream(), left.stream().map(header::text)).toList();
        if (!unused.isEmpty()) {
            notes.add(Message.of("import.columnsLeftOut", Message.listOf(unused)));
        }
        // A store that opens late is blank in the first rows, and is still a store.
        List<Integer> withLateOpeners = header.row().filled().stream()
                .filter(column ->
                        stores.contains(column) || (header.values(column).isEmpty() && !isTotal(header, column)))
                .filter(column -> !column.equals(product))
                .toList();
        Map<Role, Integer> columns = Layout.present(Map.of(Role.DATE, date, Role.PRODUCT, product));
        return new StoresAcross(header.row(), columns, withLateOpeners, header.ofForecasts(), notes);
    }

    /** "Total", or a name with that word whose values are those of the columns beside it added up. */
    private static boolean isTotal(Header header, int column) {
        String text = header.text(column);
        return Totals.isAlone(text)
                || (Totals.isMentioned(text) && header.sample().stream().allMatch(row -> sumsNeighbours(row, column)));
    }

    private static boolean sumsNeighbours(Row row, int column) {
        double total = amount(row.get(column));
        for (int step : new int[] {-1, 1}) {
            double sum = 0;
            for (int other = column + step; other >= 0 && other < row.width(); other += step) {
                // An earlier subtotal in the run would count its stores twice.
                sum += Math.abs(amount(row.get(other)) - sum) < 1e-6 && sum > 0 && 2 * sum > total
                        ? 0
                        : amount(row.get(other));
                if (Math.abs(sum - total) < 1e-6) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double amount(Cell cell) {
        NumberText number = cell.kind() == Cell.Kind.DATE ? null : NumberText.read(cell.text());
        return number == null ? 0 : number.value(false);
    }

    /** A table that repeats its dates has its stores down a column, under a header that was not recognised. */
    private static boolean repeatsDates(Header header, int date, int product) {
        List<List<String>> keys = header.sample().stream()
                .filter(row -> header.isDate(row.get(date)))
                .map(row -> List.of(row.get(date).text(), row.get(product).text()))
                .toList();
        return keys.isEmpty() || Set.copyOf(keys).size() < 0.8 * keys.size();
    }

    @Override
    public Message label() {
        return Message.of("import.layout.storesAcross");
    }

    @Override
    public boolean hasActuals() {
        return !ofForecasts;
    }

    @Override
    public boolean hasForecasts() {
        return ofForecasts;
    }

    @Override
    public void unfold(Row row, Consumer<Entry> entries) {
        Entry.At date = new Entry.At(row, column(Role.DATE));
        Entry.At product = new Entry.At(row, column(Role.PRODUCT));
        for (int column : stores) {
            entries.accept(
                    new Entry(date, new Entry.At(header, column), product, new Entry.At(row, column), ofForecasts));
        }
    }
}
