package org.sidestock.io.sales;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Row;
import org.sidestock.model.Names;

/** A candidate status or type column, with a tally for each of its values. The tallies decide whether it is one. */
final class KindColumn {

    /** The letters that ledgers write for in and out, in that order. */
    private static final List<String> DIRECTION_CODES =
            List.of("i/o", "e/s", "e/a", "z/a", "e/u", "r/i", "+/-", "п/р", "入/出", "收/发");

    private final int column;
    private final String name;
    private final NormalizedLabel label;
    private final boolean headed;
    private final Map<Cell, Tally> byCell = new HashMap<>();
    private final Map<String, Tally> byKey = new LinkedHashMap<>();
    private boolean overflowed;

    /** The rows that have one value. */
    static final class Tally {
        final String value;
        final RowMeaning meaning;
        RowKind kind = RowKind.SALE;
        long negativeRows;
        long positiveRows;
        double units;

        Tally(String value, RowMeaning meaning) {
            this.value = value;
            this.meaning = meaning;
        }

        void add(double quantity) {
            negativeRows += quantity < 0 ? 1 : 0;
            positiveRows += quantity > 0 ? 1 : 0;
            units += quantity;
        }

        void clear() {
            negativeRows = 0;
            positiveRows = 0;
            units = 0;
        }
    }

    KindColumn(Header header, int column) {
        this.column = column;
        this.name = header.name(column);
        this.label = header.label(column);
        this.headed = Term.KIND.is(label)
                || namesDirection()
                || Term.MEASURE.is(label)
                || Term.STATUS.isIn(label)
                || flag() != null
                || (Term.KIND.isIn(label)
                        && !Term.anyIn(label, Term.STORE, Term.PRODUCT, Term.PARTY, Term.CALENDAR, Term.DATE_WORD));
    }

    /** Whether its values are tallied over the whole file. */
    static boolean isTracked(Header header, int column) {
        KindColumn candidate = new KindColumn(header, column);
        if (new ColumnShape(header, column).isInSideList()) {
            return false;
        }
        if (candidate.flag() != null) {
            // Numbers under "Returns" or "Refunded" are quantities, unless they are a flag's ones and zeros.
            return !header.holdsNumbers(column)
                    || ((candidate.flag() == RowMeaning.VOID || Term.FLAG.isIn(candidate.label))
                            && header.values(column)
                                    .allMatch(cell -> cell.text().matches("[01]")));
        }
        if (candidate.namesDirection() && header.holdsNumbers(column)) {
            // Many numbers under "Movement" are quantities or the movements' own numbers, and not a few codes.
            return Term.KIND.isIn(candidate.label) || new ColumnStatistics(header).distinct(column) <= 2;
        }
        return (candidate.headed || (!header.holdsNumbers(column) && !Term.PARTY.isIn(candidate.label)))
                && !header.holdsDates(column);
    }

    /** Whether the first rows show it to be such a column, and so neither the store nor the product. */
    static boolean classifiesRowsInSample(Header header, int column) {
        if (!isTracked(header, column)) {
            return false;
        }
        KindColumn candidate = new KindColumn(header, column);
        header.sample().forEach(row -> candidate.tallyOf(row, tally -> {}));
        return candidate.classifiesRows()
                && (candidate.has(meaning -> meaning != RowMeaning.UNKNOWN)
                        || candidate.likeliestInbound().isPresent());
    }

    /** Numbers under "Qty movement" or "Movement no." are not kinds of row. */
    private boolean namesDirection() {
        return Term.DIRECTION.isIn(label)
                && !Term.anyIn(
                        label, Term.QUANTITY_WORD, Term.MONEY, Term.DATE_WORD, Term.DOCUMENT, Term.STORE, Term.PRODUCT);
    }

    /** Where the column seems to tell in from out, in words that are not known: the value that most likely marks goods received. */
    Optional<Tally> likeliestInbound() {
        List<Tally> filled =
                tallies().stream().filter(tally -> !tally.value.isEmpty()).toList();
        if (overflowed
                || filled.size() < 2
                || filled.size() > Thresholds.MAX_STATUSES
                || filled.stream()
                        .anyMatch(tally ->
                                tally.meaning.isSale() || (tally.meaning.mayBeNoSale() && tally.value.length() > 1))) {
            return Optional.empty();
        }
        return filled.stream()
                .filter(in -> filled.size() == 2
                        && filled.stream()
                                .anyMatch(out -> DIRECTION_CODES.contains(
                                        (in.value + "/" + out.value).toLowerCase(Locale.ROOT))))
                .findFirst()
                .or(() -> filled.stream()
                        .filter(tally -> namesDirection())
                        .min(Comparator.comparingLong(tally -> tally.positiveRows)));
    }

    /** "Voided" or "Is return" over yes and no. */
    private @Nullable RowMeaning flag() {
        boolean brief = label.words().size() <= 2 && !Term.anyIn(label, Term.QUANTITY_WORD, Term.MONEY, Term.KIND);
        return !brief
                ? null
                : Term.VOID_ROW.isIn(label) ? RowMeaning.VOID : Term.RETURN_ROW.isIn(label) ? RowMeaning.RETURN : null;
    }

    /** Null once the column has shown too many values to be one of kinds. The consumer is given the tally of each new value. */
    @Nullable
    Tally tallyOf(Row row, Consumer<Tally> onNewValue) {
        Cell cell = row.get(column);
        Tally tally = overflowed ? null : byCell.get(cell);
        if (tally != null || overflowed) {
            return tally;
        }
        // Under a header such as "Cancelled at", any date means yes.
        String value = flag() != null && ParsedDate.read(cell, false) != null ? name : cell.text();
        tally = byKey.get(Names.key(value));
        if (tally == null) {
            tally = new Tally(value, meaningOf(value));
            byKey.put(Names.key(value), tally);
            overflowed = byKey.size() > (headed ? Thresholds.MAX_KINDS : Thresholds.MAX_KINDS_WITHOUT_HEADER);
            onNewValue.accept(tally);
        }
        if (byCell.size() < 10 * Thresholds.MAX_KINDS) {
            byCell.put(cell, tally);
        }
        return tally;
    }

    private RowMeaning meaningOf(String value) {
        RowMeaning flag = flag();
        if (flag != null) {
            return value.equals(name) || value.equals("1") || Term.YES.is(new NormalizedLabel(value))
                    ? flag
                    : RowMeaning.DONE;
        }
        return value.isEmpty() ? RowMeaning.DONE : RowMeaning.of(value);
    }

    /** A vaguer header needs stronger evidence from the values: "Stock" may be a soup, and "Sale" a category. */
    boolean classifiesRows() {
        if (overflowed || headed) {
            return !overflowed;
        }
        long known = tallies().stream()
                .filter(tally -> tally.meaning != RowMeaning.UNKNOWN)
                .count();
        boolean otherwiseNamed = HeaderMatcher.mayName(Role.STORE, label)
                || HeaderMatcher.mayName(Role.PRODUCT, label)
                || Term.ASIDE.isIn(label);
        boolean contrast = has(meaning -> meaning.mayBeNoSale() && meaning != RowMeaning.TOTAL)
                && has(meaning -> meaning.isSale() || (meaning == RowMeaning.DONE && !otherwiseNamed));
        return contrast
                && (otherwiseNamed
                        ? known == byKey.size()
                        : 2 * known > byKey.size() || has(RowMeaning.FORECAST::equals));
    }

    /** Whether the user should see its values: some are not sales, or are not recognised. */
    boolean needsReview() {
        return classifiesRows()
                && tallies().stream()
                        .anyMatch(tally -> tally.kind != RowKind.SALE
                                || (byKey.size() > 1
                                        && (Term.KIND.is(label) || Term.MEASURE.is(label))
                                        && tally.meaning != RowMeaning.DONE
                                        && !tally.meaning.isSale()));
    }

    /** Whether it has the shape of a status, though its words are not known: two values, or a few with a usual one. */
    boolean mayBeStatus() {
        boolean otherwiseNamed = !Term.STATUS.isIn(label)
                && (HeaderMatcher.namesOtherField(label)
                        || Term.anyIn(
                                label,
                                Term.ASIDE,
                                Term.STORE,
                                Term.PRODUCT,
                                Term.PRODUCT_LIKE,
                                Term.NAME,
                                Term.VARIANT,
                                Term.UNIT_OF_MEASURE));
        if (otherwiseNamed
                || byKey.size() < 2
                || byKey.size() > Thresholds.MAX_STATUSES
                || !has(RowMeaning.UNKNOWN::equals)) {
            return false;
        }
        LongSummaryStatistics rows = tallies().stream()
                .mapToLong(tally -> tally.positiveRows + tally.negativeRows)
                .summaryStatistics();
        return byKey.size() == 2 || (double) rows.getMax() >= Thresholds.USUAL_STATUS_SHARE * (double) rows.getSum();
    }

    boolean countsEveryRow() {
        return tallies().stream().allMatch(tally -> tally.kind == RowKind.SALE);
    }

    private boolean has(Predicate<RowMeaning> test) {
        return tallies().stream().anyMatch(tally -> test.test(tally.meaning));
    }

    /** @param negated whether the table writes its sales as negative issues */
    RowKind decide(Tally tally, boolean negated) {
        boolean besideSales = has(RowMeaning::isSale);
        boolean ofMeasures = Term.MEASURE.is(label)
                || has(meaning -> meaning == RowMeaning.FORECAST
                        || meaning == RowMeaning.STOCK
                        || meaning == RowMeaning.OTHER_MEASURE);
        boolean besideOthers = byKey.size() > 1;
        return !classifiesRows()
                ? RowKind.SALE
                : switch (tally.meaning) {
                    case DONE -> (besideSales && negated && tally.negativeRows == 0) ? RowKind.SKIP : RowKind.SALE;
                    case SALE, UNITS -> ofMeasures && hasBetterMeasure(tally) ? RowKind.SKIP : RowKind.SALE;
                    case RETURN -> RowKind.RETURN;
                    // A void with the other sign undoes a line that is still in the file.
                    case VOID ->
                        (negated
                                        ? tally.negativeRows == 0 && tally.positiveRows > 0
                                        : tally.positiveRows == 0 && tally.negativeRows > 0)
                                ? RowKind.RETURN
                                : RowKind.SKIP;
                    case MOVEMENT, TOTAL -> besideOthers ? RowKind.SKIP : RowKind.SALE;
                    case INBOUND ->
                        negated || (besideSales && !label.words().contains("order")) ? RowKind.SKIP : RowKind.SALE;
                    case FORECAST -> RowKind.FORECAST;
                    case STOCK -> !besideSales ? RowKind.SALE : negated ? RowKind.SKIP : RowKind.STOCK;
                    case OTHER_MEASURE -> besideSales ? RowKind.SKIP : RowKind.SALE;
                    case UNKNOWN -> besideSales && (ofMeasures || negated) ? RowKind.SKIP : RowKind.SALE;
                };
    }

    private boolean hasBetterMeasure(Tally tally) {
        int score = HeaderMatcher.score(Role.ACTUAL, new NormalizedLabel(tally.value));
        return tallies().stream()
                .anyMatch(other -> other.meaning == RowMeaning.UNITS
                        && HeaderMatcher.score(Role.ACTUAL, new NormalizedLabel(other.value)) > score);
    }

    Collection<Tally> tallies() {
        return byKey.values();
    }

    int column() {
        return column;
    }

    String name() {
        return name;
    }
}
