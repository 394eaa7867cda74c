package org.sidestock.ui.sales;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sales.RowGroup;
import org.sidestock.io.sales.RowKind;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.io.sales.Suggestions;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.text.Message;
import org.sidestock.ui.state.IncomingFiles;
import org.sidestock.ui.state.Jobs;
import org.sidestock.ui.state.Latest;

/** The choices for reading the sales, with a quick preview of the first rows and a whole reading that follow them. */
final class SalesReviewController {
    private final List<Path> files;
    private final List<Path> lists;
    private final @Nullable Sales earlier;
    private final Latest<Preview> previews;
    private final Latest<Optional<SalesOutcome>> readings;
    private Runnable changed = () -> {};
    private volatile ImportChoices choices;
    private volatile boolean closed;
    private Preview preview;
    private boolean reading;
    private @Nullable SalesOutcome outcome;
    private @Nullable Message refusal;
    private @Nullable Message failure;

    private final List<Message> answered = new ArrayList<>();

    /** @param failure why the last try at importing with these choices failed, if one did */
    SalesReviewController(Jobs jobs, IncomingFiles incoming, ImportChoices choices, @Nullable Message failure) {
        this.files = incoming.sales();
        this.lists = incoming.lists();
        this.earlier = incoming.joined() == null ? null : incoming.joined().sales();
        this.choices = choices;
        this.preview = incoming.salesPreview();
        this.failure = failure;
        this.previews = new Latest<>(jobs, this::previewed, this::refused);
        this.readings = new Latest<>(jobs, read -> read.ifPresent(this::read), this::refused);
        lookAgain();
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    /** Ends a reading that is under way. */
    void close() {
        closed = true;
        outcome = null;
    }

    /** Names the lists that came with the sales. */
    Optional<Message> listsToo() {
        return lists.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("sales.listsToo", SpreadsheetFile.nameOf(lists)));
    }

    ImportChoices choices() {
        return choices;
    }

    Preview preview() {
        return preview;
    }

    boolean isReading() {
        return reading;
    }

    /** While a reading is under way, that of the choices before. */
    Optional<SalesOutcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** Every question at once. The whole reading knows more of them than the first rows do. */
    Optional<Message> problem() {
        return Optional.ofNullable(refusal)
                .or(() -> Optional.ofNullable(preview.problem()))
                .or(() -> Optional.ofNullable(failure));
    }

    boolean canImport() {
        return refusal == null && preview.problem() == null;
    }

    /** Whether a question or a note offers this option of the command line, so that its control is worth its room. */
    boolean isOffered(String option) {
        return Stream.concat(problem().stream(), outcome().stream().flatMap(read -> read.notes().stream()))
                .anyMatch(said -> said.english().contains(option));
    }

    boolean isInDoubt(Role role) {
        return !choices.columns().containsKey(role)
                && Stream.of(refusal, preview.problem())
                        .anyMatch(question ->
                                question != null && question.english().contains("--column " + role.id() + "="));
    }

    /** "" for none. */
    String column(Role role) {
        return choices.columns().getOrDefault(role, preview.columns().getOrDefault(role, ""));
    }

    void chooseRows(RowGroup group, RowKind kind) {
        Map<String, RowKind> rows = new HashMap<>(choices.rows());
        rows.put(group.key(), kind);
        choose(before -> before.withRows(rows));
    }

    /** Taking one away turns detection off, so the others are then named. */
    void chooseEventColumn(String header, boolean used) {
        choose(before -> before.withEvents(
                used
                        ? Stream.concat(before.events().stream(), Stream.of(header))
                                .toList()
                        : Stream.concat(
                                        Stream.of(""),
                                        preview.eventColumns().stream().filter(other -> !other.equals(header)))
                                .toList()));
    }

    /** For a choice that changes the headers, after which the columns that were chosen by them mean nothing. */
    void chooseAfresh(UnaryOperator<ImportChoices> change) {
        answered.clear();
        choose(before ->
                change.apply(before).withColumns(Map.of()).withRows(Map.of()).withEvents(List.of()));
    }

    void choose(UnaryOperator<ImportChoices> change) {
        ImportChoices chosen = change.apply(choices);
        if (!chosen.equals(choices)) {
            choices = chosen;
            failure = null;
            refusal = null;
            lookAgain();
            changed.run();
        }
    }

    private void lookAgain() {
        ImportChoices asked = choices;
        reading = true;
        previews.request(List.of(asked), () -> Preview.of(files, asked));
        readings.request(List.of(asked), () -> readWhole(asked));
    }

    /** Empty if other choices were made meanwhile. */
    private Optional<SalesOutcome> readWhole(ImportChoices asked) {
        try {
            return Optional.of(SalesOutcome.of(
                    SalesReading.of(files, asked, new Progress() {
                        @Override
                        public boolean stopRequested() {
                            return closed || !asked.equals(choices);
                        }
                    }),
                    earlier));
        } catch (CancellationException overtaken) {
            return Optional.empty();
        }
    }

    private void previewed(Preview fresh) {
        preview = fresh;
        changed.run();
    }

    private void read(SalesOutcome fresh) {
        outcome = fresh;
        reading = false;
        changed.run();
    }

    /** The questions whose likeliest answers were filled in, for the user to confirm. */
    List<Message> answered() {
        return answered;
    }

    private void refused(Message reason) {
        Map<Role, String> likeliest = new EnumMap<>(Role.class);
        Suggestions.in(reason).forEach((role, header) -> {
            if (!choices.columns().containsKey(role)) {
                likeliest.put(role, header);
            }
        });
        if (!likeliest.isEmpty()) {
            answered.addAll(Suggestions.questionsIn(reason));
            likeliest.forEach((role, header) -> choose(before -> before.withColumn(role, header)));
            return;
        }
        refusal = reason;
        outcome = null;
        reading = false;
        changed.run();
    }
}
