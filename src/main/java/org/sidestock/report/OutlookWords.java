package org.sidestock.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sidestock.model.Cadence;
import org.sidestock.study.MarkedDays;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.outlook.SalesOutlook;
import org.sidestock.study.today.StockProjection;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The outlook's figures in sentences. */
public final class OutlookWords {
    private static final int MAX_MARKS_NAMED = 3;

    private OutlookWords() {}

    /** What sold or is expected in the periods that these days touch, and what marks them. Empty outside the outlook. */
    public static Optional<Message> days(SalesOutlook outlook, LocalDate from, LocalDate to) {
        List<SalesOutlook.Sold> past = outlook.past().stream()
                .filter(period -> !period.from().isAfter(to) && !period.to().isBefore(from))
                .toList();
        List<SalesOutlook.Expected> coming = outlook.coming().stream()
                .filter(period -> !period.from().isAfter(to) && !period.to().isBefore(from))
                .toList();
        List<Message> marks = outlook.marked().stream()
                .filter(days -> days.overlaps(from, to))
                .map(MarkedDays::name)
                .distinct()
                .limit(MAX_MARKS_NAMED)
                .toList();
        return (coming.isEmpty()
                        ? past.isEmpty() ? Optional.<Message>empty() : Optional.of(sold(past))
                        : Optional.of(expected(coming)))
                .map(figures ->
                        marks.isEmpty() ? figures : figures.then(Message.of("outlook.marks", Message.allOf(marks))));
    }

    private static Message sold(List<SalesOutlook.Sold> periods) {
        Message sold = Message.of(
                "outlook.sold",
                DayWords.span(
                        periods.get(0).from(), periods.get(periods.size() - 1).to()),
                periods.stream().mapToLong(SalesOutlook.Sold::units).sum());
        return periods.stream().anyMatch(period -> period.emptyShelves() > 0)
                ? sold.then(Message.of("outlook.wasEmpty"))
                : sold;
    }

    /** Percentiles do not add up, so only one period has them. */
    private static Message expected(List<SalesOutlook.Expected> periods) {
        SalesOutlook.Expected first = periods.get(0);
        Message days =
                DayWords.span(first.from(), periods.get(periods.size() - 1).to());
        double mean = periods.stream().mapToDouble(SalesOutlook.Expected::mean).sum();
        String units = Figures.decimal(mean, mean < 10 ? 1 : 0);
        return periods.size() == 1
                ? Message.of("outlook.expectedBetween", days, units, first.p10(), first.p90())
                : Message.of("outlook.expected", days, units);
    }

    public static Message unit(Cadence cadence) {
        return Message.of(
                switch (cadence) {
                    case DAILY -> "sales.unitsADay";
                    case WEEKLY -> "outlook.unitsAWeek";
                    case MONTHLY -> "outlook.unitsAMonth";
                });
    }

    /** When the stock runs out on its own, and then with all that is coming. */
    public static Message stock(StockProjection stock, OutlookScope scope) {
        List<Message> empty = emptyShelves(stock, stock.shelfAlone(), scope);
        Message alone = empty.isEmpty()
                ? course(stock, stock.shelfAlone(), "outlook.alone", scope)
                : stock.series() == 1
                        ? Message.of("outlook.isEmpty")
                        : Message.of("outlook.areEmpty", empty.size(), stock.series(), empty.get(0));
        StockProjection.Course supplied = stock.withProposal().orElse(stock.withOpenOrders());
        return supplied.equals(stock.shelfAlone())
                ? alone
                : alone.then(course(
                        stock,
                        supplied,
                        supplied.equals(stock.withOpenOrders()) ? "outlook.withOrders" : "outlook.withBoth",
                        scope));
    }

    private static Message course(
            StockProjection stock, StockProjection.Course course, String conditionKey, OutlookScope scope) {
        Message condition = Message.of(conditionKey);
        if (course.runOuts().isEmpty()) {
            return Message.of(
                    "outlook.lasts",
                    condition,
                    DayWords.day(stock.today().plusDays(course.units().size() - 1L)));
        }
        StockProjection.RunOut first = course.runOuts().get(0);
        if (first.date().equals(stock.today())) {
            return Message.of(
                    "outlook.staysEmpty",
                    condition,
                    emptyShelves(stock, course, scope).size());
        }
        return stock.series() == 1
                ? Message.of("outlook.runsOut", condition, DayWords.day(first.date()))
                : Message.of("outlook.firstRunsOut", condition, DayWords.day(first.date()), shelf(first, scope));
    }

    private static List<Message> emptyShelves(
            StockProjection stock, StockProjection.Course course, OutlookScope scope) {
        return course.runOuts().stream()
                .filter(runOut -> runOut.date().equals(stock.today()))
                .map(runOut -> shelf(runOut, scope))
                .toList();
    }

    private static Message shelf(StockProjection.RunOut runOut, OutlookScope scope) {
        return !scope.allProducts()
                ? Message.verbatim(runOut.store())
                : scope.allStores()
                        ? Message.of("study.productAt", runOut.product(), runOut.store())
                        : Message.verbatim(runOut.product());
    }
}
