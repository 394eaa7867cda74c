package org.sidestock.ui.whatif;

import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Interval;
import org.sidestock.policy.Model;
import org.sidestock.report.Grid;
import org.sidestock.report.Measure;
import org.sidestock.report.StudyGrids;
import org.sidestock.report.Verdict;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Choice;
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
    private final Button start;
    private final StackPane body = Layouts.grow(new StackPane());
    private final Label verdict = Kit.prose("", "verdict");
    private final Node page;
    private Optional<Sweep> drawn = Optional.empty();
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
        start = kit.button(
                "whatif.sweep",
                Feather.TRENDING_UP,
                () -> {
                    if (results != null && !session.refusals().stopWork()) {
                        controller.sweep(results);
                    }
                },
                "accent");
        verdict.setId("sweep-verdict");
        page = Layouts.page(
                Layouts.toolbar(
                        kit.labelled("whatif.vary", input),
                        kit.labelled("grid.from", from),
                        kit.labelled("grid.to", to),
                        kit.labelled("study.points", points),
                        start),
                problem,
                verdict,
                body);
    }

    Node node() {
        return page;
    }

    void draw(Shown shown) {
        results = shown;
        Optional<Sweep> sweep = Optional.ofNullable(shown.result().sweep());
        sweep.ifPresent(controller::startFrom);
        drawRange();
        start.setDisable(!session.runner().canRun() || session.workspace().resultsAreOutOfDate());
        if (!sweep.equals(drawn) || body.getChildren().isEmpty()) {
            drawn = sweep;
            verdict.setText(sweep.map(Verdict::of).map(kit::text).orElse(""));
            body.getChildren()
                    .setAll(sweep.map(this::result)
                            .orElseGet(() -> Kit.emptyState(
                                    Feather.GIT_BRANCH,
                                    kit.text(shown.results().isRange() ? "whatif.emptyRange" : "whatif.empty"))));
        }
    }

    private void drawRange() {
        input.offer(List.of(SweepInput.values()), controller.input());
        from.show(controller.from()).setRange(controller.input().range());
        to.show(controller.to()).setRange(controller.input().range());
        points.show((double) controller.points());
    }

    private Node result(Sweep sweep) {
        NumberAxis values = Charts.numbers(kit.text(sweep.input().label()));
        // An axis that starts at zero would cut the first points in half.
        values.setAutoRangeStickyZero(false);
        JFreeChart chart = Charts.lines(kit.theme(), values, kit.text(Measure.TOTAL_COST.label()), false);
        for (Model model : sweep.models()) {
            XYSeries series = new XYSeries(kit.text(model.label()));
            List<Double> costs = sweep.costs(model);
            IntStream.range(0, costs.size())
                    .forEach(i -> series.add(sweep.points().get(i).value(), costs.get(i)));
            int line = Charts.addLine(chart, series, Charts.colour(model), Charts.LINE);
            Charts.renderer(chart).setSeriesShapesVisible(line, true);
            Charts.renderer(chart).setSeriesShape(line, new Ellipse2D.Double(-3, -3, 6, 6));
        }
        sweep.breakEvens().forEach(point -> chart.getXYPlot().addDomainMarker(marker(point, sweep)));
        ChartView lines = new ChartView(session, kit, "whatif.chart").show(chart);
        lines.setMinHeight(kit.em(20));
        return Layouts.column(Layouts.grow(Layouts.card(Layouts.grow(lines))), table(sweep));
    }

    /** Where it is too wide, the models' costs stay side by side, and what transfers save goes under them. */
    private FoldingTable table(Sweep sweep) {
        Grid grid = StudyGrids.sweep(sweep);
        int afterCosts = 1 + sweep.models().size();
        return new FoldingTable(kit, "whatif.table", ROWS_IN_SIGHT)
                .show(grid, FoldingTable.cutBefore(afterCosts, grid));
    }

    private ValueMarker marker(Sweep.BreakEven point, Sweep sweep) {
        ValueMarker marker = new ValueMarker(point.value(), kit.theme().text(), Charts.DASHED);
        boolean onTheLeft = 2 * point.value()
                < sweep.points().get(0).value()
                        + sweep.points().get(sweep.points().size() - 1).value();
        marker.setLabel(
                point.equals(sweep.breakEvens().get(0))
                        ? kit.text("whatif.breakEven", Figures.significant(point.value()))
                        : null);
        marker.setLabelFont(kit.theme().font());
        marker.setLabelPaint(kit.theme().text());
        marker.setLabelBackgroundColor(kit.theme().paper());
        marker.setLabelOffset(new RectangleInsets(6, 6, 6, 6));
        marker.setLabelAnchor(onTheLeft ? RectangleAnchor.BOTTOM_RIGHT : RectangleAnchor.BOTTOM_LEFT);
        marker.setLabelTextAnchor(onTheLeft ? TextAnchor.BOTTOM_LEFT : TextAnchor.BOTTOM_RIGHT);
        return marker;
    }
}
