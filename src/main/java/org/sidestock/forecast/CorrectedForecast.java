package org.sidestock.forecast;

/** The file's forecast, bias-corrected and combined with the forecast from sales by learned weights. */
final class CorrectedForecast implements DemandForecast {
    /** Limits the pull of the forecast from sales, because the file may know of a promotion or a closure. */
    private static final double MAX_RATIO_TO_FILE = 1.5;

    private final Forecast file;
    private final ForecastTable fromSales;
    private final Timeline timeline;
    private final int stores;
    private final int bands;
    /** By period, store and band. */
    private final char[] fileWeights;
    /** By period and store: the share of demand on days with a file forecast of zero, to be forecast from sales. */
    private final char[] unforecastShares;
    /** By period and band. */
    private final double[] salesWeights;

    CorrectedForecast(Forecast file, ForecastTable fromSales, Timeline timeline, int stores) {
        this.file = file;
        this.fromSales = fromSales;
        this.timeline = timeline;
        this.stores = stores;
        this.bands = timeline.bandEnds.length;
        this.salesWeights = new double[(timeline.periods.at(timeline.days) + 1) * bands];
        this.fileWeights = new char[salesWeights.length * stores];
        this.unforecastShares = new char[fileWeights.length / bands];
    }

    /** The forecast from sales, clamped around the file's. Before any sale, it is the file's. */
    private static double clampToFile(double fromFile, double fromSales) {
        return fromSales == 0
                ? fromFile
                : Math.max(fromFile / MAX_RATIO_TO_FILE, Math.min(fromFile * MAX_RATIO_TO_FILE, fromSales));
    }

    double fromFile(int store, int from, int to) {
        return file.expected(store, from, to - from);
    }

    /** Stores a series' combination weights for a period, and returns its predictors by band. */
    double[][] correct(SeriesState series, int period, Ensemble[] ensembles) {
        int day = timeline.periods.start(period);
        int at = period * stores + series.store;
        unforecastShares[at] = Quantizer.encodeAmount(series.unforecastShare());
        double[][] predictors = new double[bands][];
        double salesBefore = 0;
        for (int band = 0; band < bands; band++) {
            int to = timeline.bandStart(period, band + 1);
            double fileUnits = fromFile(series.store, timeline.bandStart(period, band), to);
            double salesUntil = fromSales.expected(series.store, day, to - day);
            predictors[band] = new double[] {
                fileUnits,
                fileUnits * series.bias(0),
                fileUnits * series.bias(1),
                clampToFile(fileUnits, salesUntil - salesBefore)
            };
            salesBefore = salesUntil;
            NonNegativeRidge regression = ensembles[band].fileRegression();
            fileWeights[at * bands + band] =
                    Quantizer.encodeAmount(regression.predict(new double[] {1, series.bias(0), series.bias(1), 0}));
            salesWeights[period * bands + band] = regression.predict(new double[] {0, 0, 0, 1});
        }
        return predictors;
    }

    @Override
    public double expected(int store, int day, int days) {
        int period = timeline.periods.at(day);
        double sum = 0;
        double salesBefore = 0;
        for (int band = 0, from = day; from < day + days; band++) {
            int to = timeline.bandEnd(period, band, day + days);
            double fileUnits = fromFile(store, from, to);
            double salesUntil = fromSales.expected(store, day, to - day);
            sum += Quantizer.decodeAmount(fileWeights[(period * stores + store) * bands + band]) * fileUnits
                    + salesWeights[period * bands + band] * clampToFile(fileUnits, salesUntil - salesBefore);
            salesBefore = salesUntil;
            from = to;
        }
        double unforecast = Quantizer.decodeAmount(unforecastShares[period * stores + store]);
        return sum + unforecast * (salesBefore - sum);
    }

    @Override
    public double variance(int store, int day, int days, double expected) {
        return fromSales.variance(store, day, days, expected);
    }

    @Override
    public int warmUpDays() {
        return file.warmUpDays();
    }

    @Override
    public double laterVariance(int store, int day, int from, int to, double expected) {
        return fromSales.laterVariance(store, day, from, to, expected);
    }
}
