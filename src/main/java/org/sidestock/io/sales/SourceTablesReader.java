package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Names;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Reads the parts as one history. It starts again whenever a whole table contradicts what was inferred from its first rows. */
final class SourceTablesReader {
    private final List<SourceTable> parts;
    private final ImportChoices choices;
    private final Diagnostics diagnostics;
    private final List<RowKinds> kinds;
    private final List<ValueFormats> formats;

    SourceTablesReader(List<SourceTable> parts, ImportChoices choices, Diagnostics diagnostics) {
        this.parts = parts;
        this.choices = choices;
        this.diagnostics = diagnostics;
        this.kinds = parts.stream().map(part -> new RowKinds(part.table())).toList();
        this.formats = new ArrayList<>(
                Collections.nCopies(parts.size(), new ValueFormats(choices.dayFirst(), choices.decimalComma(), false)));
    }

    /** Throws all questions at once: those that finding the tables left, and those that reading them raises. */
    <T> T read(Progress progress, Function<SalesBuilder, T> build) {
        kinds.forEach(table -> table.questions().forEach(diagnostics::ask));
        boolean provisional = !diagnostics.questions().isEmpty();
        try {
            SalesBuilder sales = readUntilStable(progress, provisional);
            noteUnmatchedRowChoices();
            diagnostics.throwQuestions();
            noteRowGroups();
            return build.apply(sales);
        } catch (BadInputException fault) {
            // A bad cell in a provisionally chosen column may not be an error, so the open questions come first.
            diagnostics.throwQuestions();
            throw fault;
        }
    }

    private SalesBuilder readUntilStable(Progress progress, boolean once) {
        while (true) {
            SalesBuilder sales = new SalesBuilder();
            List<TableReader> readers = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                progress.throwIfStopped();
                readers.add(new TableReader(parts.get(i), formats.get(i), kinds.get(i), sales));
                readers.get(i).read(progress.part((double) i / parts.size(), (i + 1.0) / parts.size()));
            }
            if (learn(readers) || once || !diagnostics.questions().isEmpty()) {
                readers.forEach(reader -> diagnostics.addAll(reader.diagnostics()));
                if (readers.stream().allMatch(reader -> reader.askForStores().isPresent())) {
                    readers.get(0).askForStores().ifPresent(diagnostics::ask);
                }
                return sales;
            }
        }
    }

    /** True if no table needs to be read again. A short last sheet takes its date order from the others. */
    private boolean learn(List<TableReader> readers) {
        Boolean dayFirst = agreed(readers.stream()
                .flatMap(reader -> Stream.ofNullable(reader.dates().observedDayFirst())));
        Boolean comma = agreed(readers.stream()
                .flatMap(reader -> Stream.ofNullable(reader.quantities().observedDecimalComma())));
        boolean right = true;
        for (int i = 0; i < readers.size(); i++) {
            ValueFormats used = formats.get(i);
            TableReader reader = readers.get(i);
            ValueFormats needed = new ValueFormats(
                    used.dayFirst() != null ? used.dayFirst() : reader.dates().dayFirst(dayFirst, diagnostics),
                    used.decimalComma() != null
                            ? used.decimalComma()
                            : reader.quantities().decimalComma(comma, diagnostics),
                    used.daylightSavingShift() || reader.dates().daylightSavingShift());
            formats.set(i, needed);
            right &= kinds.get(i).confirmDecisions();
            right &= used.isEquivalentTo(needed);
        }
        return right;
    }

    private static @Nullable Boolean agreed(Stream<Boolean> shown) {
        List<Boolean> ways = shown.distinct().toList();
        return ways.size() == 1 ? ways.get(0) : null;
    }

    /** Over all parts. */
    List<RowGroup> rowGroups() {
        Map<String, RowGroup> byKey = new LinkedHashMap<>();
        kinds.stream()
                .flatMap(table -> table.groups().stream())
                .forEach(group -> byKey.merge(
                        Names.key(group.key()) + group.kind(),
                        group,
                        (one, other) ->
                                new RowGroup(one.column(), one.value(), one.units() + other.units(), one.kind())));
        return List.copyOf(byKey.values());
    }

    /** Only a note, since a saved choice may be about a kind of row that this week's file lacks. */
    private void noteUnmatchedRowChoices() {
        List<RowGroup> groups = rowGroups();
        choices.rows().keySet().stream()
                .sorted()
                .filter(choice -> groups.stream().noneMatch(group -> RowKinds.names(choice, group)))
                .forEach(choice -> diagnostics.note(Message.of("import.noSuchRows", choice)));
    }

    private void noteRowGroups() {
        if (kinds.stream().anyMatch(RowKinds::isNegated)) {
            diagnostics.note(Message.of("import.negated"));
        }
        Set<String> ofReturns = kinds.stream()
                .flatMap(table -> table.returns().stream())
                .map(returns -> returns.group().column())
                .collect(Collectors.toSet());
        rowGroups().stream()
                .filter(group -> ofReturns.contains(group.column()))
                .map(ReturnsColumn::note)
                .forEach(diagnostics::note);
        rowGroups().stream()
                .filter(group -> !ofReturns.contains(group.column()))
                .collect(Collectors.groupingBy(RowGroup::column, LinkedHashMap::new, Collectors.toList()))
                .forEach((column, groups) -> diagnostics.note(Message.of(
                        "import.rowGroups",
                        column,
                        Message.allOf(groups.stream()
                                .map(group -> Message.of(
                                        "import.rowGroup",
                                        group.valueLabel(),
                                        Figures.plain(group.units()),
                                        group.kind().label()))
                                .toList()))));
    }
}
