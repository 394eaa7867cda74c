package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.io.sales.PlanDetector;
import org.sidestock.model.Column;
import org.sidestock.model.FileChoices;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListSchema;
import org.sidestock.text.Message;

/** Detects which lists, forecasts or plans the sheets of a file hold, by their headers and their names. */
final class ListDetector {

    /**
     * A list on a sheet.
     *
     * @param certain false where the headers could also be those of sales
     * @param named whether the sheet's name says what it is, so that a fault in it must be refused
     */
    record Detected(ListSchema kind, Sheet sheet, boolean certain, boolean named) {
        boolean isPlans() {
            return kind.equals(ListChoices.PLANS);
        }

        boolean isUnambiguous() {
            return certain || named;
        }
    }

    private ListDetector() {}

    static List<Detected> in(List<Sheet> sheets, FileChoices choices) {
        return in(sheets, InputLists.EMPTY, KnownNames.NONE, choices);
    }

    /** With a project, by the stores and products in their columns too. */
    static List<Detected> in(List<Sheet> sheets, Inputs inputs) {
        return in(sheets, inputs.lists(), new KnownNames(inputs.sales()), inputs.fileChoices());
    }

    private static List<Detected> in(List<Sheet> sheets, InputLists lists, KnownNames known, FileChoices choices) {
        List<Detected> chosen = new ArrayList<>();
        List<Detected> labelled = new ArrayList<>();
        List<Detected> others = new ArrayList<>();
        for (Sheet sheet : sheets) {
            ListChoices own = ListChoices.of(choices, sheet);
            if (own.kind().map(ListChoices.PLANS.id()::equals).orElseGet(() -> PlanDetector.holdsPlans(sheet))) {
                chosen.add(new Detected(ListChoices.PLANS, sheet, true, true));
                continue;
            }
            if (own.kind().isPresent()) {
                chosen.addAll(asChosen(sheet, lists, known, own));
                continue;
            }
            for (Detected list : on(sheet, lists, known, own)) {
                (HeaderMatcher.isLabel(list.kind().label(), new NormalizedLabel(sheet.name())) ? labelled : others)
                        .add(list);
            }
        }
        // A result workbook holds its inputs beside tables of results, which have the same headers.
        boolean ours = sheets.stream().map(Sheet::fileName).distinct().count() == 1
                && Stream.of(InputLists.DISTANCES, InputLists.STORES, InputLists.SETTINGS)
                        .allMatch(kind ->
                                labelled.stream().anyMatch(list -> list.kind().equals(kind)))
                && sheets.stream()
                        .anyMatch(sheet ->
                                HeaderMatcher.isLabel(Message.of("report.inputs"), new NormalizedLabel(sheet.name())));
        others.removeIf(other -> ours
                || labelled.stream()
                        .anyMatch(list -> list.kind().equals(other.kind())
                                && list.sheet().fileName().equals(other.sheet().fileName())));
        return Stream.of(labelled, others, chosen).flatMap(List::stream).toList();
    }

    /** A stock report that the user confirms keeps the rules that were found beside it. */
    private static List<Detected> asChosen(Sheet sheet, InputLists lists, KnownNames known, ListChoices choices) {
        List<ListSchema> found =
                on(sheet, lists, known, choices).stream().map(Detected::kind).toList();
        return lists.schemas().stream()
                .filter(kind -> choices.is(kind.id()))
                .flatMap(kind -> found.indexOf(kind) == 0 ? found.stream() : Stream.of(kind))
                .map(kind -> new Detected(kind, sheet, true, true))
                .toList();
    }

    private static List<Detected> on(Sheet sheet, InputLists lists, KnownNames known, ListChoices choices) {
        List<Row> rows = sheet.firstRows(HeaderRow.MAX_ROWS_SCANNED);
        Optional<ListSchema> named = lists.schemas().stream()
                .filter(kind -> HeaderMatcher.namesSheet(kind, new NormalizedLabel(sheet.name())))
                .findFirst();
        if (rows.isEmpty() || (sheet.isHidden() && named.isEmpty())) {
            return List.of();
        }
        // A wide matrix takes long to rule out as every other list.
        if (named.equals(Optional.of(InputLists.DISTANCES)) && DistancesSheet.looksLikeMatrix(rows)) {
            return List.of(new Detected(InputLists.DISTANCES, sheet, true, true));
        }
        List<Detected> found = byHeaders(sheet, rows, lists, new KeyColumnFinder(sheet, rows, known, choices));
        if (named.isEmpty()) {
            return found;
        }
        // Under a name such as Costs or Stock, only unambiguous headers can show that it is another list.
        ListSchema kind = named.get();
        boolean otherList = !found.isEmpty()
                && found.stream()
                        .allMatch(list -> list.certain() && !list.kind().equals(kind));
        if (otherList) {
            return found;
        }
        // Sales are sometimes kept on a sheet named Stores or Items.
        boolean certain = found.stream().anyMatch(Detected::certain)
                || kind.columns().stream().anyMatch(column -> column.type() == Column.Type.DATE)
                || distinctDatesInFirstRows(sheet) == 0;
        return Stream.concat(
                        Stream.of(new Detected(kind, sheet, certain, true)),
                        found.stream()
                                .filter(list -> list.certain() && !list.kind().equals(kind)))
                .toList();
    }

    private static List<Detected> byHeaders(Sheet sheet, List<Row> rows, InputLists lists, KeyColumnFinder keyColumns) {
        for (int at = 0; at < rows.size(); at++) {
            boolean hasDateBelow = at + 1 < rows.size()
                    && dates(rows.get(at + 1), sheet).findAny().isPresent();
            ListClassifier classifier =
                    new ListClassifier(keyColumns.header(rows.get(at)), sheet, keyColumns, hasDateBelow);
            if (classifier.indicatesSales()) {
                return List.of();
            }
            List<Detected> found = classifier.lists(lists);
            if (!found.isEmpty()) {
                return found;
            }
        }
        if (DistancesSheet.looksLikeMatrix(rows)) {
            return List.of(new Detected(InputLists.DISTANCES, sheet, true, false));
        }
        return rows.stream().map(HeaderRow::new).anyMatch(SettingsSheet::holdsSetting)
                ? List.of(new Detected(
                        InputLists.SETTINGS,
                        sheet,
                        rows.get(rows.size() - 1).filled().size() <= 4,
                        false))
                : List.of();
    }

    /** How many different dates the first rows hold. A bare number may be a quantity or a code, and does not count. */
    static long distinctDatesInFirstRows(Sheet sheet) {
        return sheet.firstRows(HeaderRow.MAX_ROWS_SCANNED).stream()
                .flatMap(row -> dates(row, sheet))
                .distinct()
                .count();
    }

    static Stream<Cell> dates(Row row, Sheet sheet) {
        return row.cells().stream().filter(cell -> !cell.isNumeric() && sheet.dateOf(cell) != null);
    }
}
