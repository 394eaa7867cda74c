package org.sidestock.policy;

/**
 * Finds the entry with the most units, ties to the first, without looking at every entry again after a change. It is a
 * knock-out tournament in an array. Units and entry share one long, so a match is one comparison.
 */
public final class Ranking {
    public static final int NOBODY = -1;

    /** Room for {@link Limits#STORES}. */
    private static final int ENTRY_BITS = 11;

    private static final int ENTRY_MASK = (1 << ENTRY_BITS) - 1;

    /** Node i is the winner of nodes 2i and 2i + 1; the entries themselves follow the matches. */
    private final long[] nodes;

    private int entries;

    public Ranking(int mostEntries) {
        nodes = new long[2 * mostEntries];
    }

    /** Entry i is the i-th of the listed stores. */
    public void rankListed(int[] stores, int count, long[] units) {
        entries = count;
        for (int entry = 0; entry < count; entry++) {
            nodes[count + entry] = key(entry, units[stores[entry]]);
        }
        playAll();
    }

    /** Entry i is store i. */
    public void rankByExcess(long[] units, long[] floors) {
        entries = units.length;
        for (int store = 0; store < units.length; store++) {
            nodes[units.length + store] = key(store, units[store] - floors[store]);
        }
        playAll();
    }

    public void update(int entry, long units) {
        long winner = key(entry, units);
        int node = entries + entry;
        for (; node > 1; node >>= 1) {
            nodes[node] = winner;
            winner = larger(winner, nodes[node ^ 1]);
        }
        nodes[node] = winner;
    }

    /** The leading entry, or {@link #NOBODY} if none has more than zero. */
    public int first() {
        return nodes[1] > ENTRY_MASK ? ENTRY_MASK - (int) (nodes[1] & ENTRY_MASK) : NOBODY;
    }

    private void playAll() {
        for (int node = entries - 1; node > 0; node--) {
            nodes[node] = larger(nodes[2 * node], nodes[2 * node + 1]);
        }
    }

    private static long key(int entry, long units) {
        return (units << ENTRY_BITS) | (ENTRY_MASK - entry);
    }

    /** Java 17 may compile {@code Math.max} of longs to a branch, which here is mispredicted half the time. */
    private static long larger(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }
}
