package org.sidestock.policy;

import java.math.BigInteger;

/** Shares out a short DC in proportion to what was asked, in whole packs. Odd packs go to the largest remainders. */
final class Rationing {
    private final long casePack;
    private final long[] remainders;

    Rationing(int stores, long casePack) {
        this.casePack = casePack;
        this.remainders = new long[stores];
    }

    /** Fills the first entries of {@code granted} from those of {@code asked}, which are whole packs. Ties go to the first. */
    void share(long[] asked, int count, long available, long[] granted) {
        long total = 0;
        for (int i = 0; i < count; i++) {
            granted[i] = asked[i];
            total += asked[i];
        }
        if (total <= available) {
            return;
        }
        long packs = available / casePack;
        long packsAsked = total / casePack;
        long odd = packs;
        for (int i = 0; i < count; i++) {
            long own = asked[i] / casePack;
            long share = proportion(own, packs, packsAsked);
            // Both products may overflow, but their difference is small and so comes out right.
            remainders[i] = own * packs - share * packsAsked;
            granted[i] = share * casePack;
            odd -= share;
        }
        for (; odd > 0; odd--) {
            int largest = 0;
            for (int i = 1; i < count; i++) {
                largest = remainders[i] > remainders[largest] ? i : largest;
            }
            remainders[largest] = -1;
            granted[largest] += casePack;
        }
    }

    private static long proportion(long asked, long available, long total) {
        return total <= Integer.MAX_VALUE
                ? asked * available / total
                : BigInteger.valueOf(asked)
                        .multiply(BigInteger.valueOf(available))
                        .divide(BigInteger.valueOf(total))
                        .longValueExact();
    }
}
