package org.sidestock.ui.calendar;

import java.awt.Color;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.report.DayWords;
import org.sidestock.study.MarkedDays;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** Half a year of holidays and events, with a lane for each name, and buttons that move it. */
final class EventTimeline {
    private static final int WEEKS_EACH_WAY = 13;
    private static final int MAX_LANES = 5;
    private static final int HOLIDAYS_NAMED = 3;
    private final Workspace workspace;
    private final Kit kit;
    private final ChartView chart;
    private final Label coming = Kit.prose("", "muted");
    private final Label missing = Kit.prose("", "caution");
    private final Latest<Contents> latest;
    private final Node node;
    private final Node lanes;
    private int weeksMoved;

    private record Contents(
            LocalDate today,
            LocalDate middle,
            List<MarkedDays> marked,
            List<MarkedDays> nextHolidays,
            Optional<Message> missingYears) {
        static Contents of(Inputs inputs, int weeksMoved) {
            HolidayRegion region = inputs.calendar().holidays();
            LocalDate today = inputs.sales().lastDay();
            LocalDate middle = today.plusWeeks(weeksMoved);
            LocalDate first = middle.minusWeeks(WEEKS_EACH_WAY);
            LocalDate last = middle.plusWeeks(WEEKS_EACH_WAY);
            return new Contents(
                    today,
                    middle,
                    Stream.concat(
                                    MarkedDays.holidays(region, first, last).stream(),
                                    inputs.events().stream()
                                            .map(MarkedDays::of)
                                            .filter(days -> days.overlaps(first, last)))
                            .toList(),
                    MarkedDays.holidays(region, today.plusDays(1), today.plusYears(1)).stream()
                            .limit(HOLIDAYS_NAMED)
                            .toList(),
                    region.missingYears(first, last));
        }
    }

    EventTimeline(Session session, Kit kit) {
        this.workspace = session.workspace();
        this.kit = kit;
        chart = new ChartView(session, kit, "planner.timeline");
        latest = new Latest<>(session.jobs(), this::draw, reason -> missing.setText(kit.text(reason)));
        coming.setId("next-holidays");
        missing.setId("missing-holidays");
        lanes = Layouts.row(
                kit.iconButton("planner.earlier", Feather.CHEVRON_LEFT, () -> move(-WEEKS_EACH_WAY)),
                Layouts.grow(chart),
                kit.iconButton("planner.later", Feather.CHEVRON_RIGHT, () -> move(WEEKS_EACH_WAY)));
        node = Layouts.column(coming, missing, lanes);
    }

    Node node() {
        return node;
    }

    private void move(int weeks) {
        weeksMoved += weeks;
        refresh();
    }

    void refresh() {
        Inputs inputs = workspace.inputs();
        int moved = weeksMoved;
        Layouts.showIf(
                !inputs.events().isEmpty() || !inputs.calendar().holidays().isNone(), lanes);
        latest.request(
                List.of(inputs.events(), inputs.calendar(), inputs.sales().lastDay(), moved),
                () -> Contents.of(inputs, moved));
    }

    private void draw(Contents contents) {
        coming.setText(
                contents.nextHolidays().isEmpty()
                        ? ""
                        : kit.text(
                                "planner.nextHolidays",
                                Message.allOf(contents.nextHolidays().stream()
                                        .map(days -> Message.of("planner.marked", days.name(), days.from()))
                                        .toList())));
        missing.setText(contents.missingYears().map(kit::text).orElse(""));
        List<MarkedDays> marked = contents.marked();
        List<String> names =
                marked.stream().map(this::lane).distinct().collect(Collectors.toCollection(ArrayList::new));
        if (names.size() > MAX_LANES) {
            names.subList(MAX_LANES - 1, names.size()).clear();
            names.add(kit.text("planner.otherEvents"));
        }
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        XYBarRenderer renderer = new XYBarRenderer();
        for (MarkedDays.Kind kind : MarkedDays.Kind.values()) {
            List<MarkedDays> own =
                    marked.stream().filter(days -> days.kind() == kind).toList();
            XYIntervalSeries series = new XYIntervalSeries(kind, false, true);
            for (MarkedDays days : own) {
                int lane = names.contains(lane(days)) ? names.indexOf(lane(days)) : names.size() - 1;
                series.add(
                        Charts.millis(days.from()),
                        Charts.startOf(days.from()),
                        Charts.endOf(days.to()),
                        lane,
                        lane - 0.3,
                        lane + 0.3);
            }
            renderer.setSeriesPaint(bars.getSeriesCount(), new Color(DayWords.rgb(kind)));
            renderer.setSeriesToolTipGenerator(
                    bars.getSeriesCount(), (data, at, item) -> kit.text(DayWords.marked(own.get(item))));
            bars.addSeries(series);
        }
        renderer.setUseYInterval(true);
        renderer.setShadowVisible(false);
        renderer.setBarPainter(new StandardXYBarPainter());
        JFreeChart drawn = Charts.lines(
                kit.theme(),
                Charts.dates(
                        contents.middle().minusWeeks(WEEKS_EACH_WAY),
                        contents.middle().plusWeeks(WEEKS_EACH_WAY)),
                "",
                false);
        drawn.removeLegend();
        XYPlot plot = drawn.getXYPlot();
        plot.setRangeAxis(lanes(names));
        plot.setRenderer(renderer);
        plot.setDataset(bars);
        plot.addDomainMarker(Charts.closeOf(contents.today(), kit.theme()));
        chart.setMinHeight(kit.em(2.8 + 1.5 * Math.max(1, names.size())));
        chart.show(drawn);
    }

    private String lane(MarkedDays days) {
        return days.kind() == MarkedDays.Kind.HOLIDAY ? kit.text("calendar.holidays") : kit.text(days.name());
    }

    private SymbolAxis lanes(List<String> names) {
        SymbolAxis axis = Charts.themed(
                new SymbolAxis(
                        null,
                        names.stream().map(name -> Figures.shortened(name, 24)).toArray(String[]::new)),
                kit.theme());
        axis.setGridBandsVisible(false);
        axis.setInverted(true);
        axis.setAutoTickUnitSelection(false);
        axis.setRange(-0.5, Math.max(1, names.size()) - 0.5);
        return axis;
    }
}
