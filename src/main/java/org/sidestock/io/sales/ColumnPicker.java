package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/** Assigns roles to a header's columns, one at a time, and collects the assumptions made and the questions left open. */
final class ColumnPicker {
    private final Header header;
    private final List<Integer> left;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, Integer> codes = new EnumMap<>(Role.class);
    private final Set<Role> guessed = EnumSet.noneOf(Role.class);
    private final Diagnostics diagnostics;

    ColumnPicker(Header header, List<Integer> offered) {
        this.header = header;
        this.left = new ArrayList<>(header.free(offered));
        this.diagnostics = header.diagnostics();
    }

    Header header() {
        return header;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    /** The columns that have no role yet. */
    List<Integer> left() {
        return List.copyOf(left);
    }

    int column(Role role) {
        return columns.getOrDefault(role, Header.ABSENT);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** The columns that the user chose, or those that fit best: none, one, or several that fit equally well. */
    List<Integer> candidates(Role role) {
        if (header.isChosen(role)) {
            return header.chosen(role);
        }
        TreeMap<Integer, List<Integer>> byFit = left.stream()
                .collect(Collectors.groupingBy(
                        column -> ColumnFit.of(header, role, column), TreeMap::new, Collectors.toList()));
        byFit.remove(HeaderMatcher.NO_MATCH);
        return byFit.isEmpty() ? List.of() : byFit.lastEntry().getValue();
    }

    /** Takes the first of the columns, and asks if there are several. False if there are none. */
    boolean take(Role role, List<Integer> equals) {
        // Over no rows there is nothing to choose between, and the file is refused for having none.
        if (equals.size() > 1 && !header.sample().isEmpty()) {
            List<String> names = equals.stream()
                    .map(column -> "“" + header.text(column) + "” (" + Sheet.columnLetter(column) + ")")
                    .toList();
            diagnostics.ask(header.at(Message.of("import.equalColumns", role.label(), Message.listOf(names), role.id())
                    .then(ColumnQuestions.suggestion(header, role, equals.get(0)))));
        }
        if (!equals.isEmpty()) {
            columns.put(role, equals.get(0));
        }
        left.removeAll(equals);
        return !equals.isEmpty();
    }

    /** As {@link #take}, for columns that were identified by their values alone. */
    void guess(Role role, List<Integer> equals) {
        if (take(role, equals)) {
            guessed.add(role);
            diagnostics.note(Message.of("import.byValues", header.name(equals.get(0)), role.label(), role.id()));
        }
    }

    void takeCode(Role role, Integer column) {
        codes.put(role, column);
        left.remove(column);
    }

    void exclude(Collection<Integer> others) {
        left.removeAll(others);
    }

    void restore(Collection<Integer> others) {
        left.addAll(others);
        Collections.sort(left);
    }

    /** The date of the sale comes before others, and the finest dates before the weeks or months that they lie in. */
    boolean pickDate() {
        List<Integer> best = candidates(Role.DATE);
        List<Integer> dated = left.stream()
                .filter(column -> ColumnFit.isDateColumn(header, column))
                .toList();
        if (!best.isEmpty() && !header.isChosen(Role.DATE)) {
            askIfNamedDateLoses(best.get(0));
        }
        if (best.isEmpty() || header.isChosen(Role.DATE) || dated.size() < 2) {
            return take(Role.DATE, best);
        }
        ColumnStatistics values = new ColumnStatistics(header);
        List<Integer> days = dated.stream()
                .filter(column -> !Term.anyIn(header.label(column), Term.WEEK, Term.MONTH))
                .toList();
        best = preferring(best, days::contains);
        best = preferring(best, column -> Term.WEEK.isIn(header.label(column)));
        best = preferring(best, column -> !Term.WEEK_ENDING.isIn(header.label(column)));
        take(
                Role.DATE,
                collapseIdentical(
                        best,
                        values,
                        cell -> Cell.ofText(String.valueOf(header.sheet().dateOf(cell)))));
        List<String> others = days.stream()
                .filter(column -> column != column(Role.DATE))
                .map(header::name)
                .toList();
        if (!others.isEmpty() && !HeaderMatcher.names(Role.DATE, header.label(column(Role.DATE)))) {
            diagnostics.note(Message.of("import.otherDates", header.name(column(Role.DATE)), Message.listOf(others)));
        }
        exclude(dated);
        return true;
    }

    /** A column of dates under another header never replaces an unreadable "Date" unasked. "Day" may hold weekdays. */
    private void askIfNamedDateLoses(int best) {
        if (HeaderMatcher.mayName(Role.DATE, header.label(best))) {
            return;
        }
        left.stream()
                .filter(column -> HeaderMatcher.names(Role.DATE, header.label(column))
                        && !HeaderMatcher.isCalendarPart(header.label(column)))
                .findFirst()
                .ifPresent(named -> header.values(named)
                        .filter(cell -> !header.isDate(cell))
                        .findFirst()
                        .ifPresent(cell -> diagnostics.ask(
                                header.at(Message.of("import.doubtedDate", header.name(named), cell.quoted())
                                        .then(ColumnQuestions.suggestion(header, Role.DATE, best))))));
    }

    /** The columns without a role that hold numbers. */
    List<Integer> numbersLeft() {
        return left.stream().filter(header::holdsNumbers).toList();
    }

    /** The columns that tell one store's product from another, as far as that is known yet. */
    List<Integer> series() {
        return has(Role.STORE)
                ? List.of(column(Role.STORE), column(Role.PRODUCT))
                : header.row().filled().stream()
                        .filter(column -> HeaderMatcher.mayName(Role.STORE, header.label(column))
                                || HeaderMatcher.mayName(Role.PRODUCT, header.label(column))
                                || (isUnnamed(column)
                                        && left.contains(column)
                                        && !header.holdsNumbers(column)
                                        && ColumnStatistics.ofDetailRows(header).recurs(column)))
                        .toList();
    }

    /** Whether its header names neither a role, the given ones aside, nor any other known field. */
    boolean isUnnamed(int column, Role... aside) {
        NormalizedLabel label = header.label(column);
        return !HeaderMatcher.namesOtherField(label)
                && (!Term.ASIDE.isIn(label) || Term.TALLY.is(label))
                && !Totals.isMentioned(header.text(column))
                && Arrays.stream(Role.values())
                        .noneMatch(role -> !List.of(aside).contains(role) && HeaderMatcher.mayName(role, label));
    }

    /** Those that pass the test, or all if none does. */
    static <T> List<T> preferring(List<T> all, Predicate<T> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }

    /** Columns with identical values count as one. */
    static List<Integer> collapseIdentical(List<Integer> equals, ColumnStatistics values, UnaryOperator<Cell> meaning) {
        boolean same = equals.size() > 1
                && equals.stream().skip(1).allMatch(column -> values.areIdentical(equals.get(0), column, meaning));
        return same ? equals.subList(0, 1) : equals;
    }

    Table table(@Nullable Role across, Row top, List<Layout.Quantity> quantities) {
        take(Role.VARIANT, header.chosen(Role.VARIANT));
        return new Table(header, new Layout(across, top, quantities, columns, codes), diagnostics, guessed);
    }
}
