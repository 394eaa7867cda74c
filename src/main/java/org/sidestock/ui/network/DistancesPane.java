package org.sidestock.ui.network;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Network;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.CellBlocks;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Session;

/** The distance matrix beside the map, with the ways to fill it and what it still lacks. */
final class DistancesPane {
    private final Kit kit;
    private final DistancesController controller;
    private final Label gaps = Kit.prose("", "caution");
    private final DistanceSheet sheet;
    private final Choice<Integer> band;
    private final HBox bandChooser;
    private final Node node;

    /** There must be a project, since the controller starts from its network. */
    DistancesPane(Session session, Kit kit, Node map) {
        this.kit = kit;
        controller = session.memory()
                .controller(DistancesController.class, () -> new DistancesController(session.workspace()));
        Label problem = Kit.prose("", "problem");
        problem.setId("distance-problem");
        sheet = new DistanceSheet(session.refusals(), kit, controller, problem);
        band = new Choice<>(this::bandName, first -> sheet.show(controller.network(), first));
        bandChooser = kit.labelled("network.columns", band);
        CheckBox symmetric = kit.named(
                "network.symmetric", kit.checkBox(Message.of("network.symmetric"), controller::keepSymmetric));
        symmetric.setSelected(controller.keepsSymmetric());
        node = Layouts.column(
                Layouts.toolbar(
                        kit.label("network.matrix", "heading"),
                        symmetric,
                        kit.button(
                                "network.fill",
                                Feather.CROSSHAIR,
                                () -> sheet.attempt(controller::fillFromCoordinates),
                                "small"),
                        kit.button("network.fromFile", Feather.FILE_TEXT, session.imports()::chooseLists, "small"),
                        kit.button(
                                "network.copyAll",
                                Feather.COPY,
                                () -> CellBlocks.copy(DistanceTexts.whole(controller.network())),
                                "small"),
                        bandChooser),
                gaps,
                Layouts.grow(Layouts.columns(
                        List.of(Layouts.column(kit.hint("network.matrixHelp"), Layouts.grow(sheet)), map), 71, 29)),
                problem);
    }

    Node node() {
        return node;
    }

    void draw(Network network) {
        int sites = network.size() + 1;
        List<Integer> bands = IntStream.iterate(
                        0, first -> first < sites, first -> first + DistanceSheet.bandWidth(sites))
                .boxed()
                .toList();
        band.offer(bands, band.getValue() != null && bands.contains(band.getValue()) ? band.getValue() : bands.get(0));
        Layouts.showIf(bands.size() > 1, bandChooser);
        gaps.setText(gapsIn(network));
        sheet.show(network, band.getValue());
    }

    private String gapsIn(Network network) {
        long unknown = network.unknownPairs();
        Double km = network.assumedKm();
        if (unknown == 0) {
            return "";
        }
        return km == null
                ? kit.text("network.needed", unknown)
                : kit.text("checklist.distancesAssumed", unknown, Figures.plain(km));
    }

    private String bandName(int first) {
        int sites = controller.network().size() + 1;
        return (first + 1) + "–" + Math.min(sites, first + DistanceSheet.bandWidth(sites));
    }
}
