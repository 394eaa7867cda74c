package org.sidestock.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Dialogs;

/** The system's own file dialogs, which open in the folder that was used last. */
final class SystemFilePicker implements Dialogs.FilePicker {
    private final Stage owner;
    private final Supplier<Language> language;
    private @Nullable File folder;

    SystemFilePicker(Stage owner, Supplier<Language> language) {
        this.owner = owner;
        this.language = language;
    }

    @Override
    public List<Path> toOpen(Message title, List<String> patterns) {
        FileChooser chooser = chooser(title, patterns);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(language.get().text("window.allFiles"), "*.*", "*"));
        List<File> chosen = Objects.requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.of());
        return chosen.stream().flatMap(file -> remembered(file).stream()).toList();
    }

    @Override
    public Optional<Path> toSave(Message title, String suggestedName) {
        FileChooser chooser = chooser(title, List.of("*" + suggestedName.substring(suggestedName.lastIndexOf('.'))));
        chooser.setInitialFileName(suggestedName);
        return remembered(chooser.showSaveDialog(owner));
    }

    private FileChooser chooser(Message title, List<String> patterns) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title.in(language.get()).replace("…", ""));
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns));
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        folder = chosen == null ? folder : chosen.getParentFile();
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
