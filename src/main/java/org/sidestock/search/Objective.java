package org.sidestock.search;

/** Scores a point. It is called from several threads at once, and must not keep or change the array. */
public interface Objective {
    Score score(int[] point);
}
