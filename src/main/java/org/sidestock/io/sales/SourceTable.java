package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Sheet;

/**
 * One part of a sales history: a table on one of the sheets or files that are joined.
 *
 * @param title its sheet's name, or its file's
 * @param titleNames the role that its title stands for, where each part is one store or one product
 */
record SourceTable(Table table, String title, @Nullable Role titleNames) {
    /** Titled by their sheets' names, or where each is a file's, by what sets the files' names apart. */
    static List<SourceTable> of(List<Table> tables, @Nullable Role titleNames) {
        List<String> titles = titles(tables.stream()
                .filter(table -> table.layout().has(Role.ACTUAL))
                .map(Table::sheet)
                .toList());
        List<SourceTable> parts = new ArrayList<>();
        int next = 0;
        for (Table table : tables) {
            boolean ofActuals = table.layout().has(Role.ACTUAL);
            parts.add(new SourceTable(
                    table, ofActuals ? titles.get(next++) : table.sheet().title(), ofActuals ? titleNames : null));
        }
        return parts;
    }

    static List<String> titles(List<Sheet> sheets) {
        boolean fileEach = sheets.stream().map(Sheet::fileName).distinct().count() == sheets.size();
        if (!fileEach || sheets.size() == 1) {
            return sheets.stream().map(Sheet::title).toList();
        }
        List<List<String>> words = sheets.stream()
                .map(sheet -> List.of(sheet.fileTitle().split("[-_ .]+")))
                .toList();
        List<String> titles = words.stream()
                .map(own -> own.stream()
                        .filter(word -> Term.STORE.is(new NormalizedLabel(word))
                                || !words.stream().allMatch(other -> other.contains(word)))
                        .collect(Collectors.joining(" ")))
                .toList();
        return titles.contains("") ? sheets.stream().map(Sheet::fileTitle).toList() : titles;
    }

    /** Whether the titles could be stores' or products' names, and are not months, dates or "Sheet2". */
    static boolean areNames(List<String> titles) {
        return titles.stream().distinct().count() > 1
                && titles.stream().noneMatch(title -> isPlain(title) || isPeriod(new NormalizedLabel(title)));
    }

    /** "Sheet2", "Copy of sales" */
    static boolean isPlain(String title) {
        return Term.anyIn(new NormalizedLabel(title.replaceAll("\\d+", " ")), Term.PLAIN_SHEET, Term.SALES_SHEET);
    }

    private static boolean isPeriod(NormalizedLabel title) {
        NormalizedLabel letters =
                new NormalizedLabel(String.join(" ", title.words()).replaceAll("\\d+", " "));
        return title.letters().matches(".*(19|20)\\d\\d.*|[qh]\\d")
                || Term.anyIn(letters, Term.WEEK, Term.MONTH)
                || (letters.words().size() == 1 && ParsedDate.monthNamed(letters.letters()) != null);
    }
}
