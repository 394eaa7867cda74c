package org.sidestock.ui.transfers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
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
import org.sidestock.ui.kit.MapView;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.kit.SideBySide;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** A column for each model. With matrices, which need the width, they go two to a row. */
public final class TransfersView extends ResultScreen {
    private static final double COLUMN_EM = 19;
    private static final double WITH_TRIPS_EM = 22;
    private static final int MOST_IN_A_ROW = 4;

    private final TransfersController controller;
    private final Map<Model, Column> columns = new TreeMap<>(Model.ORDER);
    private final SideBySide rows;
    private final Choice<Integer> store;
    private final CheckBox matrix;
    private final Node page;
    private @Nullable FlowMaps maps;
    private boolean ofRange;

    private record Column(MapView map, Label caption, GridTable table, VBox card) {}

    public TransfersView(Session session, Kit kit) {
        super(session, kit);
        rows = Kit.grow(new SideBySide(kit));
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
        page = Kit.page(
                Kit.row(Kit.grow(kit.hint("report.flowLegend")), matrix, kit.labelled("transfers.isolate", store)),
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
        Label caption = Kit.styled(new Label(), "muted", "small-print");
        GridTable table = new GridTable(kit, "transfers.table");
        caption.setWrapText(true);
        caption.setAlignment(Pos.TOP_LEFT);
        caption.setMinHeight(kit.em(2.7));
        caption.setPrefHeight(kit.em(2.7));
        map.setMinHeight(kit.em(16));
        map.setPrefHeight(kit.em(18));
        table.setId("flows-" + model.id());
        table.widthProperty().addListener(width -> {
            if (ofRange) {
                Platform.runLater(this::drawTables);
            }
        });
        return new Column(
                map,
                caption,
                table,
                Kit.styled(Kit.card(kit.modelLabel(model), Kit.grow(map), caption, Kit.grow(table)), "tight"));
    }

    /** More models than one row usually holds begin with those that make transfers, so that they stay side by side. */
    private List<VBox> cards() {
        return columns.entrySet().stream()
                .sorted(Comparator.comparing(column ->
                        columns.size() > MOST_IN_A_ROW && !column.getKey().makesTransfers()))
                .map(column -> column.getValue().card())
                .toList();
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
        rows.folded(controller.showsMatrix(network))
                .foldingBelow(COLUMN_EM * columns.size())
                .show(cards());
        store.offer(List.of(), null)
                .offer(
                        IntStream.rangeClosed(SiteMap.NO_SITE, network.size())
                                .boxed()
                                .toList(),
                        isolated);
        Kit.showIf(TransfersController.fitsAMatrix(network), matrix);
        columns.forEach((model, column) -> {
            column.map()
                    .show(
                            drawn.map(),
                            drawn.arrows(model, isolated),
                            isolated == SiteMap.NO_SITE ? Map.of() : Map.of(isolated, ChartTheme.ALARM));
            column.caption().setText(kit.text(drawn.caption(model, isolated)));
            column.table().setMinHeight(kit.em(controller.showsMatrix(network) ? 6 + 2.1 * network.size() : 10));
        });
        drawTables();
    }

    /** A range's routes also count their trips, where there is room for that beside the units. */
    private void drawTables() {
        FlowMaps drawn = Objects.requireNonNull(maps);
        columns.forEach((model, column) -> column.table()
                .show(controller.table(drawn, model, ofRange && column.table().getWidth() >= kit.em(WITH_TRIPS_EM))));
    }
}
