package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Row;
import org.sidestock.text.Message;

/** One row for a sale or a day, with a column for each role. */
record RowPerSale(Map<Role, Integer> columns, List<Message> notes) implements Layout {
    static @Nullable Layout detect(Header header) {
        List<Integer> offered = header.row().filled();
        if (header.candidates(Role.DATE, offered).isEmpty()
                || (header.candidates(Role.ACTUAL, offered).isEmpty()
                        && header.candidates(Role.FORECAST, offered).isEmpty())) {
            return null;
        }
        List<Integer> left = new ArrayList<>(offered);
        Map<Role, Integer> found = new EnumMap<>(Role.class);
        for (Role role : List.of(Role.DATE, Role.ACTUAL, Role.FORECAST, Role.STORE, Role.PRODUCT)) {
            Integer column = header.column(role, left);
            found.put(role, column);
            left.remove(column);
        }
        Map<Role, Integer> columns = Layout.present(found);
        if (header.ofForecasts() && !columns.containsKey(Role.FORECAST) && columns.containsKey(Role.ACTUAL)) {
            columns.put(Role.FORECAST, columns.remove(Role.ACTUAL));
        }
        return new RowPerSale(columns, notes(header, columns, left));
    }

    private static List<Message> notes(Header header, Map<Role, Integer> columns, List<Integer> unused) {
        List<Message> notes = new ArrayList<>();
        if (!columns.containsKey(Role.STORE) && !header.isChosen(Role.STORE)) {
            if (!unused.isEmpty()) {
                throw header.sheet().refusal(TableFinder.missing(Role.STORE, header));
            }
            notes.add(Message.of("import.oneStore"));
        }
        Integer actual = columns.get(Role.ACTUAL);
        if (actual != null && looksLikeMoney(header, actual)) {
            notes.add(Message.of("import.takings", header.text(actual)));
        }
        return notes;
    }

    private static boolean looksLikeMoney(Header header, int column) {
        int score = Vocabulary.score(Role.ACTUAL, header.label(column));
        boolean unsure = score > Vocabulary.TAKINGS && score <= Vocabulary.SALES;
        return score == Vocabulary.TAKINGS
                || (unsure && header.mostly(column, cell -> cell.text().matches(".*([.,]\\d\\d|\\p{Sc}.*)")));
    }

    @Override
    public Message label() {
        return Message.of("import.layout.rows");
    }

    @Override
    public boolean hasActuals() {
        return columns.containsKey(Role.ACTUAL);
    }

    @Override
    public boolean hasForecasts() {
        return columns.containsKey(Role.FORECAST);
    }

    @Override
    public void unfold(Row row, Consumer<Entry> entries) {
        Entry.At date = new Entry.At(row, column(Role.DATE));
        Entry.At store = new Entry.At(row, column(Role.STORE));
        Entry.At product = new Entry.At(row, column(Role.PRODUCT));
        entries.accept(new Entry(date, store, product, new Entry.At(row, column(Role.ACTUAL)), false));
        entries.accept(new Entry(date, store, product, new Entry.At(row, column(Role.FORECAST)), true));
    }
}
