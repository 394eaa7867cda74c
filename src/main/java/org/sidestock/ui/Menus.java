package org.sidestock.ui;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.lists.Sample;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Command;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.NumberField;
import org.sidestock.ui.state.Documents;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Preferences;
import org.sidestock.ui.state.Runner;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** The menu bar, through which every command has its shortcut. */
final class Menus extends MenuBar {
    private final Session session;
    private final Kit kit;
    private final Menu recent;
    private final List<MenuItem> history;
    private final Map<MenuItem, Entry> entries = new HashMap<>();

    private record Entry(Supplier<String> text, Command command) {}

    Menus(Session session, Kit kit, Runnable help, Runnable quit) {
        this.session = session;
        this.kit = kit;
        this.recent = new Menu(kit.text("window.recent"));
        Workspace workspace = session.workspace();

        history = List.of(
                item(
                        () -> stepText("window.undo", workspace.nextUndo()),
                        "Shortcut+Z",
                        Command.always(() -> move(workspace.nextUndo(), workspace::undo, "window.undone"))
                                .needing(workspace::canUndo, "window.why.noUndo")),
                item(
                        () -> stepText("window.redo", workspace.nextRedo()),
                        "Shortcut+Y",
                        Command.always(() -> move(workspace.nextRedo(), workspace::redo, "window.redone"))
                                .needing(workspace::canRedo, "window.why.noRedo")));
        getMenus()
                .addAll(
                        fileMenu(quit),
                        menu("window.edit", history.toArray(MenuItem[]::new)),
                        runMenu(),
                        viewMenu(),
                        menu("window.help", item("window.manual", "F1", Command.always(help))));
    }

    private String stepText(String key, Optional<Message> step) {
        return step.map(name -> kit.text("window.namedStep", Message.of(key), name))
                .orElse(kit.text(key));
    }

    private void move(Optional<Message> step, Runnable undoOrRedo, String doneKey) {
        undoOrRedo.run();
        step.ifPresent(name -> session.jobs().say(Message.of(doneKey, name)));
    }

    private Menu runMenu() {
        Workspace workspace = session.workspace();
        Runner runner = session.runner();
        return menu(
                "window.runMenu",
                item("window.run", "F5", Command.runAll(session)),
                item(
                        "window.runProduct",
                        "Shift+F5",
                        Command.search(session, runner::runChosenProduct)
                                .needing(() -> workspace.products().size() > 1, "window.why.oneProduct")
                                .needing(
                                        () -> workspace.product().equals(workspace.oneProduct()),
                                        "window.why.noProduct")),
                item(
                        "window.stop",
                        "Shortcut+Period",
                        Command.always(session.jobs()::stop)
                                .needing(() -> session.jobs().current().isPresent(), "window.why.idle")));
    }

    private Menu fileMenu(Runnable quit) {
        Documents documents = session.documents();

        Menu samples = menu("window.samples");
        Arrays.stream(Sample.values())
                .forEach(sample ->
                        samples.getItems().add(plain(kit.text(sample.label()), () -> documents.open(sample))));
        Menu file = menu(
                "window.file",
                item("window.open", "Shortcut+O", Command.always(session.imports()::chooseAndOpen)),
                recent,
                samples,
                new SeparatorMenuItem(),
                item("window.updateSales", "Shortcut+U", Command.ofProject(session, session.imports()::chooseUpdate)),
                item("window.loadLists", "Shortcut+I", Command.ofProject(session, session.imports()::chooseLists)),
                new SeparatorMenuItem(),
                item("window.save", "Shortcut+S", Command.ofProject(session, documents::save)),
                item("window.saveAs", "Shortcut+Shift+S", Command.ofProject(session, documents::saveAs)),
                new SeparatorMenuItem(),
                item("window.exportResults", "Shortcut+E", Command.exportResults(session)),
                item("window.exportInputs", "Shortcut+Shift+E", Command.ofProject(session, documents::exportInputs)),
                plain(kit.text("window.template"), documents::exportTemplate),
                new SeparatorMenuItem(),
                item("window.quit", "Shortcut+Q", Command.always(quit)));
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(session.preferences().recent().stream()
                            .map(path -> plain(path.toString(), () -> documents.openProject(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
            recent.setText(
                    recent.isDisable()
                            ? kit.text(
                                    "window.withReason", Message.of("window.recent"), Message.of("window.why.noRecent"))
                            : kit.text("window.recent"));
        });
        return file;
    }

    private Menu viewMenu() {
        Preferences preferences = session.preferences();
        Menu language = menu("window.language", languageItem(kit.text("window.systemLanguage"), null));
        // Each language goes by its own name, so that it can be found from the other.
        Arrays.stream(Language.values())
                .forEach(each -> language.getItems().add(languageItem(each.text("window.languageName"), each)));
        return menu(
                "window.view",
                item("window.nextScreen", "Shortcut+Page Down", Command.always(() -> turn(1))),
                item("window.previousScreen", "Shortcut+Page Up", Command.always(() -> turn(-1))),
                new SeparatorMenuItem(),
                toggle("window.dark", "Shortcut+D", preferences.dark(), preferences::setDark),
                toggle("window.largeText", "Shortcut+L", preferences.largeText(), preferences::setLargeText),
                language);
    }

    private void turn(int step) {
        Workspace workspace = session.workspace();
        List<Place> places = List.of(Place.values());
        workspace.show(places.get(Math.floorMod(places.indexOf(workspace.place()) + step, places.size())));
    }

    void refresh() {
        entries.forEach((item, entry) -> {
            Optional<Message> obstacle = entry.command().obstacle().get();
            String text = entry.text().get();
            item.setDisable(obstacle.isPresent());
            item.setText(obstacle.map(why -> kit.text("window.withReason", text, why))
                    .orElse(text));
        });
    }

    /** A disabled item ignores its shortcut, which would leave the user guessing. */
    void explainShortcut(KeyEvent key) {
        fireMatching(entries.keySet().stream().filter(MenuItem::isDisable), key);
    }

    private static void fireMatching(Stream<MenuItem> items, KeyEvent key) {
        items.filter(item -> item.getAccelerator().match(key)).findFirst().ifPresent(item -> {
            key.consume();
            item.fire();
        });
    }

    private Menu menu(String key, MenuItem... items) {
        return new Menu(kit.text(key), null, items);
    }

    private MenuItem item(String key, String shortcut, Command command) {
        return item(() -> kit.text(key), shortcut, command);
    }

    private MenuItem item(Supplier<String> text, String shortcut, Command command) {
        MenuItem item = plain(text.get(), () -> {
            session.refusals().finishTyping();
            command.attempt(session, text.get());
        });
        item.setAccelerator(KeyCombination.valueOf(shortcut));
        entries.put(item, new Entry(text, command));
        return item;
    }

    private static MenuItem plain(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private MenuItem toggle(String key, String shortcut, boolean on, Consumer<Boolean> setter) {
        CheckMenuItem item = new CheckMenuItem(kit.text(key));
        item.setSelected(on);
        item.setAccelerator(KeyCombination.valueOf(shortcut));
        item.setOnAction(event -> Platform.runLater(() -> setter.accept(!on)));
        return item;
    }

    private MenuItem languageItem(String text, @Nullable Language language) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setSelected(session.preferences().chosenLanguage().equals(Optional.ofNullable(language)));
        item.setOnAction(event -> Platform.runLater(() -> session.preferences().setLanguage(language)));
        return item;
    }

    /** A text field takes Undo and Redo for itself even when it has no typing to take back. Then they are the project's. */
    void passOnUndo(KeyEvent key) {
        if (key.getTarget() instanceof TextField field
                && (field instanceof NumberField number
                        ? !number.isBeingTyped()
                        : !field.isUndoable() && !field.isRedoable())) {
            fireMatching(history.stream(), key);
        }
    }
}
