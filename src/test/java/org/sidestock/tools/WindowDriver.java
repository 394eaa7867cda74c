package org.sidestock.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import org.sidestock.project.Project;
import org.sidestock.ui.MainWindow;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;

/** Opens the application's window and works it from another thread, for screenshots and benchmarks. */
public final class WindowDriver {
    private final Stage stage;
    private final Session session;

    public WindowDriver(int width, int height) throws IOException {
        Path home = Files.createTempDirectory("sidestock-home");
        System.setProperty("sidestock.home", home.toString());
        System.setProperty("java.awt.headless", "true");
        CompletableFuture<Stage> started = new CompletableFuture<>();
        Platform.startup(() -> started.complete(new Stage()));
        stage = started.join();
        session = get(() ->
                new MainWindow(stage, home, preferences -> new ScriptedFiles(), new ScriptedPrinters()).session());
        run(() -> {
            stage.show();
            stage.setX(0);
            stage.setY(0);
        });
        resize(width, height);
    }

    public Session session() {
        return session;
    }

    public Scene scene() {
        return stage.getScene();
    }

    public void resize(int width, int height) {
        run(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    public static <T> T get(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    /** Returns when the work, and all that it set going, is done and laid out. */
    public void run(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
        do {
            LockSupport.parkNanos(2_000_000);
        } while (!get(() -> session.jobs().isIdle()));
        CompletableFuture<Void> laidOut = new CompletableFuture<>();
        Runnable listener = () -> laidOut.complete(null);
        Platform.runLater(() -> {
            scene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        laidOut.join();
        Platform.runLater(() -> scene().removePostLayoutPulseListener(listener));
    }

    public void open(Project project) {
        run(() -> session.workspace().open(project, null, List.of(), true));
    }

    public void show(Place place) {
        run(() -> session.workspace().show(place));
    }

    public void press(String id) {
        run(() -> ((Button) scene().lookup("#" + id)).fire());
    }
}
