package org.sidestock.io.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.xlsx.WorkbookWriter;
import org.sidestock.model.Progress;
import org.sidestock.project.Project;
import org.sidestock.report.Answer;
import org.sidestock.report.ResultNotes;
import org.sidestock.report.Verdict;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.today.Today;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** The workbook for managers, the same from Export and from --out. Its first sheet holds the answer, its visible sheets print in about ten pages, and the rest are hidden. */
public final class ResultWorkbook {
    private ResultWorkbook() {}

    /** Of the project's results, which it must have. Whole or not at all. If it is stopped, it throws a {@link CancellationException}. */
    public static void write(Path file, Project project, @Nullable Today today, Language language, Progress progress) {
        Portfolio portfolio = Objects.requireNonNull(project.results());
        WorkbookWriter.write(file, language, progress, writer -> {
            ReportContext report = new ReportContext(
                    writer,
                    portfolio,
                    Answer.of(portfolio).outOfDate(project.resultsAreOutOfDate()),
                    Playback.of(portfolio),
                    project.resultsAreOutOfDate());
            if (report.outOfDate()) {
                writer.setPrintHeader(Message.of("report.outOfDateMark"));
            } else {
                Verdict.caveats(report.answer()).ifPresent(writer::setPrintHeader);
            }
            SummarySheet summary = new SummarySheet(report);
            CostSheets costs = new CostSheets(report);
            StudySheets studies = new StudySheets(report);
            RunSheets runs = new RunSheets(report);
            EventAndLedgerSheets lists = new EventAndLedgerSheets(report);
            costs.write();
            new BreakdownSheet(report).write();
            new StoreCostSheet(report).write();
            writer.hidden(runs::settings);
            runs.transfers(progress.part(0, 0.4));
            writer.hidden(runs::convergence);
            lists.events(progress.part(0.4, 0.5));
            lists.ledger(progress.part(0.5, 0.8));
            studies.confidence();
            studies.whatIf(project.scenarios());
            if (today != null) {
                new TodayWorkbook(writer, today).writeForManagers();
            }
            if (portfolio.isRange()) {
                new ProductSheets(report).write();
            }
            List<Message> notes = ResultNotes.of(portfolio);
            writer.hidden(() -> new InputsSheet(report).write(today, notes));
            summary.write(notes, new SummaryTables(report, costs, studies.heldOutSavings()));
            progress.advance(0.85);
        });
    }
}
