package org.sidestock.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;

class NeverSoldWeekdaysTest {
    private static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);

    private static StoreSales store(String name, IntPredicate sells) {
        return new StoreSales(
                name,
                Fixtures.daily(
                        MONDAY,
                        IntStream.range(0, 56)
                                .mapToDouble(day -> sells.test(day) ? 3 : 0)
                                .toArray()),
                Series.EMPTY);
    }

    @Test
    void aWeekdayWithoutSalesIsOfferedUntilItIsClosedButNotForAStoreThatSeldomSells() {
        Inputs inputs = Inputs.of(
                "",
                new Sales(
                        MONDAY,
                        MONDAY.plusDays(55),
                        Cadence.DAILY,
                        List.of(new ProductSales(
                                "",
                                List.of(
                                        store("Six days", day -> day % 7 != 6),
                                        store("Always", day -> true),
                                        store("Seldom", day -> day % 3 == 0 && day % 7 != 6))))));
        Weekdays sunday = Weekdays.of(DayOfWeek.SUNDAY);

        assertThat(NeverSoldWeekdays.of(inputs)).isEqualTo(Map.of("Six days", sunday));
        assertThat(NeverSoldWeekdays.of(
                        inputs.withNetwork(inputs.network().withEveryStore(store -> store.withClosedWeekdays(sunday)))))
                .isEmpty();
    }
}
