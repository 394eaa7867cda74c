package org.sidestock.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The best points found that are not alike, best first. Keeping them apart keeps the search out of a single valley. */
final class Elite {
    private final int size;

    private final List<Candidate> members = new ArrayList<>();

    Elite(int size) {
        this.size = size;
    }

    /** @param alikeWithin two points that differ in no more coordinates than this compete for one place */
    void offer(Candidate candidate, int alikeWithin) {
        for (Candidate member : members) {
            if (!candidate.score().beats(member.score()) && member.coordinatesApart(candidate) <= alikeWithin) {
                return;
            }
        }
        members.removeIf(member -> member.coordinatesApart(candidate) <= alikeWithin);
        int rank = 0;
        while (rank < members.size()
                && !candidate.score().beats(members.get(rank).score())) {
            rank++;
        }
        members.add(rank, candidate);
        if (members.size() > size) {
            members.remove(size);
        }
    }

    /** Each coordinate from one or the other of two members, the first of them more likely a good one. */
    int[] crossed(SplittableRandom random) {
        int[] child = members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())))
                .point();
        int[] other = members.get(random.nextInt(members.size())).point();
        Arrays.setAll(child, i -> random.nextBoolean() ? child[i] : other[i]);
        return child;
    }

    Candidate best() {
        return members.get(0);
    }
}
