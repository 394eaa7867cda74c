package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.OpenOrder;

/**
 * A list as the planner left it, without the provisional trucks that were not sent early.
 *
 * @param countDate of the stock count that it was made on, which does not show it yet; null once a count does
 * @param orderValue at unit cost
 */
public record SentList(LocalDate date, @Nullable LocalDate countDate, double orderValue, List<SentLine> lines) {
    public SentList {
        lines = lines.stream()
                .sorted(Comparator.comparing(SentLine::from)
                        .thenComparing(SentLine::to)
                        .thenComparing(SentLine::arrives))
                .toList();
    }

    public static SentList of(Today today) {
        return new SentList(
                today.date(),
                today.inputs().stockDate(),
                ListValue.of(today).orders(),
                today.lines().stream().filter(today::isDue).map(SentLine::of).toList());
    }

    public long units() {
        return lines.stream().mapToLong(SentLine::units).sum();
    }

    public long linesSent() {
        return lines.stream().filter(line -> line.units() > 0).count();
    }

    /** A transfer that arrives on the list's own day makes no open order: it is on the shelf at once. */
    public List<OpenOrder> openOrders() {
        return lines.stream()
                .filter(line -> line.units() > line.served() && line.arrives().isAfter(date))
                .map(line ->
                        new OpenOrder(line.to(), line.product(), line.units() - line.served(), line.arrives(), date))
                .toList();
    }

    public SentList shownByCount() {
        return new SentList(date, null, orderValue, lines);
    }

    public SentList renamed(UnaryOperator<String> newName) {
        return new SentList(
                date,
                countDate,
                orderValue,
                lines.stream().map(line -> line.renamed(newName)).toList());
    }
}
