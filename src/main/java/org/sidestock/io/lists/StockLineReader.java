package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.model.Column;
import org.sidestock.model.StockLine;
import org.sidestock.text.Message;

/** Reads the quantities of a stock report's line as whole single units, and notes those that it had to adjust. */
final class StockLineReader {
    private final ListSheet list;
    private final UsableUnits usable;
    private final LocalDate lastDay;
    private final CountedNote inTransitByStatus = new CountedNote("lists.inTransitByStatus");
    private final CountedNote negative = new CountedNote("workbook.negativeStock");
    private final CountedNote fractional = new CountedNote("workbook.fractionalStock");

    StockLineReader(ListSheet list, UsableUnits usable, LocalDate lastDay) {
        this.list = list;
        this.usable = usable;
        this.lastDay = lastDay;
    }

    StockLine read(StockLayout.Entry entry, ItemLocation place) {
        ListSheet.DataRow line = entry.line();
        long counted = units(entry.onHand(), usable.of(line, entry.onHand(), place), StockLine.ON_HAND, place);
        long onItsWay = usable.isInTransit(line) ? counted : 0;
        if (onItsWay > 0) {
            inTransitByStatus.add(entry.onHand(), place, (double) onItsWay);
        }
        InputCell waiting = line.get(StockLine.WAITING);
        return new StockLine(
                place.store(),
                place.product(),
                counted - onItsWay,
                onItsWay + converted(line, StockLine.IN_TRANSIT, place),
                units(waiting, waiting.quantity(), StockLine.WAITING, place),
                arrivesInDays(line));
    }

    long converted(ListSheet.DataRow line, Column column, ItemLocation place) {
        InputCell field = line.get(column);
        return units(field, usable.inSingleUnits(line, field, field.quantity(), place), column, place);
    }

    private long units(InputCell field, double given, Column column, ItemLocation place) {
        double units = Math.floor(Math.max(0, given));
        if (units != given) {
            (given < 0 ? negative : fractional).add(field, place);
        }
        return field.wholeUnits(units, column);
    }

    /** An ETA may be a number of days or a date. Of two readings the sooner that lies ahead holds, but 05.04. has the day first. */
    private int arrivesInDays(ListSheet.DataRow line) {
        InputCell field = line.get(list.has(StockLine.ARRIVES_IN) ? StockLine.ARRIVES_IN : Column.ARRIVES);
        ParsedDate date = field.sheet().dateOf(field.cell());
        if (date == null) {
            return field.isBlank() ? 0 : (int) field.number(StockLine.ARRIVAL_DAYS, StockLine.ARRIVES_IN::label);
        }
        long today = lastDay.toEpochDay();
        return (int) LongStream.of(
                        date.dayFirst(),
                        date.dotted() && date.dayFirst() != ParsedDate.NONE ? date.dayFirst() : date.monthFirst())
                .map(day -> day - today)
                .filter(days -> StockLine.ARRIVAL_DAYS.contains((double) days))
                .min()
                .orElse(0);
    }

    void addNotesTo(List<Message> notes) {
        Stream.of(inTransitByStatus, negative, fractional).forEach(note -> note.addTo(notes));
    }
}
