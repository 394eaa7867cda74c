package org.sidestock.study.today;

import java.time.LocalDate;

/**
 * When a line must be ordered, and from when its units can be sold.
 *
 * @param provisional whether its order day is still to come
 */
public record Timing(LocalDate orderBy, LocalDate arrives, boolean provisional) {}
