package org.sidestock.ui.costs;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Interval;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.NumberField;
import org.sidestock.ui.state.Workspace;

/** Which models are run, how hard they are searched, and the swarm's settings in a folded section. */
final class SearchPane extends VBox {
    private final Workspace workspace;
    private final Kit kit;
    private final SearchController controller;
    private final List<Runnable> updates = new ArrayList<>();

    SearchPane(Workspace workspace, Kit kit) {
        this.workspace = workspace;
        this.kit = kit;
        this.controller = new SearchController(workspace);
        getStyleClass().add("column");
        getChildren().addAll(models(), swarm());
    }

    void refresh() {
        if (workspace.project().isPresent()) {
            updates.forEach(Runnable::run);
        }
    }

    private Node models() {
        FlowPane boxes = Layouts.toolbar(kit.label("costs.models", "heading"));
        for (Model model : Models.ALL) {
            CheckBox box = kit.checkBox(model.label(), included -> workspace.includeModel(model, included));
            box.setId("run-" + model.id());
            box.setTooltip(Kit.tip(kit.text(model.description())));
            updates.add(() -> {
                List<Model> chosen = workspace.modelsChosen();
                Layouts.showIf(workspace.modelsOffered().contains(model), box);
                box.setSelected(chosen.contains(model));
                box.setDisable(chosen.equals(List.of(model)));
            });
            boxes.getChildren().add(box);
        }
        Choice<Effort> effort = new Choice<>(
                each -> kit.text(each.label()), chosen -> workspace.editOptions(options -> options.withEffort(chosen)));
        effort.setMinWidth(Region.USE_PREF_SIZE);
        updates.add(
                () -> effort.offer(List.of(Effort.values()), workspace.options().effort()));
        return Layouts.card(
                boxes,
                Layouts.row(
                        kit.labelled("study.effort", effort),
                        Layouts.grow(Kit.prose(kit.text("costs.effortHelp"), "muted", "small-print"))));
    }

    /** Its fields are made when it is first unfolded. */
    private Node swarm() {
        TitledPane folded = new TitledPane(kit.text("costs.swarm"), null);
        folded.setExpanded(false);
        folded.setAnimated(false);
        folded.setMinHeight(Region.USE_PREF_SIZE);
        folded.expandedProperty().addListener((property, before, expanded) -> {
            if (folded.getContent() == null) {
                folded.setContent(swarmFields());
                refresh();
            }
        });
        return kit.named("costs.swarm", folded);
    }

    private Node swarmFields() {
        Label seedProblem = Kit.prose("", "problem");
        NumberField seed = new NumberField(
                kit, Message.of("study.seed"), Interval.whole(0, Integer.MAX_VALUE), seedProblem, controller::setSeed);
        CheckBox alone = kit.checkBox(Message.of("study.swarmOnly"), controller::setSwarmOnly);
        updates.add(() -> {
            seed.show((double) workspace.options().seed());
            alone.setSelected(workspace.options().swarmOnly());
        });
        List<Node> lines = new ArrayList<>(List.of(
                new SettingLine(kit, Message.of("study.seed"), Message.of("costs.seedHelp"), seedProblem, seed, seed)));
        for (SwarmSetting setting : SwarmSetting.values()) {
            Label problem = Kit.prose("", "problem");
            Label badge = kit.label("costs.default", "badge", "quiet");
            NumberField field = new NumberField(
                    kit, setting.label(), setting.range(), problem, value -> controller.set(setting, value));
            field.setId(setting.id());
            field.setPromptText(Figures.plain(setting.defaultValue()));
            updates.add(() -> {
                field.show(workspace.options().swarm().given().get(setting));
                Layouts.showIf(!workspace.options().swarm().given().containsKey(setting), badge);
            });
            lines.add(new SettingLine(kit, setting.label(), setting.explanation(), problem, field, badge, field));
        }
        int half = (lines.size() + 1) / 2;
        return Layouts.column(
                Layouts.toolbar(alone, kit.button("costs.reset", Feather.ROTATE_CCW, controller::resetSearch, "small")),
                Layouts.styled(
                        Layouts.columns(List.of(
                                Layouts.column(lines.subList(0, half).toArray(Node[]::new)),
                                Layouts.column(lines.subList(half, lines.size()).toArray(Node[]::new)))),
                        "apart"));
    }
}
