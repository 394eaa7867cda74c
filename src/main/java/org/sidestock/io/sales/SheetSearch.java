package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.DateText;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;

/** Finds the tables of one sheet: below any titles, and below any blocks of summaries. */
final class SheetSearch {
    private static final int FIRST_CANDIDATES = 30;
    private static final int LATER_CANDIDATES = 60;
    private static final int DATA_ROWS_THAT_END_THE_LOOK = 3;
    private static final List<Function<Header, @Nullable Table>> LAYOUTS =
            List.of(RowPerSale::detect, DatesAcross::detect, NamesAcross::detect);

    private final SheetTop top;
    private final List<Row> rows;
    private final ImportChoices choices;
    private final Doubt doubt;

    /** How far the sheet is taken to hold the sales. */
    enum Doubt {
        /** It is one of several, and its name or title may say that it holds forecasts. */
        MAY_BE_OTHER,
        HOLDS_SALES,
        /** No header names any quantities, so the values must tell. */
        BY_VALUES
    }

    /**
     * What a sheet holds.
     *
     * @param header the likeliest, even if it makes no table
     * @param tables the likeliest first, then any that continue it or hold its forecasts
     * @param passedOver the rows at which tables of another kind begin
     */
    record Finding(
            Sheet sheet, @Nullable Header header, List<Table> tables, Set<Role> measures, List<Integer> passedOver) {
        boolean hasActuals() {
            return measures.contains(Role.ACTUAL);
        }

        Table table() {
            return tables.get(0);
        }
    }

    SheetSearch(SheetTop top, ImportChoices choices, Doubt doubt) {
        this.top = top;
        this.rows = top.rows();
        this.choices = choices;
        this.doubt = doubt;
    }

    Finding find() {
        Integer chosen = choices.headerRow();
        if (chosen != null) {
            int at = IntStream.range(0, rows.size())
                    .filter(index -> rows.get(index).number() >= chosen)
                    .findFirst()
                    .orElse(rows.size());
            return at == rows.size()
                    ? finding(null, List.of())
                    : findingAt(chosen == 0 ? withoutHeader() : header(at, rows.size()));
        }
        List<Integer> first = firstCandidates();
        List<Integer> starts = new ArrayList<>();
        int mostMet = -1;
        for (int at : first) {
            if (mostMet == choices.columns().size()) {
                break;
            }
            Header header = header(at, rows.size());
            if (header.choicesMet() > mostMet && !givesWay(at) && tableOf(header) != null) {
                starts = new ArrayList<>(List.of(at));
                mostMet = header.choicesMet();
            }
        }
        addLaterStarts(starts);
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            Optional.ofNullable(tableOf(header(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : rows.size())))
                    .ifPresent(tables::add);
        }
        if (!tables.isEmpty()) {
            return finding(null, tables);
        }
        Header likeliest = Stream.concat(first.stream(), laterCandidates(0).stream())
                .map(at -> header(at, rows.size()))
                .max(Comparator.comparingInt(Header::choicesMet).thenComparingInt(SheetSearch::rolesFound))
                .orElse(null);
        return doubt == Doubt.BY_VALUES && beginsWithSales() ? findingAt(withoutHeader()) : finding(likeliest, tables);
    }

    private Finding findingAt(Header header) {
        return finding(header, Stream.ofNullable(tableOf(header)).toList());
    }

    private Finding finding(@Nullable Header likeliest, List<Table> tables) {
        if (tables.isEmpty()) {
            return new Finding(top.sheet(), likeliest, List.of(), Set.of(), List.of());
        }
        Table best = Collections.max(
                tables,
                Comparator.<Table>comparingInt(table -> table.header().choicesMet())
                        .thenComparing(table -> table.layout().has(Role.ACTUAL))
                        .thenComparing(table -> table.layout().has(Role.STORE))
                        .thenComparingInt(table -> table.header().sample().size()));
        Predicate<Table> belongs = table -> Stream.of(Role.STORE, Role.PRODUCT)
                .allMatch(role -> table.layout().has(role) == best.layout().has(role));
        List<Table> read = Stream.concat(
                        Stream.of(best),
                        tables.stream().filter(table -> !table.equals(best)).filter(belongs))
                .toList();
        return new Finding(
                top.sheet(),
                best.header(),
                read,
                read.stream()
                        .flatMap(table -> new RowKinds(table).measures().stream())
                        .collect(Collectors.toSet()),
                tables.stream()
                        .filter(belongs.negate())
                        .map(table -> table.header().row().number())
                        .toList());
    }

    /** The rows at the top, until the numbers begin. */
    private List<Integer> firstCandidates() {
        List<Integer> candidates = new ArrayList<>();
        int dataRows = 0;
        for (int at = 0; at < Math.min(FIRST_CANDIDATES, rows.size()) && dataRows < DATA_ROWS_THAT_END_THE_LOOK; at++) {
            if (rows.get(at).filled().size() >= 2) {
                candidates.add(at);
                dataRows = isData(rows.get(at)) ? dataRows + 1 : 0;
            }
        }
        return candidates;
    }

    /** Farther down, only rows that plainly are headers. */
    private List<Integer> laterCandidates(int from) {
        return IntStream.range(from, rows.size() - 1)
                .filter(at -> rows.get(at).cells().stream()
                        .noneMatch(cell -> Header.isNumber(cell) && PeriodLabel.read(cell) == null))
                .limit(20L * LATER_CANDIDATES)
                .filter(at -> rolesNamed(rows.get(at)) >= 2 || periodsNamed(rows.get(at)) >= 3 || beginsDatedBlock(at))
                .limit(LATER_CANDIDATES)
                .boxed()
                .toList();
    }

    /** Words in any language, wider than the row above, over a row with a date and a number. */
    private boolean beginsDatedBlock(int at) {
        Row below = rows.get(at + 1);
        int width = rows.get(at).filled().size();
        return at > 0
                && width >= 3
                && width > rows.get(at - 1).filled().size()
                && width >= below.filled().size()
                && periodsNamed(rows.get(at)) == 0
                && periodsNamed(below) > 0
                && isData(below);
    }

    private void addLaterStarts(List<Integer> starts) {
        for (int at : laterCandidates(starts.isEmpty() ? 0 : starts.get(0) + 2)) {
            boolean again = !starts.isEmpty()
                    && rows.get(at)
                            .cells()
                            .equals(rows.get(starts.get(starts.size() - 1)).cells())
                    && !isTitledForecast(at, at - 1);
            if (!again && !givesWay(at) && tableOf(header(at, rows.size())) != null) {
                starts.add(at);
            }
        }
    }

    /** A row of group names, or of details about the export, gives way to the real header below it. */
    private boolean givesWay(int at) {
        int named = rolesNamed(rows.get(at));

        return rows.subList(at + 1, Math.min(rows.size(), at + 4)).stream()
                .anyMatch(row ->
                        rolesNamed(row) >= 2 && rolesNamed(row) > named && (!isData(row) || periodsNamed(row) >= 2));
    }

    private @Nullable Table tableOf(Header written) {
        Header header = PeriodDates.asDates(written);
        header = GroupHeadings.flattened(CompactPivot.flattened(header));
        for (Function<Header, @Nullable Table> layout :
                doubt == Doubt.BY_VALUES ? List.<Function<Header, @Nullable Table>>of(RowPerSale::guess) : LAYOUTS) {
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
        while (firstTitle > 0 && at - firstTitle < FIRST_CANDIDATES && !isData(rows.get(firstTitle - 1))) {
            firstTitle--;
        }
        boolean ofForecasts = doubt == Doubt.MAY_BE_OTHER
                && Vocabulary.saysForecast(new Label(top.sheet().title()));
        ofForecasts |= (firstTitle > 0
                        || (doubt == Doubt.MAY_BE_OTHER
                                && !Term.SALES_SHEET.is(new Label(top.sheet().name()))))
                && isTitledForecast(at, firstTitle);
        int lastRow = end == rows.size() ? Integer.MAX_VALUE : rows.get(end).number() - 1;
        List<Row> above = rows.subList(Math.max(0, Math.min(firstTitle, at - 1)), at);
        return new Header(
                new Header.Surroundings(top, above, choices, ofForecasts, lastRow),
                rows.get(at),
                rows.subList(at + 1, end));
    }

    private boolean isTitledForecast(int at, int firstTitle) {
        return rows.subList(firstTitle, at).stream()
                .anyMatch(row -> row.filled().size() == 1
                        && Vocabulary.saysForecast(
                                new Label(row.get(row.filled().get(0)).text())));
    }

    private boolean beginsWithSales() {
        return rows.size() > 1
                && rows.get(0).filled().size() > 2
                && rows.get(0).cells().stream().anyMatch(withoutHeader()::isWrittenAsDate)
                && rows.get(0).cells().stream().anyMatch(Header::isNumber);
    }

    /** Its columns go by their letters. */
    private Header withoutHeader() {
        List<Cell> letters = IntStream.range(0, rows.get(0).width())
                .mapToObj(column -> Cell.ofText(Sheet.columnLetter(column)))
                .toList();
        return new Header(
                new Header.Surroundings(top, List.of(), choices, false, Integer.MAX_VALUE), new Row(0, letters), rows);
    }

    private static boolean isData(Row row) {
        return row.cells().stream().filter(Header::isNumber).limit(2).count() == 2
                || (row.cells().stream().anyMatch(Header::isNumber)
                        && row.filled().size() > 2);
    }

    static int rolesFound(Header header) {
        ColumnPicker picker = new ColumnPicker(header, header.row().filled());
        return (int) Arrays.stream(Role.values())
                .filter(role -> !picker.candidates(role).isEmpty())
                .filter(role -> role != Role.DATE || !isData(header.row()))
                .count();
    }

    private static int rolesNamed(Row row) {
        List<Label> labels = row.cells().stream()
                .filter(Cell::isText)
                .limit(50)
                .map(cell -> new Label(cell.raw()))
                .toList();
        return (int) Arrays.stream(Role.values())
                .filter(role -> labels.stream().anyMatch(label -> Vocabulary.names(role, label)))
                .count();
    }

    private static long periodsNamed(Row row) {
        return row.cells().stream()
                .limit(50)
                .filter(cell -> (DateText.read(cell, false) != null && !Header.isNumber(cell))
                        || PeriodLabel.read(cell) != null)
                .count();
    }
}
