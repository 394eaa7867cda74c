package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventColumnsTest extends SalesFileTestBase {
    private static Map<String, List<Double>> drivers(SalesReading reading) {
        Map<String, List<Double>> values = new LinkedHashMap<>();
        reading.sales()
                .products()
                .get(0)
                .stores()
                .get(0)
                .drivers()
                .forEach((driver, series) -> values.put(
                        driver.name() + " " + driver.kind(),
                        IntStream.range(0, series.size())
                                .mapToObj(series::quantity)
                                .toList()));
        return values;
    }

    @Test
    void rowsWithoutUnitsArePlansAndDoNotExtendTheHistory() {
        SalesReading reading = read("""
Date,Store,Units,Closed,Price,On promotion,StateHoliday,Weather
2025-03-01,North,4,no,2.5,-,0,1
2025-03-02,North,0,yes,2.5,x,a,0
2025-03-03,North,,no,1.5,Yes,Easter Monday,1
""");
        assertThat(reading.sales().lastDate()).isEqualTo("2025-03-02");
        assertThat(drivers(reading))
                .containsExactly(
                        entry("Open OPEN", List.of(1.0, 0.0, 1.0)),
                        entry("Price PRICE", List.of(2.5, 2.5, 1.5)),
                        entry("On promotion FLAG", List.of(0.0, 1.0, 1.0)),
                        entry("StateHoliday FLAG", List.of(0.0, 1.0, 1.0)));
        assertThat(reading.unusedColumns()).containsExactly("Weather");
    }

    @Test
    void aColumnCanBeAddedAndDetectionTurnedOff() {
        String file = "日期,门店,销量,促销,下雨\n2025-03-01,北店,4,是,否\n2025-03-02,北店,5,否,是";
        assertThat(drivers(read(file, ImportChoices.DETECT.withEvents(List.of("下雨")))))
                .containsOnlyKeys("促销 FLAG", "下雨 FLAG");
        assertThat(drivers(read(file, ImportChoices.DETECT.withEvents(List.of("", "下雨")))))
                .containsExactly(entry("下雨 FLAG", List.of(0.0, 1.0)));
        assertThatThrownBy(() -> read(file, ImportChoices.DETECT.withEvents(List.of("Snow"))))
                .hasMessageContaining("Snow");
    }

    @Test
    void aDaysLinesGiveTheirMeanPriceAndAnyYes() {
        assertThat(
                        drivers(
                                read(
                                        "Date,Store,Product,Qty,Price,Promo\n2025-03-01,North,Tea,1,2,0\n2025-03-01,North,Tea,1,4,1\n2025-03-02,North,Tea,1,0,0")))
                .containsExactly(entry("Price PRICE", List.of(3.0)), entry("Promo FLAG", List.of(1.0, 0.0)));
    }

    @Test
    void aFlagBesideStoresAcrossIsNoStore() {
        SalesReading reading = read("Date,North,South,Display\n2025-03-01,4,7,0\n2025-03-02,5,9,1\n2025-03-03,,,1");
        assertThat(reading.sales().storeNames()).containsExactly("North", "South");
        assertThat(drivers(reading)).containsExactly(entry("Display FLAG", List.of(0.0, 1.0, 1.0)));
    }

    @Test
    void closedDaysAreNoGaps() {
        String rows = IntStream.rangeClosed(1, 31)
                .mapToObj(day -> "2025-03-%1$02d,South,5,1\n2025-03-%1$02d,North,%2$s"
                        .formatted(day, (day > 10 && day < 18) || day > 26 ? ",0" : "6,1"))
                .collect(Collectors.joining("\n"));
        assertThat(read("Date,Store,Units,Open\n" + rows).notes()).isEmpty();
    }

    @Test
    void aTotalRowDoesNotHideAnEventColumn() {
        assertThat(drivers(read("Date,Store,Units,Open\n2025-03-01,North,4,1\n2025-03-02,North,5,1\nTotal,,9,2")))
                .containsExactly(entry("Open OPEN", List.of(1.0, 1.0)));
    }
}
