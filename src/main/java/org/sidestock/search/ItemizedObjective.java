package org.sidestock.search;

import java.util.List;

/** Scores a point, and books a part of that score to each coordinate. It is called as an {@link Objective} is. */
@FunctionalInterface
public interface ItemizedObjective {
    record Itemized(Score total, List<Score> byCoordinate) {}

    Itemized score(int[] point);
}
