package org.sidestock.ui.kit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import org.sidestock.text.Figures;

/**
 * Sizes a {@link GridTable}'s columns. Numbers always get their full width; names give way first, and take what is left
 * over. In a table that must scroll anyway, nothing gives way.
 */
final class ColumnWidths {
    static final double PADDING_EM = 1.3;
    private static final double NARROWEST_TEXT_EM = 5.5;
    /** A compact table's text, as a share of the usual size. A wide font, such as DejaVu Sans, is legible at less. */
    private static final double COMPACT_SCALE = 0.86;

    private static final double COMPACT_SCALE_OF_WIDE_FONT = 0.77;
    private static final double WIDE_DIGIT_EM = 0.65;

    /** The text with most characters is not always the widest. */
    private static final int TEXTS_MEASURED = 4;

    /** A compact cell's padding on both sides in results.css, and a little to spare. */
    private static final double COMPACT_PADDING_EM = 0.6;

    static final double SCROLL_BAR = 12;
    private static final int ROWS_MEASURED = 300;

    /** JavaFX takes this width for none given, and shrinks the column to its first contents. */
    private static final double UNSET_WIDTH = 80;

    private final Kit kit;
    private final GridTable table;
    private final List<? extends TableColumn<?, ?>> columns;
    private double[] least = new double[0];
    private double[] wanted = new double[0];
    private Header[] headers = new Header[0];
    private final DoubleProperty scrollBarHeight = new SimpleDoubleProperty();

    private boolean twoLineHeader;
    private boolean namesWrap;
    private boolean namesGiveWay = true;
    private boolean compact;

    /** A column is sized for its header on two lines, and shows it on one where it turns out to have the room. */
    private record Header(String whole, double wholeWidth, String folded) {}

    ColumnWidths(Kit kit, GridTable table, List<? extends TableColumn<?, ?>> columns) {
        this.kit = kit;
        this.table = table;
        this.columns = columns;
        table.widthProperty().addListener(width -> share());
    }

    /** For the rows that the table now has. */
    void measure() {
        List<GridTable.Row> sample = sample();
        List<String> titles = table.headers();
        headers = new Header[columns.size()];
        least = new double[columns.size()];
        wanted = new double[columns.size()];
        twoLineHeader = false;
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            measure(
                    column,
                    titles.get(column),
                    sample.stream()
                            .<Object>map(line -> line.cells().get(column))
                            .toList());
        }
        Layouts.styleIf(twoLineHeader, table, "two-line-header");
        fitGroups();
        share();
    }

    private void measure(int index, String header, List<Object> cells) {
        double padding = kit.em(compact ? COMPACT_PADDING_EM : PADDING_EM);
        double content = scale()
                * cells.stream()
                        .map(table.texts()::withOrigin)
                        .distinct()
                        .sorted(Comparator.comparingInt(Figures::columns).reversed())
                        .limit(TEXTS_MEASURED)
                        .mapToDouble(kit::widthOf)
                        .max()
                        .orElse(0);
        String shown = scale() * kit.widthOf(header) > Math.max(content, kit.em(compact ? 2 : 5))
                ? String.join("\n", Figures.inTwoLines(header)).strip()
                : header;
        double headerWidth = Math.min(scale() * kit.widthOf(shown), kit.em(11));
        // Beside rows that have names, a column that is still blank is one to type numbers into.
        boolean numeric = cells.stream().anyMatch(CellTexts::isNumber)
                || (table.isEditable() && hasNames() && cells.stream().allMatch(""::equals));
        twoLineHeader |= shown.contains("\n");
        headers[index] = new Header(header, scale() * kit.widthOf(header) + padding, shown);
        Layouts.styleIf(numeric, columns.get(index), "number");
        wanted[index] = Math.max(content, headerWidth) + padding;
        least[index] = numeric || !namesGiveWay
                ? wanted[index]
                : Math.min(wanted[index], Math.max(headerWidth + padding, kit.em(NARROWEST_TEXT_EM)));
    }

    private boolean hasNames() {
        return table.getItems().stream().anyMatch(line -> !line.cells().get(0).equals(""));
    }

    /** Of a long table: rows from all through it, with the last and those that hold each column's largest number. */
    private List<GridTable.Row> sample() {
        List<GridTable.Row> lines = table.getItems();
        if (lines.size() <= ROWS_MEASURED) {
            return lines;
        }
        Stream<GridTable.Row> spread = IntStream.rangeClosed(0, ROWS_MEASURED)
                .mapToObj(at -> lines.get((int) ((lines.size() - 1L) * at / ROWS_MEASURED)));
        Stream<GridTable.Row> largest = IntStream.range(0, columns.size())
                .mapToObj(column -> Collections.max(
                        lines,
                        Comparator.comparingDouble(
                                line -> magnitude(line.cells().get(column)))));
        return Stream.concat(spread, largest).toList();
    }

    private static double magnitude(Object cell) {
        return CellTexts.isNumber(cell) ? Math.abs(CellTexts.numberOf(cell)) : -1;
    }

    /** Widens the columns under a header that spans them, until it has room for its words and its swatch. */
    private void fitGroups() {
        for (int i = 0; i < columns.size(); i++) {
            TableColumnBase<?, ?> group = columns.get(i).getParentColumn();
            if (group != null) {
                least[i] = Math.max(
                        least[i],
                        (kit.widthOf(group.getText()) + kit.em(PADDING_EM + 1.4))
                                / group.getColumns().size());
                wanted[i] = Math.max(wanted[i], least[i]);
            }
        }
    }

    /** What each column needs to show all that it holds. */
    double[] wanted() {
        return wanted.clone();
    }

    /** Zero while the columns fit. */
    DoubleProperty scrollBarHeight() {
        return scrollBarHeight;
    }

    void setCompact(boolean wanted) {
        compact = wanted;
    }

    double scale() {
        return !compact ? 1 : kit.widthOf("0") > kit.em(WIDE_DIGIT_EM) ? COMPACT_SCALE_OF_WIDE_FONT : COMPACT_SCALE;
    }

    void keepNamesWhole() {
        namesGiveWay = false;
    }

    void wrapNames() {
        namesWrap = true;
    }

    /** With the row of headers that span columns, if there is one. */
    double headerHeight() {
        double row = kit.em(twoLineHeader ? 3.3 : 2.4);
        boolean grouped = columns.stream().anyMatch(column -> column.getParentColumn() != null);
        return scale() * (row + (grouped ? Math.max(kit.em(2.6), row) : 0));
    }

    private void share() {
        double room = table.getWidth() - SCROLL_BAR;
        double allLeast = Arrays.stream(least).sum();
        double allWanted = Arrays.stream(wanted).sum();
        scrollBarHeight.set(allLeast > room ? SCROLL_BAR : 0);
        // A column of sentences must not squeeze the short names beside it, so those are served first.
        double cap = kit.em(namesWrap ? 10 : 16);
        double allCapped = IntStream.range(0, least.length)
                .mapToDouble(i -> Math.max(least[i], Math.min(wanted[i], cap)))
                .sum();
        for (int i = 0; i < least.length; i++) {
            double capped = Math.max(least[i], Math.min(wanted[i], cap));
            double width = capped;
            if (room >= allWanted) {
                width = wanted[i] + (room - allWanted) / least.length;
            } else if (room >= allCapped) {
                width = between(capped, wanted[i], (room - allCapped) / (allWanted - allCapped));
            } else if (room >= allLeast) {
                width = between(least[i], capped, (room - allLeast) / (allCapped - allLeast));
            }
            columns.get(i).setPrefWidth(notUnset(Math.floor(width)));
            columns.get(i).setText(width > headers[i].wholeWidth() ? headers[i].whole() : headers[i].folded());
        }
    }

    private static double notUnset(double width) {
        return width == UNSET_WIDTH ? Math.nextDown(width) : width;
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }
}
