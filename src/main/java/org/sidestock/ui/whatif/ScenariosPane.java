package org.sidestock.ui.whatif;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.project.NamedScenario;
import org.sidestock.report.StudyGrids;
import org.sidestock.text.BadInputException;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.SideBySide;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** Keeps runs by name, and compares two of them: what was changed, and what it did. */
final class ScenariosPane {
    private final Kit kit;
    private final WhatIfController controller;
    private final Label problem = Kit.prose("", "problem");
    private final TextField name = new TextField();
    private final GridTable list;
    private final GridTable changes;
    private final GridTable effects;
    private final List<Choice<String>> sides;
    private final VBox comparison;
    private final VBox kept;
    private final Label next;
    private final Node page;
    private List<?> compared = List.of();
    private @Nullable Shown shown;

    ScenariosPane(Session session, Kit kit, WhatIfController controller) {
        this.kit = kit;
        this.controller = controller;
        list = new GridTable(kit, "report.scenarios").fitting(5);
        changes = new GridTable(kit, "whatif.changed").fitting(12);
        effects = new GridTable(kit, "whatif.effect").fitting(12);
        sides = Stream.of(0, 1)
                .map(side -> new Choice<String>(each -> each, chosen -> {
                    controller.compare(side, chosen);
                    draw();
                }))
                .toList();
        name.setOnAction(event -> keep());
        session.memory().keep("whatif.name", String.class, name.textProperty());
        next = Kit.prose("", "muted");
        kept = Layouts.column(
                list,
                Layouts.toolbar(
                        onSelected("whatif.restore", Feather.ROTATE_CCW, controller::restore),
                        onSelected("whatif.remove", Feather.TRASH_2, controller::remove)));
        comparison = Layouts.column(
                Layouts.toolbar(
                        kit.labelled("whatif.compare", sides.get(0)), kit.labelled("whatif.with", sides.get(1))),
                new SideBySide(kit, 42, 58)
                        .show(List.of(
                                Layouts.column(kit.label("whatif.changed", "heading"), changes),
                                Layouts.column(kit.label("whatif.effect", "heading"), effects))));
        page = Layouts.page(
                Layouts.toolbar(
                        kit.labelled("whatif.name", name),
                        kit.button("whatif.keep", Feather.BOOKMARK, this::keep, "accent")),
                problem,
                next,
                kept,
                comparison);
    }

    private Button onSelected(String key, Feather icon, Consumer<NamedScenario> action) {
        Button button = kit.button(
                key,
                icon,
                () -> action.accept(controller
                        .scenarios()
                        .get(list.getSelectionModel().getSelectedItem().index())),
                "small");
        button.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        return button;
    }

    Node node() {
        return page;
    }

    private void keep() {
        try {
            controller.keep(Objects.requireNonNull(shown), name.getText(), kit.language());
            name.clear();
            problem.setText("");
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
        }
    }

    void draw(Shown results) {
        shown = results;
        draw();
    }

    private void draw() {
        List<NamedScenario> scenarios = controller.scenarios();
        list.show(StudyGrids.scenarios(scenarios));
        next.setText(scenarios.size() < 2 ? kit.text("whatif.howToCompare") : "");
        Layouts.showIf(!scenarios.isEmpty(), kept);
        Layouts.showIf(scenarios.size() > 1, comparison);
        if (scenarios.size() > 1) {
            List<NamedScenario> pair = List.of(controller.compared(0), controller.compared(1));
            IntStream.of(0, 1)
                    .forEach(side -> sides.get(side)
                            .offer(
                                    scenarios.stream().map(NamedScenario::name).toList(),
                                    pair.get(side).name()));
            if (!pair.equals(compared)) {
                compared = pair;
                changes.show(StudyGrids.changes(pair.get(0), pair.get(1)));
                effects.show(StudyGrids.effects(pair.get(0), pair.get(1)));
            }
        }
    }
}
