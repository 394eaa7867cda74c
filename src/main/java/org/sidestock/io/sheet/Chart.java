package org.sidestock.io.sheet;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTPlotArea;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.sidestock.text.Message;

/**
 * A native Excel chart over cells of the workbook: stacked columns over named categories, or lines over numbers.
 *
 * @param acrossLabel the title of the horizontal axis of a line chart; null makes it a column chart
 */
public record Chart(Message title, @Nullable Message acrossLabel, Cells across, List<Line> series, String numberFormat)
        implements Figure {
    private static final int GRID = 0xD8DEE4;

    /** A range of cells, with the values in them. */
    public record Cells(String range, List<?> values) {}

    /** A series, with one colour or one for each of its columns. */
    public record Line(Message name, Cells cells, List<Integer> colours) {}

    @Override
    public void draw(WorkbookWriter writer, XSSFDrawing drawing, XSSFClientAnchor box) {
        XSSFChart chart = drawing.createChart(box);
        chart.setTitleText(writer.text(title));
        chart.setTitleOverlay(false);
        setSize(chart.getCTChart().getTitle(), 11);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        XDDFChartAxis bottom = acrossLabel == null
                ? chart.createCategoryAxis(AxisPosition.BOTTOM)
                : chart.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis left = chart.createValueAxis(AxisPosition.LEFT);
        style(bottom, left);
        XDDFChartData data = chart.createData(acrossLabel == null ? ChartTypes.BAR : ChartTypes.SCATTER, bottom, left);
        data.setVaryColors(false);
        if (data instanceof XDDFBarChartData bars) {
            bars.setBarDirection(BarDirection.COL);
            bars.setBarGrouping(BarGrouping.STACKED);
            bars.setOverlap((byte) 100);
            bars.setGapWidth(60);
            left.setCrossBetween(AxisCrossBetween.BETWEEN);
            // Level names wrap; slanted ones are cut off.
            chart.getCTChart()
                    .getPlotArea()
                    .getCatAxArray(0)
                    .getTxPr()
                    .getBodyPr()
                    .setRot(0);
            // Left to itself the axis may start just under the shortest column, which makes a small difference look
            // large.
            if (extent().getMin() >= 0) {
                left.setMinimum(0);
            }
        } else {
            ((XDDFScatterChartData) data).setStyle(ScatterStyle.LINE_MARKER);
            bottom.setTitle(writer.text(Objects.requireNonNull(acrossLabel)));
            setSize(chart.getCTChart().getPlotArea().getValAxArray(0).getTitle(), 9);
            left.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
            left.setMinimum(floorOfLines());
        }
        series.forEach(line -> add(line, data, writer));
        if (series.size() > 1 || acrossLabel != null) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
            CTTextBody words = chart.getCTChart().getLegend().addNewTxPr();
            words.addNewBodyPr();
            words.addNewP().addNewPPr().addNewDefRPr().setSz(800);
        }
        // XDDFChart.plot would copy the values into an embedded workbook; each series needs only its cache filled.
        IntStream.range(0, data.getSeriesCount()).forEach(i -> data.getSeries(i).plot());
        CTPlotArea plot = chart.getCTChart().getPlotArea();
        // Linked to its source, an axis would take the cells' format in place of its own.
        plot.getValAxList().stream()
                .filter(CTValAx::isSetNumFmt)
                .forEach(axis -> axis.getNumFmt().setSourceLinked(false));
        // Excel draws a negative column white, unless that very point says otherwise.
        plot.getBarChartList().stream()
                .flatMap(bars -> bars.getSerList().stream())
                .flatMap(drawn -> drawn.getDPtList().stream())
                .forEach(point -> point.addNewInvertIfNegative().setVal(false));
    }

    private static void setSize(CTTitle title, int points) {
        title.getTx().getRich().getPArray(0).getRArray(0).getRPr().setSz(100 * points);
    }

    /** Lines that differ by a few percent would lie on top of each other if their axis began at zero. */
    private double floorOfLines() {
        DoubleSummaryStatistics extent = extent();
        double step = Math.pow(10, Math.floor(Math.log10(Math.max(1, extent.getMax() - extent.getMin()))));
        return Math.floor(extent.getMin() / step) * step;
    }

    private DoubleSummaryStatistics extent() {
        return series.stream()
                .flatMap(line -> Arrays.stream(numbers(line.cells())))
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    private void style(XDDFChartAxis bottom, XDDFValueAxis left) {
        left.setNumberFormat(numberFormat);
        left.getOrAddMajorGridProperties().setLineProperties(stroke(GRID, 0.5));
        bottom.setTickLabelPosition(AxisTickLabelPosition.LOW);
        left.setCrosses(AxisCrosses.MIN);
        for (XDDFChartAxis axis : List.of(bottom, left)) {
            axis.setMajorTickMark(AxisTickMark.NONE);
            axis.getOrAddTextProperties().setFontSize(8.0);
            axis.getOrAddShapeProperties().setLineProperties(stroke(GRID, 0.75));
        }
    }

    private void add(Line line, XDDFChartData data, WorkbookWriter writer) {
        XDDFDataSource<?> categories = acrossLabel == null
                ? XDDFDataSourcesFactory.fromArray(
                        across.values().stream()
                                .map(name -> writer.text((Message) name))
                                .toArray(String[]::new),
                        across.range())
                : XDDFDataSourcesFactory.fromArray(numbers(across), across.range());
        XDDFChartData.Series drawn = data.addSeries(
                categories,
                XDDFDataSourcesFactory.fromArray(
                        numbers(line.cells()), line.cells().range()));
        drawn.setTitle(writer.text(line.name()), (CellReference) null);
        if (drawn instanceof XDDFScatterChartData.Series curve) {
            curve.setSmooth(false);
            curve.setMarkerStyle(MarkerStyle.NONE);
            curve.setLineProperties(stroke(line.colours().get(0), 2));
        } else {
            ((XDDFBarChartData.Series) drawn).setInvertIfNegative(false);
            drawn.setFillProperties(fill(line.colours().get(0)));
            for (int i = 0; line.colours().size() > 1 && i < line.colours().size(); i++) {
                drawn.getDataPoint(i).setFillProperties(fill(line.colours().get(i)));
            }
        }
    }

    private static Double[] numbers(Cells cells) {
        return cells.values().stream()
                .map(value -> ((Number) value).doubleValue())
                .toArray(Double[]::new);
    }

    private static XDDFSolidFillProperties fill(int rgb) {
        return new XDDFSolidFillProperties(XDDFColor.from(Styles.bytes(rgb)));
    }

    private static XDDFLineProperties stroke(int rgb, double points) {
        XDDFLineProperties line = new XDDFLineProperties(fill(rgb));
        line.setWidth(points);
        return line;
    }

    @Override
    public boolean stretches() {
        return true;
    }
}
