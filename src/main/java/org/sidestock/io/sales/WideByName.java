package org.sidestock.io.sales;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.text.Message;

/** Wide format: a row for each date, and a column for each store; or a row for each date and store, and a column for each product. */
final class WideByName {

    private WideByName() {}

    static @Nullable Table detect(Header header) {
        // The corner above the dates is often left blank.
        ColumnPicker picker = new ColumnPicker(
                header, IntStream.range(0, header.row().width()).boxed().toList());
        if (header.isChosen(Role.ACTUAL)
                || picker.candidates(Role.DATE).isEmpty()
                || !picker.pickDate()
                || header.isDate(header.row().get(picker.column(Role.DATE)))) {
            return null;
        }
        Role across = pickNamesDown(picker);
        if (across == null) {
            return null;
        }
        ColumnStatistics values = new ColumnStatistics(header);
        List<Integer> left = picker.left().stream()
                .filter(column ->
                        !header.row().get(column).isBlank() && !HeaderMatcher.isCalendarPart(header.label(column)))
                .toList();
        List<Integer> offered = left.stream()
                .filter(column -> !isTotal(values, column)
                        && !isMeasure(header.label(column), across)
                        && !isOtherField(header, column)
                        && !EventColumn.isCandidate(header, column))
                .toList();
        List<Integer> numbers = offered.stream().filter(header::holdsNumbers).toList();
        if (numbers.size() < 2
                || 2L * numbers.size()
                        <= offered.stream()
                                .filter(column -> !header.isEmpty(column))
                                .count()) {
            return null;
        }
        // A store that opens late is blank in the first rows, and is still a store.
        List<Integer> names = offered.stream()
                .filter(column -> numbers.contains(column) || header.isEmpty(column))
                .toList();
        List<Integer> words = left.stream()
                .filter(column -> !header.isEmpty(column) && !header.holdsNumbers(column))
                .toList();
        if (repeatsKeys(
                        picker,
                        words.stream()
                                .filter(column -> KindColumn.classifiesRowsInSample(header, column))
                                .toList())
                || isOneMeasureTwice(values, numbers, picker)) {
            return null;
        }
        picker.diagnostics()
                .note(Message.of(
                        across == Role.STORE ? "import.storesAcross" : "import.productsAcross",
                        Message.listOf(names.stream().map(header::text).toList())));
        List<String> unused = left.stream()
                .filter(column -> !names.contains(column)
                        && !EventColumn.isCandidate(header, column)
                        && !KindColumn.classifiesRowsInSample(header, column))
                .map(header::text)
                .toList();
        if (!unused.isEmpty()) {
            picker.diagnostics().note(Message.of("import.columnsLeftOut", Message.listOf(unused)));
        }
        Role measure = header.context().ofForecasts() ? Role.FORECAST : Role.ACTUAL;
        return picker.table(
                across,
                header.row(),
                names.stream()
                        .map(column -> new Layout.Quantity(column, measure))
                        .toList());
    }

    /** The role that is left to run across, or null if none is. */
    private static @Nullable Role pickNamesDown(ColumnPicker picker) {
        Header header = picker.header();
        List<Integer> labels = Stream.concat(
                        Stream.of(picker.column(Role.DATE)),
                        picker.left().stream().filter(column -> !header.holdsNumbers(column)))
                .toList();
        // Numbers under "Store 1" or "Product A" are quantities.
        // So are those under "Depot", unless the other labels repeat.
        boolean labelsRepeat = new ColumnStatistics(header).distinct(labels)
                < Thresholds.MIN_UNIQUE_SHARE_ACROSS * header.sample().size();
        int leastScore = labelsRepeat ? HeaderMatcher.LAST_RESORT : HeaderMatcher.EXACT;
        List<Integer> across = picker.left().stream()
                .filter(column -> header.holdsNumbers(column) || header.isEmpty(column))
                .filter(column -> Stream.of(Role.STORE, Role.PRODUCT)
                        .map(role -> HeaderMatcher.score(role, header.label(column)))
                        .noneMatch(score -> score == leastScore || score == HeaderMatcher.EXACT))
                .toList();
        picker.exclude(across);
        NameColumns names = new NameColumns(picker);
        names.pickNamed(Role.STORE);
        names.pickNamed(Role.PRODUCT);
        picker.restore(across);
        if (!picker.has(Role.STORE) && !header.isChosen(Role.STORE)) {
            return Role.STORE;
        }
        return picker.has(Role.PRODUCT) || header.isChosen(Role.PRODUCT) ? null : Role.PRODUCT;
    }

    /** "Total", or a name with that word whose values are those of the columns beside it added up. */
    private static boolean isTotal(ColumnStatistics values, int column) {
        String text = values.header().text(column);
        return Totals.isAlone(text) || (Totals.isMentioned(text) && values.sumsNeighbours(column));
    }

    private static boolean isMeasure(NormalizedLabel label, Role across) {
        return Prices.isPrice(label)
                || Term.STOCK.is(label)
                || Term.ASIDE.is(label)
                || Term.OTHER_FLOW.is(label)
                || (across == Role.PRODUCT
                        && (HeaderMatcher.mayName(Role.STOCK, label)
                                || Term.NOT_CLOSING.is(label)
                                || label.words().contains("transit")));
    }

    /** A store may be called "Terminal" or "Holiday Park", so the values must bear such a header out. */
    private static boolean isOtherField(Header header, int column) {
        NormalizedLabel label = header.label(column);
        ColumnShape shape = new ColumnShape(header, column);
        return Term.MONEY.is(label)
                || shape.isInSideList()
                || ((HeaderMatcher.namesOtherField(label) || Term.anyIn(label, Term.ASIDE, Term.YEAR, Term.FLAG))
                        && (shape.holdsYears() || shape.isFlag() || shape.holdsIdentifiers()));
    }

    private static boolean repeatsKeys(ColumnPicker picker, List<Integer> kinds) {
        Header header = picker.header();
        int date = picker.column(Role.DATE);
        ColumnStatistics dated = new ColumnStatistics(header).where(row -> header.isDate(row.get(date)));
        List<Integer> key = Stream.concat(
                        Stream.of(date, picker.column(Role.STORE), picker.column(Role.PRODUCT)), kinds.stream())
                .toList();
        // A list of stores with the day each opened names every store once.
        boolean list = picker.has(Role.STORE) && !dated.recurs(picker.column(Role.STORE));
        return dated.rows().isEmpty()
                || list
                || dated.distinct(key)
                        < Thresholds.MIN_UNIQUE_SHARE_ACROSS * dated.rows().size();
    }

    /** Units beside their takings or their stock, under headers that were not recognised, are not two names' sales. */
    private static boolean isOneMeasureTwice(ColumnStatistics values, List<Integer> numbers, ColumnPicker picker) {
        List<Integer> series = List.of(picker.column(Role.STORE), picker.column(Role.PRODUCT));
        return numbers.size() <= Thresholds.MAX_MEASURES
                && numbers.stream()
                        .anyMatch(one -> numbers.stream()
                                .anyMatch(other -> !one.equals(other)
                                        && (values.isRunningBalance(one, other, series, false)
                                                || ((picker.has(Role.STORE)
                                                                || couldBeTakings(values, one, other, picker))
                                                        && values.distinct(other)
                                                                >= Thresholds.MIN_DISTINCT_UNITS_ACROSS
                                                        && values.isQuantityTimesPrice(one, other)))));
    }

    /** One store's sales may be a small whole multiple of another's. */
    private static boolean couldBeTakings(ColumnStatistics values, int takings, int units, ColumnPicker picker) {
        return values.isTakingsOf(takings, units, List.of(picker.column(Role.PRODUCT)))
                && !HeaderMatcher.looksLikeStoreName(values.header().text(takings))
                && (!values.isWhole(takings)
                        || values.sum(takings) > Thresholds.MAX_RATIO_OF_STORES * values.sum(units)
                        || values.distinct(picker.column(Role.PRODUCT)) > 1);
    }
}
