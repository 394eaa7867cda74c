package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Finds the tables that make one history in one or several files, and reports what it skipped or must ask. */
final class TableFinder {

    private final SpreadsheetFile file;
    private final ImportChoices choices;
    private final SheetTablesCache cache;
    private final Diagnostics diagnostics = new Diagnostics();

    /**
     * What was found.
     *
     * @param header of the first part; or if there is none, the likeliest there is
     * @param unreadFiles those of which no sheet is read, or said to look like sales
     */
    record Found(List<SourceTable> parts, @Nullable Header header, Diagnostics diagnostics, List<String> unreadFiles) {}

    private TableFinder(SpreadsheetFile file, ImportChoices choices) {
        this.file = file;
        this.choices = choices;
        this.cache = new SheetTablesCache(file, choices);
    }

    /** If no table is found, the diagnostics hold a question. */
    static Found find(SpreadsheetFile file, ImportChoices choices) {
        if (file.sheets().isEmpty()) {
            throw BadInputException.of("cells.empty", file.name());
        }
        return new TableFinder(file, choices).find();
    }

    private Found find() {
        SheetPicker sheets = new SheetPicker(file, choices, cache, diagnostics);
        List<Sheet> offered = sheets.offered();
        List<SheetTables> actuals = sheets.actuals(offered);
        if (actuals.isEmpty()) {
            cache.detectByValues();
            actuals = sheets.actuals(offered);
        }
        if (actuals.isEmpty()) {
            return new Found(List.of(), askForTable(offered), diagnostics, List.of());
        }
        Role titleNames = titleNames(actuals);
        if (titleNames != null) {
            actuals = actuals.stream()
                    .map(found -> cache.search(found.sheet(), choices.withColumn(titleNames, ""), cache.mode()))
                    .filter(SheetTables::hasActuals)
                    .toList();
        }
        List<SheetTables> read = new ArrayList<>(actuals);
        Stream.of(Role.FORECAST, Role.STOCK).forEach(measure -> read.addAll(sheets.companions(read, measure)));
        List<Table> tables =
                read.stream().flatMap(found -> found.tables().stream()).toList();
        askAboutUnmatchedChoices(tables.stream().map(Table::header).toList());
        tables.forEach(table -> diagnostics.addAll(table.diagnostics()));
        List<SheetTables> others = noteSkippedTables(read);
        Set<String> named = Stream.concat(read.stream(), others.stream())
                .map(found -> found.sheet().fileName())
                .collect(Collectors.toSet());
        return new Found(
                SourceTable.of(tables, titleNames),
                tables.get(0).header(),
                diagnostics,
                file.sheets().stream()
                        .map(Sheet::fileName)
                        .distinct()
                        .filter(name -> !named.contains(name))
                        .toList());
    }

    /** Sheets without a store column are a store each if they are called stores, or cover the same days. */
    private @Nullable Role titleNames(List<SheetTables> actuals) {
        if (choices.joining() != null) {
            return choices.joining() == Joining.STORES
                    ? Role.STORE
                    : choices.joining() == Joining.PRODUCTS ? Role.PRODUCT : null;
        }
        List<String> titles =
                SourceTable.titles(actuals.stream().map(SheetTables::sheet).toList());
        boolean storeWords = titles.stream().allMatch(HeaderMatcher::looksLikeStoreName);
        if (Set.copyOf(titles).size() < 2 || choices.columns().containsKey(Role.STORE)) {
            return null;
        }
        Table first = actuals.get(0).table();
        if (actuals.stream().anyMatch(found -> found.table().hasNamedStore())) {
            return (storeWords && first.layout().across() == Role.STORE) ? Role.STORE : null;
        }
        boolean sameDays = actuals.stream().skip(1).anyMatch(other -> first.sharesMostDaysWith(other.table()));
        boolean couldBeStores = first.layout().has(Role.STORE)
                ? SourceTable.areNames(titles)
                : titles.stream().noneMatch(SourceTable::isPlain);
        return (storeWords || (sameDays && couldBeStores)) ? Role.STORE : null;
    }

    /** Returns the sheets that look like sales and are not read. */
    private List<SheetTables> noteSkippedTables(List<SheetTables> read) {
        List<SheetTables> actuals =
                read.stream().filter(SheetTables::hasActuals).toList();
        List<SheetTables> others = cache.searched().stream()
                .filter(other -> read.stream().noneMatch(found -> found.sheet().equals(other.sheet()))
                        && other.hasActuals()
                        && !SheetRanking.isNamedAsList(other.sheet()))
                .toList();
        if (!others.isEmpty()) {
            diagnostics.note(Message.of("import.otherSheets", cache.names(actuals), cache.names(others)));
        }
        read.stream()
                .filter(found -> SheetRanking.isSetAside(found.sheet()))
                .forEach(found -> diagnostics.note(
                        Message.of("import.hiddenSheetRead", found.sheet().name())));
        read.stream()
                .filter(found -> !found.skippedRows().isEmpty())
                .forEach(found -> diagnostics.note(found.table()
                        .header()
                        .at(Message.of(
                                "import.otherTables",
                                String.valueOf(found.table().header().row().number()),
                                Message.listOf(found.skippedRows().stream()
                                        .map(String::valueOf)
                                        .toList())))));
        return others;
    }

    private void askAboutUnmatchedChoices(List<Header> headers) {
        choices.events().stream()
                .filter(name -> !name.isEmpty()
                        && headers.stream()
                                .allMatch(header -> header.named(name).isEmpty()))
                .forEach(name -> diagnostics.ask(ColumnQuestions.noSuchColumn(headers.get(0), name)));
        new TreeMap<>(choices.columns()).forEach((role, name) -> {
            if (headers.stream().noneMatch(header -> header.isChosen(role))) {
                diagnostics.ask(ColumnQuestions.noSuchColumn(headers.get(0), name));
            }
        });
    }

    /** Says all that the likeliest header lacks, and returns it. */
    private @Nullable Header askForTable(List<Sheet> offered) {
        Header header = offered.stream()
                .flatMap(sheet -> Stream.ofNullable(cache.of(sheet).header()))
                .max(Comparator.<Header, Boolean>comparing(each -> Term.SALES_SHEET.is(
                                new NormalizedLabel(each.sheet().name())))
                        .thenComparingInt(HeaderCandidates::rolesFound))
                .orElse(null);
        if (header != null && header.sample().isEmpty()) {
            diagnostics.ask(header.at(Message.of("import.noSales")));
        } else if (header != null && (HeaderCandidates.rolesFound(header) > 0 || offered.size() == 1)) {
            askAboutUnmatchedChoices(List.of(header));
            ColumnPicker picker = new ColumnPicker(header, header.row().filled());
            Stream.of(Role.DATE, Role.STORE, Role.ACTUAL)
                    .filter(role -> picker.candidates(role).isEmpty() && (role == Role.DATE || !header.isChosen(role)))
                    .forEach(role -> diagnostics.ask(ColumnQuestions.missing(header, role)));
        }
        if (diagnostics.questions().isEmpty()) {
            diagnostics.ask(Message.of("import.noTable", file.name()));
        }
        return header;
    }
}
