package org.sidestock.ui.network;

import static org.sidestock.report.Grid.cells;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.io.sales.Role;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.report.Grid;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Session;

/** The table of stores, whose first row is the DC's. */
final class StoresPane {
    private final Session session;
    private final Kit kit;
    private final StoresController controller;
    private final Label problem = Kit.prose("", "problem");
    private final Label halfPlaced = Kit.prose("", "caution");
    private final GridTable table;
    private final Node node;

    StoresPane(Session session, Kit kit) {
        this.session = session;
        this.kit = kit;
        controller =
                session.memory().controller(StoresController.class, () -> new StoresController(session.workspace()));
        table = new GridTable(kit, "network.stores")
                .withCodes()
                .editing(StoresController::canEdit, this::enter, problem)
                .namedBy(1);
        table.getStyleClass().add("bordered");
        problem.setId("store-problem");
        halfPlaced.setId("half-placed");
        node = Layouts.column(
                Layouts.row(
                        kit.label("network.stores", "heading"),
                        Layouts.grow(kit.hint("network.storesHelp")),
                        kit.button("network.add", Feather.PLUS, this::addStore, "small")),
                Layouts.grow(table),
                halfPlaced,
                problem);
    }

    Node node() {
        return node;
    }

    void draw(Network network) {
        List<String> halves = controller.halfPlaced();
        halfPlaced.setText(halves.isEmpty() ? "" : kit.text("network.halfPlaced", Message.listOf(halves)));
        table.show(new Grid(
                cells(
                        Role.STORE.label(),
                        Stream.of(
                                        "workbook.included",
                                        "model.leadTime",
                                        "model.walkAwayShare",
                                        "model.setting.targetFillRate",
                                        "model.latitude",
                                        "model.longitude")
                                .map(Message::of)),
                Stream.concat(
                        Stream.of(cells(network.dcName(), "", "", "", "", place(0))),
                        IntStream.range(0, network.size()).mapToObj(store -> row(network.store(store), store + 1)))));
    }

    private List<Object> row(Store store, int site) {
        return cells(
                store.name(),
                store.included(),
                store.givenLeadTime() == null ? new GridTable.Placeholder(store.leadTime()) : store.leadTime(),
                store.givenWalkAwayShare() == null
                        ? new GridTable.Placeholder(store.walkAwayShare())
                        : store.walkAwayShare(),
                Objects.requireNonNullElse(store.targetFillRate(), ""),
                place(site));
    }

    private List<Object> place(int site) {
        StoresController.Degrees place = controller.degrees(site);
        return cells(
                Objects.requireNonNullElse(place.latitude(), ""), Objects.requireNonNullElse(place.longitude(), ""));
    }

    void pointAt(int site) {
        table.moveTo(site, 0);
    }

    private void enter(List<GridTable.Entry> entries) {
        controller.enter(entries);
        draw(controller.network());
    }

    private void addStore() {
        try {
            controller.addStore(kit.language());
            pointAt(controller.network().size());
            session.jobs().say(Message.of("network.added"));
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
        }
    }
}
