package org.sidestock.io.project;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.OpenOrder;
import org.sidestock.project.OrderLog;
import org.sidestock.study.today.CountSummary;
import org.sidestock.study.today.SentLine;
import org.sidestock.study.today.SentList;

/** What was sent and counted, as a project file holds it. */
record SavedLog(
        List<SavedSentList> sent,
        @Nullable SavedSentList exported,
        List<SavedCount> counts,
        SavedList settled,
        long replacedUnits) {
    record SavedCount(LocalDate date, int sellingLines, int emptyLines) {}

    /** A truck's lines, by column, since a year of lists has hundreds of thousands. */
    record SavedTruck(
            String from,
            String to,
            boolean transfer,
            LocalDate arrives,
            List<String> products,
            List<Long> proposed,
            List<Long> units,
            List<Long> served,
            List<Integer> horizonDays,
            List<Double> expectedDemand) {
        static SavedTruck of(List<SentLine> lines) {
            SentLine first = lines.get(0);
            return new SavedTruck(
                    first.from(),
                    first.to(),
                    first.transfer(),
                    first.arrives(),
                    Saved.each(lines, SentLine::product),
                    Saved.each(lines, SentLine::proposed),
                    Saved.each(lines, SentLine::units),
                    Saved.each(lines, SentLine::served),
                    Saved.each(lines, SentLine::horizonDays),
                    Saved.each(lines, SentLine::expectedDemand));
        }

        Stream<SentLine> restored() {
            return IntStream.range(0, products.size())
                    .mapToObj(at -> new SentLine(
                            products.get(at),
                            from,
                            to,
                            transfer,
                            proposed.get(at),
                            units.get(at),
                            served.get(at),
                            arrives,
                            horizonDays.get(at),
                            expectedDemand.get(at)));
        }
    }

    record SavedSentList(LocalDate date, @Nullable LocalDate countDate, double orderValue, List<SavedTruck> trucks) {
        static SavedSentList of(SentList list) {
            return new SavedSentList(
                    list.date(),
                    list.countDate(),
                    list.orderValue(),
                    list.lines().stream()
                            .collect(Collectors.groupingBy(
                                    line -> List.of(line.from(), line.to(), line.arrives()),
                                    LinkedHashMap::new,
                                    Collectors.toList()))
                            .values()
                            .stream()
                            .map(SavedTruck::of)
                            .toList());
        }

        SentList restored() {
            return new SentList(
                    date,
                    countDate,
                    orderValue,
                    trucks.stream().flatMap(SavedTruck::restored).toList());
        }
    }

    static SavedLog of(OrderLog log) {
        return new SavedLog(
                Saved.each(log.sent(), SavedSentList::of),
                Saved.ifGiven(log.exported(), SavedSentList::of),
                Saved.each(
                        log.counts(), count -> new SavedCount(count.date(), count.sellingLines(), count.emptyLines())),
                SavedList.of(OpenOrder.LIST, log.settled()),
                log.replacedUnits());
    }

    OrderLog restored() {
        return new OrderLog(
                Saved.each(sent, SavedSentList::restored),
                Saved.ifGiven(exported, SavedSentList::restored),
                Saved.each(counts, count -> new CountSummary(count.date(), count.sellingLines(), count.emptyLines())),
                settled.restored(OpenOrder.LIST),
                replacedUnits);
    }
}
