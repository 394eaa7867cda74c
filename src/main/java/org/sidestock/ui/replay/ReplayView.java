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
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.util.Duration;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.report.Measure;
import org.sidestock.simulation.Ledger;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The controls of time, the two sides, and one store's stock over all the days. */
public final class ReplayView extends ResultScreen {
    private static final Duration A_DAY = Duration.millis(700);

    private final ReplayController controller = new ReplayController();
    private final Latest<ReplayController.Runs> latest;
    private final List<ReplaySide> sides;
    private final Slider scrubber = new Slider(1, 2, 1);
    private final Label date = Kit.styled(new Label(), "heading");
    private final Button play;
    private final Button nextTransfer;
    private final Choice<String> store;
    private final ChartView chart;
    private ValueMarker today = new ValueMarker(0);
    private final Timeline clock = new Timeline(new KeyFrame(A_DAY, tick -> step(1)));
    private final Node page;
    private ReplayController.@Nullable Runs runs;

    public ReplayView(Session session, Kit kit) {
        super(session, kit);
        latest = new Latest<>(session.jobs(), this::loaded, this::showProblem);
        sides = Stream.of(0, 1)
                .map(side -> new ReplaySide(
                        session,
                        kit,
                        side,
                        model -> {
                            controller.choose(side, model);
                            refresh();
                        },
                        this::chooseStore))
                .toList();
        play = kit.button(
                "replay.play", Feather.PLAY, () -> setPlaying(clock.getStatus() != Animation.Status.RUNNING), "accent");
        play.setPrefWidth(kit.em(7));
        nextTransfer = kit.button(
                "replay.nextTransfer",
                Feather.SHUFFLE,
                () -> withRuns(shown -> controller.nextTransferDay(shown).ifPresent(this::goTo)));
        store = new Choice<>(
                name -> name,
                name -> withRuns(
                        shown -> chooseStore(shown.map().network().storeNames().indexOf(name))));
        store.setMaxWidth(Double.MAX_VALUE);
        chart = new ChartView(session, kit, "replay.chart");
        chart.setMinHeight(kit.em(9.5));
        clock.setCycleCount(Animation.INDEFINITE);
        scrubber.setBlockIncrement(1);
        scrubber.valueProperty().addListener((property, before, value) -> goTo((int) Math.round(value.doubleValue())));
        date.setId("replay-date");
        date.setMinWidth(kit.em(14));
        date.setAlignment(Pos.CENTER_RIGHT);
        page = Kit.page(
                Kit.row(
                        play,
                        kit.iconButton("replay.back", Feather.CHEVRON_LEFT, () -> step(-1)),
                        kit.iconButton("replay.forward", Feather.CHEVRON_RIGHT, () -> step(1)),
                        nextTransfer,
                        Kit.grow(kit.named("replay.day", scrubber)),
                        date),
                Kit.grow(Kit.columns(sides.stream().map(ReplaySide::node).toList())),
                Kit.grow(Kit.styled(
                        Kit.card(Kit.grow(Kit.columns(
                                List.of(
                                        Kit.column(
                                                kit.named("replay.chart", store),
                                                Kit.prose(kit.text("replay.legend"), "muted", "small-print")),
                                        chart),
                                1,
                                3))),
                        "tight")));
        store.setId("replay-store");
    }

    @Override
    protected void draw(Shown shown) {
        IntStream.range(0, sides.size())
                .forEach(side ->
                        sides.get(side).offer(shown.comparison().models(), controller.model(side, shown.comparison())));
        controller.load(shown, latest);
        show(page);
    }

    @Override
    public void leave() {
        setPlaying(false);
    }

    private void loaded(ReplayController.Runs loaded) {
        runs = loaded;
        scrubber.setMax(loaded.horizon().days());
        drawChart(loaded);
        drawDay(loaded);
    }

    private void withRuns(Consumer<ReplayController.Runs> action) {
        Optional.ofNullable(runs).ifPresent(action);
    }

    private void setPlaying(boolean playing) {
        if (playing) {
            withRuns(shown -> goTo(controller.day(shown) == shown.horizon().days() ? 1 : controller.day(shown)));
            clock.play();
        } else {
            clock.stop();
        }
        play.setText(kit.text(playing ? "replay.pause" : "replay.play"));
        play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
    }

    private void step(int days) {
        withRuns(shown -> goTo(controller.day(shown) + days));
    }

    private void goTo(int day) {
        withRuns(shown -> {
            int before = controller.day(shown);
            controller.goTo(day, shown);
            if (controller.day(shown) != before) {
                drawDay(shown);
            }
            if (controller.day(shown) == shown.horizon().days()) {
                setPlaying(false);
            }
        });
    }

    private void chooseStore(int index) {
        controller.chooseStore(index);
        withRuns(this::drawChart);
    }

    private void drawDay(ReplayController.Runs shown) {
        int day = controller.day(shown);
        if (!scrubber.isValueChanging()) {
            scrubber.setValue(day);
        }
        date.setText(kit.text(
                "replay.date", day, shown.horizon().days(), shown.horizon().date(day)));
        nextTransfer.setDisable(controller.nextTransferDay(shown).isEmpty());
        today.setValue(Charts.millis(shown.horizon().date(day)));
        IntStream.range(0, sides.size())
                .forEach(side -> sides.get(side).draw(shown, shown.ledgers().get(side), day));
    }

    private void drawChart(ReplayController.Runs shown) {
        int index = controller.store(shown);
        List<String> names = shown.map().network().storeNames();
        JFreeChart lines = Charts.lines(kit.theme(), Charts.dates(), kit.text(Measure.CLOSING_STOCK.label()), true);
        lines.removeLegend();
        for (Ledger ledger : shown.ledgers()) {
            XYSeries series = new XYSeries(lines.getXYPlot().getSeriesCount());
            for (int day = 0; day <= shown.horizon().days(); day++) {
                series.add(
                        Charts.millis(shown.horizon().date(day)),
                        (double) ledger.at(day, index).closingStock(),
                        false);
            }
            Charts.addLine(lines, series, Charts.colour(shown.policy(ledger).model()), new BasicStroke(1.5f));
        }
        today = new ValueMarker(
                Charts.millis(shown.horizon().date(controller.day(shown))),
                kit.theme().text(),
                Charts.THIN);
        lines.getXYPlot().addDomainMarker(today);
        chart.show(lines);
        store.offer(names, names.get(index));
    }
}
