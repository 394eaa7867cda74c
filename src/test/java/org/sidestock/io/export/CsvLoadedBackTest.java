package org.sidestock.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.io.lists.Sample;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Weekdays;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Language;
import org.sidestock.tools.SampleGenerator;

class CsvLoadedBackTest {
    private static final Inputs INPUTS = SampleGenerator.of(Sample.TEACHING);

    @TempDir
    Path folder;

    private void assertLoadsBack(Inputs inputs) {
        Today today = Fixtures.today(inputs, Policy.of(Models.NEAREST, 7, 7, 7))
                .withSentEarly(Set.copyOf(inputs.network().storeNames()));
        assertThat(today.trucksToSend()).hasSizeGreaterThan(1);
        for (CsvLayout layout : List.of(ReadyLayout.PLAIN.layout(), CsvLayout.DEFAULT)) {
            Path file = folder.resolve("list.csv");
            TodayCsv.write(file, today, layout, Language.ENGLISH, List.of());
            // A transfer that arrives at once is over, unless the file gives its arrival.
            Map<String, Long> sent = today.trucksToSend().stream()
                    .flatMap(truck -> truck.lines().stream())
                    .filter(line -> line.arrives().isAfter(today.date()) || layout.has(CsvColumn.ARRIVES::equals))
                    .collect(Collectors.groupingBy(
                            line -> line.to() + " " + line.arrives(), Collectors.summingLong(ListLine::units)));
            assertThat(ListFiles.load(inputs, List.of(file)).inputs().openOrders().stream()
                            .collect(Collectors.groupingBy(
                                    order -> order.store() + " " + order.arrives(),
                                    Collectors.summingLong(OpenOrder::units))))
                    .as(layout.fields().get(0).header())
                    .isEqualTo(sent);
        }
    }

    @Test
    void sidestocksOwnCsvIsReadAsOpenOrders() {
        assertLoadsBack(INPUTS);
    }

    @Test
    void ordersArriveOnTheDeliveryDaysAndAfterClosedDays() {
        Network network = INPUTS.network();
        assertLoadsBack(INPUTS.withNetwork(
                network.withStore(1, network.store(1).withDeliveryDays(Weekdays.of(DayOfWeek.FRIDAY)))
                        .withStore(2, network.store(2).withClosedWeekdays(Weekdays.of(DayOfWeek.TUESDAY)))));
    }
}
