package org.sidestock.ui.today;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.report.Grid;
import org.sidestock.study.Comparison;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.today.ListLine;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.OutlookChoice;

/** The table of today's list, in which quantities are typed and lines struck out, and under it the reason for the line in hand. */
final class ListPane {
    private static final double LEAST_WIDTH_FOR_DATES_EM = 72;
    private static final PseudoClass TRUCK = PseudoClass.getPseudoClass("truck");
    private static final PseudoClass STRUCK = PseudoClass.getPseudoClass("struck");
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private final Kit kit;
    private final Label problem = Kit.prose("", "problem");
    private final Label reason = Kit.prose("", "reason");
    private final GridTable table;
    private final List<TodayColumn> columns;
    private final VBox node;
    private final Button toOutlook;
    private List<TodayTable.Row> rows = List.of();
    private Grid grid = new Grid(List.of(), Stream.empty());
    private int[] heads = new int[0];

    ListPane(Kit kit, TodayController controller, List<TodayColumn> columns, OutlookChoice outlook) {
        this.kit = kit;
        this.columns = columns;
        table = new GridTable(kit, "today.actions")
                .groupedUnder(row -> row < heads.length ? heads[row] : row)
                .editing(this::isEditable, entries -> controller.enter(rows, columns, entries), problem);
        if (columns.contains(TodayColumn.REASON)) {
            table.withTallRows();
        }
        toOutlook = kit.button(
                "outlook.open",
                Feather.TRENDING_UP,
                () -> rowOf(table.getSelectionModel().getSelectedItem())
                        .ifPresent(row -> outlook.show(new OutlookScope(
                                row.line() == null
                                        ? Comparison.WHOLE_RANGE
                                        : row.line().product(),
                                row.truck().to()))),
                "small");
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && isOnAName()) {
                toOutlook.fire();
            }
        });
        if (columns.contains(TodayColumn.ORDER_BY)) {
            table.widthProperty().addListener(width -> drawGrid());
        }
        table.setRowFactory(any -> new StyledRow());
        table.setMinHeight(kit.em(13));
        table.getSelectionModel().selectedItemProperty().addListener(item -> explain());
        problem.setId("today-problem");
        reason.setId("today-reason");
        node = Layouts.column(
                Layouts.grow(table),
                problem,
                Layouts.styled(Layouts.row(Layouts.grow(reason), Layouts.spacer(), toOutlook), "from-top"));
    }

    Node node() {
        return node;
    }

    void show(TodayTable list, List<TodayTable.Row> shown) {
        rows = shown;
        heads = new int[shown.size()];
        for (int row = 0; row < heads.length; row++) {
            boolean follows =
                    row > 0 && shown.get(row).truck().equals(shown.get(row - 1).truck());
            heads[row] = follows ? heads[row - 1] : row;
        }
        grid = list.grid(shown, columns);
        drawGrid();
        explain();
    }

    private void drawGrid() {
        table.compact(columns.contains(TodayColumn.ORDER_BY) && table.getWidth() < kit.em(LEAST_WIDTH_FOR_DATES_EM))
                .show(grid);
    }

    private boolean isOnAName() {
        return table.getEditingCell() == null
                && table.getFocusModel().getFocusedCell().getColumn() == 0;
    }

    private boolean isEditable(int row, int shown) {
        TodayColumn column = columns.get(shown);
        return column == TodayColumn.SEND
                || (column == TodayColumn.UNITS
                        && row < rows.size()
                        && rows.get(row).line() != null);
    }

    private Optional<TodayTable.Row> rowOf(GridTable.@Nullable Row line) {
        return Optional.ofNullable(line)
                .map(GridTable.Row::index)
                .filter(at -> at >= 0 && at < rows.size())
                .map(rows::get);
    }

    private void explain() {
        toOutlook.setDisable(rowOf(table.getSelectionModel().getSelectedItem()).isEmpty());
        reason.setText(
                columns.contains(TodayColumn.REASON) || rows.isEmpty()
                        ? ""
                        : rowOf(table.getSelectionModel().getSelectedItem())
                                .filter(row -> row.line() != null)
                                .map(row -> kit.text(
                                        "explain.ofStore",
                                        TodayColumn.NAME.in(row.cells()),
                                        TodayColumn.REASON.in(row.cells())))
                                .orElse(kit.text("today.listHelp")));
    }

    private final class StyledRow extends TableRow<GridTable.Row> {
        StyledRow() {
            setOnMouseClicked(click -> {
                if (click.getClickCount() == 2 && isOnAName()) {
                    toOutlook.fire();
                }
            });
        }

        @Override
        protected double computePrefHeight(double width) {
            return getItem() != null && columns.contains(TodayColumn.REASON)
                    ? table.heightOf(getItem())
                    : super.computePrefHeight(width);
        }

        @Override
        protected void updateItem(GridTable.@Nullable Row line, boolean empty) {
            super.updateItem(line, empty);
            Optional<TodayTable.Row> row = rowOf(line);
            pseudoClassStateChanged(
                    TRUCK, row.filter(each -> each.line() == null).isPresent());
            pseudoClassStateChanged(
                    STRUCK, row.filter(TodayTable.Row::isStruckOut).isPresent());
            pseudoClassStateChanged(
                    CHANGED,
                    row.map(TodayTable.Row::line).filter(ListLine::isChanged).isPresent());
        }
    }
}
