package org.sidestock.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.NaturalOrder;

/** A drop-down list whose listener is called only when the user chooses, and not when the list is filled. A long one filters as one types. */
public final class Choice<T> extends ComboBox<T> {
    /** Up to this many items are taken in at a glance. */
    private static final int MAX_IN_A_SHORT_LIST = 12;

    private List<T> offered = List.of();
    private int unsorted = Integer.MAX_VALUE;
    private @Nullable ChoiceFilter<T> filter;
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
        addEventHandler(KeyEvent.KEY_TYPED, this::filterByTyped);
        // Measuring every one of ten thousand products would hold the window up.
        getProperties().put("comboBoxRowsToMeasureWidth", 40);
        valueProperty().addListener((property, before, value) -> {
            if (!filling && value != null) {
                chosen.accept(value);
            }
        });
    }

    /** For names, which have no order of their own: the list is sorted naturally, after so many items such as "All products". */
    public Choice<T> sortedAfter(int leadingItems) {
        unsorted = leadingItems;
        return this;
    }

    public Choice<T> offer(List<T> items, @Nullable T value) {
        filling = true;
        if (!offered.equals(items)) {
            offered = List.copyOf(items);
            getItems().setAll(inOrder());
        }
        setValue(value);
        filling = false;
        return this;
    }

    private boolean isLong() {
        return offered.size() > MAX_IN_A_SHORT_LIST;
    }

    private List<T> inOrder() {
        int kept = Math.min(unsorted, offered.size());
        return kept == offered.size()
                ? offered
                : Stream.concat(
                                offered.stream().limit(kept),
                                NaturalOrder.sorted(offered.subList(kept, offered.size()), getConverter()::toString)
                                        .stream())
                        .toList();
    }

    @Override
    public void show() {
        if (isLong()) {
            openFilter("");
        } else {
            super.show();
        }
    }

    private void filterByTyped(KeyEvent key) {
        if (isLong()
                && !key.isShortcutDown()
                && !key.isAltDown()
                && key.getCharacter().codePoints().anyMatch(Character::isLetterOrDigit)) {
            key.consume();
            openFilter(key.getCharacter());
        }
    }

    private void openFilter(String typed) {
        if (filter == null || !filter.isShowing()) {
            filter = new ChoiceFilter<>(this);
            filter.open(typed);
        }
    }
}
