package org.sidestock.search;

/** A point with its score. */
public final class Candidate {
    private final int[] point;
    private final Score score;

    Candidate(int[] point, Score score) {
        this.point = point;
        this.score = score;
    }

    public static Candidate of(int[] point, Objective objective) {
        return new Candidate(point.clone(), objective.score(point));
    }

    /** A copy. */
    public int[] point() {
        return point.clone();
    }

    public Score score() {
        return score;
    }

    int hammingDistance(Candidate other) {
        int apart = 0;
        for (int i = 0; i < point.length; i++) {
            apart += point[i] == other.point[i] ? 0 : 1;
        }
        return apart;
    }

    /** The other if it is better, otherwise this. */
    public Candidate orBetter(Candidate other) {
        return other.score.beats(score) ? other : this;
    }
}
