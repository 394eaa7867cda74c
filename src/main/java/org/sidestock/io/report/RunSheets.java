package org.sidestock.io.report;

import static org.sidestock.report.Grid.cells;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sheet.Chart;
import org.sidestock.io.sheet.LongList;
import org.sidestock.io.sheet.Page;
import org.sidestock.io.sheet.Picture;
import org.sidestock.io.sheet.WorkbookWriter;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.policy.Model;
import org.sidestock.report.FlowMaps;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.report.ModelColours;
import org.sidestock.report.Value;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.StoreDay;
import org.sidestock.study.Comparison;
import org.sidestock.study.Flow;
import org.sidestock.study.ModelResult;
import org.sidestock.study.ProductResult;
import org.sidestock.text.Message;

/** How the runs went: the flows, the search's curves, every order and transfer, and the daily ledger. */
final class RunSheets {
    private static final int MOST_ROUTES = 50_000;

    private final Report report;
    private final WorkbookWriter writer;
    private final Comparison comparison;

    RunSheets(Report report) {
        this.report = report;
        this.writer = report.writer();
        this.comparison = report.comparison();
    }

    void transfers() {
        Network network = report.playback().network(comparison.product());
        FlowMaps maps = FlowMaps.of(report.playback(), comparison);
        Page page = writer.page(Message.of("report.transfers"))
                .title(report.about(comparison.product(), Message.of("report.transfersTitle")))
                .note(Message.of("report.flowLegend"));
        List<Picture> pictures = comparison.models().stream()
                .map(model -> new Picture(maps.picture(model, writer::text), model.label()))
                .toList();
        for (int first = 0; first < pictures.size(); first += 2) {
            page.figures(300, 225, pictures.subList(first, Math.min(pictures.size(), first + 2)));
        }
        for (Model model : comparison.models()) {
            List<Flow> transfers = maps.flows(model).stream()
                    .filter(Flow::isTransfer)
                    .limit(MOST_ROUTES)
                    .toList();
            if (!model.isBaseline()) {
                page.heading(Message.of("report.unitsMoved", model.label()));
                page.table(
                        network.size() <= Grids.MOST_STORES_IN_A_MATRIX
                                ? Grids.fromTo(network, transfers)
                                : Grids.routes(network, transfers));
            }
        }
    }

    void convergence() {
        List<ModelResult> searched = comparison.results().stream()
                .filter(result -> result.convergence().steps() > 0)
                .toList();
        if (searched.isEmpty()) {
            return;
        }
        List<Integer> steps = IntStream.range(
                        0,
                        searched.stream()
                                .mapToInt(result -> result.convergence().steps())
                                .max()
                                .orElseThrow())
                .boxed()
                .toList();
        // A search that ends early keeps its cost, or its line would drop to zero.
        List<List<Double>> curves = searched.stream()
                .map(result -> result.convergence().costs())
                .map(costs -> steps.stream()
                        .map(at -> costs.get(Math.min(at, costs.size() - 1)))
                        .toList())
                .toList();
        Message step = Message.of("report.step");
        Page page = writer.page(Message.of("report.convergence"))
                .title(report.about(comparison.product(), Message.of("report.convergenceTitle")))
                .note(Message.of("report.convergenceHelp"));
        page.chartOfRowsBelow(
                540,
                260,
                first -> new Chart(
                        Message.of("report.bestCost"),
                        step,
                        new Chart.Cells(page.range(0, first, 0, first + steps.size() - 1), steps),
                        IntStream.range(0, curves.size())
                                .mapToObj(i -> line(searched.get(i).model(), page, i + 1, first, curves.get(i)))
                                .toList(),
                        "#,##0"));
        page.table(new Grid(
                cells(step, searched.stream().map(result -> result.model().label())),
                steps.stream().map(at -> cells(at, curves.stream().map(curve -> Value.money(curve.get(at)))))));
    }

    static Chart.Line line(Model model, Page page, int column, int firstRow, List<Double> costs) {
        return new Chart.Line(
                model.label(),
                new Chart.Cells(page.range(column, firstRow, column, firstRow + costs.size() - 1), costs),
                List.of(ModelColours.of(model)));
    }

    void events(Progress progress) {
        LongList list = new LongList(
                writer,
                Message.of("report.events"),
                cells(
                        report.productHeader(),
                        Grids.MODEL,
                        Role.DATE.label(),
                        Stream.of("grid.action", "grid.from", "grid.to", "grid.units", "grid.cost")
                                .map(Message::of)),
                0);
        Message order = Message.of("study.order");
        Message transfer = Message.of("study.transfer");
        forEachRun(progress, (horizon, result) -> {
            Network network = horizon.scenario().network();
            List<Object> keys = cells(
                    report.productCell(horizon.scenario().product()),
                    result.model().label());
            report.playback().events(horizon.product(), result.model()).stream()
                    .filter(Event::made)
                    .forEach(event -> list.row(row -> cells(
                            keys,
                            horizon.date(event.day()),
                            event instanceof Event.Order ? order : transfer,
                            event.from(network),
                            network.store(event.receiver()).name(),
                            event.units(),
                            Value.money(event.cost()))));
        });
    }

    void ledger(Progress progress) {
        long rows = report.portfolio().comparisons().stream()
                .mapToLong(each -> (long) each.days()
                        * each.results().size()
                        * each.best().outcome().stores().size())
                .sum();
        Page page = writer.page(Message.of("report.ledger"));
        if (rows > WorkbookWriter.ROWS_PER_SHEET) {
            page.title(Message.of("report.ledger"))
                    .paragraph(Message.of("report.ledgerLeftOut", rows, WorkbookWriter.ROWS_PER_SHEET));
            return;
        }
        List<Object> keyLabels = cells(report.productHeader(), Grids.MODEL, Role.DATE.label(), Role.STORE.label());
        page.listHeader(
                cells(
                        keyLabels,
                        Message.of("report.received"),
                        Stream.of(
                                        Measure.DEMAND,
                                        Measure.WALKED_AWAY,
                                        Measure.UNMET,
                                        Measure.UNITS_IN,
                                        Measure.UNITS_OUT,
                                        Measure.CLOSING_STOCK,
                                        Measure.ORDERED_UNITS)
                                .map(Measure::label),
                        Stream.of("model.inTransit", "grid.reorderPoint", "grid.orderUpTo")
                                .map(Message::of)),
                keyLabels.size());
        forEachRun(progress, (horizon, result) -> {
            Ledger ledger = report.playback().ledger(horizon.product(), result.model());
            List<Object> keys = cells(
                    report.productCell(horizon.scenario().product()),
                    result.model().label());
            for (int day = 1; day <= horizon.days(); day++) {
                for (int store = 0; store < horizon.stores(); store++) {
                    StoreDay line = ledger.at(day, store);
                    page.row(cells(
                            keys,
                            horizon.date(day),
                            horizon.scenario().network().store(store).name(),
                            line.received(),
                            line.demand(),
                            line.walkedAway(),
                            line.unmet(),
                            line.unitsIn(),
                            line.unitsOut(),
                            line.closingStock(),
                            line.ordered(),
                            line.inTransit(),
                            line.reorderPoint(),
                            line.orderUpTo()));
                }
            }
        });
    }

    private void forEachRun(Progress progress, BiConsumer<Horizon, ModelResult> writer) {
        double runs =
                (double) report.portfolio().productsRun() * comparison.results().size();
        int done = 0;
        for (ProductResult product : report.portfolio().products()) {
            if (product.comparison() != null) {
                Horizon horizon = report.playback().horizon(product.product());
                for (ModelResult result : product.comparison().results()) {
                    writer.accept(horizon, result);
                    progress.advance(++done / runs);
                }
            }
        }
    }
}
