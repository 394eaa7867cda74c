package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/**
 * Rewrites Excel's compact pivot, in which stores and their products share one column, with a column for each level.
 * The levels are inferred from the subtotals, since a pivot that is saved as text loses its indents.
 */
final class CompactPivot {

    private final Header header;
    private final int column;
    private final List<PivotRow> lines = new ArrayList<>();
    private @Nullable PivotRow grandTotal;
    private int[] levels = new int[0];

    /** @param checksum of the row's numbers, by {@link ColumnStatistics#checksum} */
    private record PivotRow(int number, Cell label, double checksum, boolean hasNumbers) {}

    private CompactPivot(Header header, int column) {
        this.header = header;
        this.column = column;
    }

    /** Returns the header unchanged if the table is not a compact pivot. */
    static Header flattened(Header header) {
        if (header.sample().size() < 3) {
            return header;
        }
        CompactPivot pivot =
                new CompactPivot(header, header.sample().get(0).filled().get(0));
        Reshaping reshaping = pivot.startsLikePivot() ? pivot.reshaping() : null;
        return reshaping == null ? header : header.reshaped(reshaping);
    }

    /** The first rows hold one label and numbers, and the very first holds no numbers, or no less than the second. */
    private boolean startsLikePivot() {
        List<Row> first = header.sample().subList(0, 3);
        if (!first.stream()
                .allMatch(row -> row.filled().get(0) == column
                        && row.filled().stream()
                                .skip(1)
                                .allMatch(other -> row.get(other).isNumeric()
                                        && !header.row().get(other).isBlank()))) {
            return false;
        }
        boolean otherNames = header.row().filled().stream()
                .anyMatch(other -> other != column
                        && (HeaderMatcher.names(Role.STORE, header.label(other))
                                || HeaderMatcher.names(Role.PRODUCT, header.label(other))));
        boolean onlyDates = header.values(column)
                .limit(Thresholds.SAMPLE_PIVOT_LABELS)
                .allMatch(cell -> header.isDate(cell) || Totals.isMentioned(cell.text()));
        PivotRow top = pivotRow(first.get(0));
        return !otherNames
                && !onlyDates
                && (!top.hasNumbers()
                        || top.checksum() >= pivotRow(first.get(1)).checksum());
    }

    private PivotRow pivotRow(Row row) {
        double checksum = new ColumnStatistics(header).checksum(row, IntStream.range(column + 1, row.width()));
        return new PivotRow(
                row.number(), row.get(column), checksum, row.filled().size() > 1);
    }

    private @Nullable Reshaping reshaping() {
        header.forEachRow(row -> {
            if (Totals.isAlone(row.get(column).text())) {
                grandTotal = pivotRow(row);
            } else if (grandTotal == null && !isSubtotal(row.get(column).text())) {
                lines.add(pivotRow(row));
            }
        });
        levels = new int[lines.size()];
        int depth = lines.isEmpty() ? 0 : lines.get(0).hasNumbers() ? depthBySums() : depthByBlanks();
        if (depth == 0
                || !(childrenRecur(depth)
                        || grandTotalAgrees()
                        || (grandTotal == null && Term.PIVOT_CORNER.is(header.label(column))))) {
            return null;
        }
        List<String> titles = titles(depth);

        Message note = header.at(Message.of(
                "import.compactPivot",
                Sheet.columnLetter(column),
                Message.allOf(IntStream.range(0, depth)
                        .mapToObj(level -> Message.of(
                                "import.level",
                                titles.get(level),
                                example(level).quoted()))
                        .toList())));
        return new Reshaping(
                withLabels(header.row(), titles.stream().map(Cell::ofText).toList()),
                () -> rewriter(depth),
                new Diagnostics().note(note),
                List.of());
    }

    private boolean isSubtotal(String label) {
        return Totals.isMentioned(label)
                && Totals.subject(label)
                        .filter(name -> lines.stream()
                                .anyMatch(line -> line.label().text().equals(name)))
                        .isPresent();
    }

    private Reshaping.Rewriter rewriter(int depth) {
        Map<Integer, Integer> levelByRow = new HashMap<>();
        IntStream.range(0, lines.size())
                .forEach(at -> levelByRow.put(lines.get(at).number(), levels[at]));
        List<Cell> labels = new ArrayList<>(Collections.nCopies(depth, Cell.BLANK));
        return row -> {
            Integer level = levelByRow.get(row.number());
            if (level == null) {
                List<Cell> alone = new ArrayList<>(Collections.nCopies(depth, Cell.BLANK));
                alone.set(0, row.get(column));
                return withLabels(row, alone);
            }
            labels.set(level, row.get(column));
            return level == depth - 1 ? withLabels(row, labels) : null;
        };
    }

    /** The innermost label stays in the column, so that every cell keeps its address, and the others follow the table. */
    private Row withLabels(Row row, List<Cell> labels) {
        Row labelled = row.with(column, labels.get(labels.size() - 1));
        for (int level = 0; level < labels.size() - 1; level++) {
            labelled = labelled.with(header.row().width() + level, labels.get(level));
        }
        return labelled;
    }

    /** 0 if the rows do not form a tree of subtotals. */
    private int depthBySums() {
        for (int depth = 2; depth <= Thresholds.MAX_GROUP_LEVELS; depth++) {
            int at = 0;
            while (at >= 0 && at < lines.size()) {
                at = afterGroup(at, 0, depth);
            }
            if (at == lines.size()) {
                return depth;
            }
        }
        return 0;
    }

    /** The line after the group that begins at this one, or -1 if the lines below it do not add up to it. */
    private int afterGroup(int first, int level, int depth) {
        levels[first] = level;
        if (level == depth - 1) {
            return first + 1;
        }
        double sum = 0;
        int at = first + 1;
        while (at >= 0 && at < lines.size()) {
            sum += lines.get(at).checksum();
            at = afterGroup(at, level + 1, depth);
            boolean unsoldNext = level == depth - 2
                    && at >= 0
                    && at < lines.size()
                    && lines.get(at).checksum() == 0;
            if (ColumnStatistics.checksumsAgree(sum, lines.get(first).checksum()) && !unsoldNext) {
                return at;
            }
        }
        return -1;
    }

    /** With subtotals off or at the foot, the outer rows hold no numbers. A product that sold nothing has them elsewhere. */
    private int depthByBlanks() {
        Set<Cell> withNumbers =
                lines.stream().filter(PivotRow::hasNumbers).map(PivotRow::label).collect(Collectors.toSet());
        int depth = 1
                + (int) lines.stream()
                        .takeWhile(line -> !withNumbers.contains(line.label()))
                        .count();
        int level = depth - 1;
        for (int at = lines.size() - 1; at >= 0; at--) {
            level = withNumbers.contains(lines.get(at).label()) ? depth - 1 : Math.max(0, level - 1);
            levels[at] = level;
        }
        return depth >= 2 && depth <= Thresholds.MAX_GROUP_LEVELS ? depth : 0;
    }

    private Stream<PivotRow> linesAt(int level) {
        return IntStream.range(0, lines.size())
                .filter(at -> levels[at] == level)
                .mapToObj(lines::get);
    }

    private boolean childrenRecur(int depth) {
        return linesAt(depth - 1).map(PivotRow::label).distinct().count()
                < linesAt(depth - 1).count();
    }

    private boolean grandTotalAgrees() {
        return grandTotal != null
                && grandTotal.checksum() != 0
                && ColumnStatistics.checksumsAgree(
                        linesAt(0).mapToDouble(PivotRow::checksum).sum(), grandTotal.checksum());
    }

    private Cell example(int level) {
        return linesAt(level).findFirst().orElseThrow().label();
    }

    /** Stores are taken to be outside products, unless the header or the names say otherwise. */
    private List<String> titles(int depth) {
        List<Integer> named = IntStream.range(0, depth)
                .filter(level -> !header.isWrittenAsDate(example(level)))
                .boxed()
                .toList();
        boolean cornerSaysStore = HeaderMatcher.names(Role.STORE, header.label(column));
        int store = named.stream()
                .filter(level -> HeaderMatcher.looksLikeStoreName(example(level).text()))
                .findFirst()
                .orElse(
                        named.isEmpty()
                                ? -1
                                : cornerSaysStore && !childrenRecur(depth)
                                        ? named.get(named.size() - 1)
                                        : named.get(0));
        int product = cornerSaysStore && !childrenRecur(depth)
                ? -1
                : named.stream()
                        .filter(level -> level != store)
                        .reduce((outer, inner) -> inner)
                        .orElse(-1);
        return IntStream.range(0, depth)
                .mapToObj(level -> (!named.contains(level)
                                        ? Role.DATE.label()
                                        : level == store
                                                ? Role.STORE.label()
                                                : level == product ? Role.PRODUCT.label() : Message.of("import.group"))
                                .english()
                        + " (" + (level + 1) + ")")
                .toList();
    }
}
