package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.Names;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.model.TradingCalendar;
import org.sidestock.text.Message;

/** Reads what is still to come from a list of purchase orders or transfer orders, or from today's list as it was exported. */
final class OpenOrderReader extends ListReader<OpenOrder> {
    private final CountedNote overdue = new CountedNote("workbook.overdue");
    private final CountedNote forTheDc = new CountedNote("lists.ordersForTheDc");
    private final CountedNote fromStores = new CountedNote("lists.fromStores");
    private final CountedNote arrivalsAssumed = new CountedNote("lists.arrivalsAssumed");
    private final CountedNote transfersDone = new CountedNote("lists.transfersDone");
    private final Map<String, Integer> storeIndex;
    private final TradingCalendar calendar;

    OpenOrderReader(ListSheet table, Inputs inputs, List<Message> notes) {
        super(OpenOrder.LIST, table, inputs, notes);
        this.storeIndex = inputs.network().indexByKey();
        this.calendar = TradingCalendar.of(inputs);
    }

    /** A receipt date or a bare Date may stand in for Arrives. An order date may not: every order would be overdue. */
    @Override
    Column sourceOf(Column column) {
        if (column.equals(Column.UNITS) && table.has(Qualifiers.OUTSTANDING)) {
            boolean yesOrNo = table.has(Column.UNITS) && !table.holds(Qualifiers.OUTSTANDING, InputCell::isNumber);
            return yesOrNo ? column : Qualifiers.OUTSTANDING;
        }
        if (!column.equals(Column.ARRIVES) || table.has(Column.ARRIVES)) {
            return column;
        }
        boolean bareDate = HeaderMatcher.isLabel(
                Column.DATE.label(),
                new NormalizedLabel(table.header(Column.DATE).name()));
        return table.has(Qualifiers.RECEIPT_DATE) ? Qualifiers.RECEIPT_DATE : bareDate ? Column.DATE : column;
    }

    @Override
    LocalDate datesExpectedFrom() {
        return sales.lastDay();
    }

    /** A line with nothing to come is left out first, since it often has no date. */
    @Override
    Optional<ListRow> parse(ListSheet.DataRow line, UsableUnits usable) {
        InputCell quantity = line.get(source(Column.UNITS)).filled(Column.UNITS);
        ItemLocation written = resolver.find(line.get(Column.STORE).name(), resolver.productAsWritten(line));
        long units = quantity.wholeUnits(usable.of(line, quantity, written), Column.UNITS);
        boolean givenAsZero = quantity.quantity() == 0 && !line.isBlank(source(Column.ARRIVES)) && !table.hasRoute();
        if (units == 0 && !givenAsZero) {
            return Optional.empty();
        }
        if (isTheDc(written.store())) {
            forTheDc.add(quantity, written, (double) units);
            return Optional.empty();
        }
        ListRow row = ListRow.BLANK
                .with(Column.STORE, value(line, Column.STORE))
                .with(Column.PRODUCT, value(line, Column.PRODUCT))
                .with(Column.UNITS, units);
        return arrival(line, ItemLocation.of(row), units).map(date -> row.with(Column.ARRIVES, date));
    }

    private boolean isTheDc(String site) {
        return !resolver.hasStore(site)
                && KnownNames.mayBeDc(site, inputs.network().dcName());
    }

    /** Beside an origin and a destination, a bare Date is the day of dispatch. Empty for a transfer that is over by now. */
    private Optional<LocalDate> arrival(ListSheet.DataRow line, ItemLocation place, long units) {
        LocalDate date = (LocalDate) value(line, Column.ARRIVES);
        if (!table.hasRoute()) {
            return Optional.of(date);
        }
        InputCell origin = line.get(DistancePairs.FROM);
        boolean transfer = table.known().find(Column.STORE, origin.name()).isPresent();
        if (source(Column.ARRIVES).equals(Column.DATE)) {
            date = arrivalAfterDispatch(date, place, transfer);
            if (transfer && !date.isAfter(sales.lastDay())) {
                transfersDone.add(origin, place, (double) units);
                return Optional.empty();
            }
            arrivalsAssumed.add(line.get(Column.DATE), place, (double) units);
        }
        if (transfer) {
            fromStores.add(origin, place, (double) units);
        }
        return Optional.of(date);
    }

    /** An order waits for the store's next delivery day, and nothing arrives while the store is closed. */
    private LocalDate arrivalAfterDispatch(LocalDate dispatch, ItemLocation place, boolean transfer) {
        Integer index = storeIndex.get(Names.key(place.store()));
        Store store =
                index == null ? Store.named(place.store()) : inputs.network().store(index);
        LocalDate day = dispatch.plusDays(
                transfer ? inputs.settingsOf(place.product()).whole(Setting.TRANSFER_TIME) : store.leadTime());
        while (!transfer
                && !store.deliveryDays().isEmpty()
                && !store.deliveryDays().contains(day.getDayOfWeek())) {
            day = day.plusDays(1);
        }
        return day.plusDays(calendar.closedDays(store.name()).daysUntilOpen(day.toEpochDay()));
    }

    @Override
    void checkLine(ListSheet.DataRow line, OpenOrder order) {
        if (order.units() > 0 && !order.arrives().isAfter(sales.lastDay())) {
            overdue.add(line.get(source(Column.ARRIVES)), ItemLocation.of(order));
        }
    }

    @Override
    void checkList() {
        Stream.of(overdue, forTheDc, arrivalsAssumed, transfersDone, fromStores).forEach(note -> note.addTo(notes));
    }
}
