package org.sidestock.ui.optimize;

import java.awt.geom.Path2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Stage;
import org.sidestock.policy.Model;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Kit;

/** The best cost after each step: solid during a search's first stage, and dashed from the diamond where the next begins. */
final class ConvergenceChart {
    private static final double DIAMOND = 5;
    private static final int MIN_STEPS = 50;

    /** The axis spans at least this share of the cost each way, so that a level line does not stand among fractions of a cent. */
    private static final double FLAT_MARGIN = 0.01;

    private ConvergenceChart() {}

    static JFreeChart of(Kit kit, Map<Model, OptimizeController.Curve> curves) {
        NumberAxis steps = Charts.numbers(kit.text("report.step"));
        steps.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        JFreeChart chart = Charts.lines(kit.theme(), steps, kit.text("report.bestCost"), false);
        int longest = curves.values().stream()
                .mapToInt(curve -> curve.convergence().steps())
                .reduce(MIN_STEPS, Math::max);
        steps.setRange(0, longest * 1.02);
        chart.getXYPlot()
                .getRangeAxis()
                .setTickLabelsVisible(curves.values().stream().anyMatch(OptimizeController.Curve::hasCost));
        chart.getXYPlot().getRangeAxis().setTickLabelInsets(new RectangleInsets(7, 4, 7, 4));
        curves.values().stream()
                .mapToDouble(OptimizeController.Curve::cost)
                .max()
                .ifPresent(cost ->
                        chart.getXYPlot().getRangeAxis().setAutoRangeMinimumSize(Math.max(1, 2 * FLAT_MARGIN * cost)));
        curves.forEach((model, curve) -> {
            add(chart, kit, model, curve.convergence());
            if (curve.ended()) {
                carryOn(chart, kit, model, curve, longest);
            }
        });
        return chart;
    }

    private static void add(JFreeChart chart, Kit kit, Model model, Convergence convergence) {
        Map<Stage, XYSeries> stages = new LinkedHashMap<>();
        List<Convergence.Change> changes = convergence.changes();
        for (int i = 0; i < changes.size(); i++) {
            Convergence.Change change = changes.get(i);
            String name = stages.isEmpty()
                    ? kit.text(model.label())
                    : kit.text("explain.ofStore", model.label(), change.stage().label());
            XYSeries series = stages.computeIfAbsent(change.stage(), stage -> new XYSeries(name, false));
            if (series.isEmpty() && i > 0) {
                series.add(change.step(), changes.get(i - 1).cost(), false);
            }
            series.add(change.step(), change.cost(), false);
            series.add(i + 1 < changes.size() ? changes.get(i + 1).step() : convergence.steps(), change.cost(), false);
        }
        boolean first = true;
        for (XYSeries series : stages.values()) {
            int line = Charts.addLine(chart, series, Charts.colour(model), first ? Charts.LINE : Charts.DASHED);
            Charts.renderer(chart).setSeriesVisibleInLegend(line, first);
            if (!first) {
                markStart(chart, model, series);
            }
            first = false;
        }
    }

    /** A model without a curve is a level line. One whose search ended early goes on as a thin one. */
    private static void carryOn(JFreeChart chart, Kit kit, Model model, OptimizeController.Curve curve, int lastStep) {
        int steps = curve.convergence().steps();
        XYSeries level = new XYSeries(kit.text(model.label()) + (steps == 0 ? "" : "  "));
        level.add(steps, curve.cost(), false);
        level.add(lastStep, curve.cost(), false);
        int line = Charts.addLine(chart, level, Charts.colour(model), curve.isLevel() ? Charts.LINE : Charts.THIN);
        Charts.renderer(chart).setSeriesVisibleInLegend(line, steps == 0);
    }

    private static void markStart(JFreeChart chart, Model model, XYSeries stage) {
        XYSeries start = new XYSeries(stage.getKey() + " ");
        start.add(stage.getDataItem(0), false);
        Path2D diamond = new Path2D.Double();
        diamond.moveTo(0, -DIAMOND);
        diamond.lineTo(DIAMOND, 0);
        diamond.lineTo(0, DIAMOND);
        diamond.lineTo(-DIAMOND, 0);
        diamond.closePath();
        int line = Charts.addLine(chart, start, Charts.colour(model), Charts.THIN);
        XYLineAndShapeRenderer renderer = Charts.renderer(chart);
        renderer.setSeriesShape(line, diamond);
        renderer.setSeriesShapesVisible(line, true);
        renderer.setSeriesVisibleInLegend(line, false);
        renderer.setSeriesToolTipGenerator(
                line, (data, series, item) -> stage.getKey().toString());
    }
}
