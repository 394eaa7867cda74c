package org.sidestock.io.sales;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.DateText;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.NumberText;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.text.Message;

/** A row that may be a table's header, with the first rows below it to check its columns against. */
final class Header {
    static final int ABSENT = -1;

    private static final int VALUES_JUDGED = 15;

    private final Sheet sheet;
    private final Row row;
    private final List<Row> sample;
    private final List<Label> labels;
    private final Map<Role, String> chosen;
    private final boolean ofForecasts;

    /** @param ofForecasts whether the sheet's name or title says that its quantities are forecasts */
    Header(Sheet sheet, Row row, List<Row> sample, Map<Role, String> chosen, boolean ofForecasts) {
        this.sheet = sheet;
        this.row = row;
        this.sample = sample;
        this.labels = row.cells().stream().map(cell -> new Label(cell.text())).toList();
        this.chosen = chosen;
        this.ofForecasts = ofForecasts;
    }

    Sheet sheet() {
        return sheet;
    }

    Row row() {
        return row;
    }

    List<Row> sample() {
        return sample;
    }

    Label label(int column) {
        return labels.get(column);
    }

    String text(int column) {
        return row.get(column).text();
    }

    boolean ofForecasts() {
        return ofForecasts;
    }

    boolean isChosen(Role role) {
        return chosen.containsKey(role);
    }

    /** The columns that fit the role best, among those offered: none, one, or several that fit equally well. */
    List<Integer> candidates(Role role, List<Integer> offered) {
        String name = chosen.get(role);
        if (name != null) {
            return named(name);
        }
        List<Integer> taken =
                chosen.values().stream().flatMap(other -> named(other).stream()).toList();
        TreeMap<Integer, List<Integer>> byScore = offered.stream()
                .filter(column -> !taken.contains(column))
                .collect(Collectors.groupingBy(column -> fit(role, column), TreeMap::new, Collectors.toList()));
        byScore.remove(Vocabulary.NO_MATCH);
        return byScore.isEmpty() ? List.of() : byScore.lastEntry().getValue();
    }

    /** The one column for the role, or {@link #ABSENT}. Two that fit equally well are refused. */
    int column(Role role, List<Integer> offered) {
        List<Integer> found = candidates(role, offered);
        if (found.size() > 1) {
            List<String> names = found.stream()
                    .map(column -> "“" + text(column) + "” (" + Sheet.columnLetter(column) + ")")
                    .toList();
            throw sheet.refusal(Message.of("import.equalColumns", role.label(), Message.listOf(names), role.id()));
        }
        String name = chosen.getOrDefault(role, "");
        if (found.isEmpty() && !name.isEmpty()) {
            throw sheet.refusal(Message.of("import.noSuchColumn", name, Message.allOf(texts())));
        }
        return found.isEmpty() ? ABSENT : found.get(0);
    }

    List<String> texts() {
        return row.filled().stream()
                .map(column -> row.get(column).quoted())
                .limit(30)
                .toList();
    }

    private List<Integer> named(String name) {
        Label label = new Label(name);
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

    private int fit(Role role, int column) {
        int score = Vocabulary.score(role, label(column));
        if (role == Role.DATE && !Vocabulary.names(role, label(column))) {
            // Under some other name, a column counts only if it is written as dates; five digits could be anything.
            boolean otherwiseNamed =
                    score == Vocabulary.NO_MATCH && !row.get(column).isBlank();
            boolean dates = otherwiseNamed
                    ? mostly(column, cell -> isDate(cell) && !isNumber(cell))
                    : mostly(column, this::isDate);
            return dates ? score + 1 : Vocabulary.NO_MATCH;
        }
        if (role == Role.DATE) {
            return mostly(column, this::isDate) ? score : 1;
        }
        boolean quantity = role == Role.ACTUAL || role == Role.FORECAST;
        boolean doubtful = quantity && score != Vocabulary.NO_MATCH && !Vocabulary.names(role, label(column));
        return doubtful && !mostly(column, Header::isNumber) ? Vocabulary.NO_MATCH : score;
    }

    /** Whether most of the column's values, and at least one, pass the test. */
    boolean mostly(int column, Predicate<Cell> test) {
        List<Cell> values = sample.stream()
                .map(below -> below.get(column))
                .filter(cell -> !cell.isBlank())
                .limit(VALUES_JUDGED)
                .toList();
        return values.stream().filter(test).count() * 2 > values.size();
    }

    List<Cell> values(int column) {
        return sample.stream()
                .map(below -> below.get(column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    boolean isDate(Cell cell) {
        return DateText.read(cell, sheet.uses1904()) != null;
    }

    static boolean isNumber(Cell cell) {
        return cell.kind() == Cell.Kind.NUMBER || (cell.isText() && NumberText.read(cell.raw()) != null);
    }
}
