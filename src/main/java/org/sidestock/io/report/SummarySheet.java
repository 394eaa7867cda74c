package org.sidestock.io.report;

import static org.sidestock.report.Grid.cells;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.sidestock.io.sheet.Chart;
import org.sidestock.io.sheet.Page;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.report.ModelColours;
import org.sidestock.report.ResultNotes;
import org.sidestock.report.Value;
import org.sidestock.report.Verdict;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Saving;
import org.sidestock.text.Message;

/** The one printed page that a manager needs. */
final class SummarySheet {
    private static final int MOST_WARNINGS = 10;

    private final Report report;
    private final CostSheets costs;
    private final List<String> heldOutSavings;
    private final List<Model> models;
    private final boolean hasBaseline;
    private final String currency;

    SummarySheet(Report report, CostSheets costs, List<String> heldOutSavings) {
        this.heldOutSavings = heldOutSavings;
        this.report = report;
        this.costs = costs;
        this.models = report.comparison().models();
        this.hasBaseline = models.contains(Models.NO_TRANSFER);
        this.currency = report.inputs().currency();
    }

    void write(Page page) {
        Comparison comparison = report.comparison();
        page.onOnePage().title(Message.of("report.title")).note(subtitle()).gap();
        page.verdict(Verdict.of(report.whole(), currency)).gap();
        int firstRow = page.nextRow() + 1;
        table(page, firstRow);
        page.gap();
        if (!report.manyProducts()) {
            ResultNotes.remarks(comparison, currency).forEach(page::paragraph);
        }
        trust(page);
        page.gap()
                .figures(
                        270,
                        270,
                        hasBaseline && models.size() > 1
                                ? List.of(costs.chart(), savings(page, firstRow))
                                : List.of(costs.chart()));
        page.heading(Message.of("report.models"));
        models.forEach(model -> page.note(Message.of("explain.ofStore", model.label(), model.description())));
        warnings(page);
    }

    private Message subtitle() {
        Comparison comparison = report.comparison();
        Message period =
                Message.of("report.period", report.inputs().source(), comparison.firstDate(), comparison.lastDate());
        if (report.manyProducts()) {
            return period.then(Message.of(
                    "report.productsRun",
                    report.portfolio().productsRun(),
                    report.portfolio().products().size()));
        }
        return report.about(
                comparison.product(),
                period.then(Message.of(
                        "report.stores", comparison.best().outcome().stores().size())));
    }

    private void table(Page page, int firstRow) {
        List<HoldOut> tests = report.portfolio().products().stream()
                .map(ProductResult::holdOut)
                .filter(Objects::nonNull)
                .toList();
        boolean tested = hasBaseline && tests.size() == report.portfolio().productsRun();
        ToDoubleFunction<Model> heldOutCost = model -> tests.stream()
                .flatMap(test -> test.heldOut().result(model).stream())
                .mapToDouble(ModelResult::totalCost)
                .sum();
        Message total = currency.isEmpty()
                ? Measure.TOTAL_COST.label()
                : Message.of("workbook.continued", Measure.TOTAL_COST.label(), currency);
        page.header(cells(
                Grids.MODEL,
                total,
                hasBaseline ? cells(Grids.SAVING, Grids.SAVING_SHARE) : cells(),
                Measure.FILL_RATE.label(),
                tested ? cells(Message.of("grid.heldOutSaving")) : cells()));
        for (Model model : models) {
            String baseline = "$B$" + firstRow;
            int at = page.nextRow();
            List<Object> row = cells(
                    model.label(),
                    Value.money(report.total(model).totalCost()).from(costs.reference(Measure.TOTAL_COST, model)),
                    !hasBaseline
                            ? cells()
                            : cells(
                                    Value.money(saving(model).amount()).from(baseline + "-B" + at),
                                    Value.percent(saving(model).share())
                                            .from("IF(" + baseline + "=0,0,C" + at + "/" + baseline + ")")),
                    Value.percent(report.total(model).fillRate()).from(costs.reference(Measure.FILL_RATE, model)),
                    !tested
                            ? cells()
                            : cells(Value.percent(Saving.between(
                                            heldOutCost.applyAsDouble(Models.NO_TRANSFER),
                                            heldOutCost.applyAsDouble(model))
                                    .share())));
            if (tested && !heldOutSavings.isEmpty()) {
                Page.withFormula(row, row.size() - 1, heldOutSavings.get(models.indexOf(model)));
            }
            if (!report.manyProducts() && model == report.comparison().best().model()) {
                page.totalRow(row);
            } else {
                page.row(row);
            }
        }
    }

    private Saving saving(Model model) {
        return Saving.between(
                report.total(Models.NO_TRANSFER).totalCost(),
                report.total(model).totalCost());
    }

    private void trust(Page page) {
        ProductResult featured = report.featured();
        if (featured.holdOut() == null && models.size() > 1) {
            page.paragraph(Message.of("verdict.notTested"));
        }
        if (featured.holdOut() != null && !report.manyProducts()) {
            page.paragraph(Verdict.of(featured.holdOut()));
        }
        if (featured.risk() != null && !report.manyProducts()) {
            page.paragraph(Verdict.of(featured.risk()));
        }
    }

    private Chart savings(Page page, int firstRow) {
        List<Model> others = models.subList(1, models.size());
        int lastRow = firstRow + others.size();
        return new Chart(
                Message.of("report.savingChart"),
                null,
                new Chart.Cells(
                        page.range(0, firstRow + 1, 0, lastRow),
                        others.stream().map(Model::label).toList()),
                List.of(new Chart.Line(
                        Grids.SAVING_SHARE,
                        new Chart.Cells(
                                page.range(3, firstRow + 1, 3, lastRow),
                                others.stream()
                                        .map(model -> saving(model).share())
                                        .toList()),
                        others.stream().map(ModelColours::of).toList())),
                "0.0%");
    }

    private void warnings(Page page) {
        List<Message> warnings = ResultNotes.of(report.portfolio());
        if (!warnings.isEmpty()) {
            page.heading(Message.of("report.restsOn"));
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(page::note);
        if (warnings.size() > MOST_WARNINGS) {
            page.note(Message.of("report.moreWarnings", warnings.size() - MOST_WARNINGS));
        }
    }
}
