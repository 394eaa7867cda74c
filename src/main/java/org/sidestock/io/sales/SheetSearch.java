package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;

/** Finds the tables of one sheet: below any titles, and below any blocks of summaries. */
final class SheetSearch {
    private static final List<Function<Header, @Nullable Table>> LAYOUTS =
            List.of(LongFormat::detect, WideByDate::detect, WideByName::detect);

    private final SheetSample top;
    private final List<Row> rows;
    private final HeaderCandidates candidates;
    private final ImportChoices choices;
    private final SearchMode mode;

    /** What the search may assume about the sheet. */
    enum SearchMode {
        /** It is one of several, and its name or title may say that it holds forecasts. */
        MAY_BE_OTHER,
        HOLDS_SALES,
        /** No header names any quantities, so the values must tell. */
        BY_VALUES,
        /** It may have event columns and no quantities. */
        PLANS
    }

    SheetSearch(SheetSample top, ImportChoices choices, SearchMode mode) {
        this.top = top;
        this.rows = top.rows();
        this.candidates = new HeaderCandidates(rows);
        this.choices = choices;
        this.mode = mode;
    }

    SheetTables find() {
        Integer chosen = choices.headerRow();
        if (chosen != null) {
            return tablesAtRow(chosen);
        }
        List<Table> tables = tables();
        if (!tables.isEmpty()) {
            return SheetTables.of(tables);
        }
        return mode == SearchMode.BY_VALUES && beginsWithSales()
                ? tablesAt(withoutHeader())
                : SheetTables.none(top.sheet(), likeliestHeader());
    }

    /** @param number as the user sees it; 0 for no header */
    private SheetTables tablesAtRow(int number) {
        return IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).number() >= number)
                .mapToObj(at -> tablesAt(number == 0 ? withoutHeader() : header(at, rows.size())))
                .findFirst()
                .orElse(SheetTables.none(top.sheet(), null));
    }

    private SheetTables tablesAt(Header header) {
        Table table = tableOf(header);
        return table == null ? SheetTables.none(top.sheet(), header) : SheetTables.of(List.of(table));
    }

    /** Each runs to the next one's header. */
    private List<Table> tables() {
        List<Integer> starts = new ArrayList<>();
        firstStart().ifPresent(starts::add);
        addLaterStarts(starts);
        starts.add(rows.size());
        return IntStream.range(1, starts.size())
                .mapToObj(next -> header(starts.get(next - 1), starts.get(next)))
                .flatMap(header -> Stream.ofNullable(tableOf(header)))
                .toList();
    }

    /** Of the top rows that head a table, the first that has the most of the columns that the user named. */
    private Optional<Integer> firstStart() {
        Optional<Integer> start = Optional.empty();
        int mostMatched = -1;
        for (int at : candidates.first()) {
            if (mostMatched == choices.columns().size()) {
                break;
            }
            Header header = header(at, rows.size());
            if (header.matchedChoices() > mostMatched && !candidates.yieldsToRowBelow(at) && tableOf(header) != null) {
                start = Optional.of(at);
                mostMatched = header.matchedChoices();
            }
        }
        return start;
    }

    private @Nullable Header likeliestHeader() {
        return Stream.concat(candidates.first().stream(), candidates.later(0).stream())
                .map(at -> header(at, rows.size()))
                .max(Comparator.comparingInt(Header::matchedChoices).thenComparingInt(HeaderCandidates::rolesFound))
                .orElse(null);
    }

    private void addLaterStarts(List<Integer> starts) {
        for (int at : candidates.later(starts.isEmpty() ? 0 : starts.get(0) + 2)) {
            boolean again = !starts.isEmpty()
                    && rows.get(at)
                            .cells()
                            .equals(rows.get(starts.get(starts.size() - 1)).cells())
                    && !isTitledForecast(at, at - 1);
            if (!again && !candidates.yieldsToRowBelow(at) && tableOf(header(at, rows.size())) != null) {
                starts.add(at);
            }
        }
    }

    private @Nullable Table tableOf(Header written) {
        Header header = PeriodDates.asDates(written);
        header = GroupHeadings.flattened(CompactPivot.flattened(header));
        List<Function<Header, @Nullable Table>> layouts = switch (mode) {
            case BY_VALUES -> List.of(LongFormat::guess);
            case PLANS -> List.of(LongFormat::ofPlans);
            default -> LAYOUTS;
        };
        for (Function<Header, @Nullable Table> layout : layouts) {
            Table table = layout.apply(header);
            if (table != null) {
                return table;
            }
        }
        return null;
    }

    /** @param end the index of the row after its table */
    private Header header(int at, int end) {
        int firstTitle = at;
        while (firstTitle > 0
                && at - firstTitle < Thresholds.MAX_TITLE_ROWS
                && !HeaderCandidates.isData(rows.get(firstTitle - 1))) {
            firstTitle--;
        }
        boolean ofForecasts = mode == SearchMode.MAY_BE_OTHER
                && HeaderMatcher.indicatesForecast(
                        new NormalizedLabel(top.sheet().title()));
        ofForecasts |= (firstTitle > 0
                        || (mode == SearchMode.MAY_BE_OTHER
                                && !Term.SALES_SHEET.is(
                                        new NormalizedLabel(top.sheet().name()))))
                && isTitledForecast(at, firstTitle);
        int lastRow = end == rows.size() ? Integer.MAX_VALUE : rows.get(end).number() - 1;
        List<Row> above = rows.subList(Math.max(0, Math.min(firstTitle, at - 1)), at);
        return new Header(
                new Header.Context(top, above, choices, ofForecasts, lastRow), rows.get(at), rows.subList(at + 1, end));
    }

    private boolean isTitledForecast(int at, int firstTitle) {
        return rows.subList(firstTitle, at).stream()
                .anyMatch(row -> row.filled().size() == 1
                        && HeaderMatcher.indicatesForecast(
                                new NormalizedLabel(row.firstValue().text())));
    }

    private boolean beginsWithSales() {
        return rows.size() > 1
                && rows.get(0).filled().size() > 2
                && rows.get(0).cells().stream().anyMatch(withoutHeader()::isWrittenAsDate)
                && rows.get(0).cells().stream().anyMatch(Cell::isNumeric);
    }

    /** Its columns go by their letters. */
    private Header withoutHeader() {
        List<Cell> letters = IntStream.range(0, rows.get(0).width())
                .mapToObj(column -> Cell.ofText(Sheet.columnLetter(column)))
                .toList();
        return new Header(
                new Header.Context(top, List.of(), choices, false, Integer.MAX_VALUE), new Row(0, letters), rows);
    }
}
