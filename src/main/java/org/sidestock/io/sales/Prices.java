package org.sidestock.io.sales;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;

/** A table's columns of price and unit cost, if it has them. */
final class Prices {
    private final Header header;
    private final int price;
    private final int unitCost;

    /** Means over a product's rows, weighted by the units that each sold. */
    static final class Means {
        private final double[] sums = new double[2];
        private final double[] units = new double[2];

        private void add(int which, double value, double sold) {
            if (value > 0 && sold > 0) {
                sums[which] += value * sold;
                units[which] += sold;
            }
        }

        private @Nullable Double mean(int which) {
            return units[which] == 0 ? null : Math.round(1e4 * sums[which] / units[which]) / 1e4;
        }

        /** Empty if no row gave either. */
        Optional<SalesReading.Price> price() {
            return units[0] + units[1] == 0 ? Optional.empty() : Optional.of(new SalesReading.Price(mean(0), mean(1)));
        }
    }

    Prices(Table table) {
        this.header = table.header();
        List<Integer> numbers = table.otherColumns().stream()
                .filter(column -> header.holdsNumbers(column) && !new ColumnShape(header, column).isInSideList())
                .toList();
        this.price = first(numbers, Term.PRICE);
        this.unitCost = first(numbers, Term.UNIT_COST);
    }

    private int first(List<Integer> columns, Term term) {
        return columns.stream()
                .filter(column -> term.is(header.label(column)))
                .findFirst()
                .orElse(Header.ABSENT);
    }

    static boolean isPrice(NormalizedLabel header) {
        return Term.PRICE.is(header) || Term.UNIT_COST.is(header);
    }

    boolean uses(int column) {
        return column == price || column == unitCost;
    }

    boolean isAbsent() {
        return price == Header.ABSENT && unitCost == Header.ABSENT;
    }

    void add(Row row, double sold, ToDoubleFunction<Cell> number, Means means) {
        means.add(0, number.applyAsDouble(row.get(price)), sold);
        means.add(1, number.applyAsDouble(row.get(unitCost)), sold);
    }
}
