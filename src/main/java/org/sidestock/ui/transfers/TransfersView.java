package org.sidestock.ui.transfers;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;
import org.sidestock.report.Drawing;
import org.sidestock.report.FlowMaps;
import org.sidestock.report.SiteMap;
import org.sidestock.study.Comparison;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.MapView;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/**
 * A card for each model, with its chart over its from/to table. Where the cards need several rows, the charts fill the
 * screen together and the tables follow them.
 */
public final class TransfersView extends ResultScreen {
    private static final double MIN_CARD_EM = 17.5;
    private static final double MIN_CHART_HEIGHT_EM = 15.5;

    /** A longer name in a table is cut short, and has a tooltip. */
    private static final double LONGEST_NAME_EM = 10;

    /** Of a table's padding and scroll bar, and its columns of units and trips. */
    private static final double BESIDE_NAMES_EM = 14.6;

    /** The width of a caption as a share of the same text in bold at full size, at most. */
    private static final double SMALL_PRINT = 0.88;

    /** The share of a card's height that its table has. */
    private static final double TABLE_SHARE = 0.25;

    private final TransfersController controller;
    private final Map<Model, Column> columns = new TreeMap<>(Model.ORDER);
    private final Map<FlowMaps.View, ToggleButton> views = new EnumMap<>(FlowMaps.View.class);
    private final VBox charts = Layouts.grow(Layouts.column());
    private final VBox tables = Layouts.column();
    private final Label legend = Kit.prose("", "muted");
    private final Choice<Integer> store;
    private final ScrollPane page;
    private @Nullable FlowMaps maps;
    private boolean ofRange;
    private Message period = Message.verbatim("");
    private List<?> arranged = List.of();

    private record Column(Model model, MapView chart, Label caption, GridTable table) {}

    public TransfersView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(TransfersController.class, () -> new TransfersController(session));
        store = new Choice<>(
                site -> site == SiteMap.NO_SITE || maps == null
                        ? kit.text("transfers.all")
                        : maps.map().network().siteName(site),
                this::isolate);
        store.sortedAfter(1).setPrefWidth(kit.em(11));
        store.setMinWidth(kit.em(11));
        HBox switcher = new HBox(
                viewButton(FlowMaps.View.RING, "transfers.ring", "left-pill"),
                viewButton(FlowMaps.View.MAP, "transfers.trueMap", "center-pill"),
                viewButton(FlowMaps.View.MATRIX, "transfers.matrix", "right-pill"));
        switcher.setAlignment(Pos.CENTER_LEFT);
        HBox controls = Layouts.row(switcher, Layouts.grow(legend), kit.labelled("transfers.isolate", store));
        legend.prefWidthProperty().bind(controls.widthProperty().subtract(kit.em(32)));
        charts.setMinWidth(0);
        page = Layouts.page(controls, charts, tables);
        page.getStylesheets().add(Kit.styleSheet(TransfersView.class, "transfers.css"));
        charts.widthProperty().addListener(width -> arrange());
        page.heightProperty().addListener(height -> arrange());
    }

    private ToggleButton viewButton(FlowMaps.View view, String key, String style) {
        ToggleButton button =
                Layouts.styled(kit.named(key, new ToggleButton(kit.text(key))), style, "chart-view-choice");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> {
            controller.choose(view);
            drawCharts();
        });
        views.put(view, button);
        return button;
    }

    @Override
    protected void draw(Shown shown) {
        Comparison comparison = shown.comparison();
        drawWith(
                controller.maps(),
                shown.key(),
                progress ->
                        FlowMaps.of(shown.playback(), comparison, progress).withNames(DisplayNames.of(shown.inputs())),
                loaded -> {
                    if (!loaded.equals(maps)) {
                        maps = loaded;
                        ofRange = comparison.isOfRange();
                        period = Message.of("verdict.fittedPeriod", comparison.firstDate(), comparison.lastDate());
                        columns.keySet().retainAll(comparison.models());
                        comparison.models().forEach(model -> columns.computeIfAbsent(model, this::column));
                        drawCharts();
                    }
                    show(page);
                });
    }

    private Column column(Model model) {
        MapView chart = Layouts.grow(new MapView(session, kit, "transfers.map", this::isolate));
        chart.setId("flow-chart-" + model.id());
        chart.setMinHeight(kit.em(MIN_CHART_HEIGHT_EM));
        Label caption = Layouts.styled(new Label(), "muted", "small-print");
        caption.setWrapText(true);
        caption.setAlignment(Pos.TOP_LEFT);
        caption.setMinHeight(Region.USE_PREF_SIZE);

        GridTable table = new GridTable(kit, "transfers.table");
        table.setId("flows-" + model.id());
        table.setMinHeight(Region.USE_PREF_SIZE);
        return new Column(model, chart, caption, table);
    }

    private void isolate(int site) {
        controller.isolate(site);
        drawCharts();
    }

    private void drawCharts() {
        if (maps == null) {
            return;
        }
        FlowMaps drawn = maps;
        Network network = drawn.map().network();
        int isolated = controller.isolated(network);
        views.forEach((view, button) -> button.setSelected(view == controller.view()));
        legend.setText(kit.text(
                        switch (controller.view()) {
                            case RING -> "transfers.ringLegend";
                            case MAP -> "transfers.mapLegend";
                            case MATRIX -> "transfers.matrixLegend";
                        })
                + " " + kit.text(period));
        Stream<Integer> sites = IntStream.rangeClosed(1, network.size()).boxed();
        store.offer(List.of(), null)
                .offer(Stream.concat(Stream.of(SiteMap.NO_SITE), sites).toList(), isolated);
        Function<Model, Drawing> drawings = drawn.charts(controller.view(), isolated, kit::text);
        columns.forEach((model, column) -> {
            column.chart().show(drawings.apply(model));
            column.caption().setText(kit.text(drawn.caption(model, isolated)));
        });
        arrange();
    }

    /** A range's routes also count their trips, where there is room for that beside the units. */
    private void arrange() {
        if (maps == null || charts.getWidth() == 0) {
            return;
        }
        FlowMaps drawn = maps;
        int rowCount =
                (int) Math.ceil(columns.size() / Math.max(1, Math.floor(charts.getWidth() / kit.em(MIN_CARD_EM))));
        int inARow = (int) Math.ceil(columns.size() / (double) rowCount);
        place(inARow);
        double cardWidth = charts.getWidth() / inARow;
        double nameWidth = Math.min(
                kit.em(LONGEST_NAME_EM),
                drawn.map().network().storeNames().stream()
                        .mapToDouble(kit::widthOf)
                        .max()
                        .orElseThrow());
        boolean withTrips = ofRange && cardWidth >= 2 * nameWidth + kit.em(BESIDE_NAMES_EM);
        // Every caption is as tall as the tallest, so that the charts under them are of one size.
        boolean captionsWrap = columns.values().stream()
                .anyMatch(column -> SMALL_PRINT * kit.widthOf(column.caption().getText()) > cardWidth - kit.em(2.2));
        // Several rows of charts take all the height that the controls leave.
        charts.setPrefHeight(rowCount == 1 ? Region.USE_COMPUTED_SIZE : page.getHeight() - kit.em(5));
        charts.setMinHeight(
                rowCount == 1
                        ? Region.USE_COMPUTED_SIZE
                        : Math.max(rowCount * kit.em(MIN_CHART_HEIGHT_EM + 5), charts.getPrefHeight()));
        columns.forEach((model, column) -> {
            column.caption().setPrefHeight(kit.heightOfLines(captionsWrap ? 2 : 1) + 2);
            column.table()
                    .setPrefHeight(rowCount == 1 ? Math.max(kit.em(8), TABLE_SHARE * page.getHeight()) : kit.em(18));
            column.table().show(controller.table(drawn, model, withTrips));
        });
    }

    private void place(int inARow) {
        List<Column> shown = List.copyOf(columns.values());
        if (arranged.equals(List.of(shown, inARow))) {
            return;
        }
        arranged = List.of(shown, inARow);
        boolean oneRow = inARow >= shown.size();
        Layouts.showIf(!oneRow, tables);
        if (oneRow) {
            fill(charts, inARow, column -> List.of(column.caption(), column.chart(), column.table()));
        } else {
            fill(charts, inARow, column -> List.of(column.caption(), column.chart()));
            fill(tables, inARow, column -> List.of(column.table()));
        }
    }

    private void fill(VBox rows, int inARow, Function<Column, List<Node>> parts) {
        List<Node> cards = new ArrayList<>();
        for (Column column : columns.values()) {
            VBox card = Layouts.styled(Layouts.card(kit.modelLabel(column.model())), "tight");
            card.getChildren().addAll(parts.apply(column));
            cards.add(card);
        }
        while (cards.size() % inARow != 0) {
            cards.add(new Region());
        }
        rows.getChildren().clear();
        for (int first = 0; first < cards.size(); first += inARow) {
            rows.getChildren().add(Layouts.grow(Layouts.columns(cards.subList(first, first + inARow))));
        }
    }
}
