package org.sidestock.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.sidestock.optimize.Rearranged;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;

/** Makes other histories that might have been, from whole weeks of the real one: the same weeks for every store and product. */
final class Resampling {
    static final int WEEK = 7;

    private final RangeHorizon real;
    private final int warmUp;
    private final int weeks;

    Resampling(RangeHorizon real) {
        this.real = real;
        Horizon shortest = Collections.min(real.products(), Comparator.comparingInt(Horizon::days));
        this.warmUp = shortest.daysBefore();
        this.weeks = shortest.days() / WEEK;
    }

    int weeks() {
        return weeks;
    }

    /** A week brings its forecast with it. The built-in forecast is made again, after the real warm-up. */
    RangeHorizon draw(SplittableRandom random) {
        int longestCover = real.products().stream()
                .mapToInt(product -> product.costs().maximumCover)
                .max()
                .orElseThrow();
        int[] source = new int[real.products().get(0).scenario().history().days() + longestCover];
        int week = 0;
        for (int day = 0; day < source.length; day++) {
            int costed = day - warmUp;
            week = costed >= 0 && costed % WEEK == 0 ? random.nextInt(weeks) : week;
            source[day] = costed < 0 ? day : warmUp + week * WEEK + costed % WEEK;
        }
        return real.over(product -> Rearranged.history(product.scenario().history(), source, store -> 1));
    }
}
