package org.sidestock.io.report;

import org.sidestock.io.sheet.Binder;
import org.sidestock.text.Language;
import java.util.List;
import org.sidestock.text.Message;
import org.sidestock.study.NamedScenario;
import org.sidestock.io.sheet.Page;
import java.nio.file.Path;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.model.Progress;
import java.util.stream.Stream;
/** The workbook for managers, the same from Export and from --out. Its first sheet holds the answer. */
public final class ResultWorkbook {
    private ResultWorkbook() {}

    /** Today's actions and levels alone. */
    public static void writeToday(Path file, Portfolio portfolio, Language language) {
        Binder.write(file, language, Progress.NONE, binder -> new StudySheets(Report.of(binder, portfolio, "")).today());
    }

    /**
     * Whole or not at all. If it is stopped, it throws a {@link CancellationException}.
     *
     * @param product whose maps and curves are drawn; every other sheet covers all the products
     */
    public static void write(Path file, Portfolio portfolio, String product, List<NamedScenario> scenarios, Language language, Progress progress) {
        Binder.write(file, language, progress, binder -> {
            Report report = Report.of(binder, portfolio, product);
            Page summary = binder.page(Message.of("report.summary"));
            CostSheets costs = new CostSheets(report);
            StudySheets studies = new StudySheets(report);
            RunSheets runs = new RunSheets(report);
            costs.write();
            new SummarySheet(report, costs).write(summary);
            runs.transfers();
            runs.convergence();
            runs.events(progress.part(0.05, 0.2));
            runs.ledger(progress.part(0.2, 0.75));
            studies.confidence();
            studies.whatIf(scenarios);
            studies.today();
            studies.portfolio();
            new InputsSheet(report).write();
            progress.advance(0.85);
        });
    }
}
