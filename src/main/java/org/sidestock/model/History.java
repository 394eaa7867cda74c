package org.sidestock.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.sidestock.text.Message;

/**
 * One product's demand in whole units for every store and day, with the file's forecast if it has one. Days count from
 * 0. A store's forecast has no gaps and may run past the last actual.
 */
public final class History {
    public static final int FULL_WARM_UP_DAYS = 28;
    private static final int WEEK = 7;

    private final LocalDate firstDate;
    private final List<String> stores;
    private final DailyUnits sold;
    private final DailyUnits demand;
    private final double[][] forecast;
    private final List<Message> notes;
    private final Cadence cadence;
    private final List<BitSet> ranOut;
    private final int warmUpDays;
    private final List<DemandCalendar> calendars;

    /** Daily sales. The arrays are by store, then day, and must not be changed. Without a forecast there are no forecast rows. */
    public History(
            LocalDate firstDate, List<String> stores, long[][] demand, double[][] forecast, List<Message> notes) {
        this(firstDate, stores, DailyUnits.of(demand), forecast, notes);
    }

    private History(
            LocalDate firstDate, List<String> stores, DailyUnits sold, double[][] forecast, List<Message> notes) {
        this(
                firstDate,
                stores,
                sold,
                sold,
                forecast,
                notes,
                Cadence.DAILY,
                List.of(),
                warmUpDays(sold.days(), forecast.length > 0),
                Collections.nCopies(stores.size(), DemandCalendar.NONE));
    }

    private History(
            LocalDate firstDate,
            List<String> stores,
            DailyUnits sold,
            DailyUnits demand,
            double[][] forecast,
            List<Message> notes,
            Cadence cadence,
            List<BitSet> ranOut,
            int warmUpDays,
            List<DemandCalendar> calendars) {
        this.firstDate = firstDate;
        this.stores = List.copyOf(stores);
        this.sold = sold;
        this.demand = demand;
        this.forecast = forecast;
        this.notes = List.copyOf(notes);
        this.cadence = cadence;
        this.ranOut = ranOut;
        this.warmUpDays = warmUpDays;
        this.calendars = calendars;
    }

    /** Four weeks where two more are left to cost; of a shorter history, whole weeks up to half of it. */
    private static int warmUpDays(int days, boolean hasForecast) {
        return hasForecast
                ? 0
                : days >= FULL_WARM_UP_DAYS + 2 * WEEK ? FULL_WARM_UP_DAYS : Math.max(1, days / 2 / WEEK) * WEEK;
    }

    /** Every store that has the product, in the file's order. It needs no network. */
    public static History of(Sales sales, String product) {
        List<StoreSales> stores = sales.product(product).stores();
        return new DailyExpansion(sales, sales.hasForecast())
                .expand(stores, Collections.nCopies(stores.size(), DemandCalendar.NONE));
    }

    public LocalDate firstDate() {
        return firstDate;
    }

    public LocalDate lastDate() {
        return firstDate.plusDays(days() - 1L);
    }

    public List<String> stores() {
        return stores;
    }

    public int days() {
        return demand.days();
    }

    public long demand(int store, int day) {
        return demand.get(store, day);
    }

    /** What the file says was sold, whatever demand has been estimated since. */
    public long sold(int store, int day) {
        return sold.get(store, day);
    }

    public boolean hasForecast() {
        return forecast.length > 0;
    }

    /** How many days the store's forecast covers: at least {@link #days}. */
    public int forecastDays(int store) {
        return forecast[store].length;
    }

    public double forecast(int store, int day) {
        return forecast[store][day];
    }

    /** What had to be assumed about missing forecasts, and about sales on closed days. */
    public List<Message> notes() {
        return notes;
    }

    /** The actuals of the first days alone. The forecast stays whole, since it was known ahead. */
    public History firstDays(int days) {

        return new History(
                firstDate,
                stores,
                sold.firstDays(days),
                demand.firstDays(days),
                forecast,
                notes,
                cadence,
                ranOut.stream().map(flags -> flags.get(0, days)).toList(),
                warmUpDays,
                calendars);
    }

    /** How the file dated its sales. Weekly and monthly ones are spread evenly over their days. */
    public Cadence cadence() {
        return cadence;
    }

    /** The first days, which only feed the built-in forecast. A history that is cut short keeps the whole one's. */
    public int warmUpDays() {
        return warmUpDays;
    }

    /** Whether the file says when stores ran out. */
    public boolean hasStockFlags() {
        return !ranOut.isEmpty();
    }

    /** On such a day, what was sold is only a floor on demand. */
    public boolean ranOut(int store, int day) {
        return hasStockFlags() && ranOut.get(store).get(day);
    }

    /** The same days with other demand, by store and then day. The array must not be changed. */
    public History withDemand(long[][] changed) {
        return new History(
                firstDate,
                stores,
                sold,
                DailyUnits.of(changed),
                forecast,
                notes,
                cadence,
                ranOut,
                warmUpDays,
                calendars);
    }

    /**
     * With what the file says of how its sales were recorded.
     *
     * @param flags by store, the days on which it ran out; none at all if the file does not say
     */
    public History asRecorded(Cadence recordedBy, List<BitSet> flags) {
        return new History(firstDate, stores, sold, demand, forecast, notes, recordedBy, flags, warmUpDays, calendars);
    }

    /** With other sales for one store. Its demand changes only on the days whose sales do. */
    public History withSales(int store, long[] units) {
        long[] demanded = new long[units.length];
        Arrays.setAll(demanded, day -> units[day] == sold(store, day) ? demand(store, day) : units[day]);
        return new History(
                firstDate,
                stores,
                sold.with(store, units),
                demand.with(store, demanded),
                forecast,
                notes,
                cadence,
                ranOut,
                warmUpDays,
                calendars);
    }

    /** By store. */
    public List<DemandCalendar> calendars() {
        return calendars;
    }

    public DemandCalendar calendar(int store) {
        return calendars.get(store);
    }

    public History withCalendars(List<DemandCalendar> byStore) {
        return new History(firstDate, stores, sold, demand, forecast, notes, cadence, ranOut, warmUpDays, byStore);
    }
}
