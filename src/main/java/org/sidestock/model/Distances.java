package org.sidestock.model;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * Kilometres from site to site, where site 0 is the DC and site i + 1 is store i. An edited copy shares its unchanged
 * rows with the original, which keeps undo cheap.
 */
public final class Distances {
    /** No transfer may take this direction. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;
    /** Not given yet. Test for it with {@link #isKnown}. */
    public static final double UNKNOWN = Double.NaN;

    public static final Interval RANGE = new Interval(0, 1_000_000, false);

    private final double[][] km;

    private Distances(double[][] km) {
        this.km = km;
    }

    /** Gives the distance between two sites. */
    public interface Source {
        double km(int from, int to);
    }

    /** The source is never asked for the way from a site to itself, which is zero. */
    public static Distances of(int sites, Source source) {
        double[][] km = new double[sites][sites];
        for (int from = 0; from < sites; from++) {
            for (int to = 0; to < sites; to++) {
                km[from][to] = from == to ? 0 : checked(from, source.km(from, to));
            }
        }
        return new Distances(km);
    }

    /** Whether this is how a user writes {@link #CLOSED}. */
    public static boolean saysClosed(String text) {
        return Set.of("x", "×").contains(Names.key(text));
    }

    /** As a user would write it. */
    public static String text(double km) {
        return Double.isNaN(km) ? "" : km == CLOSED ? "x" : Figures.plain(km);
    }

    public static Distances unknown(int sites) {
        return of(sites, (from, to) -> UNKNOWN);
    }

    private static double checked(int from, double km) {
        if (km == CLOSED && from == 0) {
            throw BadInputException.of("model.closedFromDc");
        }
        if (km != CLOSED && !Double.isNaN(km)) {
            RANGE.check(km, () -> Message.of("model.distance"));
        }
        return km;
    }

    public int sites() {
        return km.length;
    }

    public double km(int from, int to) {
        return km[from][to];
    }

    public boolean isKnown(int from, int to) {
        return !Double.isNaN(km[from][to]);
    }

    public boolean isClosed(int from, int to) {
        return km[from][to] == CLOSED;
    }

    /** With these rows in place of its own. A null row stays as it is. */
    public Distances withRows(double[] @Nullable [] changed) {
        double[][] rows = km.clone();
        for (int row = 0; row < rows.length; row++) {
            int from = row;
            double[] given = changed[row];
            if (given != null) {
                rows[row] = IntStream.range(0, rows.length)
                        .mapToDouble(to -> from == to ? 0 : checked(from, given[to]))
                        .toArray();
            }
        }
        return new Distances(rows);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Distances that && Arrays.deepEquals(km, that.km);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(km);
    }
}
