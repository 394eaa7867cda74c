package org.sidestock.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.event.ActionEvent;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.state.Dialogs;
import org.sidestock.ui.state.Preferences;
import org.sidestock.ui.state.Printers;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** The one window. Its controls are built again when the language or the look changes; its session stays. */
public final class MainWindow {
    private static final int MIN_WIDTH = 1000;
    private static final int MIN_HEIGHT = 620;

    private final Stage stage;
    private final Session session;
    private final WindowDialogs dialogs;
    private Kit kit;
    private @Nullable Frame frame;

    public MainWindow(Stage stage, Path home, Function<Preferences, Dialogs.FilePicker> picker, Printers printers) {
        Preferences preferences = new Preferences(home);
        this.stage = stage;

        this.dialogs = new WindowDialogs(
                stage,
                picker.apply(preferences),
                printers,
                this::kit,
                () -> session().jobs());
        this.session = Session.of(home, preferences, dialogs);
        this.kit = new Kit(session);
        stage.setScene(new Scene(new Region()));
        fitToScreen();
        stage.getIcons().add(new Image(Objects.requireNonNull(MainWindow.class.getResourceAsStream("icon.png"))));
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        acceptDroppedFiles(stage.getScene());
        session.refusals().finishTypingWith(this::finishTyping);
        preferences.onChange(this::build);
        session.workspace().onChange(this::refresh);
        session.jobs().onChange(this::refresh);
        session.notice().onChange(this::refresh);
        build();
    }

    public Session session() {
        return session;
    }

    /** Files as the system names them. Under the wrong code page a name may be no path at all. */
    void open(List<String> names) {
        try {
            session.imports().open(names.stream().map(Path::of).toList());
        } catch (InvalidPathException e) {
            dialogs.error(Message.of("window.badFileName", e.getInput()));
        }
    }

    private void fitToScreen() {
        Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(MIN_WIDTH, room.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, room.getHeight()));
        Runnable size = () -> {
            stage.setWidth(Math.min(1440, room.getWidth()));
            stage.setHeight(Math.min(900, room.getHeight()));
        };
        size.run();
        // Under some Linux window managers, JavaFX opens a window at its least size whatever was asked for.
        PauseTransition opened = new PauseTransition(Duration.millis(500));
        opened.setOnFinished(event -> {
            if (stage.getWidth() <= stage.getMinWidth()) {
                size.run();
            }
        });
        stage.setOnShown(event -> {
            opened.play();
            UiWarmUp.start(session, kit);
        });
    }

    private Kit kit() {
        return kit;
    }

    private void finishTyping() {
        if (stage.getScene().getFocusOwner() instanceof TextField field) {
            field.fireEvent(new ActionEvent());
        }
    }

    private void quit() {
        session.documents().close(() -> {
            Optional.ofNullable(frame).ifPresent(Frame::leave);
            stage.hide();
        });
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(drag -> {
            // Mail programs offer an attachment as a link or a virtual file. It is accepted, so that the drop can
            // explain.
            Dragboard offered = drag.getDragboard();
            if (offered.hasFiles()
                    || offered.hasUrl()
                    || offered.getContentTypes().stream()
                            .flatMap(type -> type.getIdentifiers().stream())
                            .anyMatch(type -> type.startsWith("message/external-body"))) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            session.imports()
                    .drop(Stream.ofNullable(drop.getDragboard().getFiles())
                            .flatMap(List::stream)
                            .map(File::toPath)
                            .toList());
            drop.setDropCompleted(true);
        });
    }

    private void build() {
        finishTyping();
        Optional.ofNullable(frame).ifPresent(Frame::leave);
        Application.setUserAgentStylesheet(
                (session.preferences().dark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
        kit = new Kit(session);
        stage.getScene().getAccelerators().clear();
        frame = new Frame(session, kit, new Menus(session, kit, dialogs::help, this::quit));
        stage.getScene().setRoot(frame);
        refresh();
    }

    private void refresh() {
        Workspace workspace = session.workspace();
        Optional.ofNullable(frame).ifPresent(Frame::refresh);
        stage.setTitle(workspace
                .project()
                .map(project ->
                        session.documents().baseName() + (workspace.hasUnsavedWork() ? " •" : "") + " – Sidestock")
                .orElse("Sidestock"));
    }
}
