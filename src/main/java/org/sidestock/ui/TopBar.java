package org.sidestock.ui;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.study.Comparison;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Command;
import org.sidestock.ui.kit.CommandButton;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** The screen's name, what it is about, and Run and Export. */
final class TopBar extends HBox {

    private static final double MIN_WIDTH_FOR_ALL_WORDS_EM = 76;

    private final Workspace workspace;
    private final Kit kit;
    private final Label title = Layouts.styled(new Label(), "screen-title");
    private final Button wholeRange;
    private final Choice<String> products;
    private final ModelChooser models;
    private final Button update;
    private final CommandButton run;
    private final CommandButton export;

    TopBar(Session session, Kit kit) {

        this.workspace = session.workspace();
        this.kit = kit;
        wholeRange =
                kit.iconButton("window.wholeRange", Feather.ARROW_LEFT, () -> workspace.choose(Comparison.WHOLE_RANGE));
        products = kit.named("import.role.product", new Choice<>(kit::productName, workspace::choose));
        products.setPrefWidth(kit.em(18));
        products.setMinWidth(kit.em(8));
        models = new ModelChooser(workspace, kit);
        update = kit.button("window.updateSales", Feather.REFRESH_CW, session.imports()::chooseUpdate);
        run = new CommandButton(session, kit, "window.run", Feather.PLAY, Command.runAll(session), "accent");
        export = new CommandButton(session, kit, "window.export", Feather.DOWNLOAD, Command.exportResults(session));
        update.setTooltip(Kit.tip(update.getText()));
        update.contentDisplayProperty()
                .bind(widthProperty()
                        .map(width -> width.doubleValue() < kit.em(MIN_WIDTH_FOR_ALL_WORDS_EM)
                                ? ContentDisplay.GRAPHIC_ONLY
                                : ContentDisplay.LEFT));
        title.setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll("row", "top-bar");
        getChildren().addAll(title, Layouts.spacer(), wholeRange, products, models, update, run, export);
    }

    void forgetNames() {
        products.offer(List.of(), null);
    }

    void refresh() {
        Place place = workspace.place();
        List<String> names = workspace.products();
        boolean ofResults = place.showsResults();
        title.setText(kit.text(place.label()));
        if (ofResults) {
            products.sortedAfter(1)
                    .offer(
                            Stream.concat(Stream.of(Comparison.WHOLE_RANGE), names.stream())
                                    .toList(),
                            workspace.product());
        } else if (place == Place.SALES) {
            products.sortedAfter(0).offer(names, workspace.oneProduct());
        }
        Layouts.showIf(names.size() > 1 && (ofResults || place == Place.SALES), products);
        Layouts.showIf(names.size() > 1 && ofResults && workspace.product().equals(workspace.oneProduct()), wholeRange);
        Layouts.showIf(!names.isEmpty() && place.showsResults() && place != Place.TODAY, models);
        // Next week's work starts from the list, or from where a saved range opens.
        Layouts.showIf(
                !names.isEmpty()
                        && (place == Place.TODAY
                                || (place == Place.COMPARE
                                        && !workspace.inputs().stock().isEmpty())),
                update);
        models.refresh();
        run.refresh();
        export.refresh();
    }
}
