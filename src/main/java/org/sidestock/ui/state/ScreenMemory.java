package org.sidestock.ui.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.Property;

/**
 * What has been chosen on the screens. It outlives their controls, which are built again when the look or the language
 * changes, and is forgotten when another project is opened.
 */
public final class ScreenMemory {
    private final Workspace workspace;
    private final Map<Object, Object> kept = new HashMap<>();
    private int opening;

    ScreenMemory(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The one controller of its class, made when it is first asked for. It must hold no control and no kit. */
    public <T> T controller(Class<T> type, Supplier<T> fresh) {
        if (!current().containsKey(type)) {
            kept.put(type, fresh.get());
        }
        return type.cast(Objects.requireNonNull(kept.get(type)));
    }

    public <T> Optional<T> recall(String name, Class<T> type) {
        return Optional.ofNullable(current().get(name)).map(type::cast);
    }

    public void remember(String name, Object value) {
        current().put(name, value);
    }

    /** Gives a control's property the value that its predecessor had, and follows it from then on. */
    public <T> void keep(String name, Class<T> type, Property<T> property) {
        recall(name, type).ifPresent(property::setValue);
        property.addListener((observed, before, value) -> remember(name, value));
    }

    private Map<Object, Object> current() {
        if (opening != workspace.opening()) {
            opening = workspace.opening();
            kept.clear();
        }
        return kept;
    }
}
