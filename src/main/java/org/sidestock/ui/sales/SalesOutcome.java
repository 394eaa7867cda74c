package org.sidestock.ui.sales;

import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.ShortHistory;
import org.sidestock.io.sales.RowGroup;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Sales;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The sales as the import choices read them, with the totals and notes that the review shows. */
record SalesOutcome(
        SalesReading reading,
        List<Message> totals,
        Message days,
        boolean enoughDays,
        List<RowGroup> rowGroups,
        List<String> unusedColumns,
        List<Message> notes) {
    /** @param earlier the sales of the project that these update, if any */
    static SalesOutcome of(SalesReading read, @Nullable Sales earlier) {
        Sales sales = read.sales();
        List<Message> totals = List.of(
                Message.of("import.totalUnits", Figures.plain(sales.totalActual()), sales.firstDate(), sales.lastDay()),
                Message.of("import.totalStores", sales.storeNames().size(), Message.listOf(sales.storeNames())),
                sales.productNames().equals(List.of(""))
                        ? Message.of("import.oneProduct")
                        : Message.of(
                                "import.totalProducts", sales.products().size(), Message.listOf(sales.productNames())));
        Sales other = Objects.requireNonNullElse(earlier, sales);
        long span = 1
                + ChronoUnit.DAYS.between(
                        Collections.min(List.of(sales.firstDate(), other.firstDate())),
                        Collections.max(List.of(sales.lastDay(), other.lastDay())));
        boolean forecast = sales.hasForecast() || other.hasForecast();
        boolean enough = forecast || span >= ShortHistory.MIN_DAYS;
        Message days = Message.of(
                !enough
                        ? "import.tooFewDays"
                        : forecast || span >= ShortHistory.ADVISED_DAYS ? "import.enoughDays" : "import.fewDays",
                span,
                ShortHistory.MIN_DAYS,
                ShortHistory.ADVISED_DAYS);
        return new SalesOutcome(
                read,
                totals,
                earlier == null ? days : Message.of("import.daysWithProject", days),
                enough,
                read.rowGroups(),
                read.unusedColumns(),
                read.notes());
    }
}
