package org.sidestock.ui.today;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.sidestock.project.Project;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.SendingWords;
import org.sidestock.report.Value;
import org.sidestock.study.today.TrackRecord;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;

/** What happened after each past list, and under that the lines of the one that is selected. */
final class TrackRecordPane {
    private static final int DATES_IN_SIGHT = 6;

    private final GridTable dates;
    private final GridTable lines;
    private final Latest<TrackRecord> latest;
    private final Node node;
    private List<TrackRecord.Entry> entries = List.of();

    TrackRecordPane(Session session, Kit kit) {
        Label problem = Kit.prose("", "problem");
        dates = new GridTable(kit, "today.view.record").fitting(DATES_IN_SIGHT);
        lines = new GridTable(kit, "today.pastLines");
        lines.setPlaceholder(kit.label("today.noPastLines", "muted"));
        dates.getSelectionModel().selectedItemProperty().addListener(item -> drawLines());
        latest = new Latest<>(session.jobs(), this::draw, reason -> problem.setText(kit.text(reason)));
        node = Layouts.column(
                problem,
                dates,
                Kit.prose(kit.text("sending.record.help"), "muted", "small-print"),
                Layouts.grow(lines));
    }

    Node show(Project project) {
        latest.request(List.of(project.inputs(), project.log()), project::trackRecord);
        return node;
    }

    private void draw(TrackRecord record) {
        entries = record.entries();
        dates.show(SendingWords.trackRecord(record));
        dates.getItems().stream()
                .filter(row -> !entries.get(row.index()).lists().isEmpty())
                .findFirst()
                .ifPresent(row -> dates.getSelectionModel()
                        .clearAndSelect(dates.getItems().indexOf(row)));
        drawLines();
    }

    private void drawLines() {
        lines.show(new Grid(
                List.of(
                        Message.of("grid.from"),
                        Message.of("grid.to"),
                        Grids.PRODUCT,
                        Message.of("sending.record.proposed"),
                        Message.of("sending.record.sent"),
                        Message.of("workbook.arrives"),
                        Message.of("sending.record.forecast")),
                Stream.ofNullable(dates.getSelectionModel().getSelectedItem())
                        .filter(row -> row.index() < entries.size())
                        .flatMap(row -> entries.get(row.index()).lists().stream())
                        .flatMap(list -> list.lines().stream())
                        .map(line -> Grid.cells(
                                line.from(),
                                line.to(),
                                line.product(),
                                line.proposed(),
                                line.units(),
                                line.arrives(),
                                Value.decimal(line.expectedDemand())))));
    }
}
