package org.sidestock.ui.today;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.report.PickList;
import org.sidestock.study.today.Today;
import org.sidestock.ui.kit.Command;
import org.sidestock.ui.kit.CommandButton;
import org.sidestock.ui.kit.DialogWindow;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Session;

/** The buttons that print the pick lists on show, and export the whole list. */
final class OutputButtons {
    private final Session session;
    private final Kit kit;
    private final TodayController controller;
    private final TodayExports exports;
    private final Supplier<Optional<TodayTable>> list;
    private final CommandButton print;
    private final CommandButton send;
    private final Sending sending;
    private final Node node;
    private boolean hasTrucks = true;
    private boolean hasAnything = true;

    /** @param list empty while it is being worked out */
    OutputButtons(Session session, Kit kit, TodayController controller, Supplier<Optional<TodayTable>> list) {
        this.session = session;
        this.kit = kit;
        this.controller = controller;
        this.list = list;
        exports = new TodayExports(session);
        Command printing =
                Command.always(() -> withList(this::print)).needing(() -> hasTrucks, "window.why.nothingToPrint");
        print = new CommandButton(session, kit, "today.print", Feather.PRINTER, printing);
        sending = new Sending(session.workspace());
        send = new CommandButton(
                session,
                kit,
                "today.markSent",
                Feather.SEND,
                Command.always(this::markAsSent).needing(() -> hasAnything, "window.why.nothingToSend"),
                "accent");
        node = Layouts.row(print, exportMenu(), send);
    }

    Node node() {
        return node;
    }

    void show(TodayTable table) {
        hasTrucks = !trucksOnShow(table).isEmpty();
        hasAnything = !table.trucks(line -> true).isEmpty();
        print.refresh();
        send.refresh();
    }

    void markAsSent() {
        withList(table -> sending.mark(kit, node, table.today()));
    }

    private MenuButton exportMenu() {
        MenuButton menu =
                kit.named("today.export", new MenuButton(kit.text("today.export"), new FontIcon(Feather.DOWNLOAD)));
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.getItems()
                .addAll(
                        item("today.sheet", exports::sheet),
                        item("today.csv", exports::csv),
                        item("today.columns", this::chooseColumns),
                        item("today.levelsCsv", exports::levels));
        return menu;
    }

    private MenuItem item(String key, Consumer<Today> export) {
        return kit.menuItem(key, () -> withList(table -> export.accept(table.today())));
    }

    /** A quantity that is still being typed is taken first, and one that was refused stops it. */
    private void withList(Consumer<TodayTable> action) {
        Platform.runLater(() -> {
            if (!session.refusals().blocksWork()) {
                list.get().ifPresent(action);
            }
        });
    }

    private void chooseColumns(Today today) {
        DialogWindow.show(
                kit, node.getScene().getWindow(), new ColumnsDialog(session, kit, today, exports.layout(), layout -> {
                    exports.remember(layout);
                    exports.csv(today);
                }));
    }

    private List<Today.Truck> trucksOnShow(TodayTable table) {
        Today today = table.today();
        return table.trucks(controller.filter(today).lines(today));
    }

    private void print(TodayTable table) {
        Today today = table.today();
        List<Today.Truck> trucks = trucksOnShow(table);
        List<PickList> pages = PickList.all(today, trucks);
        if (!pages.isEmpty()) {
            DialogWindow.show(
                    kit,
                    node.getScene().getWindow(),
                    new PrintDialog(
                            session,
                            kit,
                            pages,
                            trucks.size(),
                            () -> exports.pickLists(today, trucks),
                            sending.exportOf(today)));
        }
    }
}
