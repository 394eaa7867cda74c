package org.sidestock.simulation;

import java.util.OptionalLong;

/** A run day by day, of one product or summed over a range. */
public interface DailyRecord {
    StoreDay at(int day, int store);

    double costSoFar(int day);

    /** At the close of this day; empty where the DC is unlimited. */
    OptionalLong dcStock(int day);
}
