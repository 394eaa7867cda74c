package org.sidestock.io.export;

import static org.sidestock.report.Grid.cells;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sidestock.io.xlsx.Chart;
import org.sidestock.io.xlsx.LineChart;
import org.sidestock.io.xlsx.Picture;
import org.sidestock.io.xlsx.SheetWriter;
import org.sidestock.io.xlsx.WorkbookWriter;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.report.FlowMaps;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.ModelColours;
import org.sidestock.report.Value;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.Flow;
import org.sidestock.study.ModelResult;
import org.sidestock.text.Message;

/** The sheets of fitted parameters, transfer flows and search convergence. */
final class RunSheets {
    private static final int MAX_ROUTES = 50_000;
    private static final int MAX_PRINTED_MATRIX_STORES = 8;
    private static final int ROUTES_PRINTED = 6;

    private final ReportContext report;
    private final WorkbookWriter writer;
    private final Comparison comparison;

    RunSheets(ReportContext report) {
        this.report = report;
        this.writer = report.writer();
        this.comparison = report.comparison();
    }

    /** A sheet for each model that has more to set than cover days. */
    void settings() {
        for (Model model : comparison.models()) {
            if (model.parameters().size() > 1) {
                settings(model);
            }
        }
    }

    private void settings(Model model) {
        List<Comparison> products = report.portfolio().comparisons().stream()
                .filter(each -> each.result(model).isPresent())
                .toList();
        List<ModelResult> results =
                products.stream().map(each -> each.result(model).orElseThrow()).toList();
        List<PolicyParameter> shown = Models.offered(model).reportedParameters().stream()
                .filter(parameter ->
                        results.stream().anyMatch(result -> result.policy().has(parameter)))
                .toList();
        SheetWriter page = report.page(model.label(), Message.of("report.planTitle", model.label()))
                .paragraph(Message.of("report.planHelp"));
        for (PolicyParameter parameter : shown) {
            Message meaning = Message.of("explain.ofStore", parameter.label(), parameter.explanation());
            page.note(
                    results.stream()
                                    .anyMatch(result ->
                                            Grids.parametersInUse(result).contains(parameter))
                            ? meaning
                            : Message.of("report.onlyDescribes", parameter.label()));
        }
        page.gap()
                .header(cells(
                        report.productHeader(), Grids.STORE, shown.stream().map(PolicyParameter::label)));
        for (int i = 0; i < products.size(); i++) {
            Policy policy = results.get(i).policy();
            List<StoreOutcome> stores = results.get(i).outcome().stores();
            List<Object> product = report.productCell(products.get(i).product());
            IntStream.range(0, Math.min(stores.size(), WorkbookWriter.ROWS_PER_SHEET - page.nextRow()))
                    .forEach(store -> page.row(cells(
                            product,
                            stores.get(store).store(),
                            shown.stream()
                                    .map(parameter -> policy.has(parameter) ? policy.get(parameter, store) : ""))));
        }
    }

    void transfers(Progress progress) {
        FlowMaps maps = FlowMaps.of(report.playback(), comparison, progress);
        Network network = maps.map().network();
        SheetWriter page = report.page(
                        Message.of("report.transfers"),
                        ReportContext.about(comparison.product(), Message.of("report.transfersTitle")))
                .note(report.fittedDays().then(Message.of("report.flowLegend")));
        List<Picture> pictures = comparison.models().stream()
                .map(model -> new Picture(maps.picture(model, writer::text), model.label()))
                .toList();
        double scale = pictures.size() == 1 ? 1.4 : 1;
        for (int first = 0; first < pictures.size(); first += 2) {
            page.keepTogether()
                    .gap()
                    .gap()
                    .figures(260 * scale, 195 * scale, pictures.subList(first, Math.min(pictures.size(), first + 2)));
        }
        Map<Model, List<Flow>> routes = new LinkedHashMap<>();
        comparison.models().stream()
                .filter(Model::makesTransfers)
                .forEach(model -> routes.put(
                        model,
                        maps.flows(model).stream()
                                .filter(Flow::isTransfer)
                                .limit(MAX_ROUTES)
                                .toList()));
        routes.values().removeIf(List::isEmpty);
        if (pictures.size() > 2 && !routes.isEmpty()) {
            page.newPage();
        }
        if (network.size() > MAX_PRINTED_MATRIX_STORES) {
            routes.forEach((model, flows) -> page.heading(
                            Message.of("report.largestRoutes", model.label(), flows.size()))
                    .table(Grids.routes(network, flows.subList(0, Math.min(ROUTES_PRINTED, flows.size())))
                            .withTotals(List.of())));
            page.endPrint();
        }
        routes.forEach((model, flows) -> page.heading(Message.of("report.unitsMoved", model.label()))
                .table(
                        network.size() <= Grids.MOST_STORES_IN_A_MATRIX
                                ? Grids.fromTo(network, flows)
                                : Grids.routes(network, flows)));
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
        SheetWriter page = report.page(
                        Message.of("report.convergence"),
                        ReportContext.about(comparison.product(), Message.of("report.convergenceTitle")))
                .note(Message.of("report.convergenceHelp"));
        page.chartAboveTable(
                520,
                340,
                first -> new LineChart(
                        Message.of("report.costAtStep"),
                        step,
                        new Chart.Cells(page.range(0, first, 0, first + steps.size() - 1), steps),
                        IntStream.range(0, curves.size())
                                .mapToObj(i -> line(searched.get(i).model(), page, i + 1, first, curves.get(i)))
                                .toList()));
        page.table(new Grid(
                cells(step, searched.stream().map(result -> result.model().label())),
                steps.stream().map(at -> cells(at, curves.stream().map(curve -> Value.money(curve.get(at)))))));
    }

    static Chart.Series line(Model model, SheetWriter page, int column, int firstRow, List<Double> costs) {
        return new Chart.Series(
                model.label(),
                new Chart.Cells(page.range(column, firstRow, column, firstRow + costs.size() - 1), costs),
                List.of(ModelColours.of(model)));
    }
}
