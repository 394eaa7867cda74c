package org.sidestock.io.sales;

import static org.sidestock.io.sales.ColumnPicker.preferring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.CellFile;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Sheet;
import org.sidestock.io.sales.SheetSearch.Doubt;
import org.sidestock.io.sales.SheetSearch.Finding;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Finds the sales among the sheets of one or several files, and the sheets that continue them. */
final class TableFinder {

    private final CellFile file;
    private final ImportChoices choices;
    private final Map<Sheet, SheetTop> tops = new HashMap<>();
    private final Map<Sheet, Finding> findings = new LinkedHashMap<>();
    private final Remarks remarks = new Remarks();
    private Doubt doubt;

    /**
     * What was found.
     *
     * @param header of the first part; or if there is none, the likeliest there is
     */
    record Found(List<Part> parts, @Nullable Header header, Remarks remarks) {}

    private TableFinder(CellFile file, ImportChoices choices) {
        this.file = file;
        this.choices = choices;
        this.doubt = !choices.sheets().isEmpty() || file.sheets().size() == 1 ? Doubt.HOLDS_SALES : Doubt.MAY_BE_OTHER;
    }

    /** Without parts, there is a question. */
    static Found find(CellFile file, ImportChoices choices) {
        if (file.sheets().isEmpty()) {
            throw BadInputException.of("cells.empty", file.name());
        }
        return new TableFinder(file, choices).find();
    }

    private Found find() {
        List<Sheet> offered = offered();
        List<Finding> actuals = actuals(offered);
        if (actuals.isEmpty()) {
            doubt = Doubt.BY_VALUES;
            findings.clear();
            actuals = actuals(offered);
        }
        if (actuals.isEmpty()) {
            return new Found(List.of(), askForTable(offered), remarks);
        }
        Role titleNames = titleNames(actuals);
        if (titleNames != null) {
            actuals = actuals.stream()
                    .map(found -> search(found.sheet(), choices.withColumn(titleNames, ""), doubt))
                    .filter(Finding::hasActuals)
                    .toList();
        }
        List<Finding> read = new ArrayList<>(actuals);
        Stream.of(Role.FORECAST, Role.STOCK).forEach(measure -> read.addAll(companions(read, measure)));
        List<Table> tables =
                read.stream().flatMap(found -> found.tables().stream()).toList();
        askAboutUnmetChoices(tables.stream().map(Table::header).toList());
        tables.forEach(table -> remarks.addAll(table.remarks()));
        noteWhatWasPassedOver(read);
        return new Found(Part.of(tables, titleNames), tables.get(0).header(), remarks);
    }

    private List<Sheet> offered() {
        if (choices.sheets().isEmpty()
                || (file.sheets().size() == 1 && file.sheets().get(0).name().isEmpty())) {
            return file.sheets().stream().filter(sheet -> !isList(sheet)).toList();
        }
        for (String name : choices.sheets()) {
            if (file.sheets().stream().noneMatch(sheet -> Names.same(sheet.title(), name))) {
                throw BadInputException.of(
                        "import.noSuchSheet",
                        file.name(),
                        name,
                        Message.allOf(file.sheets().stream()
                                .map(Sheet::title)
                                .distinct()
                                .toList()));
            }
        }
        return file.sheets().stream()
                .filter(sheet -> choices.sheets().stream().anyMatch(name -> Names.same(sheet.title(), name)))
                .toList();
    }

    /** "DC stock" has dates, products and units, and is no sales. A sheet alone in its workbook is judged by its headers too. */
    private boolean isList(Sheet sheet) {
        boolean alone = file.sheets().stream().filter(sheet::isInFileOf).count() == 1;
        boolean named = (!sheet.name().isEmpty() && SheetRanking.isNamedAsList(sheet))
                || (alone && file.sheets().size() > 1 && SheetRanking.mentionsList(sheet));
        return named
                && !(alone
                        && finding(sheet).hasActuals()
                        && SheetRanking.saysSales(finding(sheet).table()));
    }

    /** Those of every file. Where some name their stores, one that does not is something else, such as the DC's receipts. */
    private List<Finding> actuals(List<Sheet> offered) {
        List<Finding> all = new ArrayList<>();
        List<Sheet> left = new ArrayList<>(offered);
        while (!left.isEmpty()) {
            List<Sheet> ofFile = left.stream().filter(left.get(0)::isInFileOf).toList();
            left.removeAll(ofFile);
            all.addAll(
                    choices.sheets().isEmpty()
                            ? actualsOfFile(ofFile)
                            : ofFile.stream()
                                    .map(this::finding)
                                    .filter(Finding::hasActuals)
                                    .toList());
        }
        List<Finding> sales = preferring(
                all,
                found -> !choices.sheets().isEmpty()
                        || !SheetRanking.isNamedOtherwise(found.sheet().fileTitle()));
        return preferring(
                sales,
                found -> choices.joining() == Joining.STORES
                        || found.table().layout().has(Role.STORE));
    }

    private List<Finding> actualsOfFile(List<Sheet> sheets) {
        // A workbook in the template's form is not searched any further.
        Optional<Finding> obvious = sheets.stream()
                .filter(sheet -> !sheet.isHidden()
                        && new Label(sheet.name()).is(Label.spellings(Message.of("import.salesSheet"))))
                .map(this::finding)
                .filter(found -> found.hasActuals() && found.measures().contains(Role.FORECAST))
                .findFirst();
        if (obvious.isPresent()) {
            return List.of(obvious.get());
        }
        List<Finding> found =
                sheets.stream().map(this::finding).filter(Finding::hasActuals).toList();
        if (found.isEmpty()) {
            return found;
        }
        Finding best = Collections.max(found, SheetRanking.likelihood());
        List<Finding> alike = found.stream()
                .filter(other -> other.table().isLike(best.table())
                        && SheetRanking.standing(other.sheet()) == SheetRanking.standing(best.sheet()))
                .toList();
        List<Finding> equals = found.stream()
                .filter(other -> SheetRanking.likelihood().compare(other, best) == 0)
                .toList();
        if (!alike.containsAll(equals)) {
            remarks.ask(Message.of("import.equalSheets", best.sheet().fileName(), names(equals)));
            return List.of(best);
        }
        return alike;
    }

    /** Sheets without a store column are a store each if they are called stores, or cover the same days. */
    private @Nullable Role titleNames(List<Finding> actuals) {
        if (choices.joining() != null) {
            return choices.joining() == Joining.STORES
                    ? Role.STORE
                    : choices.joining() == Joining.PRODUCTS ? Role.PRODUCT : null;
        }
        List<String> titles = Part.titles(actuals.stream().map(Finding::sheet).toList());
        boolean storeWords =
                titles.stream().allMatch(title -> Term.STORE.isIn(new Label(title)) || title.endsWith("店"));
        if (Set.copyOf(titles).size() < 2 || choices.columns().containsKey(Role.STORE)) {
            return null;
        }
        Table first = actuals.get(0).table();
        if (actuals.stream().anyMatch(found -> found.table().hasNamedStore())) {
            return (storeWords && first.layout().across() == Role.STORE) ? Role.STORE : null;
        }
        boolean sameDays = actuals.stream().skip(1).anyMatch(other -> first.sharesMostDaysWith(other.table()));
        boolean couldBeStores = first.layout().has(Role.STORE)
                ? Part.areNames(titles)
                : titles.stream().noneMatch(Part::isPlain);
        return (storeWords || (sameDays && couldBeStores)) ? Role.STORE : null;
    }

    /** The sheets that hold nothing but the forecasts, or the days out of stock, where the sales do not have them. */
    private List<Finding> companions(List<Finding> read, Role measure) {
        if ("".equals(choices.columns().get(measure))
                || read.stream().anyMatch(found -> found.measures().contains(measure))) {
            return List.of();
        }
        List<Finding> found = file.sheets().stream()
                .filter(sheet -> read.stream().noneMatch(other -> other.sheet().equals(sheet))
                        && !SheetRanking.isNamedAsList(sheet))
                .map(this::asCompanion)
                .filter(other -> other.measures().contains(measure) && !other.hasActuals())
                .toList();
        List<Finding> visible = preferring(found, other -> !other.sheet().isHidden());
        if (visible.size() > 1
                && visible.get(0).sheet().isInFileOf(visible.get(1).sheet())
                && measure == Role.FORECAST) {
            remarks.ask(Message.of("import.equalForecastSheets", file.name(), names(visible)));
        }
        return visible;
    }

    /** It may or may not share the headers that the user named for the actuals. */
    private Finding asCompanion(Sheet sheet) {
        ImportChoices shared = choices.withHeaderRow(null);
        Finding detected = shared.columns().isEmpty() && choices.headerRow() == null && doubt == Doubt.MAY_BE_OTHER
                ? finding(sheet)
                : search(sheet, shared.withColumns(Map.of()), Doubt.MAY_BE_OTHER);
        boolean settled = !detected.tables().isEmpty()
                && detected.table().remarks().questions().isEmpty()
                && detected.table().guessed().isEmpty();
        return settled || shared.columns().isEmpty() ? detected : search(sheet, shared, Doubt.MAY_BE_OTHER);
    }

    private void noteWhatWasPassedOver(List<Finding> read) {
        List<Finding> actuals = read.stream().filter(Finding::hasActuals).toList();
        List<Finding> others = findings.values().stream()
                .filter(other -> read.stream().noneMatch(found -> found.sheet().equals(other.sheet()))
                        && other.hasActuals()
                        && !SheetRanking.isNamedAsList(other.sheet()))
                .toList();
        if (!others.isEmpty()) {
            remarks.note(Message.of("import.otherSheets", names(actuals), names(others)));
        }
        read.stream()
                .filter(found -> found.sheet().isHidden())
                .forEach(found -> remarks.note(
                        Message.of("import.hiddenSheetRead", found.sheet().name())));
        read.stream()
                .filter(found -> !found.passedOver().isEmpty())
                .forEach(found -> remarks.note(found.table()
                        .header()
                        .at(Message.of(
                                "import.otherTables",
                                String.valueOf(found.table().header().row().number()),
                                Message.listOf(found.passedOver().stream()
                                        .map(String::valueOf)
                                        .toList())))));
    }

    private void askAboutUnmetChoices(List<Header> headers) {
        new TreeMap<>(choices.columns()).forEach((role, name) -> {
            if (headers.stream().noneMatch(header -> header.isChosen(role))) {
                remarks.ask(headers.get(0)
                        .at(Message.of(
                                "import.noSuchColumn", name, headers.get(0).quoted())));
            }
        });
    }

    /** Says all that the likeliest header lacks, and returns it. */
    private @Nullable Header askForTable(List<Sheet> offered) {
        Header header = offered.stream()
                .flatMap(sheet -> Stream.ofNullable(finding(sheet).header()))
                .max(Comparator.<Header, Boolean>comparing(each ->
                                Term.SALES_SHEET.is(new Label(each.sheet().name())))
                        .thenComparingInt(SheetSearch::rolesFound))
                .orElse(null);
        if (header != null && header.sample().isEmpty()) {
            remarks.ask(header.at(Message.of("import.noSales")));
        } else if (header != null && (SheetSearch.rolesFound(header) > 0 || offered.size() == 1)) {
            askAboutUnmetChoices(List.of(header));
            ColumnPicker picker = new ColumnPicker(header, header.row().filled());
            Stream.of(Role.DATE, Role.STORE, Role.ACTUAL)
                    .filter(role -> picker.candidates(role).isEmpty() && (role == Role.DATE || !header.isChosen(role)))
                    .forEach(role -> remarks.ask(header.missing(role)));
        }
        if (remarks.questions().isEmpty()) {
            remarks.ask(Message.of("import.noTable", file.name()));
        }
        return header;
    }

    private Finding finding(Sheet sheet) {
        return findings.computeIfAbsent(sheet, each -> search(each, choices, doubt));
    }

    private Finding search(Sheet sheet, ImportChoices with, Doubt how) {
        return new SheetSearch(
                        tops.computeIfAbsent(
                                sheet, each -> SheetTop.of(each, file.sheets().size())),
                        with,
                        how)
                .find();
    }

    private Message names(List<Finding> found) {
        return Message.listOf(found.stream()
                .map(Finding::sheet)
                .map(sheet -> sheet.isHidden()
                        ? Message.of("import.hiddenSheet", sheet.name())
                        : file.sheets().stream().allMatch(sheet::isInFileOf)
                                ? Message.verbatim(sheet.title())
                                : sheet.place())
                .toList());
    }
}
