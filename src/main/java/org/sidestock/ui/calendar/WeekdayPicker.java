package org.sidestock.ui.calendar;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.sidestock.model.Weekdays;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;

/** Seven buttons in a row, each of which turns a weekday on or off. */
final class WeekdayPicker extends HBox {
    private final Map<DayOfWeek, ToggleButton> buttons = new EnumMap<>(DayOfWeek.class);

    /** @param problem where the reason goes if a choice is refused */
    WeekdayPicker(Kit kit, String key, Label problem, BiConsumer<DayOfWeek, Boolean> chosen) {
        kit.named(key, this);
        getStyleClass().add("weekdays");
        for (DayOfWeek day : DayOfWeek.values()) {
            ToggleButton button = new ToggleButton(kit.text(Weekdays.label(day)));
            button.setId(getId() + "-" + day.name().toLowerCase(Locale.ROOT));
            button.setAccessibleText(kit.text("explain.ofStore", Message.of(key), Weekdays.label(day)));
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                try {
                    problem.setText("");
                    chosen.accept(day, button.isSelected());
                } catch (BadInputException e) {
                    button.setSelected(!button.isSelected());
                    problem.setText(kit.text(e.reason()));
                }
            });
            buttons.put(day, button);
            getChildren().add(button);
        }
    }

    void show(Weekdays days) {
        buttons.forEach((day, button) -> button.setSelected(days.contains(day)));
    }
}
