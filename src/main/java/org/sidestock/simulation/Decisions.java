package org.sidestock.simulation;

import java.util.List;

/** One review day's transfers and orders, with each store's s and S in units. */
public record Decisions(List<Event> events, List<Long> reorderPoints, List<Long> orderUpToLevels) {}
