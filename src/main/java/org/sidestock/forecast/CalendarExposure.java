package org.sidestock.forecast;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Limits;

/**
 * The cumulative exposure of a product's series with their closed days and learned effects, as known in each step. Rows
 * are computed on demand and kept in a direct-mapped cache of bounded size, so a query takes constant amortised time.
 */
final class CalendarExposure {
    /** The step and three more weeks: most queries end within these days. */
    private static final int MIN_DAYS = 28;

    static final class Row {
        final int step;
        /** Cumulative, by days from the step's start. */
        final float[] exposure;
        /** The same, with each day weighted by how far its learned effects are from none. Empty without any. */
        final float[] uncertain;

        Row(int step, float[] exposure, float[] uncertain) {
            this.step = step;
            this.exposure = exposure;
            this.uncertain = uncertain;
        }
    }

    interface Maker {
        Row make(int store, int step, int days);
    }

    private final AtomicReferenceArray<@Nullable Row> rows;
    private final int slots;
    private final int stores;
    private final Maker maker;
    /** @param slots how many steps are kept for each store */
    CalendarExposure(int stores, int slots, Maker maker) {
        this.rows = new AtomicReferenceArray<>(stores * slots);
        this.slots = slots;
        this.stores = stores;
        this.maker = maker;
    }
    /** It covers at least these days from the step's start. */
    Row row(int store, int step, int days) {
        // A simulation asks for all stores in one step, so those lie together.
        int at = (step < slots ? step : step % slots) * stores + store;
        Row row = rows.get(at);
        if (row == null || row.step != step || row.exposure.length <= days) {
            row = maker.make(
                    store,
                    step,
                    days <= MIN_DAYS ? MIN_DAYS : Math.min(days + days / 2, Math.max(days, Limits.HORIZON_DAYS)));
            rows.lazySet(at, row);
        }
        return row;
    }
}
