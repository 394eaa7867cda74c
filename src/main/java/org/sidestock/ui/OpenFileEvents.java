package org.sidestock.ui;

import com.sun.glass.ui.Application;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;

/** macOS hands over a double-clicked file as an event, to a program that may be running already, and not as an argument. */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler delegate;
    private final Consumer<List<String>> open;

    private OpenFileEvents(Application.EventHandler delegate, Consumer<List<String>> open) {
        this.delegate = delegate;
        this.open = open;
    }

    /** JavaFX has no public way to hear of it, and AWT's is shut off in a headless AWT. */
    static void listen(Consumer<List<String>> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new OpenFileEvents(glass.getEventHandler(), open));
    }

    /** Started from a terminal, the program is also told of its own main class or jar, which are no documents. */
    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] files) {
        List<String> documents = Arrays.stream(files)
                .filter(file -> file.contains("/") && !file.endsWith(".jar"))
                .toList();
        if (!documents.isEmpty()) {
            Platform.runLater(() -> open.accept(documents));
        }
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        delegate.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return delegate.handleThemeChanged(theme);
    }
}
