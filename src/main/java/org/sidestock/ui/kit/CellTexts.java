package org.sidestock.ui.kit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.export.TodayCsv;
import org.sidestock.report.Grid;
import org.sidestock.report.Value;
import org.sidestock.text.Message;
import org.sidestock.text.NaturalOrder;

/** How the cells of a {@link GridTable} read, compare and are copied. */
final class CellTexts {
    private final Kit kit;
    private final Map<String, String> sortKeys = new HashMap<>();

    CellTexts(Kit kit) {
        this.kit = kit;
    }

    private static Object valueOf(Object cell) {
        return cell instanceof GridTable.Placeholder placeholder ? placeholder.value() : cell;
    }

    static boolean isNumber(Object cell) {
        return Grid.isNumber(valueOf(cell));
    }

    /** Below every number for a cell that holds none. */
    static double numberOf(Object cell) {
        return valueOf(cell) instanceof Value value
                ? value.number()
                : valueOf(cell) instanceof Number number ? number.doubleValue() : Double.NEGATIVE_INFINITY;
    }

    String of(Object cell) {
        if (cell instanceof GridTable.Grouped grouped) {
            return kit.text(grouped.label());
        }
        return cell instanceof Boolean yes ? kit.text(Message.yesOrNo(yes)) : Grid.text(valueOf(cell), kit.language());
    }

    Optional<String> originOf(@Nullable Object cell) {
        return cell instanceof GridTable.Placeholder placeholder
                ? Optional.ofNullable(placeholder.origin()).map(kit::text)
                : Optional.empty();
    }

    /** All that the cell shows. */
    String withOrigin(Object cell) {
        return originOf(cell).map(origin -> origin + " ").orElse("") + of(cell);
    }

    int compare(Object one, Object other) {
        int byNumber = Double.compare(numberOf(one), numberOf(other));
        return byNumber != 0 ? byNumber : sortKey(one).compareTo(sortKey(other));
    }

    private String sortKey(Object cell) {
        return isNumber(cell) ? "" : sortKeys.computeIfAbsent(of(cell), NaturalOrder::key);
    }

    void copy(List<?> header, List<GridTable.Row> lines) {
        CellBlocks.copy(Stream.concat(Stream.of(header), lines.stream().map(GridTable.Row::cells))
                .map(row -> row.stream().map(this::forExcel)));
    }

    private String forExcel(Object cell) {
        if (cell instanceof GridTable.Grouped grouped) {
            return kit.text("explain.ofStore", grouped.model().label(), grouped.label());
        }
        return isNumber(cell) || cell instanceof LocalDate ? of(cell) : TodayCsv.asText(of(cell));
    }
}
