package org.sidestock.ui.calendar;

import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.Forecasts;
import org.sidestock.forecast.LearnedEffect;
import org.sidestock.model.Inputs;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;

/** What the forecast has learned of each event, column of the sales and holiday, as a sentence beside a bar. */
final class EffectsPane {
    private static final double LONGEST_BAR_EM = 9;
    private final Kit kit;
    private final Latest<Learned> latest;
    private final Label state = Kit.prose("", "muted");
    private final Label notes = Kit.prose("", "caution");
    private final GridPane lines = Layouts.styled(new GridPane(), "effects");
    private final Tab tab;
    private @Nullable Inputs asked;

    private record Learned(List<LearnedEffect> effects, List<Message> notes) {}

    EffectsPane(Session session, Kit kit) {
        this.kit = kit;
        latest = new Latest<>(session.jobs(), this::draw, reason -> state.setText(kit.text(reason)));
        lines.setId("learned-effects");
        notes.setId("forecast-notes");
        lines.getColumnConstraints().addAll(new ColumnConstraints(kit.em(LONGEST_BAR_EM)), new ColumnConstraints());
        tab = new Tab(kit.text("planner.effectsTab"), Layouts.page(state, notes, lines));
    }

    Tab tab() {
        return tab;
    }

    void refresh(Inputs inputs) {
        if (tab.isSelected() && !inputs.equals(asked)) {
            asked = inputs;
            state.setText(kit.text("outlook.working"));
            notes.setText("");
            lines.getChildren().clear();
            latest.request(List.of(inputs), () -> {
                Forecasts forecasts = Forecasts.of(inputs);
                return new Learned(forecasts.effects(), forecasts.notes());
            });
        }
    }

    private void draw(Learned learned) {
        state.setText(kit.text(learned.effects().isEmpty() ? "planner.noEffects" : "planner.effectsHelp"));
        notes.setText(learned.notes().stream().map(kit::text).collect(Collectors.joining("\n")));
        // Up to +100% the bars keep one scale, so that a small effect looks small.
        double largest = learned.effects().stream()
                .mapToDouble(effect -> Math.abs(effect.change()))
                .reduce(1, Math::max);
        int row = 0;
        for (LearnedEffect effect : learned.effects()) {
            Region bar = Layouts.styled(new Region(), "effect-bar", effect.change() < 0 ? "less" : "more");
            bar.setMaxWidth(Math.max(2, kit.em(LONGEST_BAR_EM) * Math.abs(effect.change()) / largest));
            GridPane.setHalignment(bar, HPos.RIGHT);
            lines.addRow(row++, bar, Kit.prose(kit.text(effect.sentence())));
        }
    }
}
