package org.sidestock.ui.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.OpenOrder;
import org.sidestock.project.Project;
import org.sidestock.report.Grid;
import org.sidestock.text.Message;
import org.sidestock.text.NaturalOrder;

/** The orders that a count took to have arrived, truck by truck, with a tick for each that did not. */
public final class LateOrders {
    private static final int TICK = 1;

    private final Kit kit;
    private final GridTable table;
    private final List<Row> rows = new ArrayList<>();
    /** By identity, since two orders can be alike. */
    private final Set<OpenOrder> late = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param head the index of its truck's row */
    private record Row(Message name, List<OpenOrder> orders, int head) {}

    public LateOrders(Kit kit, List<OpenOrder> settled) {
        this.kit = kit;
        NaturalOrder.sorted(settled, order -> kit.storeName(order.store()) + " " + order.arrives()).stream()
                .collect(Collectors.groupingBy(
                        order -> List.of(order.store(), order.arrives()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::addTruck);
        table = new GridTable(kit, "today.lateOrders")
                .groupedUnder(row -> rows.get(row).head())
                .editing((row, column) -> column == TICK, this::enter, new Label());
        table.setRowFactory(any -> new TableRow<>() {
            @Override
            protected void updateItem(GridTable.@Nullable Row line, boolean empty) {
                super.updateItem(line, empty);
                pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("truck"),
                        line != null && rows.get(line.index()).head() == line.index());
            }
        });
        table.setMinHeight(kit.em(14));
        table.getStyleClass().add("ticks");
        draw();
    }

    private void addTruck(List<OpenOrder> load) {
        int head = rows.size();
        rows.add(new Row(Message.of("today.truckTo", kit.storeName(load.get(0).store())), load, head));
        NaturalOrder.sorted(load, order -> kit.productName(order.product())).stream()
                .filter(order -> !order.product().isEmpty())
                .forEach(order ->
                        rows.add(new Row(Message.verbatim(kit.productName(order.product())), List.of(order), head)));
    }

    public Node node() {
        return table;
    }

    /** With the ticked orders on their way again. */
    public Project appliedTo(Project project) {
        return late.isEmpty() ? project : project.withNotArrived(late::contains);
    }

    private void enter(List<GridTable.Entry> entries) {
        for (GridTable.Entry entry : entries) {
            boolean ticked = Typed.isTicked(entry.text());
            rows.get(entry.row()).orders().forEach(ticked ? late::add : late::remove);
        }
        draw();
    }

    private void draw() {
        table.show(new Grid(
                List.of(
                        Message.of("today.truckAndProduct"),
                        Message.of("today.notArrived"),
                        Message.of("today.due"),
                        Message.of("grid.units")),
                rows.stream()
                        .map(row -> Grid.cells(
                                row.name(),
                                late.containsAll(row.orders()),
                                row.orders().get(0).arrives(),
                                row.orders().stream()
                                        .mapToLong(OpenOrder::units)
                                        .sum()))));
    }
}
