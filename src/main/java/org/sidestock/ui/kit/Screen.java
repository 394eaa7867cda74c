package org.sidestock.ui.kit;

import java.util.List;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.io.lists.Sample;
import org.sidestock.project.Project;
import org.sidestock.study.ProductResult;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** A screen's view. It is built when first shown, and told to draw again when the workspace changes while it is in sight. */
public abstract class Screen {
    protected final Session session;
    protected final Workspace workspace;
    protected final Kit kit;

    private final StackPane root = new StackPane();
    private final PauseTransition workingDelay = new PauseTransition(Duration.millis(300));

    protected Screen(Session session, Kit kit) {
        this.session = session;
        this.workspace = session.workspace();
        this.kit = kit;
    }

    public final Node root() {
        return root;
    }

    /** Draws the screen for the open project. */
    protected abstract void draw(Project project);

    public void refresh() {
        workspace
                .project()
                .ifPresentOrElse(
                        this::draw,
                        () -> show(Kit.emptyState(
                                Feather.FOLDER,
                                kit.text("window.noProject"),
                                kit.button("window.open", Feather.FOLDER, session.imports()::chooseAndOpen, "accent"),
                                kit.button(
                                        "window.trySample",
                                        Feather.GIFT,
                                        () -> session.documents().open(Sample.SIX_STORES)))));
    }

    /** The screen's controller, which outlives this view when the look or the language changes. */
    protected final <T> T kept(Class<T> type, Supplier<T> fresh) {
        return session.memory().controller(type, fresh);
    }

    /** The user has turned to another screen. */
    public void leave() {}

    protected final void show(Node content) {
        workingDelay.stop();
        if (!root.getChildren().equals(List.of(content))) {
            root.getChildren().setAll(content);
            if (content instanceof ScrollPane page && !page.getProperties().containsKey(Screen.class)) {
                page.getProperties().put(Screen.class, this);
                session.memory().keep(getClass().getName(), Number.class, page.vvalueProperty());
            }
        }
    }

    /** For when background work ends, by which time the user may have turned to another screen. */
    protected final void refreshIfInView() {
        if (root.getScene() != null) {
            refresh();
        }
    }

    /** Shows a "working" message after a short delay, so that brief work does not make the screen flicker or lose the focus. */
    protected final void showWorking(String key) {
        workingDelay.setOnFinished(event -> show(Kit.emptyState(Feather.LOADER, kit.text(key))));
        workingDelay.play();
    }

    protected final void showProblem(Message reason) {
        show(Kit.emptyState(Feather.ALERT_TRIANGLE, kit.text(reason)));
    }

    /** In place of what the user stopped, with a button that starts it again. */
    protected final void showStopped(List<Computed<?>> stopped) {
        show(Kit.emptyState(
                Feather.PAUSE_CIRCLE,
                kit.text("window.calculationStopped"),
                kit.button(
                        "window.calculateAgain",
                        Feather.PLAY,
                        () -> {
                            stopped.forEach(Computed::resume);
                            refresh();
                        },
                        "accent")));
    }

    /** Says why the work has given nothing, unless it is still under way. */
    protected final void showWithout(Computed<?> computed, Runnable whileWorking) {
        if (computed.wasStopped()) {
            showStopped(List.of(computed));
        } else {
            computed.problem().ifPresentOrElse(this::showProblem, whileWorking);
        }
    }

    protected final void showNoResults() {
        boolean running = !session.runner().canRun();
        Message failure = workspace.result().map(ProductResult::failure).orElse(null);
        Button run =
                kit.button("window.runNow", Feather.PLAY, () -> session.runner().runAll(true), "accent");
        run.setDisable(running);
        show(Kit.emptyState(
                failure == null ? Feather.PLAY_CIRCLE : Feather.ALERT_TRIANGLE,
                running
                        ? kit.text("window.resultsComing")
                        : failure == null ? kit.text("window.noResults") : kit.text("study.notRun", failure),
                run));
    }
}
