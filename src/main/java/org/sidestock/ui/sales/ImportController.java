package org.sidestock.ui.sales;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.CellFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.sales.Role;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Jobs;
import org.sidestock.ui.state.Latest;

/** The choices for an import, and a preview that follows them. */
public final class ImportController {
    private final List<Path> files;
    private final Latest<Preview> previews;
    private Runnable changed = () -> {};
    private ImportChoices choices;
    private Preview preview;
    private @Nullable Message failure;

    /** @param failure why the last try at importing with these choices failed, if one did */
    public ImportController(Jobs jobs, Path file, ImportChoices choices, Preview preview, @Nullable Message failure) {
        this(jobs, List.of(file), choices, preview, failure);
    }

    public ImportController(
            Jobs jobs, List<Path> files, ImportChoices choices, Preview preview, @Nullable Message failure) {
        this.files = files;
        this.choices = choices;
        this.preview = preview;
        this.failure = failure;
        this.previews = new Latest<>(jobs, this::previewed, this::failed);
        lookAgain();
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    String fileNames() {
        return CellFile.nameOf(files);
    }

    ImportChoices choices() {
        return choices;
    }

    Preview preview() {
        return preview;
    }

    Optional<Message> problem() {
        return Optional.ofNullable(preview.problem()).or(() -> Optional.ofNullable(failure));
    }

    /** "" for none. */
    String column(Role role) {
        return choices.columns().getOrDefault(role, preview.columns().getOrDefault(role, ""));
    }

    void chooseColumn(Role role, String header) {
        choose(choices.withColumn(role, header));
    }

    void chooseSheet(String sheet) {
        choose(choices.withSheets(List.of(sheet)).withColumns(Map.of()));
    }

    void chooseDayFirst(Optional<Boolean> dayFirst) {
        choose(choices.withDayFirst(dayFirst.orElse(null)));
    }

    void chooseDecimalComma(Optional<Boolean> comma) {
        choose(choices.withDecimalComma(comma.orElse(null)));
    }

    void chooseEncoding(Optional<Charset> encoding) {
        choose(choices.withColumns(Map.of()).withEncoding(encoding.orElse(null)));
    }

    private void choose(ImportChoices chosen) {
        choices = chosen;
        failure = null;
        lookAgain();
        changed.run();
    }

    private void lookAgain() {
        ImportChoices asked = choices;
        previews.request(List.of(asked), () -> Preview.of(files, asked));
    }

    private void previewed(Preview fresh) {
        preview = fresh;
        changed.run();
    }

    private void failed(Message reason) {
        failure = reason;
        changed.run();
    }
}
