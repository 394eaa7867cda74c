package org.sidestock.io.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sidestock.model.Catalog;
import org.sidestock.report.SendingWords;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.DoubtfulLine;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ListValue;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.Today;

/** Today's list in JSON. Scripts rely on these names: add to them, and never change one. */
final class TodayJson {
    private TodayJson() {}

    /** The whole range's list, by delivery and trip. */
    static Json of(Today today) {
        Catalog codes = today.inputs().sales().catalog();
        ListValue value = ListValue.of(today);
        return commonFields(today)
                .with("summary", TodayWords.summary(today))
                .with("orderValue", value.orders())
                .with("transferValue", value.transfers())
                .with("stockValue", value.stockNow())
                .with("stockValueAfter", value.stockAfter())
                .with("usualWeekValue", value.usualWeek())
                .with(
                        "checkFirst",
                        DoubtfulLine.of(today).stream()
                                .map(doubtful -> new Json()
                                        .with("reason", id(doubtful.reason()))
                                        .with("product", doubtful.line().product())
                                        .with("to", doubtful.line().to())
                                        .with("units", doubtful.line().units())
                                        .with("message", SendingWords.doubt(today, doubtful))))
                .with(
                        "attention",
                        today.alerts().stream()
                                .map(alert -> new Json()
                                        .with("kind", id(alert.kind()))
                                        .with("product", alert.product())
                                        .with("site", alert.site())
                                        .with("units", alert.units())
                                        .with("date", alert.date())
                                        .with("message", TodayWords.alert(today, alert))))
                .with(
                        "trucks",
                        today.trucksGoing().stream()
                                .map(truck -> new Json()
                                        .with("type", truck.trip() ? "trip" : "delivery")
                                        .with("from", truck.from())
                                        .with("to", truck.to())
                                        .with("fromCode", codes.ofStore(truck.from()))
                                        .with("toCode", codes.ofStore(truck.to()))
                                        .with("orderBy", truck.orderBy())
                                        .with("arrives", truck.arrives())
                                        .with("provisional", !today.isDue(truck))
                                        .with("units", truck.units())
                                        .with("cost", truck.cost())
                                        .with("gain", truck.gain())
                                        .with(
                                                "lines",
                                                made(truck.lines())
                                                        .map(line -> withLineFields(
                                                                new Json()
                                                                        .with("product", line.product())
                                                                        .with(
                                                                                "productCode",
                                                                                codes.ofProduct(line.product())),
                                                                today,
                                                                line)))));
    }

    /** One product's part. */
    static Json of(Today today, ProductDay product, List<ListLine> lines) {
        return commonFields(today)
                .with(
                        "actions",
                        made(lines)
                                .map(line -> withLineFields(
                                        new Json()
                                                .with("type", line.isTransfer() ? "transfer" : "order")
                                                .with("from", line.from())
                                                .with("to", line.to()),
                                        today,
                                        line)))
                .with(
                        "stores",
                        product.levels().stream()
                                .map(store -> new Json()
                                        .with("store", store.store())
                                        .with("onHand", store.onHand())
                                        .with("inTransit", store.inTransit())
                                        .with("waitingCustomers", store.waitingCustomers())
                                        .with("reorderDays", store.reorderDays())
                                        .with("reorderPoint", store.reorderPoint())
                                        .with("coverDays", store.coverDays())
                                        .with("orderUpTo", store.orderUpTo())
                                        .with("min", store.min())
                                        .with("max", store.max())));
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Json commonFields(Today today) {
        return new Json()
                .with("date", today.date())
                .with("model", today.model().id())
                .with("outOfDate", today.outOfDate());
    }

    private static Stream<ListLine> made(List<ListLine> lines) {
        return lines.stream().filter(line -> line.units() > 0);
    }

    private static Json withLineFields(Json json, Today today, ListLine line) {
        return json.with("units", line.units())
                .with("proposedUnits", line.event().units())
                .with("value", line.value())
                .with("provisional", !today.isDue(line))
                .with("horizonDays", line.need().days())
                .with("expectedDemand", line.need().mean())
                .with("cost", line.cost())
                .with("gain", line.gain())
                .with("reason", TodayWords.reason(today, line));
    }
}
