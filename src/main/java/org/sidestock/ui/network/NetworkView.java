package org.sidestock.ui.network;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Network;
import org.sidestock.project.Project;
import org.sidestock.report.SiteMap;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.MapView;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;

/** The distances, the stores and the map. */
public final class NetworkView extends Screen {
    private final StoresPane stores;
    private final Latest<SiteMap> layout;
    private final VBox matrix = new VBox();
    private final Node mapCard;
    private final Node page;
    private @Nullable DistancesPane distances;
    private @Nullable Network drawn;

    public NetworkView(Session session, Kit kit) {
        super(session, kit);
        stores = new StoresPane(session, kit);
        MapView map = new MapView(session, kit, "network.map", stores::pointAt);
        layout = new Latest<>(session.jobs(), sites -> map.show(sites, List.of(), Map.of()), this::showProblem);
        mapCard = Layouts.card(kit.label("network.map", "heading"), Layouts.grow(map), kit.hint("network.mapHelp"));
        page = Layouts.page(Layouts.grow(matrix), Layouts.grow(stores.node()));
    }

    @Override
    protected void draw(Project project) {
        if (distances == null) {
            distances = new DistancesPane(session, kit, mapCard);
            matrix.getChildren().add(Layouts.grow(distances.node()));
        }
        Network network = project.inputs().network();
        if (!network.equals(drawn)) {
            drawn = network;
            distances.draw(network);
            stores.draw(network);
            layout.request(List.of(network), () -> new SiteMap(network));
        }
        show(page);
    }
}
