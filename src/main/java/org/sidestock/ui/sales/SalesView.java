package org.sidestock.ui.sales;

import static org.sidestock.report.Grid.cells;

import java.awt.BasicStroke;
import java.awt.Color;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.ForecastKind;
import org.sidestock.io.sales.Role;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.report.ForecastReport;
import org.sidestock.report.Grid;
import org.sidestock.report.Measure;
import org.sidestock.report.ModelColours;
import org.sidestock.report.RankedNotes;
import org.sidestock.report.Value;
import org.sidestock.study.ForecastReview;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;

/** Actual against forecast for one store, how well each store was forecast, and the import's notes. */
public final class SalesView extends Screen {
    private static final Color STOCK_OUT = new Color(0xD55E00);

    private final SalesController controller;
    private final Label stockOuts = Kit.prose("", "muted");
    private final Latest<ForecastReview> latest;
    private final Label summary = Kit.prose("", "lead");
    private final Label notes = Kit.prose("");
    private final Choice<String> store;
    private final Choice<ForecastMethod> method;
    private final HBox methodChooser;
    private final Label routineNotes = Kit.prose("", "muted");
    private final TitledPane routine = new TitledPane("", Layouts.column(routineNotes));
    private final AnomalyList anomalies;
    private final ChartView chart;
    private final GridTable daily;
    private final GridTable accuracy;
    private final Node page;
    private @Nullable ForecastReview days;

    public SalesView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(SalesController.class, () -> new SalesController(workspace));
        latest = new Latest<>(session.jobs(), this::draw, this::showProblem);
        store = new Choice<>(kit::storeName, this::chooseStore);
        store.sortedAfter(0).setPrefWidth(kit.em(26));
        method = new Choice<>(each -> kit.text(each.label()), controller::chooseMethod);
        methodChooser = kit.labelled("study.forecastMethod", method);
        chart = new ChartView(session, kit, "sales.chart");
        daily = new GridTable(kit, "sales.daily");
        accuracy = new GridTable(kit, "sales.accuracy");
        accuracy.getSelectionModel().selectedItemProperty().addListener((property, before, line) -> {
            if (line != null) {
                chooseStore(line.code(0));
            }
        });
        summary.setId("sales-summary");
        stockOuts.setId("sales-stock-outs");
        anomalies = new AnomalyList(kit, workspace);
        ScrollPane noteList = Layouts.grow(
                new ScrollPane(Layouts.styled(Layouts.column(anomalies, notes, routine), "beside-scroll-bar")));
        noteList.setFitToWidth(true);
        routine.setId("sales-routine-notes");
        routine.setExpanded(false);
        routine.setAnimated(false);

        noteList.setPrefHeight(0);
        page = Layouts.page(
                summary,
                Layouts.toolbar(kit.labelled("import.role.store", store), methodChooser),
                beside(Layouts.card(Layouts.grow(chart), stockOuts), daily),
                beside(
                        Layouts.column(
                                Layouts.grow(accuracy),
                                Kit.prose(
                                        kit.text(ForecastReport.readers().then(Message.of("sales.accuracyHelp"))),
                                        "muted",
                                        "small-print")),
                        Layouts.card(kit.label("sales.notes", "heading"), noteList)));
    }

    /** The narrow part is just wide enough for the days' five columns, whatever the window. */
    private Node beside(Region wide, Region narrow) {
        GridPane row = Layouts.grow(Layouts.columns(List.of(wide, narrow)));
        row.getColumnConstraints()
                .setAll(
                        new ColumnConstraints(0, 0, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true),
                        new ColumnConstraints(kit.em(28)));
        return row;
    }

    @Override
    protected void draw(Project project) {
        method.offer(List.of(ForecastMethod.values()), project.inputs().forecastMethod());
        controller.load(latest);
        if (days != null) {
            summarise(days.history());
        } else {
            showWorking("sales.working");
        }
    }

    private void summarise(History history) {
        Message loadedDays = Message.of(
                "sales.summary",
                workspace.inputs().source(),
                history.stores().size(),
                history.days(),
                history.firstDate(),
                history.lastDate());
        Message next = Message.of(session.runner().lacksDistances() ? "sales.nextDistances" : "sales.next");
        summary.setText(kit.text(workspace.results().isPresent() ? loadedDays : loadedDays.then(next)));
    }

    private void draw(ForecastReview loaded) {
        History history = loaded.history();
        days = loaded;
        summarise(history);
        RankedNotes ranked = RankedNotes.of(controller.notes(loaded));
        anomalies.show(loaded.anomalies());
        notes.setText(
                ranked.important().isEmpty() && loaded.anomalies().isEmpty()
                        ? kit.text("sales.noNotes")
                        : paragraphs(ranked.important()));
        routine.setText(kit.text("sales.routineNotes", ranked.routine().size()));
        routineNotes.setText(paragraphs(ranked.routine()));
        Layouts.showIf(!ranked.routine().isEmpty(), routine);
        Layouts.showIf(!history.hasForecast(), methodChooser);
        accuracy.show(ForecastReport.accuracy(loaded));
        drawStore(loaded);
        show(page);
    }

    private String paragraphs(List<Message> messages) {
        return messages.stream().map(kit::text).collect(Collectors.joining("\n\n"));
    }

    private void chooseStore(String name) {
        if (days != null) {
            controller.chooseStore(Math.max(0, days.history().stores().indexOf(name)));
            drawStore(days);
        }
    }

    private void drawStore(ForecastReview shown) {
        History history = shown.history();
        int index = controller.store(shown);
        XYSeries actual = new XYSeries(kit.text(Role.ACTUAL.label()));
        XYSeries basic = new XYSeries(kit.text(ForecastKind.BASIC.label()));
        XYSeries plan = new XYSeries(kit.text(ForecastKind.PLAN.label()));
        XYSeries estimated = new XYSeries(kit.text("sales.estimatedSeries"));
        List<List<Object>> rows = new ArrayList<>();
        for (int day = 0; day < history.days(); day++) {
            LocalDate date = history.firstDate().plusDays(day);

            actual.add(Charts.millis(date), (double) history.sold(index, day), false);
            OptionalLong demand = shown.estimatedDemand(index, day);
            demand.ifPresent(units -> estimated.add(Charts.millis(date), (double) units, false));

            rows.add(cells(
                    date,
                    history.sold(index, day),
                    demand.isPresent() ? demand.getAsLong() : "",
                    plotted(basic, date, shown.expected(ForecastKind.BASIC, index, day)),
                    plotted(plan, date, shown.expected(ForecastKind.PLAN, index, day))));
        }
        JFreeChart lines = Charts.lines(kit.theme(), Charts.dates(), kit.text("sales.unitsADay"), true);
        Charts.addLine(lines, actual, kit.theme().text(), new BasicStroke(history.days() > 200 ? 1 : 1.6f));
        Charts.addLine(
                lines, basic, new Color(Measure.TRANSFER_COST.rgb()), history.days() > 200 ? Charts.THIN : Charts.LINE);
        Charts.addLine(
                lines,
                plan,
                new Color(ModelColours.of(Models.RECOMMENDED)),
                history.days() > 200 ? Charts.THIN : Charts.LINE);
        // A single day makes no line.
        Charts.renderer(lines).setDefaultShapesVisible(history.days() == 1);
        if (!estimated.isEmpty()) {
            Charts.addDots(lines, estimated, STOCK_OUT);
        }
        chart.show(lines);
        stockOuts.setText(
                ForecastReport.stockOuts(history, index).map(kit::text).orElse(""));
        Grid byDay = new Grid(
                cells(
                        Role.DATE.label(),
                        Role.ACTUAL.label(),
                        Message.of("sales.estimated"),
                        ForecastKind.BASIC.label(),
                        ForecastKind.PLAN.label()),
                rows.stream());
        daily.show(history.hasStockFlags() ? byDay : byDay.without(2));
        store.offer(history.stores(), history.stores().get(index));
    }

    /** Adds a forecast to its line, and returns its cell for the table. */
    private static Object plotted(XYSeries line, LocalDate date, OptionalDouble expected) {
        expected.ifPresent(units -> line.add(Charts.millis(date), units, false));
        return expected.isPresent() ? Value.money(expected.getAsDouble()) : "";
    }
}
