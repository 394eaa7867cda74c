package org.sidestock.model;

import org.sidestock.text.Message;

/** How the built-in forecast is made, for a product whose file has none. */
public enum ForecastMethod {
    AUTOMATIC("automatic", "model.forecast.automatic"),
    WEEKDAY_MEAN("weekday-mean", "model.forecast.weekdayMean"),
    SMOOTHING("smoothing", "model.forecast.smoothing"),
    INTERMITTENT("intermittent", "model.forecast.intermittent");

    private final String id;
    private final String labelKey;

    ForecastMethod(String id, String labelKey) {
        this.id = id;
        this.labelKey = labelKey;
    }

    /** Its name on the command line and in JSON. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
