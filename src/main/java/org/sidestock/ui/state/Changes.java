package org.sidestock.ui.state;

import java.util.ArrayList;
import java.util.List;

/** Something that tells its listeners when it has changed. They are called on the JavaFX thread. */
public class Changes {
    private final List<Runnable> listeners = new ArrayList<>();

    public final void onChange(Runnable listener) {
        listeners.add(listener);
    }

    final void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
