package org.sidestock.io.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sheet.Page;
import org.sidestock.io.sheet.WorkbookWriter;
import org.sidestock.model.Progress;
import org.sidestock.project.NamedScenario;
import org.sidestock.study.Portfolio;
import org.sidestock.study.today.Today;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** The workbook for managers, the same from Export and from --out. Its first sheet holds the answer. */
public final class ResultWorkbook {
    private ResultWorkbook() {}

    /** Today's actions and levels alone. */
    public static void writeToday(Path file, Portfolio portfolio, Today today, Language language) {
        WorkbookWriter.write(
                file,
                language,
                Progress.NONE,
                writer -> new StudySheets(Report.of(writer, portfolio, today, "")).today());
    }

    /**
     * Whole or not at all. If it is stopped, it throws a {@link CancellationException}.
     *
     * @param product whose maps and curves are drawn; every other sheet covers all the products
     */
    public static void write(
            Path file,
            Portfolio portfolio,
            @Nullable Today today,
            String product,
            List<NamedScenario> scenarios,
            Language language,
            Progress progress) {
        WorkbookWriter.write(file, language, progress, writer -> {
            Report report = Report.of(writer, portfolio, today, product);
            Page summary = writer.page(Message.of("report.summary"));
            CostSheets costs = new CostSheets(report);
            StudySheets studies = new StudySheets(report);
            RunSheets runs = new RunSheets(report);
            costs.write();

            runs.transfers();
            runs.convergence();
            runs.events(progress.part(0.05, 0.2));
            runs.ledger(progress.part(0.2, 0.75));
            studies.confidence();
            studies.whatIf(scenarios);
            studies.today();
            studies.portfolio();
            new InputsSheet(report).write();
            new SummarySheet(report, costs, studies.heldOutSavings()).write(summary);
            progress.advance(0.85);
        });
    }
}
