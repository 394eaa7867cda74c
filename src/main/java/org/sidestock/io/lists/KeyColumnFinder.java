package org.sidestock.io.lists;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.Term;
import org.sidestock.io.sales.Totals;
import org.sidestock.model.Column;
import org.sidestock.model.InputLists;
import org.sidestock.model.ProductDetails;

/** Finds the columns that hold the project's stores and products, where the headers do not say. A rival leaves a role open. */
final class KeyColumnFinder {
    /** Names are enough if this share of a column's values is known, or if it has this share of the project's. */
    private static final double MIN_SHARE = 0.5;

    /** Short numbers may be line numbers, years or flags by chance, so nearly all of them must be known. */
    private static final double MIN_SHARE_OF_NUMBERS = 0.8;

    private static final Pattern SHORT_NUMBER = Pattern.compile("\\d{1,4}");
    private static final int MAX_VALUES_PER_COLUMN = 20_000;

    private static final List<Column> OTHER_COLUMNS = Stream.concat(
                    InputLists.EMPTY.schemas().stream().flatMap(list -> Qualifiers.readableColumns(list).stream()),
                    ProductsSheet.WITH_SHARED.stream())
            .filter(column -> !KnownNames.KEYS.contains(column))
            .distinct()
            .toList();
    /** Columns that hold stores or products, but not the one that the row is about. */
    private static final List<Column> OTHER_NAMES =
            List.of(DistancePairs.FROM, ProductDetails.LIKE, ProductDetails.REPLACES);

    private static final List<Term> OTHER_NUMBERS =
            List.of(Term.DOCUMENT, Term.DATE_WORD, Term.YEAR, Term.MONEY, Term.QUANTITY_WORD, Term.FLAG);

    private final Sheet sheet;
    private final List<Row> topRows;
    private final KnownNames known;
    private final ListChoices choices;

    /** For each column, its values with the number of the last row that has each. Read when first needed. */
    private final Map<Integer, Map<String, Integer>> values = new HashMap<>();

    /**
     * How well a column's distinct values fit the stores or the products.
     *
     * @param share of the values that are known
     * @param coverage of the project's names that are among them
     */
    private record Fit(Set<String> written, Set<String> names, double share, double coverage, boolean shortNumbers) {
        boolean isGood() {
            return shortNumbers
                    ? names.size() > 1 && share >= MIN_SHARE_OF_NUMBERS && coverage >= MIN_SHARE
                    : share >= MIN_SHARE || coverage >= MIN_SHARE;
        }

        boolean isCodeOrNameOf(Fit other) {
            return names.equals(other.names) && Collections.disjoint(written, other.written);
        }
    }

    KeyColumnFinder(Sheet sheet, List<Row> topRows, KnownNames known, ListChoices choices) {
        this.choices = choices;
        this.sheet = sheet;
        this.topRows = topRows;
        this.known = known;
    }

    /** The row as a header, with what the values below it show. */
    HeaderRow header(Row row) {
        HeaderRow header = new HeaderRow(row, choices);
        if (known.count(Column.STORE) == 0 || !couldBeHeader(header)) {
            return header;
        }
        List<Integer> stores = candidates(header, Column.STORE);
        List<Integer> products = candidates(header, Column.PRODUCT);
        Map<Column, List<Integer>> found = new HashMap<>();
        unrivalled(header, Column.STORE, stores, products).ifPresent(own -> found.put(Column.STORE, own));
        unrivalled(header, Column.PRODUCT, products, stores).ifPresent(own -> found.put(Column.PRODUCT, own));
        return header.withKeys(found);
    }

    /** Whether several columns hold the stores, so that the list is by store though none of them can be read as that. */
    boolean hasRivalStores(HeaderRow header) {
        return known.count(Column.STORE) > 0
                && couldBeHeader(header)
                && candidates(header, Column.STORE).size() > 1;
    }

    /** Whether any column without a role might be the store, even on too little evidence to read it as that. */
    boolean mayHoldStores(HeaderRow header) {
        return known.count(Column.STORE) > 0
                && labelled(header)
                        .filter(index -> !header.has(Column.PRODUCT, index) && !namesOtherNumbers(header, index))
                        .anyMatch(index -> fit(header, Column.STORE, index).share() >= MIN_SHARE_OF_NUMBERS);
    }

    private boolean couldBeHeader(HeaderRow header) {
        List<Cell> cells = header.row().cells();
        return cells.stream().noneMatch(cell -> StringUtils.isNumeric(cell.text()) && !isKnown(Column.STORE, cell))
                && (cells.stream().anyMatch(cell -> isKnown(Column.STORE, cell))
                        || OTHER_COLUMNS.stream().anyMatch(header::has));
    }

    private boolean isKnown(Column key, Cell cell) {
        return known.find(key, cell.text()).isPresent();
    }

    /** The columns under a header in words, as opposed to a value. */
    private Stream<Integer> labelled(HeaderRow header) {
        return header.row().filled().stream().filter(index -> {
            Cell cell = header.row().get(index);
            return cell.isText()
                    && !cell.isNumeric()
                    && KnownNames.KEYS.stream().noneMatch(key -> isKnown(key, cell));
        });
    }

    private List<Integer> candidates(HeaderRow header, Column key) {
        List<Integer> destinations = key.equals(Column.STORE) ? destinations(header) : List.of();
        if (!destinations.isEmpty() || labelled(header).anyMatch(index -> isNamedAndHeld(header, key, index))) {
            return destinations;
        }
        List<Integer> fitting = labelled(header)
                .filter(index ->
                        !header.isChosen(index) && OTHER_NAMES.stream().noneMatch(other -> header.has(other, index)))
                .filter(index -> KnownNames.KEYS.stream().noneMatch(other -> isNamedAndHeld(header, other, index)))
                .filter(index -> fit(header, key, index).isGood())
                .toList();
        List<Integer> looselyNamed =
                fitting.stream().filter(index -> header.has(key, index)).toList();
        return !looselyNamed.isEmpty()
                ? looselyNamed
                : fitting.stream()
                        .filter(index -> !fit(header, key, index).shortNumbers()
                                || (!header.names(key) && !namesOtherNumbers(header, index)))
                        .toList();
    }

    /** Where units move between sites, the store is the one that receives them. */
    private List<Integer> destinations(HeaderRow header) {
        return labelled(header)
                .filter(index -> header.has(DistancePairs.TO, index))
                .filter(index -> {
                    Fit fit = fit(header, Column.STORE, index);
                    return fit.share() >= MIN_SHARE && (!fit.shortNumbers() || header.has(DistancePairs.FROM));
                })
                .limit(1)
                .toList();
    }

    private boolean isNamedAndHeld(HeaderRow header, Column key, int index) {
        return header.names(key, index)
                && (topRows.stream().anyMatch(row -> isKnown(key, row.get(index)))
                        || !fit(header, key, index).names().isEmpty());
    }

    private static boolean namesOtherNumbers(HeaderRow header, int index) {
        NormalizedLabel label = new NormalizedLabel(header.row().get(index).text());
        return OTHER_COLUMNS.stream().anyMatch(column -> header.has(column, index))
                || OTHER_NUMBERS.stream().anyMatch(term -> term.isIn(label));
    }

    /** A column that is the other role's only candidate is left to it. A code and a name side by side are no rivals. */
    private Optional<List<Integer>> unrivalled(HeaderRow header, Column key, List<Integer> own, List<Integer> others) {
        List<Integer> left = own.stream()
                .filter(index -> !others.equals(List.of(index)) || (own.size() == 1 && header.has(key, index)))
                .toList();
        boolean alone = left.size() == 1
                || (left.size() == 2 && fit(header, key, left.get(0)).isCodeOrNameOf(fit(header, key, left.get(1))));
        return alone ? Optional.of(left) : Optional.empty();
    }

    private Fit fit(HeaderRow header, Column key, int index) {
        Set<String> written = values().getOrDefault(index, Map.of()).entrySet().stream()
                .filter(value -> value.getValue() > header.row().number() && !Totals.isAlone(value.getKey()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<String> matched = written.stream()
                .filter(text -> known.find(key, text).isPresent())
                .toList();
        Set<String> names =
                matched.stream().flatMap(text -> known.find(key, text).stream()).collect(Collectors.toSet());
        // The DC beside the stores does not count against them.
        long sites = key.equals(Column.STORE) && !matched.isEmpty()
                ? written.stream()
                        .filter(text -> !KnownNames.looksLikeDcName(text))
                        .count()
                : written.size();
        return new Fit(
                written,
                names,
                matched.size() / (double) Math.max(1, sites),
                names.size() / (double) Math.max(1, known.count(key)),
                matched.stream().allMatch(SHORT_NUMBER.asMatchPredicate()));
    }

    private Map<Integer, Map<String, Integer>> values() {
        if (values.isEmpty()) {
            sheet.forEachRow(row -> row.filled().forEach(index -> {
                Map<String, Integer> seen = values.computeIfAbsent(index, first -> new HashMap<>());
                if (seen.size() < MAX_VALUES_PER_COLUMN) {
                    seen.put(row.get(index).text(), row.number());
                }
            }));
        }
        return values;
    }
}
