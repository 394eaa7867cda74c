package org.sidestock.io.sales;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.text.Message;

/** Finds the columns of the stores and the products: by their headers, or else by the duplicate dates that they explain. */
final class NameColumns {
    private final ColumnPicker picker;
    private final Header header;
    private ColumnStatistics values;
    private boolean widened;

    /** Columns that say what kind of row each is are set aside first. */
    NameColumns(ColumnPicker picker) {
        this.picker = picker;
        this.header = picker.header();
        List<Integer> kinds = picker.left().stream()
                .filter(column -> KindColumn.classifiesRowsInSample(header, column))
                .toList();
        picker.exclude(kinds);
        // Rows of other kinds repeat a store's day without being other products.
        List<Cell> usualKinds = kinds.stream().map(this::usualValue).toList();
        this.values = ColumnStatistics.ofDetailRows(header)
                .where(row -> kinds.stream().map(row::get).toList().equals(usualKinds));
    }

    private Cell usualValue(int column) {
        return header.sample().stream()
                .collect(Collectors.groupingBy(row -> row.get(column), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Cell.BLANK);
    }

    /** Both roles, as far as the table has them. */
    void pick() {
        pickNamed(Role.STORE);
        values = values.filledDown(date(), store());
        pickNamed(Role.PRODUCT);
        if (isOpen(Role.STORE)) {
            guessStore();
        }
        if (isOpen(Role.PRODUCT)) {
            guessProduct();
        }
    }

    private boolean isOpen(Role role) {
        return !picker.has(role) && !header.isChosen(role);
    }

    void pickNamed(Role role) {
        List<Integer> best = ColumnPicker.preferring(picker.candidates(role), column -> !header.isEmpty(column));
        if (best.isEmpty()) {
            return;
        }
        boolean lastResort =
                !header.isChosen(role) && ColumnFit.of(header, role, best.get(0)) <= HeaderMatcher.LAST_RESORT;
        if (role == Role.PRODUCT && lastResort) {
            // "Description" may as well be a remark on a day's sales of the one product, and "Ref" a receipt's number.
            best = best.stream()
                    .filter(column -> recursOnOtherDays(column)
                            && (Term.PRODUCT_CODE.isIn(header.label(column)) || distinguishesRows(column)))
                    .toList();
        }
        if (!best.isEmpty() && !takePair(role, best, partners(role, best.get(0)))) {
            picker.take(role, header.isChosen(role) ? best : collapseEquivalent(best));
        }
    }

    private boolean recursOnOtherDays(int column) {
        return values.distinct(date()) == 1 || values.distinct(date(), column) > values.distinct(column);
    }

    private List<Integer> collapseEquivalent(List<Integer> equals) {
        boolean alike = equals.stream()
                .skip(1)
                .allMatch(column -> values.oneToOne(equals.get(0), column) && values.distinct(column) > 1);
        return alike ? equals.subList(0, 1) : equals;
    }

    /** Other columns whose headers could name or number the same thing. */
    private List<Integer> partners(Role role, int best) {
        return picker.left().stream()
                .filter(column -> {
                    NormalizedLabel label = header.label(column);
                    int fit = ColumnFit.of(header, role, column);
                    boolean marked = isCode(label) || HeaderMatcher.hasIdentifierAffix(label, Term.NAME);
                    boolean related = fit >= Math.min(HeaderMatcher.MENTIONED, ColumnFit.of(header, role, best))
                            || role == Role.PRODUCT
                            || Term.STORE.isIn(label);
                    return (fit == HeaderMatcher.EXACT && !header.isChosen(role))
                            || (fit != HeaderMatcher.NO_MATCH && marked && related)
                            || (Math.abs(column - best) == 1
                                    && (Term.NAME.is(label) || Term.CODE.is(label))
                                    && values.distinct(column) > 1);
                })
                .toList();
    }

    /** A code and a name that go together are one thing. A column that the user chose is the one that is shown. */
    private boolean takePair(Role role, List<Integer> best, List<Integer> partners) {
        List<Integer> all =
                Stream.concat(best.stream(), partners.stream()).distinct().toList();
        for (int code : all.stream().filter(this::holdsCodes).toList()) {
            for (int name : all.stream().filter(column -> !holdsCodes(column)).toList()) {
                if (identifySameEntity(role, code, name, best)
                        && best.stream()
                                .allMatch(column -> column == code
                                        || column == name
                                        || values.isNearlyOneToOne(code, column)
                                        || holdsCodes(column))) {
                    picker.take(role, List.of(name));
                    picker.takeCode(role, code);
                    picker.exclude(best);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean identifySameEntity(Role role, int code, int name, List<Integer> best) {
        if (header.isChosen(role) || !best.contains(code)) {
            return best.contains(name) && values.oneToOne(code, name);
        }
        // A column headed as a code is accepted even where a name has changed, or a few codes share one.
        boolean namesEnough = best.contains(name) || 2 * values.distinct(name) > values.distinct(code);
        return values.oneToOne(code, name)
                || (isCode(header.label(code)) && namesEnough && values.isNearlyOneToOne(code, name));
    }

    private static boolean isCode(NormalizedLabel label) {
        return !Term.NAME.isIn(label)
                && (HeaderMatcher.hasIdentifierAffix(label, Term.CODE) || Term.PRODUCT_CODE.isIn(label));
    }

    private boolean holdsCodes(int column) {
        NormalizedLabel label = header.label(column);
        return isCode(label)
                || (!HeaderMatcher.hasIdentifierAffix(label, Term.NAME)
                        && header.mostly(column, cell -> cell.text().matches("[A-Z0-9_./-]*\\d[A-Z0-9_./-]*")));
    }

    private void guessStore() {
        List<Integer> labels = labelColumns().stream()
                .filter(column ->
                        !HeaderMatcher.namesOtherField(header.label(column)) && !Term.ASIDE.isIn(header.label(column)))
                .toList();
        List<Integer> splitting = labels.stream()
                .filter(column -> distinguishesRows(column) && !describesProduct(column))
                .toList();
        if (!picker.has(Role.DATE) && picker.left().size() == 1 && (!picker.has(Role.PRODUCT) || !labels.isEmpty())) {
            // The one column beside dates across names the rows, whatever its corner says.
            picker.guess(Role.STORE, picker.left());
        } else if (!splitting.isEmpty()) {
            guess(Role.STORE, splitting);
        } else {
            labelColumns().stream()
                    .filter(column -> couldBeStore(column, labels.contains(column)))
                    .max(Comparator.comparingInt(column -> values.distinct(date(), product(), column)))
                    .ifPresentOrElse(
                            likeliest -> picker.diagnostics()
                                    .ask(ColumnQuestions.missing(header, Role.STORE)
                                            .then(ColumnQuestions.suggestion(header, Role.STORE, likeliest))),
                            () -> picker.diagnostics().note(Message.of("import.oneStore")));
        }
    }

    /** Whether most products have just one of its values, as they have one brand, and it leaves rows that it cannot tell apart. */
    private boolean describesProduct(int column) {
        return picker.has(Role.PRODUCT)
                && values.distinct(product(), column) < Thresholds.MIN_STORES_PER_PRODUCT * values.distinct(product())
                && values.distinct(date(), product(), column) < values.rows().size();
    }

    /** Not likely enough to be taken, but too likely to read all rows as one store's without asking. */
    private boolean couldBeStore(int column, boolean unnamed) {
        return unnamed
                ? !header.holdsNumbers(column) && values.distinct(column) > 1
                : distinguishesRows(column)
                        && !Term.anyIn(header.label(column), Term.DOCUMENT, Term.CALENDAR, Term.PRICE, Term.MONEY);
    }

    /** A column that makes repeated store-days unique. */
    private void guessProduct() {
        List<Integer> splitting = labelColumns().stream()
                .filter(column -> !HeaderMatcher.namesOtherField(header.label(column)))
                .filter(this::distinguishesRows)
                .toList();
        List<Integer> unique = splitting.stream()
                .filter(column -> values.distinct(date(), store(), column)
                        >= Thresholds.MIN_UNIQUE_SHARE_WITH_PRODUCT
                                * values.rows().size())
                .toList();
        if (!unique.isEmpty()) {
            guess(Role.PRODUCT, unique);
        } else if (!splitting.isEmpty()) {
            picker.diagnostics()
                    .note(Message.of(
                            "import.mayBeProduct",
                            Message.listOf(splitting.stream().map(header::name).toList())));
        }
    }

    /** Columns that map one to one are one thing: its name, its code, and perhaps its price. */
    private void guess(Role role, List<Integer> equals) {
        if (collapseEquivalent(equals).size() > 1) {
            picker.guess(role, equals);
            return;
        }
        List<Integer> words = ColumnPicker.preferring(equals, column -> !header.holdsNumbers(column));
        int name = ColumnPicker.preferring(words, column -> !holdsCodes(column)).get(0);
        picker.guess(role, List.of(name));
        words.stream()
                .filter(column -> column != name && holdsCodes(column) && !holdsCodes(name))
                .findFirst()
                .ifPresent(code -> picker.takeCode(role, code));
    }

    /** Columns of words, or of whole numbers, that could be names. */
    private List<Integer> labelColumns() {
        return picker.left().stream()
                .filter(column -> !header.isEmpty(column) && !header.holdsDates(column))
                .filter(column -> !header.mostly(column, cell -> cell.text().matches("\\d\\d?:\\d\\d.*")))
                .filter(column -> !header.holdsNumbers(column)
                        || (values.isWhole(column)
                                && !new ColumnShape(header, column).endsEarly()
                                && !HeaderMatcher.mayName(Role.ACTUAL, header.label(column))))
                .toList();
    }

    /** Whether it tells apart rows that have the same date and names so far, with values that recur on other days. */
    private boolean distinguishesRows(int column) {
        if (!header.isSampleComplete()
                && values.distinct(date(), store(), product()) == values.rows().size()
                && values.distinct(column) <= values.rows().size() / Thresholds.MIN_ROWS_PER_SORTED_NAME
                && !widened) {
            values = values.withCompleteFirstDays(date());
            widened = true;
        }
        boolean splits =
                values.distinct(date(), store(), product(), column) > values.distinct(date(), store(), product());
        if (header.holdsNumbers(column) && !isCode(header.label(column))) {
            // Any measure tells rows apart. Numbers are names only if a day has about all of them.
            return splits
                    && values.distinct(column)
                            <= Thresholds.MAX_NUMBERED_NAMES_PER_ROW
                                    * (double) values.largestGroup(date(), store(), product())
                    && (values.recurs(column) || date() == Header.ABSENT);
        }
        return splits
                && (values.recurs(column)
                        || date() == Header.ABSENT
                        || HeaderMatcher.mayName(Role.PRODUCT, header.label(column)));
    }

    private int date() {
        return picker.column(Role.DATE);
    }

    private int store() {
        return picker.column(Role.STORE);
    }

    private int product() {
        return picker.column(Role.PRODUCT);
    }
}
