package org.sidestock.io.sales;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Cadence;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.text.Message;

/**
 * Puts forecasts on the periods of the sales, so that a weekly forecast beside daily sales counts once and not seven
 * times. Their dates show what period they are for, and their size beside the sales must confirm it.
 */
final class ForecastPeriods {
    private static final double MEAN_MONTH_DAYS = 365.25 / 12;

    private final Sales sales;
    private final Cadence ofDates;
    private final List<StoreSales> forecast;

    private ForecastPeriods(Sales sales, Cadence ofDates) {
        this.sales = sales;
        this.ofDates = ofDates;
        this.forecast = sales.products().stream()
                .flatMap(product -> product.stores().stream())
                .filter(store -> !store.forecast().isEmpty())
                .toList();
    }

    /** @param ofDates how far apart the forecasts' dates are */
    static Sales aligned(Sales sales, Cadence ofDates, List<Message> notes) {
        if (!sales.hasForecast()) {
            return sales;
        }
        ForecastPeriods periods = new ForecastPeriods(sales, ofDates);
        Cadence ofFigures = periods.ofFigures();
        if (ofFigures == sales.cadence() && days(ofDates) >= days(ofFigures)) {
            return sales;
        }
        notes.add(Message.of(
                ofFigures == ofDates ? "import.forecastPeriods" : "import.forecastRepeated",
                ofFigures.label(),
                sales.cadence().label()));
        int shift = periods.endsWeeks() ? -6 : 0;
        return sales.withEachSeries(
                (product, store) -> store.withForecast(periods.aligned(store.forecast(), ofFigures, shift)));
    }

    private static double days(Cadence cadence) {
        return switch (cadence) {
            case DAILY -> 1;
            case WEEKLY -> 7;
            case MONTHLY -> MEAN_MONTH_DAYS;
        };
    }

    /** The period that one figure is for. */
    private Cadence ofFigures() {
        if (days(ofDates) > days(sales.cadence())) {
            // A day's forecast may be given only once a week.
            return daysOfSales() < Math.sqrt(days(ofDates) * days(sales.cadence())) ? sales.cadence() : ofDates;
        }
        double size = ofDates == sales.cadence() ? days(ofDates) * sizeOnSameDates() : daysOfSales();
        return Stream.of(Cadence.WEEKLY, Cadence.MONTHLY)
                .filter(longer -> days(longer) > days(ofDates)
                        && Math.abs(Math.log(size / days(longer))) < Math.log(Thresholds.FORECAST_SIZE_TOLERANCE))
                .filter(longer -> forecast.stream().allMatch(store -> changesOnlyBetween(longer, store.forecast())))
                .findFirst()
                .orElse(ofDates);
    }

    /** How many days of sales a forecast's figure comes to. */
    private double daysOfSales() {
        double figures = forecast.stream()
                .mapToDouble(
                        store -> store.forecast().total() / store.forecast().size())
                .sum();
        return figures
                / (forecast.stream()
                                .mapToDouble(store -> store.actual().total())
                                .sum()
                        / sales.days());
    }

    /** A till has no row, and so no forecast, on a day without sales; such days must not count against the forecast. */
    private double sizeOnSameDates() {
        double figures = 0;
        double sold = 0;
        for (StoreSales store : forecast) {
            figures += store.forecast().total()
                    / store.forecast().size()
                    * store.actual().size();
            sold += store.actual().total();
        }
        return figures / sold;
    }

    private static boolean changesOnlyBetween(Cadence periods, Series figures) {
        int[] changes = IntStream.range(1, figures.size())
                .filter(entry -> figures.quantity(entry) != figures.quantity(entry - 1))
                .toArray();
        return periods == Cadence.MONTHLY
                ? Arrays.stream(changes)
                        .allMatch(entry -> figures.date(entry).getMonth()
                                != figures.date(entry - 1).getMonth())
                : IntStream.range(1, changes.length)
                        .allMatch(at -> figures.epochDay(changes[at]) - figures.epochDay(changes[at - 1] - 1) > 7);
    }

    /** A weekly figure that first comes on the seventh day of daily sales stands at the end of its week. */
    private boolean endsWeeks() {
        return ofDates == Cadence.WEEKLY
                && sales.cadence() == Cadence.DAILY
                && forecast.stream()
                        .allMatch(store -> store.forecast()
                                .date(0)
                                .equals(sales.firstDate().plusDays(6)));
    }

    /** A period that the forecast covers in part gets the mean of the days that it does cover. */
    private Series aligned(Series figures, Cadence ofFigures, int shift) {
        SortedMap<Integer, DoubleSummaryStatistics> byPeriod = new TreeMap<>();
        for (int entry = 0; entry < figures.size(); entry++) {
            LocalDate date = figures.date(entry).plusDays(shift);
            double aDay = figures.quantity(entry) / ofFigures.daysFrom(date.withDayOfMonth(1));
            date.datesUntil(date.plusDays(ofDates.daysFrom(date)))
                    .forEach(day -> byPeriod.computeIfAbsent(periodOf(day), key -> new DoubleSummaryStatistics())
                            .accept(aDay));
        }
        SortedMap<Integer, Double> aligned = new TreeMap<>();
        byPeriod.forEach((first, days) ->
                aligned.put(first, days.getAverage() * sales.cadence().daysFrom(LocalDate.ofEpochDay(first))));
        return Series.of(aligned);
    }

    private int periodOf(LocalDate day) {
        LocalDate first = switch (sales.cadence()) {
            case DAILY -> day;
            case WEEKLY ->
                day.with(TemporalAdjusters.previousOrSame(sales.firstDate().getDayOfWeek()));
            case MONTHLY -> day.withDayOfMonth(1);
        };
        return (int) first.toEpochDay();
    }
}
