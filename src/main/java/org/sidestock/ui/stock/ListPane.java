package org.sidestock.ui.stock;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.InputList;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;

/** One list: what it is for, its table, and the ways to load and clear it. */
public final class ListPane {
    /** Any wider, and a figure stands too far from its name to be read with it. */
    private static final double WIDEST_COLUMN_EM = 16;

    private final Kit kit;
    private final InputList<?> list;
    private final StockController controller;
    private final Latest<ListTable.Shown> latest;
    private final TextField filter;
    private final Label size = Layouts.styled(new Label(), "muted");
    private final Label lacking = Kit.prose("", "caution");
    private final Button clear;
    private final GridTable table;
    private final Tab tab;
    private final VBox head = Layouts.column();
    private int nameColumns;

    public ListPane(Session session, Kit kit, InputList<?> list, StockController controller, Node... notices) {
        this.kit = kit;
        this.list = list;
        this.controller = controller;
        Label problem = Kit.prose("", "problem");
        latest = new Latest<>(session.jobs(), this::draw, reason -> problem.setText(kit.text(reason)));
        filter = kit.filter("stock.find", list.tabTitle().key(), this::refresh);
        table = new GridTable(kit, list.tabTitle().key())
                .editing((row, column) -> column >= nameColumns, this::enter, problem);
        table.getStyleClass().add("bordered");
        if (!list.hasOwnSheet()) {
            table.withCodes();
        }
        if (!ListTable.hasFixedRows(list)) {
            table.growing();
        }
        clear = kit.button("stock.clear", Feather.TRASH_2, () -> {
            controller.clear(list);
            session.jobs().say(Message.of("stock.cleared"));
        });
        clear.setId(table.getId() + "-clear");
        problem.setId(table.getId() + "-problem");
        lacking.setId(table.getId() + "-lacking");
        Layouts.showIf(false, head);
        tab = new Tab(
                kit.text(list.tabTitle().key()),
                Layouts.page(
                        head,
                        Layouts.toolbar(
                                kit.button("network.fromFile", Feather.FILE_TEXT, session.imports()::chooseLists),
                                clear,
                                filter,
                                size),
                        Layouts.column(
                                Stream.concat(Stream.of(kit.hint(list.tabHelp().key())), Stream.of(notices))
                                        .toArray(Node[]::new)),
                        Layouts.grow(table),
                        lacking,
                        problem));
    }

    InputList<?> list() {
        return list;
    }

    public Tab tab() {
        return tab;
    }

    public void refresh() {
        if (tab.isSelected()) {
            controller.load(list, filter.getText(), latest);
        }
    }

    /** Puts these above the list and its controls. */
    public ListPane under(Node... parts) {
        head.getChildren().setAll(parts);
        Layouts.showIf(true, head);
        return this;
    }

    private void enter(List<GridTable.Entry> entries) {
        controller.enter(list, filter.getText(), entries);
        refresh();
    }

    private void draw(ListTable.Shown shown) {
        nameColumns = shown.nameColumns();
        table.namedBy(nameColumns).show(shown.grid());
        table.setMaxWidth(kit.em(WIDEST_COLUMN_EM * shown.grid().header().size()));
        size.setText(kit.text("stock.lines", shown.lines()));
        lacking.setText(shown.lacking().isEmpty() ? "" : kit.text("stock.lacking", Message.allOf(shown.lacking())));
        clear.setDisable(shown.lines() == 0 && shown.lacking().isEmpty());
    }
}
