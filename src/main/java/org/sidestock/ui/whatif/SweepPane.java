package org.sidestock.ui.whatif;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Interval;
import org.sidestock.report.Grid;
import org.sidestock.report.StudyGrids;
import org.sidestock.report.SweepWords;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Command;
import org.sidestock.ui.kit.CommandButton;
import org.sidestock.ui.kit.FoldingTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.NumberField;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** Sets up a sweep, and plots each model's cost over it. */
final class SweepPane {
    private static final int ROWS_IN_SIGHT = 12;

    private final Session session;
    private final Kit kit;
    private final WhatIfController controller;
    private final NumberField from;
    private final NumberField to;
    private final NumberField points;
    private final Choice<SweepInput> input;
    private final CommandButton start;
    private final StackPane body = Layouts.grow(new StackPane());
    private final Label verdict = Kit.prose("", "verdict");
    private final Label basis = Kit.prose("", "muted");
    private final Label outOfDate = Kit.prose("", "banner");
    private final Node page;
    private List<?> drawn = List.of();
    private @Nullable Shown results;

    SweepPane(Session session, Kit kit, WhatIfController controller) {
        this.session = session;
        this.kit = kit;
        this.controller = controller;
        Label problem = Kit.prose("", "problem");
        from = new NumberField(kit, Message.of("grid.from"), Interval.UNITS, problem, controller::setFrom);
        to = new NumberField(kit, Message.of("grid.to"), Interval.UNITS, problem, controller::setTo);
        points = new NumberField(kit, Message.of("study.points"), Sweep.POINTS, problem, controller::setPoints);
        from.setPrefWidth(kit.em(6));
        to.setPrefWidth(kit.em(6));
        points.setPrefWidth(kit.em(3.5));
        input = new Choice<>(each -> kit.text(each.label()), chosen -> {
            controller.vary(chosen);
            drawRange();
        });
        start = new CommandButton(
                session,
                kit,
                "whatif.sweep",
                Feather.TRENDING_UP,
                Command.study(session, () -> {
                    if (results != null && !session.refusals().blocksWork()) {
                        controller.sweep(results);
                    }
                }),
                "accent");
        outOfDate.setId("sweep-out-of-date");
        verdict.setId("sweep-verdict");
        page = Layouts.page(
                Layouts.toolbar(
                        kit.labelled("whatif.vary", input),
                        kit.labelled("grid.from", from),
                        kit.labelled("grid.to", to),
                        kit.labelled("study.points", points),
                        start),
                problem,
                outOfDate,
                verdict,
                basis,
                body);
    }

    Node node() {
        return page;
    }

    void draw(Shown shown) {
        results = shown;
        Optional<Sweep> current = Optional.ofNullable(shown.result().sweep());
        Optional<Sweep> sweep = current.or(() -> shown.earlier()
                .map(ProductResult::sweep)
                .map(earlier -> earlier.only(shown.comparison().models())));
        sweep.ifPresent(controller::startFrom);
        drawRange();
        start.refresh();
        Optional<Sweep.Partial> running = controller.running();
        outOfDate.setText(
                current.isEmpty() && sweep.isPresent() && running.isEmpty() ? kit.text("whatif.outOfDate") : "");
        List<?> wanted = List.of(
                sweep, running, shown.comparison().models(), shown.result().product());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            running.ifPresentOrElse(soFar -> drawRunning(soFar, shown), () -> drawFinished(sweep, shown));
        }
    }

    /** A break-even waits for the last point, which may move it. */
    private void drawRunning(Sweep.Partial soFar, Shown shown) {
        List<Double> values = soFar.values();
        Optional<Sweep> sweep = soFar.of(shown.result().product())
                .map(all -> all.only(shown.comparison().models()));
        verdict.setText(kit.text("whatif.progress", soFar.finished().size(), values.size()));
        basis.setText("");
        body.getChildren()
                .setAll(sweep.map(each -> result(each, SweepChart.running(kit, each, values)))
                        .orElseGet(() -> Kit.emptyState(Feather.LOADER, kit.text("whatif.firstPoint"))));
    }

    private void drawFinished(Optional<Sweep> sweep, Shown shown) {
        verdict.setText(sweep.map(SweepWords::finding).map(kit::text).orElse(""));
        basis.setText(sweep.flatMap(SweepWords::basis).map(kit::text).orElse(""));
        body.getChildren()
                .setAll(sweep.map(each -> result(each, SweepChart.finished(kit, each)))
                        .orElseGet(() -> Kit.emptyState(
                                Feather.GIT_BRANCH,
                                kit.text(shown.results().isRange() ? "whatif.emptyRange" : "whatif.empty"))));
    }

    private void drawRange() {
        input.offer(List.of(SweepInput.values()), controller.input());
        from.show(controller.from()).setRange(controller.input().range());
        to.show(controller.to()).setRange(controller.input().range());
        points.show((double) controller.points());
    }

    private Node result(Sweep sweep, JFreeChart chart) {
        ChartView lines = new ChartView(session, kit, "whatif.chart").show(chart);
        lines.setMinHeight(kit.em(25));
        return Layouts.column(Layouts.grow(Layouts.card(Layouts.grow(lines))), table(sweep));
    }

    /** Where it is too wide, the models' costs stay side by side, and what transfers save goes under them. */
    private FoldingTable table(Sweep sweep) {
        Grid grid = StudyGrids.sweep(sweep);
        int afterCosts = 1 + sweep.models().size();
        return new FoldingTable(kit, "whatif.table", ROWS_IN_SIGHT)
                .show(grid, FoldingTable.cutBefore(afterCosts, grid));
    }
}
