package org.sidestock.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.state.Workspace;

/** Chooses the models that are run and stand side by side. The three basic ones are always one click away. */
final class ModelChooser extends HBox {
    private final Workspace workspace;
    private final Kit kit;
    private final ToggleButton basic;
    private final Map<Model, CheckMenuItem> items = new LinkedHashMap<>();

    ModelChooser(Workspace workspace, Kit kit) {
        this.workspace = workspace;
        this.kit = kit;
        basic = kit.named("window.basicModels", new ToggleButton(kit.text("window.basicModels")));
        basic.setTooltip(Kit.tip(kit.text(
                "window.basicModelsHelp",
                Message.allOf(Models.BASIC.stream().map(Model::label).toList()))));
        basic.setOnAction(event ->
                workspace.editOptions(options -> options.withModels(basic.isSelected() ? Models.BASIC : Models.ALL)));
        MenuButton menu = kit.named("window.models", new MenuButton(kit.text("window.models")));
        for (Model model : Models.ALL) {
            CheckMenuItem item = new CheckMenuItem();
            item.setId("show-" + model.id());
            item.setOnAction(event -> workspace.includeModel(model, item.isSelected()));
            items.put(model, item);
        }
        menu.getItems().setAll(items.values());
        menu.setOnShowing(event -> tick());
        basic.setMinWidth(USE_PREF_SIZE);
        menu.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER);
        setSpacing(kit.em(0.2));
        getChildren().addAll(basic, menu);
    }

    void refresh() {
        basic.setSelected(
                workspace.project().isPresent() && workspace.options().models().equals(Models.BASIC));
    }

    private void tick() {
        List<Model> offered = workspace.modelsOffered();
        List<Model> chosen = workspace.modelsChosen();
        Set<Model> run = workspace.results().stream()
                .flatMap(results -> results.comparisons().stream())
                .flatMap(comparison -> comparison.models().stream())
                .collect(Collectors.toSet());
        items.forEach((model, item) -> {
            item.setText(
                    run.isEmpty() || run.contains(model)
                            ? kit.text(model.label())
                            : kit.text("window.notRunYet", model.label()));
            item.setVisible(offered.contains(model));
            item.setSelected(chosen.contains(model));
            item.setDisable(chosen.equals(List.of(model)));
        });
    }
}
