package org.sidestock.io.sales;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sidestock.model.Cadence;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.text.Message;

/** Counts what the user should know about the sales as they were read: gaps, fractions and returns. */
final class ImportWarnings {

    private long fractions;
    private long belowZero;

    void count(StoreSales sales) {
        Series actual = sales.actual();

        for (int entry = 0; entry < actual.size(); entry++) {
            double quantity = actual.quantity(entry);
            fractions += Math.abs(quantity - Math.rint(quantity)) > 1e-9 ? 1 : 0;
            belowZero += quantity < -1e-9 ? 1 : 0;
        }
    }

    static String named(StoreSales sales, String product) {
        return (sales.store() + " " + product).strip();
    }

    List<Message> notes(Sales sales, int distinctDates) {
        List<Message> notes = new ArrayList<>();
        switch (sales.cadence()) {
            case WEEKLY -> notes.add(Message.of("import.weekly"));
            case MONTHLY -> notes.add(Message.of("import.monthly"));
            case DAILY -> {}
        }
        SalesGaps gaps = new SalesGaps(sales);
        long periods = switch (sales.cadence()) {
            case DAILY -> sales.days();
            case WEEKLY -> Math.max(distinctDates, sales.days() / 7);
            case MONTHLY -> ChronoUnit.MONTHS.between(sales.firstDate(), sales.lastDate()) + 1;
        };

        count(
                notes,
                sales.cadence() == Cadence.DAILY ? "import.missingDays" : "import.missingPeriods",
                gaps.missingRows(periods));
        count(notes, "import.fractions", fractions);
        count(notes, "import.returns", belowZero);
        notes.addAll(gaps.notes());
        noteLookAlikes(sales.storeNames(), notes);

        return notes;
    }

    private static void noteLookAlikes(List<String> stores, List<Message> notes) {
        Map<String, String> byLetters = new HashMap<>();
        for (String store : stores) {
            String other = byLetters.putIfAbsent(Names.key(store).replaceAll("[\\p{P}\\p{S} ]", ""), store);
            if (other != null) {
                notes.add(Message.of("import.lookAlikes", other, store));
                return;
            }
        }
    }

    static void count(List<Message> notes, String key, long count) {
        if (count > 0) {
            notes.add(Message.of(key, count));
        }
    }
}
