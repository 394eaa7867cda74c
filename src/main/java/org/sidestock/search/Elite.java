package org.sidestock.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The best points found, best first. Similar points compete for one place (niching), so the search keeps its diversity. */
final class Elite {
    private final int size;

    private final List<Candidate> members = new ArrayList<>();

    Elite(int size) {
        this.size = size;
    }

    /** @param nicheRadius two points that differ in no more coordinates than this compete for one place */
    void offer(Candidate candidate, int nicheRadius) {
        for (Candidate member : members) {
            if (!candidate.score().beats(member.score()) && member.hammingDistance(candidate) <= nicheRadius) {
                return;
            }
        }
        members.removeIf(member -> member.hammingDistance(candidate) <= nicheRadius);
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

    /** Uniform crossover of two members. The first is chosen by binary tournament, and the second at random. */
    int[] crossover(SplittableRandom random) {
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
