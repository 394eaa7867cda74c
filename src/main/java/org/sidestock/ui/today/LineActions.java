package org.sidestock.ui.today;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import org.sidestock.model.Interval;
import org.sidestock.model.Limits;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.project.TodayChoices;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.today.LastingChanges;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** Adds a line to the list, and makes a change last from a line itself. Each is one edit that can be undone. */
final class LineActions {
    private static final Interval SOME_UNITS = Interval.whole(1, Limits.UNITS);

    private final Session session;
    private final Workspace workspace;
    private final Kit kit;
    private final TodayController controller;
    private final Node owner;

    LineActions(Session session, Kit kit, TodayController controller, Node owner) {
        this.session = session;
        this.workspace = session.workspace();
        this.kit = kit;
        this.controller = controller;
        this.owner = owner;
    }

    /** A menu's items, for whichever line is selected when one is chosen. */
    List<MenuItem> items(Supplier<Optional<ListLine>> selected) {
        return List.of(
                item("today.neverHere", selected, this::neverOrder),
                item("today.keepAtLeast", selected, this::keepAtLeast),
                item("today.adjust", selected, line -> showOutlook(line.product(), line.to())));
    }

    private MenuItem item(String key, Supplier<Optional<ListLine>> selected, Consumer<ListLine> action) {
        return kit.menuItem(key, () -> selected.get().ifPresent(action));
    }

    void showOutlook(String product, String store) {
        OutlookChoice.of(session).show(new OutlookScope(product, store));
    }

    /** A quantity that was typed for it goes too, or it would come back as a line of the planner's own. */
    private void neverOrder(ListLine line) {
        workspace.editProject(project -> {
            TodayChoices own = project.today();
            return project.withInputs(LastingChanges.listed(project.inputs(), line.to(), line.product(), false))
                    .withToday(new TodayChoices(
                            own.model(),
                            own.date(),
                            own.changes().stream()
                                    .filter(change -> !change.product().equals(line.product())
                                            || !change.to().equals(line.to()))
                                    .toList(),
                            own.sentEarly()));
        });
        session.jobs().say(Message.of("today.delisted", kit.productName(line.product()), kit.storeName(line.to())));
    }

    private void keepAtLeast(ListLine line) {
        TextField units = new TextField();
        new FormDialog(
                        kit,
                        Message.of("today.keepTitle", kit.productName(line.product()), kit.storeName(line.to())),
                        "today.keep",
                        () -> workspace.edit(inputs -> LastingChanges.keepAtLeast(
                                inputs, line.to(), line.product(), units(units, Interval.UNITS))),
                        kit.hint("today.keepHelp"),
                        FormDialog.field(kit, "today.units", units))
                .focusing(units)
                .showOver(kit, owner);
    }

    private static long units(TextField field, Interval range) {
        return (long) Typed.number(field.getText(), range, Message.of("grid.units"));
    }

    /** For a line that is already there, it sets the quantity. */
    void add(Today today, Consumer<ListLine> added) {
        Network network = today.inputs().network();
        List<String> stores = network.stores().stream()
                .filter(Store::included)
                .map(Store::name)
                .toList();
        List<String> products =
                today.products().stream().map(ProductDay::product).toList();
        TodayFilter filter = controller.filter(today);
        Choice<String> product = new Choice<String>(kit::productName, any -> {})
                .sortedAfter(0)
                .offer(
                        products,
                        products.size() == 1
                                ? products.get(0)
                                : products.contains(filter.product()) ? filter.product() : null);
        Choice<String> to = new Choice<String>(kit::storeName, any -> {})
                .sortedAfter(0)
                .offer(stores, stores.contains(filter.store()) ? filter.store() : null);
        Choice<String> from = new Choice<String>(kit::storeName, any -> {})
                .sortedAfter(1)
                .offer(
                        Stream.concat(Stream.of(network.dcName()), stores.stream())
                                .toList(),
                        network.dcName());
        TextField units = new TextField();
        Runnable accept = () -> {
            if (product.getValue() == null || to.getValue() == null) {
                throw BadInputException.of("today.chooseBoth");
            }
            LineChange change =
                    new LineChange(product.getValue(), from.getValue(), to.getValue(), units(units, SOME_UNITS));
            Today changed = today.with(List.of(change));
            controller.keep(changed);
            changed.lines().stream()
                    .filter(line -> TodayTable.isOf(line, change.product(), change.from(), change.to()))
                    .findFirst()
                    .ifPresent(line -> Platform.runLater(() -> added.accept(line)));
        };
        new FormDialog(
                        kit,
                        Message.of("today.addTitle"),
                        "today.add",
                        accept,
                        FormDialog.field(kit, "today.product", product),
                        FormDialog.field(kit, "today.to", to),
                        FormDialog.field(kit, "today.from", from),
                        FormDialog.field(kit, "today.units", units))
                .focusing(product)
                .showOver(kit, owner);
    }
}
