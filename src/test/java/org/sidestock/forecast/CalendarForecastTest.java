package org.sidestock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.Cadence;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Effect;
import org.sidestock.model.History;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.model.TextSetting;
import org.sidestock.model.Weekdays;
import org.sidestock.optimize.ResampledHistory;
import org.sidestock.study.SalesForecast;

class CalendarForecastTest {
    private static final LocalDate FIRST = LocalDate.of(2023, 1, 2);
    private static final DemandDriver PROMOTION = new DemandDriver("Promotion", DemandDriver.Kind.FLAG);
    private static final DemandDriver PRICE = new DemandDriver("Price", DemandDriver.Kind.PRICE);
    /** A day whose value is not a number has no row. */
    private static Series series(int days, IntToDoubleFunction value) {
        int[] held = IntStream.range(0, days)
                .filter(day -> !Double.isNaN(value.applyAsDouble(day)))
                .toArray();
        return new Series(
                Arrays.stream(held).map(day -> day + (int) FIRST.toEpochDay()).toArray(),
                Arrays.stream(held).mapToDouble(value).toArray());
    }

    private static StoreSales store(String name, Series sold, Map<DemandDriver, Series> drivers) {
        return new StoreSales(name, sold, Series.EMPTY, Series.EMPTY, drivers);
    }

    private static Inputs inputs(int days, StoreSales... stores) {
        return Inputs.of(
                "",
                new Sales(
                        FIRST,
                        FIRST.plusDays(days - 1L),
                        Cadence.DAILY,
                        List.of(new ProductSales("Tea", List.of(stores)))));
    }

    private static Inputs inputs(int days, IntToDoubleFunction units, CalendarEvent... events) {
        return inputs(days, store("A", series(days, units), Map.of())).withEvents(List.of(events));
    }

    private static CalendarEvent event(int from, int to, Effect effect) {
        return new CalendarEvent("Fair", FIRST.plusDays(from), FIRST.plusDays(to), "", "", "", effect);
    }

    private static double on(Inputs inputs, ForecastKind kind, int store, int day) {
        Forecast forecast = Forecasts.of(inputs).of("Tea", kind);
        int today = inputs.sales().days();
        return forecast.expected(store, today, day - today + 1) - forecast.expected(store, today, day - today);
    }

    private static double plan(Inputs inputs, int day) {
        return on(inputs, ForecastKind.PLAN, 0, day);
    }

    private static double noise(int day) {
        return 0.9 + 0.2 * new SplittableRandom(day).nextDouble();
    }

    private static boolean promoted(int day) {
        return day / 7 % 4 == 3;
    }

    @ParameterizedTest
    @EnumSource(ForecastKind.class)
    void closedAndIgnoredDaysTeachNothing(ForecastKind kind) {
        Inputs inputs = inputs(
                70,
                day -> day >= 63 ? 3 : day >= 56 ? 80 : 20,
                event(56, 62, Effect.IGNORE),
                event(63, 71, Effect.CLOSED));
        assertThat(on(inputs, kind, 0, 71)).isZero();
        assertThat(on(inputs, kind, 0, 72)).isCloseTo(20, within(0.7));
        History history = Forecasts.of(inputs).history("Tea");
        assertThat(history.demand(0, 65)).isZero();
        assertThat(history.notes())
                .singleElement()
                .satisfies(note -> assertThat(note.english()).contains("2023-03-06"));
    }

    @ParameterizedTest
    @EnumSource(ForecastKind.class)
    void anAdjustmentDividesPastDaysAndMultipliesComingOnes(ForecastKind kind) {
        Inputs plain = inputs(70, day -> 10 + day % 5);
        Inputs doubled = inputs(70, day -> (10 + day % 5) * (day >= 60 ? 2 : 1), event(60, 72, Effect.adjustment(1)));
        assertThat(on(doubled, kind, 0, 72)).isCloseTo(2 * on(plain, kind, 0, 72), within(1e-9));
        assertThat(on(doubled, kind, 0, 73)).isCloseTo(on(plain, kind, 0, 73), within(1e-9));
    }

    @Test
    void anAdjustmentOfComingDaysRelearnsNothing() {
        Inputs plain = inputs(70, day -> 11);
        HistoryCheck learned = Forecasts.of(plain).check();
        assertThat(Forecasts.of(plain.withEvents(List.of(event(70, 75, Effect.adjustment(0.4)))))
                        .check())
                .isSameAs(learned);
        assertThat(Forecasts.of(plain.withEvents(List.of(event(69, 75, Effect.adjustment(0.4)))))
                        .check())
                .isNotSameAs(learned);
    }

    @Test
    void weeklySalesAreSpreadOverOpenDays() {
        Inputs weekly = Inputs.of(
                "",
                new Sales(
                        FIRST,
                        FIRST.plusWeeks(9),
                        Cadence.WEEKLY,
                        List.of(new ProductSales(
                                "Tea",
                                List.of(store("A", series(70, day -> day % 7 == 0 ? 60 : Double.NaN), Map.of()))))));
        Inputs closed = weekly.withNetwork(
                weekly.network().withEveryStore(store -> store.withClosedWeekdays(Weekdays.parse("Sun"))));
        History history = Forecasts.of(closed).history("Tea");
        assertThat(IntStream.range(0, 7).mapToLong(day -> history.demand(0, day)))
                .containsExactly(10L, 10L, 10L, 10L, 10L, 10L, 0L);
        assertThat(plan(closed, 70)).isCloseTo(10, within(0.3));
        assertThat(plan(closed, 76)).isZero();
    }

    @Test
    void anEventIsLearnedByNameAndLeavesTheBaseline() {
        Inputs inputs =
                inputs(70, day -> day >= 63 ? 120 : 20, event(63, 69, Effect.LEARNED), event(77, 80, Effect.LEARNED));
        assertThat(plan(inputs, 70)).isCloseTo(20, within(2.5));
        assertThat(plan(inputs, 78)).isCloseTo(120, within(18.0));
        assertThat(Forecasts.of(inputs).effects())
                .singleElement()
                .satisfies(effect -> assertThat(effect.sentence().english()).matches("Fair: \\+4\\d\\d%, from 7 days"));
        assertThat(Forecasts.of(inputs).check().anomalies()).isEmpty();
        assertThat(Forecasts.of(inputs).notes()).isEmpty();
    }

    @Test
    void anEventWithNothingToLearnFromHasNoEffectAndIsNoted() {
        Inputs inputs = inputs(70, day -> 10 + day % 5, event(72, 75, Effect.LEARNED));
        assertThat(plan(inputs, 73)).isCloseTo(plan(inputs(70, day -> 10 + day % 5), 73), within(1e-3));
        assertThat(Forecasts.of(inputs).notes())
                .singleElement()
                .satisfies(note -> assertThat(note.english()).contains("Fair"));
    }

    @Test
    void aPromotionIsBorrowedFromOtherStoresAndHasAWiderSpread() {
        Inputs inputs = inputs(
                154,
                store(
                        "A",
                        series(154, day -> 100 * noise(day) * (promoted(day) ? 2 : 1)),
                        Map.of(PROMOTION, series(182, day -> promoted(day) ? 1 : 0))),
                store(
                        "B",
                        series(154, day -> 50 * noise(-day)),
                        Map.of(PROMOTION, series(182, day -> day >= 154 && promoted(day) ? 1 : 0))));
        assertThat(plan(inputs, 157)).isCloseTo(100, within(8.0));
        assertThat(plan(inputs, 164)).isCloseTo(200, within(16.0));
        assertThat(on(inputs, ForecastKind.PLAN, 1, 164)).isCloseTo(100, within(15.0));
        DemandForecast plan = Forecasts.of(inputs).plan("Tea");
        assertThat(plan.laterVariance(0, 154, 164, 165, 100))
                .isGreaterThan(1.2 * plan.laterVariance(0, 154, 157, 158, 100));
    }

    @Test
    void aPlannedPriceCutRaisesTheForecast() {
        Inputs inputs = inputs(
                154,
                store(
                        "A",
                        series(154, day -> noise(day) * (promoted(day) ? 150 : 100)),
                        Map.of(PRICE, series(182, day -> promoted(day) ? 4 : 5))));
        assertThat(plan(inputs, 164) / plan(inputs, 157)).isCloseTo(1.5, within(0.15));
    }

    @Test
    void aPriceOnDaysWithASaleAloneTellsNothingOfThatSale() {
        IntPredicate sells = day -> new SplittableRandom(day).nextInt(4) == 0;
        IntFunction<Inputs> withLastPrice = price -> inputs(
                141,
                store(
                        "A",
                        series(141, day -> day == 140 || sells.test(day) ? 2 : Double.NaN),
                        Map.of(
                                PRICE,
                                series(141, day -> day == 140 ? price : sells.test(day) ? 4 + day % 2 : Double.NaN))));
        assertThat(Forecasts.of(withLastPrice.apply(2)).plan("Tea").expected(0, 140, 1))
                .isEqualTo(Forecasts.of(withLastPrice.apply(5)).plan("Tea").expected(0, 140, 1));
    }

    @Test
    void eachStoresResponseToAHolidayIsLearned() {
        HolidayRegion region = HolidayRegion.parse("DE-BW");
        Set<Integer> off = region.holidays(FIRST, FIRST.plusYears(2)).stream()
                .map(holiday -> (int) ChronoUnit.DAYS.between(FIRST, holiday.date()))
                .collect(Collectors.toSet());
        Inputs inputs = TextSetting.HOLIDAYS.applied(
                inputs(
                        490,
                        store("A", series(490, day -> off.contains(day) ? Double.NaN : 100 * noise(day)), Map.of()),
                        store("B", series(490, day -> (off.contains(day) ? 200 : 100) * noise(-day)), Map.of())),
                "DE-BW");
        int ascension = (int) ChronoUnit.DAYS.between(FIRST, LocalDate.of(2024, 5, 9));
        assertThat(plan(inputs, ascension)).isLessThan(3);
        assertThat(on(inputs, ForecastKind.PLAN, 1, ascension)).isCloseTo(200, within(30.0));
        assertThat(Forecasts.of(inputs).check().anomalies()).isEmpty();
    }

    @Test
    void aLongGapInTheRowsOfAnOpenColumnIsAClosure() {
        Inputs inputs = inputs(
                140,
                store(
                        "A",
                        series(70, day -> 20),
                        Map.of(
                                new DemandDriver("Open", DemandDriver.Kind.OPEN),
                                series(160, day -> day < 70 || day >= 145 ? 1 : Double.NaN))),
                store("B", series(140, day -> 20), Map.of()));
        assertThat(plan(inputs, 144)).isZero();
        assertThat(plan(inputs, 145)).isCloseTo(20, within(1.0));
    }

    @ParameterizedTest
    @EnumSource(ForecastKind.class)
    void aForecastOfSomeDaysIsUsedAsItStands(ForecastKind kind) {
        Inputs inputs =
                inputs(70, new StoreSales("A", series(70, day -> 10), series(73, day -> day < 70 ? Double.NaN : 33)));
        assertThat(on(inputs, kind, 0, 72)).isCloseTo(33, within(1e-9));
        assertThat(on(inputs, kind, 0, 73)).isCloseTo(on(inputs(70, day -> 10), kind, 0, 73), within(1e-9));
        assertThat(Forecasts.of(inputs).history("Tea").notes()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(ForecastKind.class)
    void laterSalesNeverChangeAnEarlierForecast(ForecastKind kind) {
        IntFunction<Forecast> until = days -> Forecasts.of(TextSetting.HOLIDAYS
                        .applied(
                                inputs(
                                        days,
                                        store(
                                                "A",
                                                series(
                                                        days,
                                                        day -> noise(day)
                                                                * (promoted(day) ? 50 : 30)
                                                                * (day >= 115 ? 3 : 1)),
                                                Map.of(
                                                        PROMOTION,
                                                        series(200, day -> promoted(day) ? 1 : 0),
                                                        PRICE,
                                                        series(200, day -> day % 11 < 3 ? 4 : 5)))),
                                "DE-BW")
                        .withEvents(List.of(
                                event(40, 45, Effect.LEARNED),
                                event(118, 125, Effect.LEARNED),
                                event(110, 120, Effect.adjustment(0.3)),
                                event(130, 131, Effect.CLOSED))))
                .of("Tea", kind);
        Forecast early = until.apply(115);
        Forecast late = until.apply(170);
        for (int day = 28; day <= 115; day++) {
            assertThat(late.expected(0, day, 30)).isEqualTo(early.expected(0, day, 30));
        }
    }

    @Test
    void aResampledDayBringsItsCalendarAndClosedDatesStayClosed() {
        History history = Forecasts.of(inputs(
                        70,
                        day -> day / 7 == 5 ? 40 : 20,
                        event(35, 41, Effect.adjustment(1)),
                        event(60, 60, Effect.CLOSED)))
                .history("Tea");
        History resampled = ResampledHistory.history(
                history,
                IntStream.range(0, 84).map(day -> day < 56 ? day : 35 + day % 7).toArray(),
                store -> 1);
        DemandForecast plan = Histories.forecastOf(resampled);
        assertThat(resampled.demand(0, 60)).isZero();
        assertThat(plan.expected(0, 60, 1)).isZero();
        assertThat(plan.expected(0, 61, 1)).isCloseTo(40, within(1.5));
    }

    @Test
    void theSalesForecastIsThePlansWithABand() {
        Inputs inputs = inputs(
                        70,
                        store("A", series(70, day -> 100 * noise(day)), Map.of()),
                        store("B", series(70, day -> 50 * noise(day)), Map.of()))
                .withEvents(List.of(event(71, 71, Effect.CLOSED)));
        SalesForecast forecast = new SalesForecast(inputs, 3);
        List<SalesForecast.Period> own = forecast.byStore("Tea").get(0).periods();
        assertThat(own.stream().mapToDouble(SalesForecast.Period::expected).sum())
                .isCloseTo(Forecasts.of(inputs).plan("Tea").expected(0, 70, 3), within(1e-9));
        assertThat(own.get(1)).isEqualTo(new SalesForecast.Period(FIRST.plusDays(71), 1, 0, 0, 0, 0));
        assertThat(own.get(0).p50())
                .isStrictlyBetween(own.get(0).p10(), own.get(0).p90());
        assertThat(forecast.total(List.of("Tea"), null).get(0).expected()).isCloseTo(150, within(10.0));
    }
}
