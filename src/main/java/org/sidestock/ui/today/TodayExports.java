package org.sidestock.ui.today;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.sidestock.io.export.CsvLayout;
import org.sidestock.io.export.ReadyLayout;
import org.sidestock.io.export.TodayCsv;
import org.sidestock.io.export.TodayWorkbook;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Session;

/** Writes today's list to files, whole and as it stands. The name offered for one that is out of date says so. */
final class TodayExports {
    private static final String LAYOUT = "csvLayout";

    /** The one export that is not the list. */
    private static final String LEVELS = "-levels";

    private final Session session;

    TodayExports(Session session) {
        this.session = session;
    }

    /** The project's own, or else the columns that an earlier release kept in the preferences, or else the plain one. */
    CsvLayout layout() {
        Map<String, String> saved = session.workspace().project().orElseThrow().csvLayout();
        try {
            return saved.isEmpty()
                    ? session.preferences()
                            .get(LAYOUT)
                            .filter(text -> !text.isEmpty())
                            .map(CsvLayout::parse)
                            .orElseGet(ReadyLayout.PLAIN::layout)
                    : CsvLayout.fromSaved(saved);
        } catch (BadInputException e) {
            session.dialogs().error(Message.of("layout.unreadable", e.reason()));
            return ReadyLayout.PLAIN.layout();
        }
    }

    void remember(CsvLayout layout) {
        session.workspace().editProject(project -> project.withCsvLayout(layout.toSaved()));
    }

    void sheet(Today today) {

        export("today.sheet", today, "", ".xlsx", (file, language) -> TodayWorkbook.write(file, today, language));
    }

    void csv(Today today) {
        CsvLayout layout = layout();
        Language language = session.preferences().language();
        List<Path> sources = session.workspace().sources();
        session.documents()
                .exportFiles(
                        "today.csv",
                        name(today, "") + ".csv",
                        file -> TodayCsv.written(TodayCsv.write(file, today, layout, language, sources)),
                        new Sending(session.workspace()).exportOf(today));
    }

    void levels(Today today) {
        export("today.levelsCsv", today, LEVELS, ".csv", (file, language) -> TodayCsv.writeLevels(file, today));
    }

    void pickLists(Today today, List<Today.Truck> trucks) {

        export(
                "today.pickLists",
                today,
                "-pick-lists",
                ".xlsx",
                (file, language) -> TodayWorkbook.writePickLists(file, today, trucks, language));
    }

    private void export(
            String titleKey, Today today, String part, String extension, BiConsumer<Path, Language> writer) {
        Language language = session.preferences().language();
        session.documents()
                .export(
                        titleKey,
                        name(today, part) + extension,
                        (file, progress) -> writer.accept(file, language),
                        part.equals(LEVELS) ? () -> {} : new Sending(session.workspace()).exportOf(today));
    }

    private String name(Today today, String part) {
        return session.documents().baseName() + "-" + today.date() + part + (today.outOfDate() ? "-out-of-date" : "");
    }
}
