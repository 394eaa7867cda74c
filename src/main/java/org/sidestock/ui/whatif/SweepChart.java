package org.sidestock.ui.whatif;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.sidestock.policy.Model;
import org.sidestock.report.Measure;
import org.sidestock.report.SweepWords;
import org.sidestock.study.Sweep;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Kit;

/** Each model's cost over a sweep, with a band between the two points that enclose a break-even. */
final class SweepChart {
    /** Of the axis, so that the first and last points are not cut in half. */
    private static final double MARGIN = 0.015;

    private SweepChart() {}

    /** The axis spans all the values that are to be tried, so it stands still as the points come. */
    static JFreeChart running(Kit kit, Sweep soFar, List<Double> values) {
        return lines(kit, soFar, new Range(values.get(0), values.get(values.size() - 1)));
    }

    static JFreeChart finished(Kit kit, Sweep sweep) {
        List<Sweep.Point> points = sweep.points();
        Range span =
                new Range(points.get(0).value(), points.get(points.size() - 1).value());
        JFreeChart chart = lines(kit, sweep, span);
        List<Sweep.BreakEven> changes = sweep.breakEvens();
        for (Sweep.BreakEven change : changes) {
            IntervalMarker band =
                    new IntervalMarker(change.below().value(), change.above().value());
            band.setPaint(kit.theme().rule());
            band.setOutlinePaint(null);
            if (change.equals(changes.get(0))) {
                label(kit, band, change, change.below().value() < span.getCentralValue());
            }
            chart.getXYPlot().addDomainMarker(band, Layer.BACKGROUND);
        }
        return chart;
    }

    private static JFreeChart lines(Kit kit, Sweep sweep, Range span) {
        NumberAxis values = Charts.numbers(kit.text(sweep.input().label()));
        JFreeChart chart = Charts.lines(kit.theme(), values, kit.text(Measure.TOTAL_COST.label()), false);
        chart.getXYPlot().getRangeAxis().setTickLabelInsets(new RectangleInsets(7, 4, 7, 4));
        if (span.getLength() > 0) {
            values.setRange(Range.expand(span, MARGIN, MARGIN));
        }
        if (sweep.input().range().whole()) {
            values.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
        for (Model model : sweep.models()) {
            XYSeries series = new XYSeries(kit.text(model.label()));
            List<Double> costs = sweep.costs(model);
            IntStream.range(0, costs.size())
                    .forEach(i -> series.add(sweep.points().get(i).value(), costs.get(i)));
            Charts.markPoints(chart, Charts.addLine(chart, series, Charts.colour(model), Charts.LINE));
        }
        return chart;
    }

    /** It starts inside the band and runs toward the middle of the chart. */
    private static void label(Kit kit, IntervalMarker band, Sweep.BreakEven change, boolean rightward) {
        band.setLabel(kit.text(SweepWords.label(change)));
        band.setLabelFont(kit.theme().font());
        band.setLabelPaint(kit.theme().text());
        band.setLabelBackgroundColor(kit.theme().paper());
        band.setLabelOffsetType(LengthAdjustmentType.CONTRACT);
        band.setLabelOffset(new RectangleInsets(6, 6, 6, 6));
        band.setLabelAnchor(rightward ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.BOTTOM_RIGHT);
        band.setLabelTextAnchor(rightward ? TextAnchor.BOTTOM_LEFT : TextAnchor.BOTTOM_RIGHT);
    }
}
