package org.sidestock.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that tells only of the user's own choices, and not of being filled. */
public final class Choice<T> extends ComboBox<T> {
    private boolean filling;

    public Choice(Function<T, String> label, Consumer<T> chosen) {
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        setVisibleRowCount(14);
        // Measuring every one of ten thousand products would hold the window up.
        getProperties().put("comboBoxRowsToMeasureWidth", 40);
        valueProperty().addListener((property, before, value) -> {
            if (!filling && value != null) {
                chosen.accept(value);
            }
        });
    }

    public Choice<T> offer(List<T> items, @Nullable T value) {
        filling = true;
        if (!getItems().equals(items)) {
            getItems().setAll(items);
        }
        setValue(value);
        filling = false;
        return this;
    }
}
