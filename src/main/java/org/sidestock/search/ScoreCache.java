package org.sidestock.search;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Remembers the points already scored. It saves time and never changes a result. */
public final class ScoreCache implements Objective {
    /** About 30 MB: beyond it, new points are scored but not kept. */
    private static final int MAX_BYTES = 30 << 20;

    private static final int BYTES_PER_ENTRY = 110;

    private final Objective objective;
    private final Map<Key, Score> scores = new ConcurrentHashMap<>();

    public ScoreCache(Objective objective) {
        this.objective = objective;
    }

    @Override
    public Score score(int[] point) {
        Score known = scores.get(new Key(point));
        if (known != null) {
            return known;
        }
        Score score = objective.score(point);
        if (scores.size() < MAX_BYTES / (BYTES_PER_ENTRY + Integer.BYTES * point.length)) {
            scores.put(new Key(point.clone()), score);
        }
        return score;
    }

    private static final class Key {
        private final int[] point;

        Key(int[] point) {
            this.point = point;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && Arrays.equals(point, that.point);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int value : point) {
                hash = hash * 0x9E3779B1 + value;
            }
            return hash;
        }
    }
}
