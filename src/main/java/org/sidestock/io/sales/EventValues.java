package org.sidestock.io.sales;

import java.util.Arrays;
import java.util.List;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.DemandDriver;
import org.sidestock.text.Message;

/** Reads all of a table's event columns, a row at a time. */
final class EventValues {
    private final Sheet sheet;
    private final QuantityReader quantities;
    private final List<EventColumn> columns;
    private final int[] numbers;
    private final double[] values;

    /** @param drivers those of the tables before this one, to which its new ones are added */
    EventValues(Table table, QuantityReader quantities, List<DemandDriver> drivers) {
        this.sheet = table.sheet();
        this.quantities = quantities;
        this.columns = EventColumn.in(table);
        this.numbers = new int[columns.size()];
        for (int at = 0; at < numbers.length; at++) {
            DemandDriver driver = columns.get(at).driver().among(drivers);
            if (!drivers.contains(driver)) {
                drivers.add(driver);
            }
            numbers[at] = drivers.indexOf(driver);
        }
        this.values = new double[drivers.size()];
        Arrays.fill(values, Double.NaN);
    }

    boolean isEmpty() {
        return numbers.length == 0;
    }

    boolean anyIn(Row row) {
        return columns.stream().anyMatch(column -> !row.get(column.column()).isBlank());
    }

    /** By the driver's number. The array is reused for the next row. */
    double[] read(Row row) {
        for (int at = 0; at < numbers.length; at++) {
            values[numbers[at]] = columns.get(at).read(sheet, row, quantities);
        }
        return values;
    }

    List<Message> notes() {
        return columns.stream().flatMap(column -> column.notes().stream()).toList();
    }
}
