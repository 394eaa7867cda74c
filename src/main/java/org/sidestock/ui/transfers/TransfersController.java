package org.sidestock.ui.transfers;

import java.util.List;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;
import org.sidestock.report.FlowMaps;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.SiteMap;
import org.sidestock.study.Flow;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Session;

/** Which store is isolated, and whether the units are shown as a list of routes or as a matrix. */
final class TransfersController {
    private static final int TRIPS_COLUMN = 3;

    private int isolated = SiteMap.NO_SITE;
    private boolean matrix;
    private final Computed<FlowMaps> maps;

    TransfersController(Session session) {
        maps = new Computed<>(session.jobs());
    }

    Computed<FlowMaps> maps() {
        return maps;
    }

    int isolated(Network network) {
        return isolated <= network.size() ? isolated : SiteMap.NO_SITE;
    }

    /** Choosing the isolated site again shows them all. */
    void isolate(int site) {
        isolated = site == isolated ? SiteMap.NO_SITE : site;
    }

    static boolean fitsAMatrix(Network network) {
        return network.size() <= Grids.MOST_STORES_IN_A_MATRIX;
    }

    boolean showsMatrix(Network network) {
        return matrix && fitsAMatrix(network);
    }

    void showMatrix(boolean shown) {
        matrix = shown;
    }

    Grid table(FlowMaps drawn, Model model, boolean withTrips) {
        Network network = drawn.map().network();
        List<Flow> flows = drawn.mainFlows(model, isolated(network));
        if (showsMatrix(network) && model.makesTransfers()) {
            return Grids.fromTo(network, flows);
        }
        Grid routes = Grids.routes(network, flows);
        return withTrips ? routes : routes.without(TRIPS_COLUMN);
    }
}
