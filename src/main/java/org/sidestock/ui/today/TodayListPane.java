package org.sidestock.ui.today;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableRow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.report.Grid;
import org.sidestock.study.Comparison;
import org.sidestock.study.today.ListLine;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** The table of today's list, in which quantities are typed and lines struck out, and under it the reason for the line in hand. */
final class TodayListPane {
    private static final double MIN_WIDTH_FOR_FULL_SIZE_EM = 80;
    /** Lower than other tables' rows, so that a laptop shows fifteen lines. */
    private static final double ROW_EM = 1.65;

    private static final PseudoClass LATER = PseudoClass.getPseudoClass("later");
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
    private final MenuButton lineMenu;
    private final List<MenuItem> contextItems;
    private List<TodayTable.Row> rows = List.of();
    private Grid grid = new Grid(List.of(), Stream.empty());
    private int[] heads = new int[0];

    TodayListPane(Kit kit, TodayController controller, List<TodayColumn> columns, LineActions actions) {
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
                () -> selected()
                        .ifPresent(row -> actions.showOutlook(
                                row.line() == null
                                        ? Comparison.WHOLE_RANGE
                                        : row.line().product(),
                                row.truck().to())),
                "small");
        lineMenu = Layouts.styled(kit.named("today.lineMenu", new MenuButton(kit.text("today.lineMenu"))), "small");
        lineMenu.setMinWidth(Region.USE_PREF_SIZE);
        lineMenu.setPopupSide(Side.TOP);
        lineMenu.getItems().setAll(actions.items(() -> selected().map(TodayTable.Row::line)));
        contextItems = actions.items(() -> selected().map(TodayTable.Row::line));
        table.getContextMenu().getItems().addAll(0, contextItems);
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && isOnAName()) {
                toOutlook.fire();
            }
        });
        if (!columns.contains(TodayColumn.REASON)) {
            table.widthProperty().addListener(width -> drawGrid());
        }
        table.setRowFactory(any -> new StyledRow());
        table.setMinHeight(kit.em(13));
        table.getStyleClass().add("ticks");
        table.getSelectionModel().selectedItemProperty().addListener(item -> explain());
        problem.setId("today-problem");
        reason.setId("today-reason");
        node = Layouts.column(
                Layouts.grow(table),
                problem,
                Layouts.styled(Layouts.row(Layouts.grow(reason), Layouts.spacer(), lineMenu, toOutlook), "from-top"));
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
        if (!columns.contains(TodayColumn.REASON)) {
            table.compact(table.getWidth() < kit.em(MIN_WIDTH_FOR_FULL_SIZE_EM))
                    .setFixedCellSize(Math.floor(kit.em(ROW_EM)));
        }
        table.show(grid);
    }

    void moveTo(ListLine wanted) {
        IntStream.range(0, rows.size())
                .filter(at -> Optional.ofNullable(rows.get(at).line())
                        .filter(line -> TodayTable.isOf(line, wanted.product(), wanted.from(), wanted.to()))
                        .isPresent())
                .findFirst()
                .ifPresent(at -> table.moveTo(at, columns.indexOf(TodayColumn.UNITS)));
    }

    private Optional<TodayTable.Row> selected() {
        return rowOf(table.getSelectionModel().getSelectedItem());
    }

    private boolean isOnAName() {
        return table.getEditingCell() == null
                && table.getFocusModel().getFocusedCell().getColumn() == 0;
    }

    private boolean isEditable(int row, int shown) {
        TodayColumn column = columns.get(shown);
        return row < rows.size()
                && (column == TodayColumn.SEND
                        ? rows.get(row).cells().containsKey(column)
                        : column == TodayColumn.UNITS && rows.get(row).line() != null);
    }

    private Optional<TodayTable.Row> rowOf(GridTable.@Nullable Row line) {
        return Optional.ofNullable(line)
                .map(GridTable.Row::index)
                .filter(at -> at >= 0 && at < rows.size())
                .map(rows::get);
    }

    private void explain() {
        toOutlook.setDisable(selected().isEmpty());
        lineMenu.setDisable(selected().map(TodayTable.Row::line).isEmpty());
        contextItems.forEach(item -> item.setDisable(lineMenu.isDisable()));
        reason.setText(
                columns.contains(TodayColumn.REASON) || rows.isEmpty()
                        ? ""
                        : selected()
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
            pseudoClassStateChanged(LATER, row.filter(each -> !each.due()).isPresent());
            pseudoClassStateChanged(
                    STRUCK, row.filter(TodayTable.Row::isStruckOut).isPresent());
            pseudoClassStateChanged(
                    CHANGED,
                    row.map(TodayTable.Row::line).filter(ListLine::isChanged).isPresent());
        }
    }
}
