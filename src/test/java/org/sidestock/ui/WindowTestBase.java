package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.model.Inputs;
import org.sidestock.project.Project;
import org.sidestock.report.Grid;
import org.sidestock.study.Comparison;
import org.sidestock.text.Language;
import org.sidestock.tools.ScriptedFiles;
import org.sidestock.tools.ScriptedPrinters;
import org.sidestock.tools.WindowDriver;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A fresh window for each test, with its own home folder and scripted file dialogs. */
abstract class WindowTestBase {
    final QuickRobot robot = new QuickRobot();
    final ScriptedFiles files = new ScriptedFiles();
    final ScriptedPrinters printers = new ScriptedPrinters();

    @TempDir
    Path folder;

    Stage stage;
    MainWindow window;
    Session session;
    Workspace workspace;

    @BeforeAll
    static void startToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
    }

    /** Called again, it is as if the application had been started anew. */
    @BeforeEach
    void openWindow() {
        robot.interact(() -> {
            stage = new Stage();
            window = new MainWindow(stage, folder.resolve("home"), preferences -> files, printers);
            session = window.session();
            workspace = session.workspace();
            stage.show();
        });
        robot.targetWindow(stage);
    }

    @AfterEach
    void closeWindow() throws Throwable {
        robot.interact(() -> {
            session.jobs().stop();
            session.recovery().close();
        });
        settle();
        robot.interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        WaitForAsyncUtils.checkException();
    }

    static <T> T ask(Supplier<T> question) {
        return WindowDriver.get(question);
    }

    static void waitUntil(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> ask(condition::getAsBoolean));
        } catch (TimeoutException e) {
            throw new AssertionError("waited in vain", e);
        }
    }

    void settle() {
        for (int twice = 0; twice < 2; twice++) {
            waitUntil(() -> session.jobs().isIdle());
            robot.layOut();
        }
    }

    /** Clicks a control by its id or its text, and waits for what that sets going. */
    void click(String query) {
        robot.clickOn(query);
        settle();
    }

    void open(Inputs inputs) {
        robot.interact(() -> workspace.open(Project.of(inputs), null, List.of(), true));
        settle();
    }

    void openAndRun(Inputs inputs) {
        open(inputs);
        click("#window-run");
    }

    void shortcut(KeyCode key) {
        robot.push(KeyCode.SHORTCUT, key);
        settle();
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // As TestFX's own query is; a wrong type fails the test.
    <T extends Node> T find(String query) {
        return robot.lookup(query).query();
    }

    String text(String query) {
        return ask(this.<Labeled>find(query)::getText);
    }

    boolean showing(String query) {
        return ask(() -> robot.lookup(query).tryQuery().filter(Node::isVisible).isPresent());
    }

    /** A table's rows, as their cells read. */
    List<List<String>> rows(String query) {
        GridTable table = find(query);
        return ask(() -> table.getItems().stream()
                .map(line -> line.cells().stream()
                        .map(cell -> cell instanceof GridTable.Placeholder placeholder ? placeholder.value() : cell)
                        .map(cell -> Grid.text(cell, Language.ENGLISH))
                        .toList())
                .toList());
    }

    /** A table's cells as they are drawn, where a text may be cut short. */
    List<String> drawnTexts(String query) {
        return ask(() -> find(query).lookupAll(".table-cell > .text").stream()
                .map(text -> ((Text) text).getText())
                .toList());
    }

    /** Puts the cursor on a table's cell, which may be scrolled out of sight, and types into it. */
    void typeInto(String query, int row, int column, String text) {
        focus(query, row, column);
        robot.type(KeyCode.ENTER).write(text).type(KeyCode.ENTER);
        settle();
    }

    void focus(String query, int row, int column) {
        GridTable table = find(query);
        robot.interact(() -> {
            table.requestFocus();
            table.getSelectionModel().clearAndSelect(row, table.getVisibleLeafColumn(column));
        });
    }

    void replaceText(String query, String text) {
        robot.clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text);
    }

    void choose(String query, int index) {
        robot.interact(() -> this.<ComboBox<?>>find(query).getSelectionModel().select(index));
        settle();
    }

    void putOnClipboard(String text) {
        robot.interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    Comparison comparison() {
        return ask(() -> workspace.result().orElseThrow().comparison());
    }

    void paste(String text) {
        putOnClipboard(text);
        shortcut(KeyCode.V);
    }

    /** The dialog on show must hold these words. It is then closed. */
    void expectError(String words) {
        assertThat(text("#dialog-text")).contains(words);
        click("Close");
    }

    /** The texts in sight that are cut short, but for names in tables, which have a tooltip. */
    List<String> clippedTexts() {
        robot.layOut();
        return ask(() ->
                robot
                        .lookup((Node node) -> node instanceof Labeled)
                        .match(QuickRobot::isInSight)
                        .<Labeled>queryAll()
                        .stream()
                        .filter(label ->
                                label.getText() != null && label.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY)
                        .filter(label -> !(label instanceof IndexedCell)
                                || label.getParent() instanceof ComboBox
                                || label.getText().chars().noneMatch(Character::isLetter))
                        .filter(label -> label.getChildrenUnmodifiable().stream()
                                .anyMatch(child -> child instanceof Text drawn
                                        && child != label.getGraphic()
                                        && !drawn.getText()
                                                .equals(label.getText()
                                                        .replace("_", label.isMnemonicParsing() ? "" : "_"))))
                        .map(Labeled::getText)
                        .toList());
    }

    /** A trainer's projector: 1024 by 768 less the title bar, with larger text. */
    void useProjector() {
        robot.interact(() -> {
            session.preferences().setLargeText(true);
            stage.setWidth(1024);
            stage.setHeight(738);
        });
        waitUntil(() -> stage.getScene().getWidth() == 1024);
        settle();
    }
}
