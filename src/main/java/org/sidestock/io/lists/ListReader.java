package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.Column;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.ListRow;
import org.sidestock.model.ListSchema;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Sales;
import org.sidestock.model.StockLine;
import org.sidestock.text.Message;

/** Reads one sheet of any declared list. A subclass adds what is peculiar to one list's exports, and most lists need none. */
class ListReader<T> {
    final Sheet sheet;
    final ListSheet table;
    final Sales sales;
    final NameResolver resolver;
    final List<Message> notes;
    final Inputs inputs;
    private final InputList<T> list;
    private final ListSchema schema;
    private final Map<Column, Column> sources = new HashMap<>();
    private @Nullable ListDates dates;
    private final Map<List<Object>, T> byKey = new HashMap<>();
    private final CountedNote neverSold = new CountedNote("workbook.neverSold");
    private final List<T> lines = new ArrayList<>();

    ListReader(InputList<T> list, ListSheet table, Inputs inputs, List<Message> notes) {
        this.list = list;
        this.schema = list.schema();
        this.sheet = table.sheet();
        this.inputs = inputs;
        this.sales = inputs.sales();
        this.table = table;
        this.resolver = new NameResolver(inputs);
        this.notes = notes;
    }

    /** The column of the sheet that a declared column is read from: itself, or one of the list's alternates. */
    Column sourceOf(Column column) {
        return column;
    }

    /** The list's dates are expected from this day on, which settles an ambiguous 05/04. */
    LocalDate datesExpectedFrom() {
        return sales.firstDate();
    }

    LocalDate datesExpectedUntil() {
        return sales.lastDay();
    }

    /** The rows of the earlier list that outlast the loading of these. Most lists are replaced whole. */
    List<ListRow> keptBeside(List<ListRow> read) {
        return List.of();
    }

    /** Whether a row of an unknown store or product is left out with a note, instead of being refused. */
    boolean skipsUnknownNames() {
        return false;
    }

    /** Called for each line that is kept. */
    void checkLine(ListSheet.DataRow line, T parsed) {}

    /** Called after the last line. */
    void checkList() {}

    final List<ListRow> read() {
        if (schema.required().contains(Column.PRODUCT)) {
            resolver.requireProductColumn(table);
        }
        schema.columns().forEach(column -> sources.put(column, sourceOf(column)));
        schema.required().stream()
                .filter(column -> column.type() != Column.Type.PRODUCT)
                .forEach(column -> table.require(source(column)));
        Column quantity = source(Column.UNITS);
        if (table.has(quantity) || table.has(StockLine.ON_HAND)) {
            Column summed = table.either(quantity, StockLine.ON_HAND);
            Subtotals.leaveOut(table, line -> line.asWritten(summed), notes);
        }
        UsableUnits units = new UsableUnits(table, quantity, inputs);
        dates = new ListDates(
                table,
                schema.columns().stream()
                        .filter(column -> column.type() == Column.Type.DATE)
                        .map(this::source)
                        .toList(),
                sales,
                datesExpectedFrom(),
                datesExpectedUntil(),
                notes);
        table.forEach(line -> readLine(line, units));
        units.addNotesTo(notes);
        neverSold.addTo(notes);
        checkList();
        return list.toRows(lines);
    }

    final Column source(Column column) {
        return sources.getOrDefault(column, column);
    }

    private void readLine(ListSheet.DataRow line, UsableUnits units) {
        List<Column> values = schema.valueColumns();
        // A list with a row for each key may come with all the keys, and values for only some.
        if (list.hasUniqueKey()
                && !values.isEmpty()
                && values.stream().map(this::source).allMatch(line::isBlank)) {
            return;
        }
        parse(line, units).ifPresent(row -> keep(line, row));
    }

    private void keep(ListSheet.DataRow line, ListRow row) {
        List<Column> values = schema.valueColumns();
        InputCell keyCell = line.get(source(schema.columns().get(0)));
        T parsed = values.stream()
                .filter(column -> !line.isBlank(source(column)))
                .findFirst()
                .map(column -> line.get(source(column)))
                .orElse(keyCell)
                .checked(() -> list.toLine(row));
        if (!list.equals(AssortmentLine.LIST)
                && NameResolver.isAboutOneLocation(schema, row)
                && !resolver.isCarried(ItemLocation.of(row))) {
            neverSold.add(line.get(Column.STORE), ItemLocation.of(row));
            return;
        }
        T earlier = list.hasUniqueKey() ? byKey.putIfAbsent(row.values(schema.key()), parsed) : null;
        if (earlier == null) {
            checkLine(line, parsed);
            lines.add(parsed);
        } else if (!earlier.equals(parsed)) {
            throw keyCell.refusal("workbook.listedTwice", schema.describeKey(row));
        }
    }

    /** Empty for a line that is left out. */
    Optional<ListRow> parse(ListSheet.DataRow line, UsableUnits units) {
        ListRow row = ListRow.BLANK;
        for (Column column : schema.columns()) {
            if (!schema.optional().contains(column) || !line.isBlank(source(column))) {
                row = row.with(
                        column,
                        column.range().equals(Interval.UNITS)
                                ? converted(line, column, row, units)
                                : value(line, column));
            }
        }
        return Optional.of(row);
    }

    private long converted(ListSheet.DataRow line, Column column, ListRow keys, UsableUnits units) {
        InputCell field = line.get(source(column)).filled(source(column));
        return field.wholeUnits(
                units.inSingleUnits(line, field, field.number(true), ItemLocation.of(keys)), source(column));
    }

    final Object value(ListSheet.DataRow line, Column column) {
        Column source = source(column);
        InputCell field = line.get(source);
        return switch (column.type()) {
            case STORE ->
                skipsUnknownNames()
                        ? resolver.stores().find(field.name()).orElse(field.name())
                        : resolver.knownStore(field.filled(source));
            case PRODUCT ->
                skipsUnknownNames()
                        ? resolver.findProduct(resolver.productAsWritten(line)).orElse(field.name())
                        : resolver.knownProduct(line);
            case DATE -> Objects.requireNonNull(dates).of(line, source);
            case CATEGORY ->
                field.checked(
                        () -> ProductDetails.knownCategory(inputs, field.cell().text()));
            default -> field.filled(source).value(source);
        };
    }
}
