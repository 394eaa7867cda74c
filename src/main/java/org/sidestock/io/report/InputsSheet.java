package org.sidestock.io.report;

import static org.sidestock.report.Grid.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sidestock.io.sheet.Page;
import org.sidestock.io.workbook.InputWriter;
import org.sidestock.model.ForecastMethod;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.report.Grid;
import org.sidestock.report.ResultNotes;
import org.sidestock.study.HoldOut;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.text.Version;

/** All that is needed to get the same result again. With the sheets after it, the workbook is itself an input file. */
final class InputsSheet {
    private static final int MOST_WARNINGS = 20_000;

    private final Report report;
    private final RunOptions options;

    InputsSheet(Report report) {
        this.report = report;
        this.options = report.portfolio().options();
    }

    void write() {
        InputWriter inputs = new InputWriter(report.writer(), report.inputs());
        boolean withSales = inputs.salesFit();
        Page page = report.writer().page(Message.of("report.inputs")).title(Message.of("report.inputsTitle"));
        page.paragraph(Message.of(withSales ? "report.again" : "report.againWithoutSales"))
                .paragraph(Message.verbatim(command(withSales)))
                .gap();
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
        List<Message> warnings = ResultNotes.of(report.portfolio());
        if (!warnings.isEmpty()) {
            page.heading(Message.of("report.restsOn"));
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(page::note);
        if (withSales) {
            inputs.sales();
        }
        inputs.otherSheets(false);
    }

    private String command(boolean withSales) {
        StringBuilder line =
                new StringBuilder("sidestock optimize ").append(withSales ? "THIS.xlsx" : "SALES --network THIS.xlsx");
        line.append(" --seed ").append(options.seed()).append(options.swarmOnly() ? " --search swarm" : "");
        if (!options.models().equals(RunOptions.DEFAULTS.models())) {
            options.models().forEach(model -> line.append(" --model ").append(model.id()));
        }
        if (report.inputs().forecastMethod() != ForecastMethod.AUTOMATIC) {
            line.append(" --forecast ").append(report.inputs().forecastMethod().id());
        }
        options.swarm()
                .given()
                .forEach((setting, value) -> line.append(" --set ")
                        .append(setting.id())
                        .append('=')
                        .append(Figures.exact(value).toPlainString()));
        HoldOut test = report.featured().holdOut();
        if (test != null && test.fitted().days() == report.comparison().days()) {
            line.append(" --holdout-days ").append(test.heldOut().days());
        }
        return line.toString();
    }
}
