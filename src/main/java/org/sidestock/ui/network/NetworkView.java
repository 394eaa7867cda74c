package org.sidestock.ui.network;

import static org.sidestock.report.Grid.cells;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.io.sales.Role;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.project.Project;
import org.sidestock.report.Grid;
import org.sidestock.report.SiteMap;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.MapView;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;

/** The distances, the stores and the map. */
public final class NetworkView extends Screen {
    private @Nullable Parts parts;

    public NetworkView(Session session, Kit kit) {
        super(session, kit);
    }

    /** The controls are made with the first project, since the controller starts from its network. */
    @Override
    protected void draw(Project project) {
        if (parts == null) {
            parts = new Parts();
        }
        parts.draw(project.inputs().network());
        show(parts.page);
    }

    private final class Parts {
        private final NetworkController controller =
                kept(NetworkController.class, () -> new NetworkController(workspace));
        private final Label distanceProblem = Kit.prose("", "problem");
        private final Label storeProblem = Kit.prose("", "problem");
        private final Label gaps = Kit.prose("", "caution");
        private final DistanceSheet sheet = new DistanceSheet(session.refusals(), kit, controller, distanceProblem);
        private final GridTable stores = new GridTable(kit, "network.stores")
                .editing(NetworkController::canEdit, this::enterStores, storeProblem)
                .namedBy(1);
        private final Label halfPlaced = Kit.prose("", "caution");
        private final MapView map = new MapView(session, kit, "network.map", this::pointAt);
        private final Latest<SiteMap> layout = new Latest<>(
                session.jobs(), drawn -> map.show(drawn, List.of(), Map.of()), NetworkView.this::showProblem);
        private final Choice<Integer> band =
                new Choice<>(this::bandName, first -> sheet.show(controller.network(), first));
        private final HBox bandChooser = kit.labelled("network.columns", band);
        private final Node page;
        private @Nullable Network drawn;

        Parts() {
            CheckBox symmetric = kit.named(
                    "network.symmetric", kit.checkBox(Message.of("network.symmetric"), controller::keepSymmetric));
            symmetric.setSelected(controller.keepsSymmetric());
            distanceProblem.setId("distance-problem");
            storeProblem.setId("store-problem");
            halfPlaced.setId("half-placed");
            VBox left = Kit.column(
                    Kit.toolbar(
                            kit.label("network.matrix", "heading"),
                            symmetric,
                            kit.button("network.copyAll", Feather.COPY, sheet::copyAll, "small"),
                            kit.button(
                                    "network.fill",
                                    Feather.CROSSHAIR,
                                    () -> sheet.attempt(controller::fillFromCoordinates),
                                    "small"),
                            kit.button("network.fromFile", Feather.FILE_TEXT, session.imports()::chooseLists, "small"),
                            bandChooser),
                    kit.hint("network.matrixHelp"),
                    gaps,
                    Kit.grow(sheet),
                    distanceProblem,
                    Kit.row(
                            kit.label("network.stores", "heading"),
                            Kit.grow(kit.hint("network.storesHelp")),
                            kit.button("network.add", Feather.PLUS, this::addStore, "small")),
                    Kit.grow(stores),
                    halfPlaced,
                    storeProblem);
            page = Kit.page(Kit.grow(Kit.columns(
                    List.of(
                            left,
                            Kit.card(kit.label("network.map", "heading"), Kit.grow(map), kit.hint("network.mapHelp"))),
                    68,
                    32)));
        }

        void draw(Network network) {
            if (network.equals(drawn)) {
                return;
            }
            drawn = network;
            List<Integer> bands = IntStream.iterate(
                            0,
                            first -> first <= network.size(),
                            first -> first + DistanceSheet.bandWidth(network.size() + 1))
                    .boxed()
                    .toList();
            band.offer(
                    bands,
                    bands.contains(Objects.requireNonNullElse(band.getValue(), -1)) ? band.getValue() : bands.get(0));
            Kit.showIf(bands.size() > 1, bandChooser);

            long unknown = network.unknownPairs();
            Double km = network.assumedKm();
            gaps.setText(
                    unknown == 0
                            ? ""
                            : km == null
                                    ? kit.text("network.needed", unknown)
                                    : kit.text("checklist.distancesAssumed", unknown, Figures.plain(km)));
            sheet.show(network, band.getValue());
            drawStores(network);
            layout.request(List.of(network), () -> new SiteMap(network));
        }

        private void enterStores(List<GridTable.Entry> entries) {
            controller.enterStores(entries);
            drawStores(controller.network());
        }

        private void drawStores(Network network) {
            List<String> halves = controller.halfPlaced();
            halfPlaced.setText(halves.isEmpty() ? "" : kit.text("network.halfPlaced", Message.listOf(halves)));
            stores.show(new Grid(
                    cells(
                            Role.STORE.label(),
                            Stream.of(
                                            "workbook.included",
                                            "model.leadTime",
                                            "model.walkAwayShare",
                                            "model.setting.targetFillRate",
                                            "model.latitude",
                                            "model.longitude")
                                    .map(Message::of)),
                    Stream.concat(
                            Stream.of(cells(network.dcName(), "", "", "", "", place(0))),
                            IntStream.range(0, network.size())
                                    .mapToObj(store -> row(network.store(store), store + 1)))));
        }

        private List<Object> row(Store store, int site) {
            return cells(
                    store.name(),
                    store.included(),
                    store.givenLeadTime() == null ? new GridTable.Placeholder(store.leadTime()) : store.leadTime(),
                    store.givenWalkAwayShare() == null
                            ? new GridTable.Placeholder(store.walkAwayShare())
                            : store.walkAwayShare(),
                    Objects.requireNonNullElse(store.targetFillRate(), ""),
                    place(site));
        }

        private List<Object> place(int site) {
            NetworkController.Degrees place = controller.degrees(site);
            return cells(
                    Objects.requireNonNullElse(place.latitude(), ""),
                    Objects.requireNonNullElse(place.longitude(), ""));
        }

        private String bandName(int first) {
            int sites = controller.network().size() + 1;
            return (first + 1) + "–" + Math.min(sites, first + DistanceSheet.bandWidth(sites));
        }

        private void addStore() {
            sheet.attempt(() -> controller.addStore(kit.language()));
            pointAt(controller.network().size());
            session.jobs().say(Message.of("network.added"));
        }

        private void pointAt(int site) {
            stores.moveTo(site, 0);
        }
    }
}
