package org.sidestock.io.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Row;
import org.sidestock.model.Cadence;
import org.sidestock.text.Message;

/** Rewrites as dates the year, month and day columns, week numbers, and other labels of periods, down a table or across it. */
final class PeriodDates {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");
    /** Any leap year serves until the user has named one. */
    private static final int PLACEHOLDER_YEAR = 2000;

    private final Header header;
    private final Diagnostics diagnostics = new Diagnostics();

    private PeriodDates(Header header) {
        this.header = header;
    }

    /** The same header if the table has none of these. */
    static Header asDates(Header header) {
        PeriodDates periods = new PeriodDates(header);
        Reshaping reshaping = periods.down();
        reshaping = reshaping == null ? periods.across() : reshaping;
        return reshaping == null ? header : header.reshaped(reshaping);
    }

    private @Nullable Reshaping down() {
        int year = column(
                Term.YEAR,
                cell -> YEAR.matcher(cell.text()).find() && cell.text().length() <= 7);
        int month = column(Term.MONTH, cell -> part(cell) != null || header.isDate(cell));
        int week = column(Term.WEEK, cell -> part(cell) != null);
        int day = column(Term.DAY, cell -> cell.text().matches("\\d\\d?日?"));
        int finest = day != Header.ABSENT && month != Header.ABSENT ? day : week != Header.ABSENT ? week : month;
        if (finest == Header.ABSENT
                || (header.isChosen(Role.DATE) && !header.chosen(Role.DATE).contains(finest))) {
            finest = header.isChosen(Role.DATE)
                    ? header.chosen(Role.DATE).stream().findFirst().orElse(Header.ABSENT)
                    : labelled();
        }
        int column = finest;
        boolean otherDates = !header.isChosen(Role.DATE)
                && header.row().filled().stream()
                        .anyMatch(other -> other != column && other != month && ColumnFit.isDateColumn(header, other));
        if (column == Header.ABSENT || otherDates) {
            return null;
        }
        if (column == day && month != Header.ABSENT) {
            return ofDays(year, month, day);
        }
        Cadence named = Term.WEEK.isIn(header.label(column))
                ? Cadence.WEEKLY
                : Term.MONTH.isIn(header.label(column)) ? Cadence.MONTHLY : null;
        Function<Cell, @Nullable PeriodLabel> reader = named == null ? PeriodLabel::read : PeriodDates::part;
        List<PeriodLabel> labels = header.values(column)
                .distinct()
                .flatMap(cell -> Stream.ofNullable(reader.apply(cell)))
                .toList();
        if (labels.isEmpty() || !header.mostly(column, cell -> reader.apply(cell) != null)) {
            return null;
        }
        Cadence unit = unitOf(labels, named);
        int otherwise = year == Header.ABSENT && labels.get(0).lacksYear(unit) ? yearGiven() : 0;
        return rewriting(column, List.of(year), cells -> {
            PeriodLabel label = reader.apply(cells.get(0));
            int inYear = otherwise > 0 ? otherwise : yearIn(cells.get(1));
            return label == null || (inYear == 0 && label.lacksYear(unit)) ? null : label.start(unit, inYear);
        });
    }

    private Reshaping ofDays(int year, int month, int day) {
        boolean dated = header.mostly(
                month,
                cell -> header.isDate(cell)
                        || YEAR.matcher(cell.text()).find()
                        || cell.text().matches("\\d{6}"));
        int otherwise = year == Header.ABSENT && !dated ? yearGiven() : 0;
        diagnostics.note(Message.of(
                "import.dateParts",
                Message.allOf(Stream.of(year, month, day)
                        .filter(column -> column != Header.ABSENT)
                        .map(header::name)
                        .toList())));
        return rewriting(day, List.of(year, month), cells -> {
            PeriodLabel ofMonth = part(cells.get(2));
            ParsedDate date = header.sheet().dateOf(cells.get(2));
            int inYear = otherwise > 0 ? otherwise : yearIn(cells.get(1));
            LocalDate first = date != null
                    ? LocalDate.ofEpochDay(date.dayFirst())
                    : ofMonth == null || (inYear == 0 && ofMonth.lacksYear(Cadence.MONTHLY))
                            ? null
                            : ofMonth.start(Cadence.MONTHLY, inYear);
            int number = cells.get(0).text().matches("\\d\\d?日?")
                    ? Integer.parseInt(cells.get(0).text().replace("日", ""))
                    : 0;
            return first == null || number < 1 || number > first.lengthOfMonth() ? null : first.withDayOfMonth(number);
        });
    }

    /** The date is made of the column's cell and the others' cells, which a pivot writes only where they change. */
    private Reshaping rewriting(int column, List<Integer> others, Function<List<Cell>, @Nullable LocalDate> date) {
        return new Reshaping(
                header.row(),
                () -> {
                    List<Cell> latest = new ArrayList<>(Collections.nCopies(others.size() + 1, Cell.BLANK));
                    Map<List<Cell>, Cell> made = new HashMap<>();
                    return row -> {
                        latest.set(0, row.get(column));
                        for (int i = 0; i < others.size(); i++) {
                            if (!row.get(others.get(i)).isBlank()) {
                                latest.set(i + 1, row.get(others.get(i)));
                            }
                        }
                        return row.with(
                                column,
                                made.computeIfAbsent(
                                        List.copyOf(latest), cells -> cellOf(date.apply(cells), cells.get(0))));
                    };
                },
                diagnostics,
                others);
    }

    private static Cell cellOf(@Nullable LocalDate date, Cell written) {
        return date == null ? written : Cell.ofText(date.toString());
    }

    private @Nullable Reshaping across() {
        Row row = header.row();

        // Asked first, since looking for the names of months loads those of every language.
        if (row.filled().stream().anyMatch(column -> ColumnFit.of(header, Role.DATE, column) == HeaderMatcher.EXACT)) {
            return null;
        }
        Map<Integer, PeriodLabel> labels = new TreeMap<>();
        row.filled()
                .forEach(column -> Optional.ofNullable(
                                PeriodLabel.read(header.row().get(column)))
                        .ifPresent(label -> labels.put(column, label)));
        if (labels.size() < 2
                || header.isChosen(Role.DATE)
                || IntStream.range(0, row.width())
                        .anyMatch(column -> !labels.containsKey(column) && ColumnFit.isDateColumn(header, column))) {
            return null;
        }
        List<PeriodLabel> inOrder = List.copyOf(labels.values());
        Cadence unit = unitOf(
                inOrder,
                Term.WEEK.isIn(new NormalizedLabel(header.titles()))
                                && inOrder.get(0).unit() == null
                        ? Cadence.WEEKLY
                        : null);
        int year = inOrder.get(0).lacksYear(unit) ? yearGiven() : 0;
        int latest = 0;
        for (Map.Entry<Integer, PeriodLabel> label : labels.entrySet()) {
            // From week 52 to week 1, or December to January, the year turns.
            year += latest - label.getValue().number()
                            >= (unit == Cadence.WEEKLY ? Thresholds.MIN_WEEKS_BACK : Thresholds.MIN_MONTHS_BACK)
                    ? 1
                    : 0;
            latest = label.getValue().number();
            row = row.with(label.getKey(), cellOf(label.getValue().start(unit, year), row.get(label.getKey())));
        }
        return Reshaping.ofHeader(row, diagnostics);
    }

    /** 202502 is a week or a month as its header says, a week if another is past 12, and otherwise a month. */
    private Cadence unitOf(List<PeriodLabel> labels, @Nullable Cadence named) {
        Cadence shown = PeriodLabel.unitOf(labels);
        Cadence unit = labels.get(0).unit() == null && named != null ? named : shown != null ? shown : Cadence.MONTHLY;
        if (unit == Cadence.WEEKLY) {
            diagnostics.note(Message.of("import.weekNumbers"));
        }
        return unit;
    }

    private int yearGiven() {
        Integer chosen = header.context().choices().year();
        if (chosen != null) {
            return chosen;
        }
        List<String> named = YEAR.matcher(header.titles() + " " + header.sheet().fileTitle())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        if (named.size() == 1) {
            diagnostics.note(Message.of("import.yearFromTitle", named.get(0)));
            return Integer.parseInt(named.get(0));
        }
        diagnostics.ask(header.at(Message.of("import.whichYear")));
        return PLACEHOLDER_YEAR;
    }

    private static int yearIn(Cell cell) {
        Matcher year = YEAR.matcher(cell.text());
        return year.find() ? Integer.parseInt(year.group()) : 0;
    }

    /** Under a header that says week or month, a bare number is one too. */
    private static @Nullable PeriodLabel part(Cell cell) {
        return cell.text().matches("\\d{1,3}")
                ? new PeriodLabel(null, 0, Integer.parseInt(cell.text()), 0)
                : PeriodLabel.read(cell);
    }

    private int column(Term term, Predicate<Cell> fits) {
        return header.row().filled().stream()
                .filter(column -> term.is(header.label(column))
                        || (term == Term.WEEK
                                && term.isIn(header.label(column))
                                && header.label(column).words().size() == 2
                                && !Term.anyIn(
                                        header.label(column),
                                        Term.DAY,
                                        Term.QUANTITY_WORD,
                                        Term.SALES,
                                        Term.MONEY,
                                        Term.CALENDAR)))
                .filter(column -> PeriodLabel.read(header.row().get(column)) == null && header.mostly(column, fits))
                .findFirst()
                .orElse(Header.ABSENT);
    }

    /** A column of labels such as "2025-W02" or "6-Jan". Its header must speak of dates, since a code may look the same. */
    private int labelled() {
        return IntStream.range(0, header.row().width())
                .filter(column ->
                        Term.DATE_WORD.isIn(header.label(column)) || Term.PIVOT_CORNER.is(header.label(column)))
                .filter(column -> header.mostly(column, cell -> PeriodLabel.read(cell) != null))
                .findFirst()
                .orElse(Header.ABSENT);
    }
}
