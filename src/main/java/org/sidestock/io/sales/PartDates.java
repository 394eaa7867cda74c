package org.sidestock.io.sales;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.model.Cadence;
import org.sidestock.text.BadInputException;

/** The dates of each of a history's parts, and the periods that they show. */
record PartDates(List<SourceTable> parts, List<DateRange> ranges) {
    DateRange all() {
        DateRange all = new DateRange();
        ranges.forEach(all::addAll);
        return all;
    }

    Duplicates duplicates(boolean add) {
        return new Duplicates(
                parts,
                ranges.stream().map(dates -> dates.isEmpty() ? 0 : dates.last()).toList(),
                add);
    }

    /** One date cannot show its period, but its header may. Parts by different periods are refused. */
    Cadence cadence() {
        DateRange all = all();
        List<Integer> telling = IntStream.range(0, parts.size())
                .filter(part -> ranges.get(part).distinctDates() > 2)
                .boxed()
                .toList();
        for (int part : telling) {
            Cadence first = ranges.get(telling.get(0)).cadence();
            if (ranges.get(part).cadence() != first) {
                throw BadInputException.of(
                        "import.mixedPeriods",
                        parts.get(telling.get(0)).table().sheet().place(),
                        first.label(),
                        parts.get(part).table().sheet().place(),
                        ranges.get(part).cadence().label());
            }
        }
        Table table = parts.get(0).table();
        NormalizedLabel dates = table.header().label(table.layout().column(Role.DATE));
        return all.distinctDates() > 1
                ? all.cadence()
                : Term.WEEK.isIn(dates) ? Cadence.WEEKLY : Term.MONTH.is(dates) ? Cadence.MONTHLY : Cadence.DAILY;
    }

    /** Maps an epoch day to the date of its period. Only months are moved, since any of their days may name them. */
    static IntUnaryOperator toPeriod(Cadence cadence) {
        return cadence == Cadence.MONTHLY
                ? day -> (int) LocalDate.ofEpochDay(day).withDayOfMonth(1).toEpochDay()
                : day -> day;
    }
}
