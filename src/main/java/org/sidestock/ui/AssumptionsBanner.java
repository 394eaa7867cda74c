package org.sidestock.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.report.ResultNotes;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.ProductCosts;
import org.sidestock.ui.state.Workspace;

/** Says above any result that it rests on default costs or assumed distances, and leads to the checklist. */
final class AssumptionsBanner extends HBox {

    private static final int MAX_NAMED = 2;

    private final Kit kit;
    private final Label text = Kit.prose("");
    private @Nullable Inputs described;

    AssumptionsBanner(Workspace workspace, Kit kit) {
        this.kit = kit;
        setId("assumptions");
        text.setId("assumptions-text");
        getStyleClass().addAll("row", "banner");
        getChildren()
                .addAll(
                        new FontIcon(Feather.ALERT_TRIANGLE),
                        Layouts.grow(text),
                        kit.button(
                                "window.giveYourOwn", Feather.EDIT_2, () -> workspace.show(Place.CHECKLIST), "small"));
    }

    /** Given the inputs of the result on show, if one is. */
    @SuppressWarnings("ReferenceEquality") // It is called at every change, and comparing a range's inputs takes time.
    void show(Optional<Inputs> inputs) {
        if (inputs.isPresent() && inputs.get() != described) {
            described = inputs.get();
            text.setText(describe(described).map(kit::text).orElse(""));
        }
        Layouts.showIf(inputs.isPresent() && !text.getText().isEmpty(), this);
    }

    private static Optional<Message> describe(Inputs inputs) {
        List<Message> assumed = new ArrayList<>();
        List<Setting> defaults = new ProductCosts(inputs).atDefault(ResultNotes.COSTS);
        if (!defaults.isEmpty()) {
            assumed.add(
                    defaults.size() > MAX_NAMED
                            ? Message.of("window.defaultCostCount", defaults.size())
                            : Message.of(
                                    "window.defaultCosts",
                                    Message.allOf(defaults.stream()
                                            .map(Setting::label)
                                            .toList())));
        }
        Double km = inputs.network().assumedKm();
        if (km != null && inputs.network().unknownPairs() > 0) {
            assumed.add(Message.of("window.assumedDistances", Figures.plain(km)));
        }
        return assumed.stream()
                .reduce((costs, distances) -> Message.of("window.both", costs, distances))
                .map(what -> Message.of("window.restsOn", what));
    }
}
