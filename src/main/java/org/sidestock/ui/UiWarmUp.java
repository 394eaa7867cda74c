package org.sidestock.ui;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYSeries;
import org.sidestock.report.Grid;
import org.sidestock.report.Value;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.state.Session;

/**
 * Lays out a table, a spreadsheet and a chart off stage while the user reads the welcome screen. The first of each takes
 * a few tenths of a second to load, which the first screen to show one is then spared.
 */
final class UiWarmUp {
    private static final Duration PAUSE = Duration.millis(60);

    private UiWarmUp() {}

    static void start(Session session, Kit kit) {
        List<Supplier<Node>> parts = List.of(() -> table(kit), () -> chart(session, kit), UiWarmUp::spreadsheet);
        Timeline timeline = new Timeline();
        for (Supplier<Node> part : parts) {
            timeline.getKeyFrames()
                    .add(new KeyFrame(PAUSE.multiply(timeline.getKeyFrames().size() + 1), event -> {
                        if (session.runner().running().isEmpty()) {
                            layOut(kit, part.get());
                        }
                    }));
        }
        timeline.play();
    }

    private static void layOut(Kit kit, Node node) {
        StackPane root = new StackPane(node);
        kit.applyStyles(root);
        new Scene(root, 600, 400).snapshot(null);
    }

    private static Node table(Kit kit) {
        List<Object> row = List.of("", 1, Value.money(1), LocalDate.EPOCH);
        return new GridTable(kit, "sales.daily").show(new Grid(row, Collections.nCopies(20, row).stream()));
    }

    private static Node chart(Session session, Kit kit) {
        JFreeChart chart = Charts.lines(kit.theme(), Charts.dates(), "", true);
        XYSeries line = new XYSeries("");
        line.add(0, 1);
        Charts.addLine(chart, line, kit.theme().text(), Charts.LINE);
        return new ChartView(session, kit, "sales.chart").show(chart);
    }

    private static Node spreadsheet() {
        return new SpreadsheetView();
    }
}
