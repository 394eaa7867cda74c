package org.sidestock.io.report;

import static org.sidestock.io.sheet.Page.withFormula;
import static org.sidestock.report.Grid.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.io.sheet.Chart;
import org.sidestock.io.sheet.Page;
import org.sidestock.policy.Model;
import org.sidestock.project.NamedScenario;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.report.StudyGrids;
import org.sidestock.report.TodayWords;
import org.sidestock.report.Verdict;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Sweep;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;

/** The sheets that are there only where their study was run. */
final class StudySheets {
    private final Report report;
    private final List<ProductResult> products;
    private final List<String> heldOutSavings = new ArrayList<>();

    StudySheets(Report report) {
        this.report = report;
        this.products = report.portfolio().products();
    }

    void confidence() {
        if (products.stream().allMatch(product -> product.holdOut() == null && product.risk() == null)) {
            return;
        }
        Page page = report.writer().page(Message.of("report.confidence")).title(Message.of("report.confidenceTitle"));
        for (ProductResult product : products) {
            HoldOut test = product.holdOut();
            if (test != null) {
                page.heading(report.about(product.product(), Message.of("report.holdOut")))
                        .paragraph(Verdict.of(test));
                page.note(Message.of(
                        "report.holdOutDates",
                        test.fitted().firstDate(),
                        test.fitted().lastDate(),
                        test.heldOut().firstDate(),
                        test.heldOut().lastDate()));
                holdOut(page, StudyGrids.holdOut(test));
            }
            if (product.risk() != null) {
                page.heading(report.about(product.product(), Message.of("report.risk")))
                        .paragraph(Verdict.of(product.risk()));
                page.note(Message.of("report.riskHelp"));
                page.table(StudyGrids.risk(product.risk()));
            }
        }
    }

    private void holdOut(Page page, Grid grid) {
        int baseline = page.header(grid.header()).nextRow();
        for (List<?> cells : grid.rows()) {
            List<Object> row = cells(cells);
            for (int saving : List.of(2, 4)) {
                String before = Page.cell(saving - 1, baseline);
                withFormula(
                        row,
                        saving,
                        "IF(" + before + "=0,0,1-" + Page.cell(saving - 1, page.nextRow()) + "/" + before + ")");
            }
            int at = page.row(row);
            heldOutSavings.add(page.range(4, at, 4, at));
        }
    }

    /** The cell of each model's held-out saving, for a workbook of one product. */
    List<String> heldOutSavings() {
        return report.manyProducts() ? List.of() : heldOutSavings;
    }

    void whatIf(List<NamedScenario> scenarios) {
        if (scenarios.isEmpty() && products.stream().allMatch(product -> product.sweep() == null)) {
            return;
        }
        Page page = report.writer().page(Message.of("report.whatIf")).title(Message.of("report.whatIf"));
        for (ProductResult product : products) {
            if (product.sweep() != null) {
                sweep(page, product.product(), product.sweep());
            }
        }
        if (!scenarios.isEmpty()) {
            page.heading(Message.of("report.scenarios")).table(StudyGrids.scenarios(scenarios));
        }
        for (NamedScenario other : scenarios.stream().skip(1).toList()) {
            page.heading(Message.of(
                            "report.against", other.name(), scenarios.get(0).name()))
                    .table(StudyGrids.changes(scenarios.get(0), other));
            page.gap().table(StudyGrids.effects(scenarios.get(0), other));
        }
    }

    private void sweep(Page page, String product, Sweep sweep) {
        List<Sweep.Point> points = sweep.points();
        List<Model> models = sweep.models();
        page.heading(report.about(product, sweep.input().label())).paragraph(Verdict.of(sweep));
        page.chartOfRowsBelow(
                540,
                250,
                first -> new Chart(
                        Measure.TOTAL_COST.label(),
                        sweep.input().label(),
                        new Chart.Cells(
                                page.range(0, first, 0, first + points.size() - 1),
                                points.stream().map(Sweep.Point::value).toList()),
                        IntStream.range(0, models.size())
                                .mapToObj(i ->
                                        RunSheets.line(models.get(i), page, i + 1, first, sweep.costs(models.get(i))))
                                .toList(),
                        "#,##0"));
        page.table(StudyGrids.sweep(sweep));
    }

    void today() {
        Today today = report.today();
        if (today == null) {
            return;
        }
        Page page = report.writer().page(Message.of("report.today")).title(Message.of("report.todayTitle"));
        Page levels = report.writer().page(Message.of("report.levels")).title(Message.of("report.levelsTitle"));
        page.heading(TodayWords.summary(today));
        if (!today.lines().isEmpty()) {
            page.table(StudyGrids.actions(today));
        }
        levels.heading(today.model().label()).table(StudyGrids.levels(today));
    }

    void portfolio() {
        if (!report.manyProducts()) {
            return;
        }
        Grid grid = Grids.portfolio(report.portfolio());
        Page page = report.writer().page(Message.of("report.portfolio")).listHeader(grid.header(), 1);
        List<Model> models = report.comparison().models();
        for (int i = 0; i < products.size(); i++) {
            Comparison comparison = products.get(i).comparison();
            List<Object> row = cells(grid.rows().get(i));
            if (comparison != null) {
                int at = page.nextRow();
                withFormula(
                        row,
                        2,
                        "E" + at + "-"
                                + Page.cell(4 + models.indexOf(comparison.best().model()), at));
                withFormula(row, 3, shareOfBaseline(at));
            }
            page.row(row);
        }
        int last = page.endList();
        List<Object> totals = cells(grid.totals());
        for (int column = 2; column < totals.size(); column++) {
            withFormula(
                    totals,
                    column,
                    column == 3
                            ? shareOfBaseline(page.nextRow())
                            : "SUM(" + Page.cell(column, 2) + ":" + Page.cell(column, last) + ")");
        }
        page.totalRow(totals);
    }

    private static String shareOfBaseline(int row) {
        return "IF(E" + row + "=0,0,C" + row + "/E" + row + ")";
    }
}
