package org.sidestock.ui.transfers;

import java.util.List;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;
import org.sidestock.report.FlowMaps;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.SiteMap;
import org.sidestock.study.Flow;

/** Which store is isolated, and whether the units are shown as a list of routes or as a matrix. */
final class TransfersController {
    private int isolated = SiteMap.NO_SITE;
    private boolean matrix;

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

    Grid table(FlowMaps maps, Model model) {
        Network network = maps.map().network();
        List<Flow> flows = maps.mainFlows(model, isolated(network));
        return showsMatrix(network) && !model.isBaseline()
                ? Grids.fromTo(network, flows)
                : Grids.routes(network, flows).without(3);
    }
}
