package org.sidestock.forecast;

/**
 * The file's forecast, corrected for its past errors: scaled by how sales have run against it, and drawn toward the
 * forecast from sales alone as far as that has proved the better.
 */
final class CorrectedForecast implements DemandForecast {
    /** Where the file expects far more or less than the sales suggest, it may know of a promotion or a closure. */
    private static final double LARGEST_DOUBT = 1.5;

    private final Forecast file;
    private final RateTable fromSales;
    private final Timeline timeline;
    private final int stores;
    private final int bands;
    /** By period, store and band. */
    private final char[] fileWeights;
    /** By period and store: the share of demand that the file does not see, and that is forecast from sales alone. */
    private final char[] unforeseenShares;
    /** By period and band. */
    private final double[] salesWeights;

    CorrectedForecast(Forecast file, RateTable fromSales, Timeline timeline, int stores) {
        this.file = file;
        this.fromSales = fromSales;
        this.timeline = timeline;
        this.stores = stores;
        this.bands = timeline.bandEnds.length;
        this.salesWeights = new double[(timeline.periods.at(timeline.days) + 1) * bands];
        this.fileWeights = new char[salesWeights.length * stores];
        this.unforeseenShares = new char[fileWeights.length / bands];
    }

    /** The forecast from sales, kept within reach of the file's. Before any sale, it is the file's. */
    private static double near(double fromFile, double fromSales) {
        return fromSales == 0
                ? fromFile
                : Math.max(fromFile / LARGEST_DOUBT, Math.min(fromFile * LARGEST_DOUBT, fromSales));
    }

    double fromFile(int store, int from, int to) {
        return file.expected(store, from, to - from);
    }

    /** Writes down a shelf's weights for a period, and gives by band the guesses that they blend. */
    double[][] correct(Shelf shelf, int period, Blends[] blends) {
        int day = timeline.periods.start(period);
        int at = period * stores + shelf.store;
        unforeseenShares[at] = Packed.ofAmount(shelf.unforeseenShare());
        double[][] guesses = new double[bands][];
        double salesBefore = 0;
        for (int band = 0; band < bands; band++) {
            int to = timeline.bandStart(period, band + 1);
            double given = fromFile(shelf.store, timeline.bandStart(period, band), to);
            double salesUntil = fromSales.expected(shelf.store, day, to - day);
            guesses[band] = new double[] {
                given, given * shelf.bias(0), given * shelf.bias(1), near(given, salesUntil - salesBefore)
            };
            salesBefore = salesUntil;
            Blend blend = blends[band].ofFile();
            fileWeights[at * bands + band] =
                    Packed.ofAmount(blend.of(new double[] {1, shelf.bias(0), shelf.bias(1), 0}));
            salesWeights[period * bands + band] = blend.of(new double[] {0, 0, 0, 1});
        }
        return guesses;
    }

    @Override
    public double expected(int store, int day, int days) {
        int period = timeline.periods.at(day);
        double sum = 0;
        double salesBefore = 0;
        for (int band = 0, from = day; from < day + days; band++) {
            int to = timeline.bandEnd(period, band, day + days);
            double given = fromFile(store, from, to);
            double salesUntil = fromSales.expected(store, day, to - day);
            sum += Packed.amount(fileWeights[(period * stores + store) * bands + band]) * given
                    + salesWeights[period * bands + band] * near(given, salesUntil - salesBefore);
            salesBefore = salesUntil;
            from = to;
        }
        double unforeseen = Packed.amount(unforeseenShares[period * stores + store]);
        return sum + unforeseen * (salesBefore - sum);
    }

    @Override
    public double variance(int store, int day, int days, double expected) {
        return fromSales.variance(store, day, days, expected);
    }

    @Override
    public int warmUpDays() {
        return file.warmUpDays();
    }
}
