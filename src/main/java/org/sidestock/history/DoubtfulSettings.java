package org.sidestock.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.History;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Questions settings that are allowed, but can hardly be meant. */
public final class DoubtfulSettings {
    /** Perishable goods can cost more than their worth to hold for a year, but hardly several times that. */
    private static final double MAX_HOLDING_RATE = 3;

    private static final double DAYS_IN_A_YEAR = 365;

    private DoubtfulSettings() {}

    public static List<Message> of(Settings settings, History history) {
        List<Message> notes = new ArrayList<>();
        double rate = settings.get(Setting.HOLDING_RATE);
        if (rate > MAX_HOLDING_RATE) {
            notes.add(Message.of(
                    "history.doubt.holdingRate",
                    Setting.HOLDING_RATE.label(),
                    Figures.plain(rate),
                    Figures.plain(100 * rate),
                    Figures.plain(rate / 100)));
        }
        int review = settings.whole(Setting.REVIEW_PERIOD);
        int cover = settings.whole(Setting.MAXIMUM_COVER);
        if (review > cover) {
            notes.add(Message.of("history.doubt.reviewPeriod", review, cover));
        }
        double pack = settings.get(Setting.CASE_PACK);
        if (pack > 1 && pack > bestYearlySales(history)) {
            notes.add(Message.of("history.doubt.casePack", Figures.plain(pack)));
        }
        return notes;
    }

    private static double bestYearlySales(History history) {
        long most = IntStream.range(0, history.stores().size())
                .mapToLong(store -> IntStream.range(0, history.days())
                        .mapToLong(day -> history.sold(store, day))
                        .sum())
                .max()
                .orElse(0);
        return (double) most * DAYS_IN_A_YEAR / history.days();
    }
}
