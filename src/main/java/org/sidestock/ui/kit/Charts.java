package org.sidestock.ui.kit;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.labels.StandardCategoryToolTipGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.sidestock.policy.Model;
import org.sidestock.report.ChartTheme;
import org.sidestock.report.ModelColours;

/** The one chart theme, which follows the application's. */
public final class Charts {
    public static final Stroke LINE = new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    public static final Stroke THIN = new BasicStroke(1);
    public static final Stroke DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

    private static final double DIGIT_EM = 0.6;

    private Charts() {}

    /** Lines, to be added with {@link #addLine}. */
    public static JFreeChart lines(ChartTheme theme, ValueAxis across, String upLabel, boolean fromZero) {
        NumberAxis up = new NumberAxis(upLabel);
        up.setAutoRangeIncludesZero(fromZero);
        up.setNumberFormatOverride(NumberFormat.getNumberInstance());
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        XYPlot plot = new XYPlot(new XYSeriesCollection(), themed(across, theme), themed(up, theme), renderer);
        across.setLowerMargin(0.01);
        across.setUpperMargin(0.03);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(theme.rule());
        plot.setRangeGridlineStroke(THIN);
        return themed(plot, theme);
    }

    /** Returns the line's index, for further styling. */
    public static int addLine(JFreeChart chart, XYSeries series, Paint paint, Stroke stroke) {
        XYSeriesCollection lines = (XYSeriesCollection) chart.getXYPlot().getDataset();
        lines.addSeries(series);
        renderer(chart).setSeriesPaint(lines.getSeriesCount() - 1, paint);
        renderer(chart).setSeriesStroke(lines.getSeriesCount() - 1, stroke);
        return lines.getSeriesCount() - 1;
    }

    /** A series of dots with no line between them. */
    public static void addDots(JFreeChart chart, XYSeries series, Paint paint) {
        int line = addLine(chart, series, paint, THIN);
        renderer(chart).setSeriesLinesVisible(line, false);
        markPoints(chart, line);
    }

    /** Puts a dot on each point of a line. */
    public static void markPoints(JFreeChart chart, int line) {
        renderer(chart).setSeriesShapesVisible(line, true);
        renderer(chart).setSeriesShape(line, new Ellipse2D.Double(-3, -3, 6, 6));
    }

    public static XYLineAndShapeRenderer renderer(JFreeChart chart) {
        return (XYLineAndShapeRenderer) chart.getXYPlot().getRenderer();
    }

    public static NumberAxis numbers(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setTickLabelInsets(new RectangleInsets(2, 14, 2, 14));
        return axis;
    }

    /** For values from {@link #millis}. */
    public static DateAxis dates() {
        TimeZone utc = TimeZone.getTimeZone("UTC");
        DateAxis axis = new DateAxis(null, utc, Locale.getDefault());
        SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);
        format.setTimeZone(utc);
        axis.setDateFormatOverride(format);
        axis.setTickLabelInsets(new RectangleInsets(2, 14, 2, 14));
        return axis;
    }

    public static double millis(LocalDate date) {
        return (double) TimeUnit.DAYS.toMillis(date.toEpochDay());
    }

    /** The bars run across, which leaves room for the models' names. */
    public static JFreeChart bars(ChartTheme theme, CategoryDataset data, BarRenderer renderer, NumberFormat format) {
        NumberAxis up = new NumberAxis();
        CategoryAxis across = new CategoryAxis();
        up.setNumberFormatOverride(format);
        across.setMaximumCategoryLabelLines(3);

        across.setLowerMargin(0.03);
        across.setUpperMargin(0.03);
        across.setTickLabelInsets(new RectangleInsets(2, 0, 2, 0));
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.16);
        renderer.setItemMargin(0.04);
        renderer.setDefaultToolTipGenerator(new StandardCategoryToolTipGenerator("{1}, {0}: {2}", format));
        CategoryPlot plot = new CategoryPlot(data, themed(across, theme), themed(up, theme), renderer);
        plot.setRangeGridlinePaint(theme.rule());
        plot.setRangeGridlineStroke(THIN);

        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setAxisOffset(new RectangleInsets(0, 10, 0, 0));
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.34f);
        plot.getRangeAxis().setTickLabelInsets(new RectangleInsets(2, 8, 2, 8));
        JFreeChart chart = themed(plot, theme);
        // The last figure of the axis may be centred on the plot's edge, and half of it then lies outside.
        double halfOfLastFigure = format.format(Math.rint(up.getUpperBound())).length()
                * DIGIT_EM
                * theme.font().getSize2D()
                / 2;
        chart.setPadding(
                new RectangleInsets(4, 0, 0, Math.max(chart.getPadding().getRight(), halfOfLastFigure)));
        return chart;
    }

    public static NumberFormat percentages() {
        NumberFormat format = NumberFormat.getPercentInstance();
        format.setMaximumFractionDigits(1);
        return format;
    }

    public static Color colour(Model model) {
        return new Color(ModelColours.of(model));
    }

    public static <A extends Axis> A themed(A axis, ChartTheme theme) {
        axis.setLabelFont(theme.font());
        axis.setTickLabelFont(theme.font().deriveFont(theme.font().getSize2D() - 1));
        axis.setLabelPaint(theme.faint());
        axis.setTickLabelPaint(theme.faint());
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    private static JFreeChart themed(Plot plot, ChartTheme theme) {
        JFreeChart chart = new JFreeChart(null, theme.font(), plot, true);
        plot.setBackgroundPaint(theme.paper());
        plot.setOutlineVisible(false);
        chart.setBackgroundPaint(theme.paper());
        chart.setPadding(new RectangleInsets(4, 0, 0, 24));
        chart.getLegend().setBackgroundPaint(theme.paper());
        chart.getLegend().setFrame(BlockBorder.NONE);
        chart.getLegend().setItemFont(theme.font());
        chart.getLegend().setItemPaint(theme.text());
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 4, 22));
        return chart;
    }

    /** The day in which a value of a date axis lies, where each day is centred on its {@link #millis}. */
    public static LocalDate date(double millis) {
        return LocalDate.ofEpochDay(Math.round(millis / (double) TimeUnit.DAYS.toMillis(1)));
    }

    /** Where a day begins on a date axis. */
    public static double startOf(LocalDate date) {
        return millis(date) - (double) TimeUnit.HOURS.toMillis(12);
    }

    public static double endOf(LocalDate date) {
        return startOf(date.plusDays(1));
    }

    /** Just these days. */
    public static DateAxis dates(LocalDate first, LocalDate last) {
        DateAxis axis = dates();
        axis.setRange(startOf(first), endOf(last));
        return axis;
    }

    /** The line between the last day of sales and the days to come. */
    public static ValueMarker closeOf(LocalDate day, ChartTheme theme) {
        return new ValueMarker(endOf(day), theme.faint(), THIN);
    }
}
