package org.sidestock.policy.plan;

import org.sidestock.forecast.Forecast;

/** Keeps a forecast's latest answers for each store. Weighing a day's trips asks for the same few again and again. */
final class RememberedForecast {
    private static final int SLOTS = 16;

    /** Room for the days of the longest forecast. */
    private static final int DAYS_BITS = 10;

    private final Forecast forecast;

    /** By store, then slot. */
    private final int[] questions;

    private final double[] answers;

    RememberedForecast(Forecast forecast, int stores) {
        this.forecast = forecast;
        questions = new int[stores * SLOTS];
        answers = new double[stores * SLOTS];
    }

    /** Over one day or more. */
    double expected(int store, int day, int days) {
        int slot = store * SLOTS + days % SLOTS;
        int question = (day << DAYS_BITS) + days;
        if (questions[slot] != question) {
            questions[slot] = question;
            answers[slot] = forecast.expected(store, day, days);
        }
        return answers[slot];
    }
}
