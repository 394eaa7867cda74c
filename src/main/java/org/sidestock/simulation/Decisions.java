package org.sidestock.simulation;

import java.util.List;

/** One product's transfers and orders on a review day, with each store's reorder point and order-up-to level in units. */
public record Decisions(List<Event> events, List<Long> reorderPoints, List<Long> orderUpToLevels) {}
