package org.sidestock.io.sales;

import static org.sidestock.io.sales.ColumnPicker.preferring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.sales.SheetSearch.SearchMode;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Picks the sheets to read: those that hold the sales, and those that hold their forecasts or days out of stock. */
final class SheetPicker {
    private final SpreadsheetFile file;
    private final ImportChoices choices;
    private final SheetTablesCache cache;
    private final Diagnostics diagnostics;

    SheetPicker(SpreadsheetFile file, ImportChoices choices, SheetTablesCache cache, Diagnostics diagnostics) {
        this.file = file;
        this.choices = choices;
        this.cache = cache;
        this.diagnostics = diagnostics;
    }

    /** The sheets that the user chose, or all that are not lists. */
    List<Sheet> offered() {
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
                        && cache.of(sheet).hasActuals()
                        && SheetRanking.indicatesSales(cache.of(sheet).table()));
    }

    /** Those of every file. Where some name their stores, one that does not is something else, such as the DC's receipts. */
    List<SheetTables> actuals(List<Sheet> offered) {
        List<SheetTables> all = new ArrayList<>();
        List<Sheet> left = new ArrayList<>(offered);
        while (!left.isEmpty()) {
            List<Sheet> ofFile = left.stream().filter(left.get(0)::isInFileOf).toList();
            left.removeAll(ofFile);
            all.addAll(
                    choices.sheets().isEmpty()
                            ? actualsOfFile(ofFile)
                            : ofFile.stream()
                                    .map(cache::of)
                                    .filter(SheetTables::hasActuals)
                                    .toList());
        }
        List<SheetTables> sales = preferring(
                all,
                found -> !choices.sheets().isEmpty()
                        || !SheetRanking.isNamedOtherwise(found.sheet().fileTitle()));
        return preferring(
                sales,
                found -> choices.joining() == Joining.STORES
                        || found.table().layout().has(Role.STORE));
    }

    private List<SheetTables> actualsOfFile(List<Sheet> sheets) {
        // A workbook in the template's form is not searched any further.
        Optional<SheetTables> obvious = sheets.stream()
                .filter(sheet -> SheetRanking.isSalesOfTemplate(sheet) && !SheetRanking.isSetAside(sheet))
                .map(cache::of)
                .filter(found -> found.hasActuals() && found.measures().contains(Role.FORECAST))
                .findFirst();
        if (obvious.isPresent()) {
            return List.of(obvious.get());
        }
        List<SheetTables> found =
                sheets.stream().map(cache::of).filter(SheetTables::hasActuals).toList();
        if (found.isEmpty()) {
            return found;
        }
        SheetTables best = Collections.max(found, SheetRanking.likelihood());
        List<SheetTables> alike = found.stream()
                .filter(other -> other.table().isLike(best.table())
                        && SheetRanking.rank(other.sheet()) == SheetRanking.rank(best.sheet()))
                .toList();
        List<SheetTables> equals = found.stream()
                .filter(other -> SheetRanking.likelihood().compare(other, best) == 0)
                .toList();
        if (!alike.containsAll(equals)) {
            diagnostics.ask(Message.of("import.equalSheets", best.sheet().fileName(), cache.names(equals)));
            return List.of(best);
        }
        return alike;
    }

    /** The sheets that hold nothing but the forecasts, or the days out of stock, where the sales do not have them. */
    List<SheetTables> companions(List<SheetTables> read, Role measure) {
        if ("".equals(choices.columns().get(measure))
                || read.stream().anyMatch(found -> found.measures().contains(measure))) {
            return List.of();
        }
        List<SheetTables> found = file.sheets().stream()
                .filter(sheet -> read.stream().noneMatch(other -> other.sheet().equals(sheet))
                        && !SheetRanking.isNamedAsList(sheet))
                .map(this::asCompanion)
                .filter(other -> other.measures().contains(measure) && !other.hasActuals())
                .toList();
        List<SheetTables> visible = preferring(found, other -> !other.sheet().isHidden());
        if (visible.size() > 1
                && visible.get(0).sheet().isInFileOf(visible.get(1).sheet())
                && measure == Role.FORECAST) {
            diagnostics.ask(Message.of("import.equalForecastSheets", file.name(), cache.names(visible)));
        }
        return visible;
    }

    /** It may or may not share the headers that the user named for the actuals. */
    private SheetTables asCompanion(Sheet sheet) {
        ImportChoices shared = choices.withHeaderRow(null);
        Map<Role, String> variant = new HashMap<>(shared.columns());
        variant.keySet().retainAll(List.of(Role.VARIANT));
        SheetTables detected =
                shared.columns().isEmpty() && choices.headerRow() == null && cache.mode() == SearchMode.MAY_BE_OTHER
                        ? cache.of(sheet)
                        : cache.search(sheet, shared.withColumns(variant), SearchMode.MAY_BE_OTHER);
        boolean settled = !detected.tables().isEmpty()
                && detected.table().diagnostics().questions().isEmpty()
                && detected.table().guessed().isEmpty();
        return settled || shared.columns().isEmpty() ? detected : cache.search(sheet, shared, SearchMode.MAY_BE_OTHER);
    }
}
