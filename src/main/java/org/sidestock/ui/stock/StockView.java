package org.sidestock.ui.stock;

import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.StockLine;
import org.sidestock.project.Project;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;

/** A tab for each list that has no screen of its own. */
public final class StockView extends Screen {
    private final Label counted = Kit.prose("");
    private final StockController controller;
    private final Button upToDate;
    private final List<ListPane> panes;
    private final TabPane tabs;

    public StockView(Session session, Kit kit) {
        super(session, kit);
        controller = StockController.of(session);
        upToDate = kit.button("stock.upToDate", Feather.CHECK, controller::dateCountToday, "small");
        counted.setId("stock-date");
        panes = InputLists.ALL.stream()
                .filter(list -> Place.of(list) == Place.STOCK)
                .map(list -> list.equals(StockLine.LIST)
                        ? new ListPane(session, kit, list, controller, Layouts.row(counted, upToDate))
                        : new ListPane(session, kit, list, controller))
                .toList();
        tabs = kit.tabs("window.stock", panes.stream().map(ListPane::tab).toList());
        panes.forEach(
                pane -> pane.tab().selectedProperty().addListener((property, before, selected) -> pane.refresh()));
    }

    @Override
    protected void draw(Project project) {
        Inputs inputs = project.inputs();
        LocalDate date = inputs.stockDate();
        counted.setText(
                date == null
                        ? ""
                        : kit.text(
                                inputs.stockIsOld() ? "stock.old" : "stock.countedOn",
                                date,
                                inputs.sales().lastDay()));
        Layouts.styleIf(inputs.stockIsOld(), counted, "caution");
        Layouts.showIf(inputs.stockIsOld(), upToDate);
        controller
                .takeWanted()
                .flatMap(list ->
                        panes.stream().filter(pane -> pane.list().equals(list)).findFirst())
                .ifPresent(pane -> tabs.getSelectionModel().select(pane.tab()));
        panes.forEach(ListPane::refresh);
        show(tabs);
    }
}
