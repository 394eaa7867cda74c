package org.sidestock.ui.kit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import org.sidestock.text.Figures;

/** Sizes a table's columns. Numbers always get their full width; names give way first, and take what is left over. In a table that must scroll anyway, nothing gives way. */
final class ColumnWidths {
    private static final double PADDING_EM = 1.3;
    private static final double NARROWEST_TEXT_EM = 5.5;
    private static final double SCROLL_BAR = 12;

    private final Kit kit;
    private final TableView<?> table;
    private final List<? extends TableColumn<?, ?>> columns;
    private double[] least = new double[0];
    private double[] wanted = new double[0];
    private final DoubleProperty scrollBarHeight = new SimpleDoubleProperty();

    private boolean twoLineHeader;
    private boolean namesWrap;

    ColumnWidths(Kit kit, TableView<?> table, List<? extends TableColumn<?, ?>> columns) {
        this.kit = kit;
        this.table = table;
        this.columns = columns;
        table.widthProperty().addListener(width -> share());
    }

    void measure(List<String> headers, IntFunction<Stream<String>> texts, IntPredicate numeric) {
        least = new double[columns.size()];
        wanted = new double[columns.size()];
        twoLineHeader = false;
        for (int i = 0; i < columns.size(); i++) {
            TableColumn<?, ?> column = columns.get(i);
            double content = kit.widthOf(texts.apply(i)
                    .max(Comparator.comparingInt(Figures::columns))
                    .orElse(""));
            String header = headers.get(i);
            String shown = kit.widthOf(header) > Math.max(content, kit.em(5))
                    ? String.join("\n", Figures.inTwoLines(header)).strip()
                    : header;
            double headerWidth = Math.min(kit.widthOf(shown), kit.em(11));
            twoLineHeader |= shown.contains("\n");
            column.setText(shown);
            column.getStyleClass().remove("number");
            if (numeric.test(i)) {
                column.getStyleClass().add("number");
            }
            wanted[i] = Math.max(content, headerWidth) + kit.em(PADDING_EM);
            least[i] = numeric.test(i)
                    ? wanted[i]
                    : Math.min(wanted[i], Math.max(headerWidth + kit.em(PADDING_EM), kit.em(NARROWEST_TEXT_EM)));
        }
        table.getStyleClass().remove("two-line-header");
        if (twoLineHeader) {
            table.getStyleClass().add("two-line-header");
        }
        share();
    }

    /** Widens the columns under a header that spans them, until it has room for its words and its swatch. */
    void fitGroups() {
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
        share();
    }

    /** Zero while the columns fit. */
    DoubleProperty scrollBarHeight() {
        return scrollBarHeight;
    }

    void wrapNames() {
        namesWrap = true;
    }

    double headerHeight() {
        return kit.em(twoLineHeader ? 3.3 : 2.4);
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
            columns.get(i).setPrefWidth(Math.floor(width));
        }
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }
}
