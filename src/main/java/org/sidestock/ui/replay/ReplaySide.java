package org.sidestock.ui.replay;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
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
import org.sidestock.report.ChartTheme;
import org.sidestock.report.Explanation;
import org.sidestock.report.ModelColours;
import org.sidestock.report.SiteMap;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.MapView;
import org.sidestock.ui.state.Session;

/** One model's day: its running cost, its map, its stores' stock, and what happened in words. */
final class ReplaySide {
    private static final int MAX_ARROWS = 40;

    private final Kit kit;
    private final Choice<Model> model;
    private final StackPane swatch = new StackPane();
    private final Label cost = Layouts.styled(new Label(), "heading");
    private final Label dcStock = Kit.prose("", "muted");
    private final MapView map;
    private final ListView<StockBar.Level> bars;
    private final ListView<Explanation.StoryLine> story;
    private final DoubleProperty nameWidth = new SimpleDoubleProperty();
    private final VBox card;

    ReplaySide(Session session, Kit kit, int side, Consumer<Model> modelChosen, IntConsumer siteChosen) {
        this.kit = kit;
        model = kit.named("grid.model", new Choice<>(each -> kit.text(each.label()), modelChosen));
        map = new MapView(session, kit, "replay.map", siteChosen);
        bars = Layouts.styled(kit.named("replay.stock", new ListView<>()), "bars", "edge-to-edge");
        // A name is never cut: where it would leave too little of its bar, it stands above the bar.
        BooleanBinding stacked = nameWidth.greaterThan(bars.widthProperty().subtract(kit.em(7.5)));
        bars.setCellFactory(list -> new StockBar(kit, nameWidth, stacked));
        bars.fixedCellSizeProperty()
                .bind(Bindings.when(stacked).then(kit.em(2.8)).otherwise(kit.em(1.85)));
        bars.setPrefHeight(kit.em(11.5));
        bars.setOnMouseClicked(
                click -> Optional.ofNullable(bars.getSelectionModel().getSelectedItem())
                        .ifPresent(level -> siteChosen.accept(level.index() + 1)));
        story = Layouts.styled(kit.named("replay.story", new ListView<>()), "story");
        story.setCellFactory(list -> new StoryCell());
        story.setPlaceholder(kit.label("replay.quiet", "muted"));
        story.setMinHeight(kit.em(7.5));
        story.setPrefHeight(kit.em(7.5));
        story.setMaxHeight(kit.em(14));
        model.setId("replay-model-" + side);
        story.setId("story-" + side);
        dcStock.setId("dc-stock-" + side);
        cost.setId("cost-so-far-" + side);
        cost.setMinWidth(Region.USE_PREF_SIZE);
        card = Layouts.styled(
                Layouts.card(
                        Layouts.row(swatch, model, Layouts.spacer(), cost),
                        Layouts.grow(
                                Layouts.columns(List.of(map, Layouts.column(dcStock, Layouts.grow(bars))), 48, 52)),
                        Layouts.grow(story)),
                "tight");
    }

    Node node() {
        return card;
    }

    void offer(List<Model> models, Model chosen) {
        model.offer(models, chosen);
        swatch.getChildren().setAll(Kit.swatch(ModelColours.of(chosen)));
    }

    void draw(Runs runs, Model shown, Moment moment) {
        Network network = runs.network();
        int colour = ModelColours.of(shown);
        boolean crowded = network.size() > 16;
        nameWidth.set(
                network.storeNames().stream().mapToDouble(kit::widthOf).max().orElseThrow() + 2);
        double unitsWidth = kit.widthOf(Figures.plain((double) Collections.max(runs.fullBar())));
        List<StockBar.Level> levels = IntStream.range(0, network.size())
                .mapToObj(store -> new StockBar.Level(
                        store,
                        network.store(store).name(),
                        moment.stores().get(store),
                        runs.fullBar().get(store),
                        colour,
                        runs.ofRange(),
                        unitsWidth + 2))
                .toList();
        cost.setText(kit.text("replay.costSoFar", Figures.money(moment.cost(), runs.currency())));
        dcStock.setText(moment.dcStock().stream()
                .mapToObj(units -> kit.text("replay.dcStock", network.dcName(), units))
                .findFirst()
                .orElse(""));
        bars.getItems().setAll(levels);
        story.getItems().setAll(moment.story());
        List<ReplayedRun.Move> moves = moment.moves();
        Stream<SiteMap.Arrow> transfers = moves.stream()
                .map(move -> new SiteMap.Arrow(
                        move.from(), move.to(), crowded || moves.size() > 6 ? 2 : 4, colour, 0.9, move.words()));
        Stream<SiteMap.Arrow> deliveries = levels.stream()
                .filter(level -> level.stock().day().received() > 0)
                .map(level -> new SiteMap.Arrow(
                        0,
                        level.index() + 1,
                        crowded ? 1 : 2,
                        kit.theme().faint().getRGB(),
                        crowded ? 0.35 : 0.7,
                        () -> Message.of(
                                "explain.delivery",
                                level.store(),
                                level.stock().day().received())));
        map.show(
                runs.map(),
                Stream.concat(transfers, deliveries).limit(MAX_ARROWS).toList(),
                levels.stream()
                        .filter(level -> level.stock().needsAttention())
                        .collect(Collectors.toMap(level -> level.index() + 1, level -> ChartTheme.ALARM)));
    }

    private final class StoryCell extends ListCell<Explanation.StoryLine> {
        StoryCell() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Explanation.@Nullable StoryLine line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null ? null : kit.text(line.text()));
            setGraphic(
                    line == null
                            ? null
                            : Layouts.styled(
                                    new FontIcon(icon(line.kind())),
                                    line.kind().name().toLowerCase(Locale.ROOT)));
        }

        private static Feather icon(Explanation.Kind kind) {
            return switch (kind) {
                case DELIVERY -> Feather.TRUCK;
                case SHORTAGE -> Feather.ALERT_CIRCLE;
                case TRANSFER -> Feather.SHUFFLE;
                case TURNED_DOWN -> Feather.SLASH;
                case QUESTION -> Feather.HELP_CIRCLE;
                case ORDER -> Feather.SHOPPING_CART;
            };
        }
    }
}
