package org.sidestock.io.export;

import static org.sidestock.report.Grid.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.lists.InputWriter;
import org.sidestock.io.xlsx.SheetWriter;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.report.Grid;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.text.Version;

/** Everything needed to reproduce the result. With the sheets after it, the workbook is itself an input file. */
final class InputsSheet {
    private static final int MAX_WARNINGS = 20_000;

    /** More would make the workbook too large to mail, and slow to open. */
    private static final int MAX_SALES_ROWS = 500_000;

    private final ReportContext report;
    private final RunOptions options;

    InputsSheet(ReportContext report) {
        this.report = report;
        this.options = report.portfolio().options();
    }

    void write(@Nullable Today today, List<Message> warnings) {
        InputWriter inputs = new InputWriter(report.writer(), report.inputs());
        boolean withSales = inputs.salesRows() <= MAX_SALES_ROWS;
        SheetWriter page = report.page(Message.of("report.inputs"), Message.of("report.inputsTitle"));
        page.paragraph(Message.of(withSales ? "report.again" : "report.againWithoutSales"));
        RerunCommands rerun = new RerunCommands(
                report.portfolio(), report.answer().result(), withSales ? "THIS.xlsx" : "SALES --network THIS.xlsx");
        for (RerunCommands.Step step : rerun.steps(today)) {
            page.heading(step.figures())
                    .paragraph(step.command().map(Message::verbatim).orElse(Message.of("report.noCommand")));
        }
        page.keepTogether().gap();
        Stream<List<Object>> run = Stream.of(
                cells(Message.of("report.version"), Version.number()),
                cells(Message.of("report.source"), report.inputs().source()),
                cells(Message.of("study.seed"), String.valueOf(options.seed())),
                cells(Message.of("study.swarmOnly"), Message.yesOrNo(options.swarmOnly())),
                cells(
                        Message.of("study.forecastMethod"),
                        report.inputs().forecastMethod().label()));
        page.table(new Grid(cells(Message.of("grid.input"), Message.of("workbook.value")), run));
        page.gap()
                .table(new Grid(
                        cells(Message.of("report.swarm"), Message.of("workbook.value")),
                        Arrays.stream(SwarmSetting.values())
                                .map(setting ->
                                        cells(setting.label(), options.swarm().get(setting)))));

        if (!warnings.isEmpty()) {
            page.heading(Message.of("report.restsOn"));
        }
        warnings.stream().limit(MAX_WARNINGS).forEach(page::note);
        if (withSales) {
            inputs.sales();
        }
        inputs.otherSheets(false);
    }
}
