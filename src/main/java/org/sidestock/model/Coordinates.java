package org.sidestock.model;

import org.sidestock.text.Message;

/** A place on Earth, in degrees. */
public record Coordinates(double latitude, double longitude) {
    public static final Interval LATITUDES = new Interval(-90, 90, false);
    public static final Interval LONGITUDES = new Interval(-180, 180, false);

    private static final double EARTH_RADIUS_KM = 6371.0088;

    public Coordinates {
        LATITUDES.check(latitude, () -> Message.of("model.latitude"));
        LONGITUDES.check(longitude, () -> Message.of("model.longitude"));
    }

    /** The great-circle distance, to the metre. */
    public double kmTo(Coordinates other) {
        double north = StrictMath.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = StrictMath.sin(Math.toRadians(other.longitude - longitude) / 2);
        double narrowing = StrictMath.cos(Math.toRadians(latitude)) * StrictMath.cos(Math.toRadians(other.latitude));
        double halfChord = Math.sqrt(Math.min(1, north * north + narrowing * east * east));
        return Math.rint(2 * EARTH_RADIUS_KM * StrictMath.asin(halfChord) * 1000) / 1000;
    }
}
