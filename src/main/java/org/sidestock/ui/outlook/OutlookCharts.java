package org.sidestock.ui.outlook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.sidestock.model.Cadence;
import org.sidestock.report.ChartTheme;
import org.sidestock.report.DayWords;
import org.sidestock.report.OutlookWords;
import org.sidestock.study.MarkedDays;
import org.sidestock.study.outlook.SalesOutlook;
import org.sidestock.study.today.StockProjection;
import org.sidestock.text.Figures;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Kit;

/** The chart of sales with their forecast, and the chart of projected stock. */
final class OutlookCharts {
    private static final int FORECAST = 0x2F81F7;
    private static final double MARK_OPACITY = 0.22;
    /** About so many letters fit across the narrowest chart. */
    private static final double LETTERS_ACROSS = 105;

    private static final Shape SQUARE = new Rectangle2D.Double(-5, -5, 10, 10);

    private OutlookCharts() {}

    static JFreeChart sales(Kit kit, SalesOutlook outlook) {
        ChartTheme theme = kit.theme();
        JFreeChart chart = Charts.lines(
                theme,
                Charts.dates(outlook.first(), outlook.last()),
                kit.text(OutlookWords.unit(outlook.cadence())),
                true);
        XYPlot plot = chart.getXYPlot();
        XYSeries sold = new XYSeries(kit.text("outlook.sales"));
        XYSeries empty = new XYSeries(kit.text("outlook.emptyShelf"));
        for (SalesOutlook.Sold period : outlook.past()) {
            double at = middle(period.from(), period.to());
            sold.add(at, (double) period.units(), false);
            if (period.emptyShelves() > 0) {
                empty.add(at, (double) period.units(), false);
            }
        }
        Charts.addLine(chart, sold, theme.text(), new BasicStroke(outlook.past().size() > 200 ? 1 : 1.6f));
        if (!empty.isEmpty()) {
            Charts.addDots(chart, empty, new Color(ChartTheme.ALARM));
        }
        if (!outlook.coming().isEmpty()) {
            addForecast(kit, plot, outlook);
        }
        LegendItemCollection legend = plot.getLegendItems();
        if (!outlook.coming().isEmpty()) {
            legend.add(patch(kit.text("outlook.band"), ChartTheme.colour(FORECAST, 0.3)));
        }
        outlook.marked().stream()
                .map(MarkedDays::kind)
                .distinct()
                .sorted()
                .forEach(kind -> legend.add(patch(
                        kit.text(DayWords.label(kind)), ChartTheme.colour(DayWords.rgb(kind), 2 * MARK_OPACITY))));
        plot.setFixedLegendItems(legend);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        addMarks(kit, plot, outlook);
        plot.addDomainMarker(Charts.closeOf(outlook.today(), theme));
        plot.getRangeAxis().setUpperMargin(0.16);
        plot.getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return chart;
    }

    private static double middle(LocalDate from, LocalDate to) {
        return (Charts.millis(from) + Charts.millis(to)) / 2;
    }

    private static LegendItem patch(String label, Color colour) {
        return new LegendItem(label, null, null, null, SQUARE, colour);
    }

    private static void addForecast(Kit kit, XYPlot plot, SalesOutlook outlook) {
        YIntervalSeries expected = new YIntervalSeries(kit.text("outlook.forecast"));
        outlook.coming()
                .forEach(period ->
                        expected.add(middle(period.from(), period.to()), period.mean(), (double) period.p10(), (double)
                                period.p90()));
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(expected);
        DeviationRenderer band = new DeviationRenderer(true, outlook.cadence() != Cadence.DAILY);
        band.setSeriesPaint(0, new Color(FORECAST));
        band.setSeriesFillPaint(0, new Color(FORECAST));
        band.setSeriesStroke(0, Charts.LINE);
        band.setAlpha(0.22f);
        plot.setDataset(1, data);
        plot.setRenderer(1, band);
    }

    /** A name is written where it has room. The planner's own events are served first, and a name that recurs is written once. */
    private static void addMarks(Kit kit, XYPlot plot, SalesOutlook outlook) {
        Range all = plot.getDomainAxis().getRange();
        List<Range> taken = new ArrayList<>();
        Set<String> written = new HashSet<>();
        for (MarkedDays days : outlook.marked().stream()
                .sorted(Comparator.comparing((MarkedDays each) -> each.kind() != MarkedDays.Kind.ADJUSTMENT)
                        .thenComparing(MarkedDays::from, Comparator.reverseOrder()))
                .toList()) {
            Range shown = new Range(all.constrain(Charts.startOf(days.from())), all.constrain(Charts.endOf(days.to())));
            IntervalMarker marker = new IntervalMarker(
                    shown.getLowerBound(),
                    shown.getUpperBound(),
                    ChartTheme.colour(DayWords.rgb(days.kind()), MARK_OPACITY));
            marker.setOutlinePaint(null);
            marker.setAlpha(1);
            String name = Figures.shortened(kit.text(days.name()), 26);
            double half = all.getLength() * (Figures.columns(name) + 2) / LETTERS_ACROSS / 2;
            double middle =
                    Math.max(all.getLowerBound() + half, Math.min(all.getUpperBound() - half, shown.getCentralValue()));
            Range room = new Range(middle - half, middle + half);
            if (taken.stream().noneMatch(room::intersects) && written.add(name)) {
                taken.add(room);
                ValueMarker label = new ValueMarker(middle, ChartTheme.colour(0, 0), Charts.THIN);
                label.setLabel(name);
                label.setLabelFont(plot.getDomainAxis().getTickLabelFont());
                label.setLabelPaint(kit.theme().text());
                label.setLabelBackgroundColor(ChartTheme.colour(0, 0));
                label.setLabelAnchor(RectangleAnchor.TOP);
                label.setLabelTextAnchor(TextAnchor.TOP_CENTER);
                plot.addDomainMarker(label);
            }
            plot.addDomainMarker(marker, Layer.BACKGROUND);
        }
    }

    /** The frame around the selected days. */
    static IntervalMarker selection(ChartTheme theme) {
        return new IntervalMarker(
                0,
                0,
                ChartTheme.colour(theme.text().getRGB(), 0.06),
                Charts.THIN,
                theme.text(),
                new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0),
                1);
    }

    /** A course is left out where it is the same as the one that it adds to. */
    static JFreeChart stock(Kit kit, StockProjection stock) {
        LocalDate last = stock.today().plusDays(stock.shelfAlone().units().size() - 1L);
        JFreeChart chart = Charts.lines(kit.theme(), Charts.dates(stock.today(), last), kit.text("window.stock"), true);
        Charts.addLine(
                chart,
                line(kit.text("outlook.onHandOnly"), stock, stock.shelfAlone()),
                kit.theme().faint(),
                Charts.DASHED);
        if (!stock.withOpenOrders().equals(stock.shelfAlone())) {
            Charts.addLine(
                    chart,
                    line(kit.text("outlook.plusOrders"), stock, stock.withOpenOrders()),
                    new Color(DayWords.rgb(MarkedDays.Kind.EVENT)),
                    Charts.LINE);
        }
        stock.withProposal()
                .filter(course -> !course.equals(stock.withOpenOrders()))
                .ifPresent(course -> Charts.addLine(
                        chart,
                        line(kit.text("outlook.plusProposal"), stock, course),
                        new Color(FORECAST),
                        Charts.LINE));
        stock.shelfAlone().runOuts().stream()
                .findFirst()
                .filter(first -> first.date().isAfter(stock.today()))
                .ifPresent(first -> chart.getXYPlot()
                        .addDomainMarker(new ValueMarker(
                                Charts.millis(first.date()), new Color(ChartTheme.ALARM), Charts.THIN)));
        chart.getLegend().setPosition(RectangleEdge.RIGHT);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 2));
        return chart;
    }

    private static XYSeries line(String name, StockProjection stock, StockProjection.Course course) {
        XYSeries line = new XYSeries(name);
        for (int day = 0; day < course.units().size(); day++) {
            line.add(Charts.millis(stock.today().plusDays(day)), course.units().get(day), false);
        }
        return line;
    }
}
