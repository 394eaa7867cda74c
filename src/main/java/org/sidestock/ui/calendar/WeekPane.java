package org.sidestock.ui.calendar;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TableRow;
import javafx.scene.control.ToggleGroup;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.model.Weekdays;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** The days of transfers, and each store's delivery days or closed weekdays as ticks, under a row for all stores. */
final class WeekPane {
    private static final String TICKS = "planner.ticks";
    private static final int WEEK = 7;
    private final Session session;
    private final Workspace workspace;
    private final Kit kit;
    private final CalendarControls controls;
    private final GridTable table;
    private final Label help = Kit.prose("", "muted");
    private final Label problem = Kit.prose("", "problem");
    private final Node node;
    private final ClosureOffer offer;
    private StoreWeekdays ticked;

    WeekPane(Session session, Kit kit) {
        offer = new ClosureOffer(session, kit);
        this.session = session;
        this.workspace = session.workspace();
        this.kit = kit;
        ticked = session.memory().recall(TICKS, StoreWeekdays.class).orElse(StoreWeekdays.DELIVERIES);
        Label transferProblem = Kit.prose("", "problem");
        transferProblem.setId("transfer-days-problem");
        problem.setId("weekdays-problem");
        controls = new CalendarControls(session, kit, transferProblem);
        table = new GridTable(kit, TICKS)
                .editing((row, column) -> column >= 1 && column <= WEEK, this::enter, problem)
                .namedBy(1);
        table.getStyleClass().addAll("bordered", "ticks");
        table.setMaxWidth(kit.em(70));
        table.setRowFactory(any -> new TableRow<>() {
            @Override
            protected void updateItem(GridTable.@Nullable Row line, boolean empty) {
                super.updateItem(line, empty);
                Layouts.styleIf(line != null && line.index() == 0, this, "all-stores");
            }
        });
        ToggleGroup group = new ToggleGroup();
        node = Layouts.page(
                offer.node(),
                Layouts.toolbar(
                        option("calendar.deliveryDays", StoreWeekdays.DELIVERIES, group),
                        option("planner.closedWeekdays", StoreWeekdays.CLOSED, group)),
                help,
                Layouts.grow(table),
                problem,
                Layouts.toolbar(
                        kit.label("calendar.transfersOn", "heading"),
                        controls.transferRhythm("calendar.transfersOn"),
                        controls.transferWeekdays("planner.transferWeekdays")),
                transferProblem,
                kit.hint("planner.transfersHelp"));
    }

    private RadioButton option(String key, StoreWeekdays days, ToggleGroup group) {
        RadioButton option = Layouts.styled(kit.named(key, new RadioButton(kit.text(key))), "heading");
        option.setToggleGroup(group);
        option.setSelected(days == ticked);
        option.selectedProperty().addListener((property, before, selected) -> {
            if (selected) {
                ticked = days;
                session.memory().remember(TICKS, days);
                problem.setText("");
                draw(workspace.inputs());
            }
        });
        return option;
    }

    Node node() {
        return node;
    }

    void draw(Inputs inputs) {
        Network network = inputs.network();
        controls.show(inputs);
        offer.refresh(inputs);
        help.setText(kit.text(ticked == StoreWeekdays.DELIVERIES ? "planner.deliveriesHelp" : "planner.closedHelp"));
        table.show(new Grid(
                Grid.cells(
                        Grids.STORE, Weekdays.ALL.days().stream().map(Weekdays::label), Message.of("planner.itsWeek")),
                Stream.concat(
                        Stream.of(row(Message.of("transfers.all"), ticked.ofAll(network), "")),
                        network.stores().stream().map(store -> row(store.name(), ticked.of(store), week(store))))));
    }

    private static List<Object> row(Object name, Weekdays days, Object words) {
        return Grid.cells(name, Weekdays.ALL.days().stream().map(days::contains), words);
    }

    private static Message week(Store store) {
        Message trucks = store.deliveryDays().isEmpty()
                ? Message.of("planner.byReviewPeriod")
                : store.deliveryDays().label();
        return store.closedWeekdays().isEmpty()
                ? trucks
                : Message.of("planner.andClosed", trucks, store.closedWeekdays().label());
    }

    /** A store takes all its entries together, since it might refuse the days halfway through them. */
    private void enter(List<GridTable.Entry> entries) {
        workspace.editNetwork(network -> {
            Network changed = network;
            for (int index = 0; index < network.size(); index++) {
                Weekdays days = ticked.of(network.store(index));
                for (GridTable.Entry entry : entries) {
                    if (entry.row() == 0 || entry.row() == index + 1) {
                        days = days.with(DayOfWeek.of(entry.column()), Typed.isTicked(entry.text()));
                    }
                }
                if (!days.equals(ticked.of(network.store(index)))) {
                    changed = changed.withStore(index, ticked.with(network.store(index), days));
                }
            }
            return changed;
        });
    }
}
