package org.sidestock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sidestock.forecast.Histories.exactly;
import static org.sidestock.forecast.Histories.flagged;
import static org.sidestock.forecast.Histories.forecastOf;
import static org.sidestock.forecast.Histories.poisson;
import static org.sidestock.forecast.Histories.withForecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.model.Cadence;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.Limits;

class RangeForecastTest {
    private final Random random = new Random(7);

    private static List<History> range(int products, IntFunction<History> product) {
        return IntStream.range(0, products).mapToObj(product).toList();
    }

    private static List<DemandForecast> forecastsOf(List<History> range) {
        return RangeForecast.of(range, ForecastMethod.AUTOMATIC);
    }

    /** Every mean and variance, for a few horizons, as known on each day up to the last. */
    private static double[] answers(List<DemandForecast> forecasts, int stores, int lastDay) {
        List<Double> answers = new ArrayList<>();
        for (DemandForecast forecast : forecasts) {
            for (int store = 0; store < stores; store++) {
                for (int day = 0; day <= lastDay; day++) {
                    for (int days : new int[] {1, 9, 2 * Limits.COVER_DAYS}) {
                        answers.add(forecast.expected(store, day, days));
                        answers.add(forecast.variance(store, day, days));
                    }
                }
            }
        }
        return answers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Three products, the last with a forecast in the file. From a day on, sales or flags can be made to differ. */
    private static List<History> mixedRange(Cadence cadence, int otherSalesFrom, int otherFlagsFrom) {
        return range(3, product -> {
            History sales = exactly(
                    2,
                    460,
                    (store, day) -> (day * 31 + store * 17) % 13 % (3 + 4 * product) + (day < otherSalesFrom ? 0 : 9));
            return flagged(
                    product < 2 ? sales : withForecast(sales, (store, day) -> 4),
                    cadence,
                    (store, day) -> day % 100 == 50 || (day >= otherFlagsFrom && day % 2 == 1));
        });
    }

    @ParameterizedTest
    @CsvSource({"DAILY, AUTOMATIC", "DAILY, SMOOTHING", "WEEKLY, AUTOMATIC", "MONTHLY, AUTOMATIC"})
    void laterSalesAndStockFlagsChangeNoEarlierForecast(Cadence cadence, ForecastMethod method) {
        int day = 402;
        List<History> whole = mixedRange(cadence, 460, 460);
        List<History> cut =
                whole.stream().map(history -> history.firstDays(day)).toList();
        double[] known = answers(RangeForecast.of(cut, method), 2, day);

        assertThat(answers(RangeForecast.of(whole, method), 2, day)).isEqualTo(known);
        for (List<History> other : List.of(mixedRange(cadence, day, 460), mixedRange(cadence, 460, day))) {
            assertThat(answers(RangeForecast.of(other, method), 2, day)).isEqualTo(known);
            assertThat(answers(RangeForecast.of(other, method), 2, 460))
                    .isNotEqualTo(answers(RangeForecast.of(whole, method), 2, 460));
        }
    }

    @ParameterizedTest
    @EnumSource(Cadence.class)
    void wildSalesGiveFiniteAnswersThatGrowWithTheHorizon(Cadence cadence) {
        long[] sizes = {0, 1, 1000, Limits.UNITS_IN_A_DAY};
        List<History> range = range(8, product -> {
            History sales = exactly(
                    2,
                    400,
                    (store, day) -> random.nextInt(1 + 30 * store) == 0 ? sizes[random.nextInt(1 + product % 4)] : 0);
            return flagged(
                    product < 4 ? sales : withForecast(sales, (store, day) -> sizes[random.nextInt(4)]),
                    cadence,
                    (store, day) -> random.nextInt(60) == 0);
        });
        List<DemandForecast> forecasts = forecastsOf(range);

        assertThat(Arrays.stream(answers(forecasts, 2, 400))
                        .filter(value -> !(value >= 0 && Double.isFinite(value)))
                        .toArray())
                .isEmpty();
        for (DemandForecast forecast : forecasts) {
            assertThat(IntStream.range(0, 100)
                            .mapToDouble(days -> forecast.expected(0, 397, days))
                            .toArray())
                    .startsWith(0)
                    .isSorted();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2, 30})
    void theMeanAndTheVarianceMatchWhatThenHappens(double rate) {
        List<History> range = range(
                32,
                product -> poisson(
                        random, 10, 210, (store, day) -> rate * (0.5 + 0.1 * store) * (0.5 + random.nextDouble())));
        List<DemandForecast> forecasts = forecastsOf(range);
        for (int days : new int[] {1, 7}) {
            double demand = 0;
            double expected = 0;
            double squares = 0;
            double variance = 0;
            for (int series = 0; series < 320; series++) {
                History history = range.get(series / 10);
                DemandForecast forecast = forecasts.get(series / 10);
                int store = series % 10;
                for (int day = 70; day + days <= 210; day += days) {
                    long units = IntStream.range(day, day + days)
                            .mapToLong(at -> history.demand(store, at))
                            .sum();
                    demand += units;
                    expected += forecast.expected(store, day, days);
                    squares += Math.pow(units - forecast.expected(store, day, days), 2);
                    variance += forecast.variance(store, day, days);
                }
            }
            assertThat(expected).isCloseTo(demand, withinPercentage(5));
            assertThat(variance).isCloseTo(squares, withinPercentage(12));
        }
    }

    @Test
    void aStoreThatHasYetToSellASlowProductBorrowsItsRateFromTheOthers() {
        List<History> range = range(
                20,
                product ->
                        poisson(random, 8, 56, (store, day) -> product == 0 && store < 2 ? 0 : store == 0 ? 0.6 : 0.2));
        DemandForecast forecast = forecastsOf(range).get(0);

        assertThat(forecast.expected(1, 56, 7)).isCloseTo(0.7, within(0.5));
        assertThat(forecast.expected(0, 56, 7)).isGreaterThan(2 * forecast.expected(1, 56, 7));
    }

    @Test
    void aSlowSellerTakesItsWeekdaysFromTheRangeAndAFastOneKeepsItsOwn() {
        History ordinary = poisson(random, 6, 84, (store, day) -> day % 7 == 5 ? 300 : 100);
        History slow = poisson(random, 6, 84, (store, day) -> 0.03);
        History odd = poisson(random, 6, 84, (store, day) -> store == 0 && day % 7 == 5 ? 0 : 20);
        List<DemandForecast> forecasts = forecastsOf(List.of(ordinary, slow, odd));

        assertThat(forecasts.get(0).expected(0, 82, 1)).isCloseTo(300, withinPercentage(8));
        assertThat(forecasts.get(1).expected(1, 82, 1) / forecasts.get(1).expected(1, 82, 2))
                .isCloseTo(0.73, within(0.08));
        assertThat(forecasts.get(2).expected(0, 82, 1)).isLessThan(2);
        assertThat(forecasts.get(2).expected(1, 82, 1)).isCloseTo(20, withinPercentage(20));
    }

    @ParameterizedTest
    @EnumSource(names = {"DAILY", "WEEKLY"})
    void lastYearsPeakIsExpectedAgainAndLeavesNoMarkAfterIt(Cadence cadence) {
        History history = poisson(random, 4, 560, (store, day) -> day % 364 >= 140 && day % 364 < 168 ? 60 : 20)
                .asRecorded(cadence, List.of());
        DemandForecast forecast = forecastOf(history);

        assertThat(forecast.expected(0, 364 + 140, 28)).isCloseTo(60 * 28, withinPercentage(15));
        assertThat(forecast.expected(0, 364 + 175, 14)).isCloseTo(20 * 14, withinPercentage(20));
    }

    @Test
    void productsWithOppositeSeasonsEachGetTheirOwn() {
        List<DemandForecast> forecasts = forecastsOf(range(
                6,
                product -> poisson(
                                random,
                                3,
                                700,
                                (store, day) -> 6 + (product % 2 == 0 ? 5 : -5) * Math.sin(2 * Math.PI * day / 365))
                        .asRecorded(Cadence.WEEKLY, List.of())));

        // On day 546 both kinds sell 6 a day. Over the next six weeks one averages 7.7, and the other 4.3.
        double[] perDay = new double[2];
        for (int series = 0; series < 18; series++) {
            perDay[series / 3 % 2] += forecasts.get(series / 3).expected(series % 3, 546, 42) / 42 / 9;
        }
        assertThat(perDay).containsExactly(new double[] {4.3, 7.7}, within(0.9));
    }

    @Test
    void theDaysBeforeALaunchDoNotDragTheRateDown() {
        DemandForecast forecast = forecastOf(exactly(2, 120, (store, day) -> day < 60 + 40 * store ? 0 : 10));

        assertThat(forecast.expected(0, 60, 7)).isZero();
        assertThat(forecast.expected(0, 63, 7)).isCloseTo(70, withinPercentage(10));
        assertThat(forecast.expected(1, 107, 7)).isCloseTo(70, withinPercentage(30));
    }

    @Test
    void aNewStoresSlowSellersAreNotJudgedByTheDaysBeforeItOpened() {
        List<DemandForecast> forecasts = forecastsOf(range(
                60, product -> poisson(random, 4, 130, (store, day) -> store == 0 && day < 110 ? 0 : 0.15)));

        assertThat(forecasts.stream()
                        .mapToDouble(forecast -> forecast.expected(0, 130, 7))
                        .sum())
                .isCloseTo(60 * 0.15 * 7, withinPercentage(20));
    }

    @Test
    void theOrderOfALargeRangesProductsChangesNothing() {
        List<History> range =
                new ArrayList<>(range(50, product -> poisson(random, 20, 50, (store, day) -> 0.1 * product)));
        double lastProduct = forecastsOf(range).get(49).expected(3, 50, 14);
        Collections.reverse(range);

        assertThat(forecastsOf(range).get(0).expected(3, 50, 14)).isEqualTo(lastProduct);
    }

    @Test
    void aFadingProductIsFollowedDown() {
        List<History> range = range(6, product -> poisson(random, 6, 120, (store, day) -> 50 * Math.exp(-day / 35.0)));
        double comingWeek = IntStream.range(90, 97)
                .mapToDouble(day -> 50 * Math.exp(-day / 35.0))
                .sum();

        assertThat(forecastsOf(range).get(0).expected(0, 90, 7)).isCloseTo(comingWeek, withinPercentage(15));
    }

    @Test
    void aWeeksOwnDaysSayNothingUntilItHasEnded() {
        DemandForecast forecast =
                forecastOf(exactly(1, 84, (store, day) -> day < 70 ? 10 : 40).asRecorded(Cadence.WEEKLY, List.of()));

        assertThat(forecast.expected(0, 76, 1))
                .isEqualTo(forecast.expected(0, 70, 1), within(1e-9))
                .isCloseTo(10, within(0.1));
        assertThat(forecast.expected(0, 77, 1)).isGreaterThan(15);
    }

    @Test
    void aMonthsForecastGoesByItsLength() {
        // March to January, and February has 28 days.
        DemandForecast forecast =
                forecastOf(exactly(1, 337, (store, day) -> 10).asRecorded(Cadence.MONTHLY, List.of()));

        assertThat(forecast.expected(0, 337, 28)).isCloseTo(280, within(2.0));
    }

    @Test
    void aRightForecastInTheFileStaysAsItIs() {
        DemandForecast forecast =
                forecastOf(withForecast(poisson(random, 24, 400, (store, day) -> 5), (store, day) -> 5));

        assertThat(forecast.expected(0, 0, 4)).isCloseTo(20, within(0.02));
        for (int store = 0; store < 24; store++) {
            assertThat(forecast.expected(store, 400, 4)).isCloseTo(20, withinPercentage(3));
        }
        assertThat(IntStream.range(0, 24)
                                .mapToDouble(store -> forecast.variance(store, 400, 4))
                                .sum()
                        / 24)
                .isCloseTo(20, withinPercentage(8));
    }

    @Test
    void theFilesBiasIsLearntForEachStoreAndItsPromotionIsKept() {
        History sales = poisson(random, 4, 120, (store, day) -> store == 0 ? 130 : store == 1 ? 75 : 100);
        DemandForecast forecast = forecastOf(withForecast(sales, (store, day) -> day == 120 ? 500 : 100));

        assertThat(forecast.expected(0, 110, 7)).isCloseTo(910, withinPercentage(5));
        assertThat(forecast.expected(1, 110, 7)).isCloseTo(525, withinPercentage(5));
        assertThat(forecast.expected(2, 120, 1)).isGreaterThan(400);
    }

    @Test
    void errorsThatLastWidenTheSpreadOfALongHorizon() {
        double[][] byFortnight = new double[12][];
        Arrays.setAll(byFortnight, store -> random.doubles(20, 70, 130).toArray());
        DemandForecast lasting = forecastOf(withForecast(
                exactly(12, 280, (store, day) -> byFortnight[store][(day + store) / 15]), (store, day) -> 100));
        DemandForecast passing = forecastOf(withForecast(
                exactly(12, 280, (store, day) -> 70 + 60 * random.nextDouble()), (store, day) -> 100));

        assertThat(passing.variance(0, 280, 14) / passing.variance(0, 280, 1)).isCloseTo(14, within(4.0));
        assertThat(lasting.variance(0, 280, 14) / lasting.variance(0, 280, 1)).isGreaterThan(100);
    }

    @Test
    void aSlowSellerThatTheFileRoundsToNothingIsStillForecast() {
        DemandForecast forecast =
                forecastOf(withForecast(exactly(1, 120, (store, day) -> day % 3 == 0 ? 1 : 0), (store, day) -> 0));

        assertThat(forecast.expected(0, 120, 21)).isCloseTo(7, within(1.0));
    }

    @ParameterizedTest
    @EnumSource(names = "AUTOMATIC", mode = EnumSource.Mode.EXCLUDE)
    void aNamedMethodIsTheMean(ForecastMethod method) {
        History history = poisson(random, 10, 140, (store, day) -> 9);
        DemandForecast forecast = RangeForecast.of(List.of(history), method).get(0);

        assertThat(forecast.expected(1, 100, 10))
                .isEqualTo(Forecast.of(history, method).expected(1, 100, 10));
        assertThat(forecast.variance(1, 140, 1)).isCloseTo(10.5, within(3.5));
    }

    @Test
    void scaledErrorsScaleTheSpread() {
        History history = poisson(random, 1, 70, (store, day) -> 9);
        DemandForecast forecast = forecastOf(history);

        assertThat(forecast.withScaledError(history, 0).expected(0, 50, 1))
                .isCloseTo((double) history.demand(0, 50), within(1e-9));
        assertThat(forecast.withScaledError(history, 2).variance(0, 50, 5)).isEqualTo(4 * forecast.variance(0, 50, 5));
    }
}
