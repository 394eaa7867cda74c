package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.sales.Term;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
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

    /** "All" is as good as a blank, unless something has that name. */
    @Override
    Optional<ListRow> parse(ListSheet.DataRow line, UsableUnits units) {
        ListRow row = ListRow.BLANK;
        for (Column column : CalendarEvent.LIST.schema().columns()) {
            if (!CalendarEvent.LIST.schema().optional().contains(column)
                    || !(line.isBlank(column)
                            || meansAll(column, line.get(column).name()))) {
                row = row.with(column, value(line, column));
            }
        }
        ListRow read = row;
        // The dates are refused at To, and whatever else is wrong is so for its effect.
        line.get(CalendarEvent.TO).checked(() -> CalendarEvent.LIST.toLine(read.with(CalendarEvent.EFFECT, null)));
        line.get(CalendarEvent.EFFECT).checked(() -> CalendarEvent.LIST.toLine(read));
        return Optional.of(read);
    }

    private boolean meansAll(Column column, String text) {
        return Term.ALL.is(new NormalizedLabel(text))
                && switch (column.type()) {
                    case STORE -> !resolver.hasStore(text);
                    case PRODUCT -> sales.productNames().stream().noneMatch(name -> Names.same(name, text));
                    case CATEGORY ->
                        ProductDetails.categories(inputs).stream().noneMatch(name -> Names.same(name, text));
                    default -> false;
                };
    }

    /** An earlier event is replaced by one of the same name in the file, if it is not over yet or the two overlap. */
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
