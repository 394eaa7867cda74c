package org.sidestock.io.sales;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/** A row that may be a table's header, with the first rows below it to check its columns against. */
final class Header {
    static final int ABSENT = -1;

    private final Context context;
    private final Row written;
    private final Row row;
    private final List<Row> sample;
    private final List<Reshaping> reshapings;
    private final List<NormalizedLabel> labels;
    private final Map<Role, List<Integer>> chosen = new EnumMap<>(Role.class);
    private @Nullable List<Row> details;

    /**
     * Where a header stands.
     *
     * @param above the rows above it, which hold titles
     * @param ofForecasts whether the sheet's name or title says that its quantities are forecasts
     * @param lastRow the number of the table's last row
     */
    record Context(SheetSample top, List<Row> above, ImportChoices choices, boolean ofForecasts, int lastRow) {}

    Header(Context context, Row row, List<Row> sample) {
        this(context, row, row, sample, List.of());
    }

    private Header(Context context, Row written, Row row, List<Row> sample, List<Reshaping> reshapings) {
        this.context = context;
        this.written = written;
        this.row = row;
        this.sample = sample;
        this.reshapings = reshapings;
        this.labels = row.cells().stream()
                .map(cell -> new NormalizedLabel(cell.text()))
                .toList();
        context.choices().columns().forEach((role, name) -> {
            List<Integer> found = named(name);
            if (name.isEmpty() || !found.isEmpty()) {
                chosen.put(role, found);
            }
        });
    }

    Header reshaped(Reshaping reshaping) {
        Reshaping.Rewriter rewriter = reshaping.rewriter().get();
        return new Header(
                context,
                written,
                reshaping.header(),
                sample.stream()
                        .flatMap(below -> Stream.ofNullable(rewriter.rewrite(below)))
                        .toList(),
                Stream.concat(reshapings.stream(), Stream.of(reshaping)).toList());
    }

    /** Hands over all the table's rows, reshaped as the sample is. */
    void forEachRow(Consumer<Row> reader) {
        List<Reshaping.Rewriter> rewriters =
                reshapings.stream().map(reshaping -> reshaping.rewriter().get()).toList();
        Consumer<Row> rewriting = next -> {
            Row below = next.number() > row.number() && next.number() <= context.lastRow() ? next : null;
            for (int i = 0; below != null && i < rewriters.size(); i++) {
                below = rewriters.get(i).rewrite(below);
            }
            if (below != null) {
                reader.accept(below);
            }
        };
        if (isSampleComplete()) {
            context.top().rows().forEach(rewriting);
        } else {
            sheet().forEachRow(rewriting);
        }
    }

    boolean isSampleComplete() {
        return context.top().complete();
    }

    boolean isUsedInReshaping(int column) {
        return reshapings.stream().anyMatch(reshaping -> reshaping.usedColumns().contains(column));
    }

    /** What the reshapings assumed or asked. */
    Diagnostics diagnostics() {
        Diagnostics all = new Diagnostics();
        reshapings.forEach(reshaping -> all.addAll(reshaping.diagnostics()));
        return all;
    }

    Context context() {
        return context;
    }

    Sheet sheet() {
        return context.top().sheet();
    }

    Row row() {
        return row;
    }

    /** As the file has it, before any reshaping. */
    Row written() {
        return written;
    }

    List<Row> sample() {
        return sample;
    }

    /** The sample without the rows that only sum others. */
    List<Row> details() {
        if (details == null) {
            details =
                    sample.stream().filter(below -> !Totals.isMentioned(below)).toList();
        }
        return details;
    }

    NormalizedLabel label(int column) {
        return column >= 0 && column < labels.size() ? labels.get(column) : new NormalizedLabel("");
    }

    String text(int column) {
        return row.get(column).text();
    }

    /** The sheet's name and what stands above the header. */
    String titles() {
        return Stream.concat(
                        Stream.of(sheet().title()),
                        context.above().stream()
                                .flatMap(title -> title.cells().stream())
                                .map(Cell::text))
                .collect(Collectors.joining(" "));
    }

    /** A header that is blank or written twice cannot name its column, but its letter can. */
    String name(int column) {
        Cell cell = row.get(column);
        return !cell.isBlank() && Collections.frequency(row.cells(), cell) == 1
                ? cell.text()
                : Sheet.columnLetter(column);
    }

    /** Whether the user named one of this header's columns for the role, or said that it has none. */
    boolean isChosen(Role role) {
        return chosen.containsKey(role);
    }

    List<Integer> chosen(Role role) {
        return chosen.getOrDefault(role, List.of());
    }

    int matchedChoices() {
        return chosen.size();
    }

    /** The columns that the user has not taken for a role. */
    List<Integer> free(List<Integer> columns) {
        return columns.stream()
                .filter(column -> chosen.values().stream().noneMatch(taken -> taken.contains(column)))
                .toList();
    }

    Message at(Message said) {
        return sheet().note(said);
    }

    List<Integer> named(String name) {
        NormalizedLabel label = new NormalizedLabel(name);
        List<Predicate<Integer>> ways = List.of(
                column -> text(column).equals(name),
                column -> label(column).sameAs(label),
                column -> Sheet.columnLetter(column).equals(name));
        return ways.stream()
                .map(way -> IntStream.range(0, name.isEmpty() ? 0 : row.width())
                        .boxed()
                        .filter(way)
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Whether most of the column's first values, and at least one, pass the test. */
    boolean mostly(int column, Predicate<Cell> test) {
        List<Cell> values = values(column).limit(Thresholds.SAMPLE_VALUES).toList();
        return values.stream().filter(test).count() * 2 > values.size();
    }

    boolean holdsNumbers(int column) {
        return mostly(column, Cell::isNumeric);
    }

    /** Not counting bare numbers, which may be Excel's serial dates or anything else. */
    boolean holdsDates(int column) {
        return mostly(column, this::isWrittenAsDate);
    }

    Stream<Cell> values(int column) {
        return sample.stream().map(below -> below.get(column)).filter(cell -> !cell.isBlank());
    }

    boolean isEmpty(int column) {
        return values(column).findAny().isEmpty();
    }

    boolean isDate(Cell cell) {
        return sheet().dateOf(cell) != null;
    }

    /** A date that is not a bare number, since a serial date such as 45662 could be any figure. */
    boolean isWrittenAsDate(Cell cell) {
        return isDate(cell) && !cell.isNumeric();
    }

    /** For judging a column, never for counting it; NaN for what is no number. */
    double number(Cell cell) {
        ParsedNumber number = cell.isText() ? ParsedNumber.read(cell.raw()) : null;
        return cell.kind() == Cell.Kind.NUMBER
                ? cell.number()
                : number == null ? Double.NaN : number.value(sheet().separator() == ';');
    }
}
