package org.sidestock.ui.transfers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;
import org.sidestock.report.ChartTheme;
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

/** A column for each model, in as few rows as leave room for the stores' names. */
public final class TransfersView extends ResultScreen {
    private static final double LEAST_COLUMN_EM = 19;
    /** A longer name is cut short, and has a tooltip. */
    private static final double LONGEST_NAME_EM = 10;

    private static final double FIGURES_EM = 4.5;
    private static final double CELL_PADDING_EM = 1.3;
    /** A card's padding, its table's scroll bar, and the gap to the next. */
    private static final double MARGINS_EM = 3;

    private final TransfersController controller;
    private final Map<Model, Column> columns = new TreeMap<>(Model.ORDER);
    private final VBox rows = Layouts.grow(Layouts.column());
    private final Choice<Integer> store;
    private final CheckBox matrix;
    private final Node page;
    private @Nullable FlowMaps maps;
    private boolean ofRange;
    private List<?> arranged = List.of();

    private record Column(MapView map, Label caption, GridTable table, VBox card) {}

    public TransfersView(Session session, Kit kit) {
        super(session, kit);
        rows.setMinWidth(0);
        rows.widthProperty().addListener(width -> arrange());
        controller = kept(TransfersController.class, () -> new TransfersController(session));
        store = new Choice<>(
                site -> site == SiteMap.NO_SITE || maps == null
                        ? kit.text("transfers.all")
                        : maps.map().network().siteName(site),
                this::isolate);
        store.setPrefWidth(kit.em(16));
        store.setMinWidth(kit.em(12));
        matrix = kit.named("transfers.matrix", kit.checkBox(Message.of("transfers.matrix"), chosen -> {
            controller.showMatrix(chosen);
            drawMaps();
        }));
        page = Layouts.page(
                Layouts.row(
                        Layouts.grow(kit.hint("report.flowLegend")), matrix, kit.labelled("transfers.isolate", store)),
                rows);
    }

    @Override
    protected void draw(Shown shown) {
        Comparison comparison = shown.comparison();
        drawWith(controller.maps(), shown.key(), () -> FlowMaps.of(shown.playback(), comparison), loaded -> {
            if (!loaded.equals(maps)) {
                maps = loaded;
                ofRange = comparison.isOfRange();
                columns.keySet().retainAll(comparison.models());
                comparison.models().forEach(model -> columns.computeIfAbsent(model, this::column));
                drawMaps();
            }
            show(page);
        });
    }

    private Column column(Model model) {
        MapView map = new MapView(session, kit, "transfers.map", this::isolate);
        Label caption = Layouts.styled(new Label(), "muted", "small-print");
        GridTable table = new GridTable(kit, "transfers.table");
        caption.setWrapText(true);
        caption.setAlignment(Pos.TOP_LEFT);
        // Two lines in every column, so that the tables under them start level.
        caption.setPrefHeight(kit.heightOfLines(2) + kit.em(0.4));
        caption.setMinHeight(Region.USE_PREF_SIZE);
        map.setMinHeight(kit.em(16));
        map.setPrefHeight(kit.em(18));
        map.maxHeightProperty().bind(map.widthProperty());
        table.setId("flows-" + model.id());

        return new Column(
                map,
                caption,
                table,
                Layouts.styled(
                        Layouts.card(kit.modelLabel(model), Layouts.grow(map), caption, Layouts.grow(table)), "tight"));
    }

    private void isolate(int site) {
        controller.isolate(site);
        drawMaps();
    }

    private void drawMaps() {
        if (maps == null) {
            return;
        }
        FlowMaps drawn = maps;
        Network network = drawn.map().network();
        int isolated = controller.isolated(network);
        matrix.setSelected(controller.showsMatrix(network));

        store.offer(List.of(), null)
                .offer(
                        IntStream.rangeClosed(SiteMap.NO_SITE, network.size())
                                .boxed()
                                .toList(),
                        isolated);
        Layouts.showIf(TransfersController.fitsAMatrix(network), matrix);
        columns.forEach((model, column) -> {
            column.map()
                    .show(
                            drawn.map(),
                            drawn.arrows(model, isolated),
                            isolated == SiteMap.NO_SITE ? Map.of() : Map.of(isolated, ChartTheme.ALARM));
            column.caption().setText(kit.text(drawn.caption(model, isolated)));
            column.table().setMinHeight(kit.em(controller.showsMatrix(network) ? 6 + 2.1 * network.size() : 10));
        });
        arrange();
    }

    /** A range's routes also count their trips, where there is room for that beside the units. */
    private void arrange() {
        if (maps == null || rows.getWidth() == 0) {
            return;
        }
        FlowMaps drawn = maps;
        Network network = drawn.map().network();
        double room = rows.getWidth();
        double needed = controller.showsMatrix(network) ? matrixWidth(network) : routesWidth(network);
        int rowCount = (int) Math.ceil(columns.size() / Math.max(1, Math.floor(room / needed)));
        int inARow = (int) Math.ceil(columns.size() / (double) rowCount);
        place(inARow);
        boolean withTrips = ofRange && room / inARow >= routesWidth(network) + kit.em(FIGURES_EM);
        columns.forEach((model, column) -> column.table().show(controller.table(drawn, model, withTrips)));
    }

    /** In several rows, the models that make transfers go first, so that they stay side by side. */
    private void place(int inARow) {
        boolean transfersFirst = inARow < columns.size();
        List<VBox> cards = columns.entrySet().stream()
                .sorted(Comparator.comparing(
                        column -> transfersFirst && !column.getKey().makesTransfers()))
                .map(column -> column.getValue().card())
                .toList();
        if (arranged.equals(List.of(cards, inARow))) {
            return;
        }
        arranged = List.of(cards, inARow);
        rows.getChildren().clear();
        for (int first = 0; first < cards.size(); first += inARow) {
            rows.getChildren()
                    .add(Layouts.grow(Layouts.columns(IntStream.range(first, first + inARow)
                            .mapToObj(at -> at < cards.size() ? cards.get(at) : new Region())
                            .toList())));
        }
    }

    private double routesWidth(Network network) {
        return Math.max(
                kit.em(LEAST_COLUMN_EM), 2 * nameWidths(network).max().orElseThrow() + kit.em(FIGURES_EM + MARGINS_EM));
    }

    private double matrixWidth(Network network) {
        return nameWidths(network).max().orElseThrow() + nameWidths(network).sum() + kit.em(FIGURES_EM + MARGINS_EM);
    }

    private DoubleStream nameWidths(Network network) {
        return network.storeNames().stream()
                .mapToDouble(name -> Math.min(kit.widthOf(name), kit.em(LONGEST_NAME_EM)) + kit.em(CELL_PADDING_EM));
    }
}
