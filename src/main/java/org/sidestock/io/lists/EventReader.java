package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.Names;
import org.sidestock.text.Message;

/** Reads events. A file of coming ones must not erase the past ones, from which their effects are learned. */
final class EventReader extends ListReader<CalendarEvent> {
    EventReader(ListSheet table, Inputs inputs, List<Message> notes) {
        super(CalendarEvent.LIST, table, inputs, notes);
    }

    @Override
    LocalDate datesExpectedUntil() {
        return sales.lastDay().plusDays(ListDates.MAX_DAYS_AHEAD);
    }

    /** An event goes if the file has its name, and it is not over yet or shares a day with one of that name. */
    @Override
    List<ListRow> keptBeside(List<ListRow> read) {
        Map<String, List<CalendarEvent>> byName = read.stream()
                .map(CalendarEvent.LIST::toLine)
                .collect(Collectors.groupingBy(event -> Names.key(event.name())));
        return CalendarEvent.LIST.toRows(inputs.events().stream()
                .filter(old -> byName.getOrDefault(Names.key(old.name()), List.of()).stream()
                        .noneMatch(given -> old.to().isAfter(sales.lastDay())
                                || !(old.to().isBefore(given.from())
                                        || old.from().isAfter(given.to()))))
                .toList());
    }
}
