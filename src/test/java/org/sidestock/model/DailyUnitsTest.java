package org.sidestock.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DailyUnitsTest {
    private final DailyUnits units = DailyUnits.of(new long[][] {{0, 255, 128}, {256, 10_000_000_000L, 1}});

    @Test
    void smallAndLargeQuantitiesReadBackAsTheyWere() {
        assertThat(IntStream.range(0, 6).mapToLong(cell -> units.get(cell / 3, cell % 3)))
                .containsExactly(0L, 255L, 128L, 256L, 10_000_000_000L, 1L);
    }

    @Test
    void daysThatWereCutOffCannotBeRead() {
        for (int store : List.of(0, 1)) {
            assertThatThrownBy(() -> units.firstDays(2).get(store, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
