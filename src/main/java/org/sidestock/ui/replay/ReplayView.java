package org.sidestock.ui.replay;

import java.awt.BasicStroke;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.policy.Model;
import org.sidestock.report.Measure;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The controls of time, the two sides, and one store's stock over all the days. */
public final class ReplayView extends ResultScreen {
    private static final Duration A_DAY = Duration.millis(700);

    private final ReplayController controller;
    private final List<ReplaySide> sides;
    private final Slider scrubber = new Slider(1, 2, 1);
    private final Label date = Layouts.styled(new Label(), "heading");
    private final Button play;
    private final Button nextTransfer;
    private final Button nextShortage;
    private final Choice<String> store;
    private final Label legend = Kit.prose("", "muted", "small-print");
    private final ChartView chart;
    private ValueMarker today = new ValueMarker(0);
    private final Timeline clock = new Timeline(new KeyFrame(A_DAY, tick -> step(1)));
    private final ScrollPane page;
    private @Nullable Runs runs;

    public ReplayView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(ReplayController.class, () -> new ReplayController(session));
        sides = Stream.of(0, 1)
                .map(side -> new ReplaySide(
                        session,
                        kit,
                        side,
                        model -> {
                            controller.choose(side, model);
                            refresh();
                        },
                        this::chooseSite))
                .toList();
        play = kit.button(
                "replay.play", Feather.PLAY, () -> setPlaying(clock.getStatus() != Animation.Status.RUNNING), "accent");
        play.setPrefWidth(kit.em(7));
        nextTransfer = kit.button(
                "replay.nextTransfer",
                Feather.SHUFFLE,
                () -> withRuns(
                        shown -> shown.nextTransferDay(controller.day(shown)).ifPresent(this::goTo)));
        nextShortage = kit.button("replay.nextShortage", Feather.HELP_CIRCLE, () -> withRuns(this::askOrReveal));
        nextShortage.setTooltip(Kit.tip(kit.text("replay.nextShortageHelp")));
        // One width under both of its names, so that the pointer can rest on it.
        nextShortage.setPrefWidth(kit.widthOf(nextShortage.getText()) + kit.em(3.8));
        store = new Choice<>(
                name -> name,
                name -> withRuns(
                        shown -> chooseSite(shown.network().storeNames().indexOf(name) + 1)));
        store.setMaxWidth(Double.MAX_VALUE);
        chart = new ChartView(session, kit, "replay.chart");
        chart.setMinHeight(kit.em(9.5));
        clock.setCycleCount(Animation.INDEFINITE);
        scrubber.setBlockIncrement(1);
        scrubber.valueProperty().addListener((property, before, value) -> goTo((int) Math.round(value.doubleValue())));
        date.setId("replay-date");

        date.setAlignment(Pos.CENTER_RIGHT);
        VBox history = Layouts.styled(
                Layouts.card(Layouts.grow(Layouts.columns(
                        List.of(Layouts.column(kit.named("replay.chart", store), legend), chart), 1, 3))),
                "tight");
        history.setMaxHeight(kit.em(19));
        page = Layouts.page(
                Layouts.row(
                        play,
                        kit.iconButton("replay.back", Feather.CHEVRON_LEFT, () -> step(-1)),
                        kit.iconButton("replay.forward", Feather.CHEVRON_RIGHT, () -> step(1)),
                        nextShortage,
                        nextTransfer,
                        Layouts.grow(kit.named("replay.day", scrubber)),
                        date),
                Layouts.grow(
                        Layouts.columns(sides.stream().map(ReplaySide::node).toList())),
                Layouts.grow(history));
        store.setId("replay-store");
        page.getStylesheets().add(Kit.styleSheet(ReplayView.class, "replay.css"));
    }

    @Override
    protected void draw(Shown shown) {
        List<Model> models = controller.models(shown);
        drawWith(
                controller.runs(),
                List.of(shown.key(), models),
                progress -> Runs.of(shown, models, progress),
                loaded -> {
                    IntStream.range(0, sides.size())
                            .forEach(side ->
                                    sides.get(side).offer(shown.comparison().models(), models.get(side)));
                    if (!loaded.equals(runs)) {
                        loaded(loaded);
                    }
                    show(page);
                });
    }

    @Override
    public void leave() {
        setPlaying(false);
    }

    private void loaded(Runs loaded) {
        // A shorter slider moves its own thumb, which must not be taken for the user's choice of day.
        runs = null;
        scrubber.setMax(loaded.days());
        runs = loaded;
        // As wide as the last day needs, so that the slider keeps its length while it is dragged.
        date.setMinWidth(kit.widthOf(dateText(loaded, loaded.days())) + kit.em(0.5));
        Message bars = Message.of(loaded.ofRange() ? "replay.rangeLegend" : "replay.legend");
        legend.setText(
                kit.text(loaded.ofRange() && loaded.dcRunsOut() ? bars.then(Message.of("replay.dcLegend")) : bars));
        drawChart(loaded);
        drawDay(loaded);
    }

    private void withRuns(Consumer<Runs> action) {
        Optional.ofNullable(runs).ifPresent(action);
    }

    private void setPlaying(boolean playing) {
        if (playing) {
            withRuns(shown -> goTo(controller.day(shown) == shown.days() ? 1 : controller.day(shown)));
            clock.play();
        } else {
            clock.stop();
        }
        play.setText(kit.text(playing ? "replay.pause" : "replay.play"));
        play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
    }

    private void askOrReveal(Runs shown) {
        setPlaying(false);
        if (controller.decisionsHidden()) {
            controller.reveal();
        } else {
            controller.stopAtNextShortage(shown);
        }
        drawChart(shown);
        drawDay(shown);
    }

    private void step(int days) {
        withRuns(shown -> goTo(controller.day(shown) + days));
    }

    private void goTo(int day) {
        withRuns(shown -> {
            int before = controller.day(shown);
            boolean wasHidden = controller.decisionsHidden();
            controller.goTo(day, shown);
            if (wasHidden != controller.decisionsHidden()) {
                drawChart(shown);
            }
            if (controller.day(shown) != before) {
                drawDay(shown);
            }
            if (controller.day(shown) == shown.days()) {
                setPlaying(false);
            }
        });
    }

    private void chooseSite(int index) {
        withRuns(shown -> {
            controller.chooseSite(index, shown);
            drawChart(shown);
        });
    }

    private String dateText(Runs shown, int day) {
        return kit.text("replay.date", day, shown.days(), shown.date(day));
    }

    private void drawDay(Runs shown) {
        int day = controller.day(shown);
        if (!scrubber.isValueChanging()) {
            scrubber.setValue(day);
        }
        date.setText(dateText(shown, day));
        boolean hidden = controller.decisionsHidden();
        nextTransfer.setDisable(shown.nextTransferDay(day).isEmpty());
        nextShortage.setDisable(!hidden && shown.nextShortageDay(day).isEmpty());
        nextShortage.setText(kit.text(hidden ? "replay.reveal" : "replay.nextShortage"));
        nextShortage.setGraphic(new FontIcon(hidden ? Feather.EYE : Feather.HELP_CIRCLE));
        Layouts.styleIf(hidden, nextShortage, "accent");
        Layouts.styleIf(!hidden, play, "accent");
        today.setValue(Charts.millis(shown.date(day)));
        int stores = shown.network().size();
        for (int side = 0; side < sides.size(); side++) {
            ReplayedRun run = shown.sides().get(side);
            sides.get(side)
                    .draw(
                            shown,
                            run.model(),
                            hidden ? Moment.beforeDecisions(run, day, stores) : Moment.atClose(run, day, stores));
        }
    }

    private void drawChart(Runs shown) {
        int site = controller.site(shown);
        JFreeChart lines = Charts.lines(kit.theme(), Charts.dates(), kit.text(Measure.CLOSING_STOCK.label()), true);
        lines.removeLegend();
        // The lines stop short of a hidden decision, which their next step would give away.
        int lastDay = controller.decisionsHidden() ? controller.day(shown) - 1 : shown.days();
        for (ReplayedRun run : shown.sides()) {
            XYSeries series = new XYSeries(lines.getXYPlot().getSeriesCount());
            for (int day = 0; day <= lastDay; day++) {
                series.add(
                        Charts.millis(shown.date(day)),
                        (double)
                                (site == 0
                                        ? run.ledger().dcStock(day).orElse(0)
                                        : run.ledger().at(day, site - 1).closingStock()),
                        false);
            }
            Charts.addLine(lines, series, Charts.colour(run.model()), new BasicStroke(1.5f));
        }
        lines.getXYPlot()
                .getDomainAxis()
                .setRange(Charts.millis(shown.date(0)), Charts.millis(shown.date(shown.days() + 1)));
        today = new ValueMarker(
                Charts.millis(shown.date(controller.day(shown))), kit.theme().text(), Charts.THIN);
        lines.getXYPlot().addDomainMarker(today);
        chart.show(lines);
        store.sortedAfter(shown.dcRunsOut() ? 1 : 0)
                .offer(
                        ReplayController.sites(shown).stream()
                                .map(shown.network()::siteName)
                                .toList(),
                        shown.network().siteName(site));
    }
}
