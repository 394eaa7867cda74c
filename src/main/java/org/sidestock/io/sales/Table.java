package org.sidestock.io.sales;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Sheet;

/**
 * A sales table that was found: where its header is, how it is laid out, and what that assumed.
 *
 * @param guessed the roles that were inferred from their columns' values alone
 */
record Table(Header header, Layout layout, Diagnostics diagnostics, Set<Role> guessed) {
    Sheet sheet() {
        return header.sheet();
    }

    boolean hasNamedStore() {
        return layout.has(Role.STORE) && !guessed.contains(Role.STORE);
    }

    /** The header that was taken for each role. */
    Map<Role, String> headersByRole() {
        Map<Role, String> headers = new EnumMap<>(Role.class);
        layout.columns().forEach((role, column) -> headers.put(role, header.name(column)));
        return headers;
    }

    /** The columns that hold neither a role, a code nor quantities. */
    List<Integer> otherColumns() {
        return layout.otherColumns(header.row());
    }

    /** The headers of the columns that have no part in the reading. */
    List<String> unusedColumns() {
        Prices prices = new Prices(this);
        Variants variants = new Variants(this);
        List<String> events = eventColumns();
        Set<Integer> kinds = new RowKinds(this).classifyingColumns();
        return otherColumns().stream()
                .filter(column -> !kinds.contains(column)
                        && !prices.uses(column)
                        && !variants.uses(column)
                        && !header.isUsedInReshaping(column))
                .map(header::name)
                .filter(name -> !events.contains(name))
                .toList();
    }

    List<String> eventColumns() {
        return EventColumn.in(this).stream().map(EventColumn::name).toList();
    }

    /** Whether the other is laid out as this one is, whatever the order of its columns and the dates across it. */
    boolean isLike(Table other) {
        return layout.across() == other.layout.across()
                && (labels().equals(other.labels()) || roleLabels().equals(other.roleLabels()));
    }

    private Set<String> labels() {
        return Stream.concat(otherColumns().stream(), layout.columns().values().stream())
                .map(column -> header.label(column).letters())
                .collect(Collectors.toSet());
    }

    private Map<Role, String> roleLabels() {
        Map<Role, String> labels = new EnumMap<>(Role.class);
        layout.columns()
                .forEach((role, column) -> labels.put(role, header.label(column).letters()));
        labels.keySet().removeAll(List.of(Role.FORECAST, Role.STOCK));
        return labels;
    }

    /** The first different cells of dates, down or across. */
    List<Cell> firstDates() {
        return dateCells()
                .distinct()
                .limit(Thresholds.SAMPLE_DATES)
                .filter(header::isDate)
                .toList();
    }

    private Stream<Cell> dateCells() {
        return layout.across() == Role.DATE
                ? layout.quantities().stream().map(quantity -> layout.top().get(quantity.column()))
                : header.values(layout.column(Role.DATE));
    }

    /** As far as their first rows show. */
    boolean sharesMostDaysWith(Table other) {
        Set<ParsedDate> own = firstDays();
        Set<ParsedDate> others = other.firstDays();
        return 2 * own.stream().filter(others::contains).count() > Math.min(own.size(), others.size());
    }

    private Set<ParsedDate> firstDays() {
        return dateCells()
                .distinct()
                .flatMap(cell -> Stream.ofNullable(sheet().dateOf(cell)))
                .collect(Collectors.toSet());
    }

    /** The headers that describe the dates: the date column's own, or those left of and above the dates across. */
    NormalizedLabel dateLabel() {
        return layout.across() == Role.DATE
                ? new NormalizedLabel(header.titles() + " "
                        + header.row().cells().stream()
                                .filter(Cell::isText)
                                .limit(5)
                                .map(Cell::text)
                                .collect(Collectors.joining(" ")))
                : header.label(layout.column(Role.DATE));
    }
}
