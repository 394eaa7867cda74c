package org.sidestock.ui.sales;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.ListChoices;
import org.sidestock.io.lists.SheetReview;
import org.sidestock.io.lists.SortedFiles;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.project.ProjectUpdate;
import org.sidestock.text.Message;
import org.sidestock.ui.state.IncomingFiles;
import org.sidestock.ui.state.Jobs;
import org.sidestock.ui.state.Latest;

/** The review of all the files that came together: what each is taken for, and what its lists give with the choices so far. */
public final class ReviewController {
    private final Jobs jobs;
    private final Latest<Lists> loads;
    private final Latest<IncomingFiles> sortings;
    private IncomingFiles files;
    private @Nullable SalesReviewController sales;
    private @Nullable Lists lists;
    private @Nullable Message failure;
    private List<?> loading = List.of();
    private boolean busy;
    private Runnable changed = () -> {};

    /** The lists' sheets, the inputs that they give, and the reason for each file that is refused, by its name. */
    record Lists(List<SheetReview> sheets, Inputs inputs, Map<String, Message> refused) {}

    /** The failure is why the last try at importing with these choices failed, if one did. */
    public ReviewController(Jobs jobs, IncomingFiles files, ImportChoices choices, @Nullable Message failure) {
        this.jobs = jobs;
        this.files = files;
        this.loads = new Latest<>(jobs, this::loaded, this::failed);
        this.sortings = new Latest<>(jobs, sorted -> begin(sorted, sorted.recalled(), null), this::failed);
        begin(files, choices, failure);
    }

    private void begin(IncomingFiles sorted, ImportChoices choices, @Nullable Message lastFailure) {
        close();
        files = sorted;
        busy = false;
        sales = sorted.sales().isEmpty() ? null : new SalesReviewController(jobs, sorted, choices, lastFailure);
        sales().ifPresent(own -> own.onChange(this::loadLists));
        loadLists();
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    /** Ends a reading that is under way, and lets go of what was read. */
    void close() {
        sales().ifPresent(SalesReviewController::close);
        lists = null;
        loading = List.of();
    }

    IncomingFiles files() {
        return files;
    }

    Optional<SalesReviewController> sales() {
        return Optional.ofNullable(sales);
    }

    Optional<Lists> lists() {
        return Optional.ofNullable(lists);
    }

    /** What concerns no one sheet. */
    Optional<Message> problem() {
        if (sales == null && files.joined() == null) {
            return Optional.of(Message.of("workbook.listWithoutSales", SpreadsheetFile.nameOf(files.all())));
        }
        return Optional.ofNullable(failure);
    }

    /** A refused list must be settled or left out on its tab. One that has no tab does not hold up the sales. */
    boolean canImport() {
        return sales != null
                ? sales.canImport()
                        && (lists == null
                                || lists.sheets().stream()
                                        .map(SheetReview::fileName)
                                        .noneMatch(lists.refused()::containsKey))
                : !busy && lists != null && lists.refused().isEmpty();
    }

    /** A list's id, or one of the other {@link ListChoices#kinds}. Null for a sheet that is neither known nor skipped. */
    @Nullable
    String kindOf(SheetReview sheet) {
        return sheet.kind() != null
                ? sheet.kind().id()
                : new ListChoices(files.chosen().of(sheet.layout())).kind().orElse(null);
    }

    void takeAs(SheetReview sheet, String kind) {
        FileChoices chosen = sheet.chosen(files.chosen(), own -> own.withKind(kind));
        boolean amongSales = files.sales().size() > 1
                && sheet.sheetName().isEmpty()
                && files.sales().stream()
                        .anyMatch(file -> String.valueOf(file.getFileName()).equals(sheet.fileName()));
        if (kind.equals(ListChoices.SALES) || amongSales) {
            sortAgain(() -> chosen);
        } else {
            files = files.with(chosen);
            loadLists();
        }
    }

    /** Takes the last of the sales files for a list. */
    void takeSalesAs(String kind) {
        Path file = files.sales().get(files.sales().size() - 1);
        FileChoices before = files.chosen();
        sortAgain(() -> {
            FileChoices chosen = before;
            for (SheetReview sheet : SortedFiles.sheetsOf(file)) {
                chosen = sheet.chosen(chosen, own -> own.withKind(kind));
            }
            return chosen;
        });
    }

    private void sortAgain(Supplier<FileChoices> chosen) {
        IncomingFiles before = files;
        busy = true;
        sortings.request(List.of(chosen), () -> IncomingFiles.of(before.all(), before.joined(), chosen.get()));
        changed.run();
    }

    /** The sheet stays the kind of list that it is shown as, whatever its columns become. */
    void choose(SheetReview sheet, UnaryOperator<ListChoices> change) {
        String kind = Objects.requireNonNull(sheet.kind()).id();
        files = files.with(sheet.chosen(files.chosen(), own -> change.apply(own.withKind(kind))));
        loadLists();
    }

    private void loadLists() {
        IncomingFiles asked = files;
        Optional<SalesReading> reading =
                sales().flatMap(SalesReviewController::outcome).map(SalesOutcome::reading);
        List<?> key = List.of(asked.chosen(), asked.lists(), reading);
        if ((reading.isPresent() || (sales == null && asked.joined() != null)) && !key.equals(loading)) {
            loading = key;
            busy = true;
            failure = null;
            loads.request(List.of(key, new Object()), () -> load(asked, reading.orElse(null)));
        }
        changed.run();
    }

    private static Lists load(IncomingFiles files, @Nullable SalesReading reading) {
        Map<List<String>, SheetReview> sheets = new LinkedHashMap<>();
        Consumer<SheetReview> reviewer = sheet -> sheets.put(List.of(sheet.fileName(), sheet.sheetName()), sheet);
        Map<String, Message> refused = new LinkedHashMap<>();
        Inputs base = files.joined();
        if (base == null) {
            InputFile.Inspection own =
                    InputFile.review(Objects.requireNonNull(reading), files.sales(), files.chosen(), reviewer);
            Optional.ofNullable(own.fault())
                    .ifPresent(fault ->
                            refused.put(String.valueOf(files.sales().get(0).getFileName()), fault.reason()));
            base = own.inputs();
        } else if (reading != null) {
            base = ProjectUpdate.withNewerSales(base, "", reading.sales());
        }
        IncomingFiles.Loaded loaded = files.loadListsInto(base.withFileChoices(files.chosen()), reviewer);
        loaded.refused().forEach((file, reason) -> refused.put(String.valueOf(file.getFileName()), reason));
        return new Lists(List.copyOf(sheets.values()), loaded.inputs(), refused);
    }

    private void loaded(Lists fresh) {
        lists = fresh;
        busy = false;
        changed.run();
    }

    private void failed(Message reason) {
        failure = reason;
        lists = null;
        busy = false;
        changed.run();
    }
}
