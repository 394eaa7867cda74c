package org.sidestock.ui.replay;

import org.sidestock.study.today.Line;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.report.ChartTheme;
import org.sidestock.report.Explanation;
import org.sidestock.report.ModelColours;
import org.sidestock.report.SiteMap;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Ledger;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.MapView;
import org.sidestock.ui.state.Session;

/** One model's day: its running cost, its map, its stores' stock, and what happened in words. */
final class ReplaySide {
    private static final int MOST_ARROWS = 40;

    private final Kit kit;
    private final Choice<Model> model;
    private final StackPane swatch = new StackPane();
    private final Label cost = Kit.styled(new Label(), "heading");
    private final MapView map;
    private final ListView<StockBar.Level> bars;
    private final ListView<Explanation.Line> story;
    private final VBox card;

    ReplaySide(Session session, Kit kit, int side, Consumer<Model> modelChosen, IntConsumer storeChosen) {
        this.kit = kit;
        model = kit.named("grid.model", new Choice<>(each -> kit.text(each.label()), modelChosen));
        map = new MapView(session, kit, "replay.map", site -> {
            if (site > 0) {
                storeChosen.accept(site - 1);
            }
        });
        bars = Kit.styled(kit.named("replay.stock", new ListView<>()), "bars", "edge-to-edge");
        bars.setCellFactory(list -> new StockBar(kit));
        bars.setFixedCellSize(kit.em(1.85));
        bars.setPrefHeight(kit.em(11.5));
        bars.setOnMouseClicked(
                click -> Optional.ofNullable(bars.getSelectionModel().getSelectedItem())
                        .ifPresent(level -> storeChosen.accept(level.index())));
        story = Kit.styled(kit.named("replay.story", new ListView<>()), "story");
        story.setCellFactory(list -> new StoryLine());
        story.setPlaceholder(kit.label("replay.quiet", "muted"));
        story.setMinHeight(kit.em(7.5));
        story.setPrefHeight(kit.em(7.5));
        model.setId("replay-model-" + side);
        story.setId("story-" + side);
        cost.setMinWidth(Region.USE_PREF_SIZE);
        card = Kit.styled(
                Kit.card(
                        Kit.row(swatch, model, Kit.spacer(), cost),
                        Kit.grow(Kit.columns(List.of(map, bars))),
                        Kit.grow(story)),
                "tight");
    }

    Node node() {
        return card;
    }

    void offer(List<Model> models, Model chosen) {
        model.offer(models, chosen);
        swatch.getChildren().setAll(Kit.swatch(ModelColours.of(chosen)));
    }

    void draw(ReplayController.Runs runs, Ledger ledger, int day) {
        Network network = runs.map().network();
        Policy policy = runs.policy(ledger);
        List<StockBar.Level> levels = IntStream.range(0, network.size())
                .mapToObj(store -> new StockBar.Level(
                        store,
                        network.store(store).name(),
                        ledger.at(day, store),
                        ledger.shortUnits(day, store),
                        runs.fullBar().get(store),
                        ModelColours.of(policy.model())))
                .toList();
        Explanation explanation = new Explanation(network, policy, runs.currency());
        cost.setText(kit.text("replay.costSoFar", Figures.money(ledger.costSoFar(day), runs.currency())));
        bars.getItems().setAll(levels);
        // Deliveries come first in the day, but there can be so many that they would bury the decisions.
        story.getItems()
                .setAll(explanation.day(ledger, day).stream()
                        .sorted(Comparator.comparing(
                                line -> network.size() > 10 && line.kind() == Explanation.Kind.DELIVERY))
                        .toList());
        Stream<SiteMap.Arrow> transfers = ledger.eventsOn(day).stream()
                .flatMap(event -> event instanceof Event.Transfer transfer && transfer.made()
                        ? Stream.of(transfer)
                        : Stream.empty())
                .map(transfer -> new SiteMap.Arrow(
                        transfer.donor() + 1,
                        transfer.receiver() + 1,
                        network.size() > 16 ? 2 : 4,
                        ModelColours.of(policy.model()),
                        0.9,
                        () -> explanation.of(transfer)));
        Stream<SiteMap.Arrow> deliveries = levels.stream()
                .filter(level -> level.day().received() > 0)
                .map(level -> new SiteMap.Arrow(
                        0,
                        level.index() + 1,
                        network.size() > 16 ? 1 : 2,
                        ModelColours.of(Models.NO_TRANSFER),
                        network.size() > 16 ? 0.25 : 0.6,
                        () -> Message.of(
                                "explain.delivery", level.store(), level.day().received())));
        map.show(
                runs.map(),
                Stream.concat(transfers, deliveries).limit(MOST_ARROWS).toList(),
                levels.stream()
                        .filter(level -> level.shortUnits() > 0)
                        .collect(Collectors.toMap(level -> level.index() + 1, level -> ChartTheme.ALARM)));
    }

    private final class StoryLine extends ListCell<Explanation.Line> {
        StoryLine() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Explanation.@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null ? null : kit.text(line.text()));
            setGraphic(
                    line == null
                            ? null
                            : Kit.styled(
                                    new FontIcon(icon(line.kind())),
                                    line.kind().name().toLowerCase(Locale.ROOT)));
        }

        private static Feather icon(Explanation.Kind kind) {
            return switch (kind) {
                case DELIVERY -> Feather.TRUCK;
                case SHORTAGE -> Feather.ALERT_CIRCLE;
                case TRANSFER -> Feather.SHUFFLE;
                case TURNED_DOWN -> Feather.SLASH;
                case ORDER -> Feather.SHOPPING_CART;
            };
        }
    }
}
