package org.sidestock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sidestock.forecast.Histories.exactly;
import static org.sidestock.forecast.Histories.flagged;
import static org.sidestock.forecast.Histories.poisson;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sidestock.model.Cadence;
import org.sidestock.model.History;

class ZeroRunsTest {
    private final History tenEmptyDays = exactly(2, 45, (store, day) -> store == 1 && day >= 20 && day < 30 ? 0 : 15);

    @Test
    void aSteadySellersEmptyDaysAreNamed() {
        assertThat(ZeroRuns.notes(Map.of("Tea", tenEmptyDays)))
                .singleElement()
                .asString()
                .contains("Once", "Tea at Store 1, from 2021-03-21 to 2021-03-30");
    }

    @Test
    void stockFlagsMakeTheNoteNeedless() {
        assertThat(ZeroRuns.notes(Map.of("Tea", flagged(tenEmptyDays, Cadence.DAILY, (store, day) -> false))))
                .isEmpty();
    }

    @Test
    void slowSellersLaunchesAndAShutChainAreNotStockOuts() {
        History slow = poisson(new Random(2), 100, 200, (store, day) -> 0.02 * store);
        History launchedAndDropped = exactly(2, 200, (store, day) -> store == 0 || (day > 50 && day < 150) ? 15 : 0);
        History shut = exactly(2, 200, (store, day) -> day > 80 && day < 95 ? 0 : 15);

        assertThat(ZeroRuns.notes(Map.of("Slow", slow, "Seasonal", launchedAndDropped)))
                .isEmpty();
        assertThat(ZeroRuns.notes(Map.of("", shut))).isEmpty();
    }
}
