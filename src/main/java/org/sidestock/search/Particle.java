package org.sidestock.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** A real vector, costed at the nearest whole numbers. It has its own random numbers, so any thread may move it. */
final class Particle {
    private final Bounds bounds;
    private final double speedLimit;
    private final SplittableRandom random;
    private final double[] position;
    private final double[] velocity;
    private double[] bestPosition;
    private Score bestScore;
    private Candidate current;

    Particle(Bounds bounds, double speedLimit, SplittableRandom random, Objective objective) {
        this.bounds = bounds;
        this.speedLimit = speedLimit;
        this.random = random;
        position = new double[bounds.size()];
        velocity = new double[bounds.size()];
        for (int i = 0; i < position.length; i++) {
            position[i] = anywhere(i);
            velocity[i] = (2 * random.nextDouble() - 1) * topSpeed(i);
        }
        current = costed(objective);
        bestPosition = position.clone();
        bestScore = current.score();
    }

    /** Changes the velocity (17), and moves by it (19). */
    void fly(double inertia, double ownPull, double swarmPull, double[] swarmBest, Objective objective) {
        for (int i = 0; i < position.length; i++) {
            double speed = inertia * velocity[i]
                    + ownPull * random.nextDouble() * (bestPosition[i] - position[i])
                    + swarmPull * random.nextDouble() * (swarmBest[i] - position[i]);
            velocity[i] = Math.max(-topSpeed(i), Math.min(topSpeed(i), speed));
            position[i] = Math.max(bounds.lowest(i), Math.min(bounds.highest(i), position[i] + velocity[i]));
        }
        current = costed(objective);
    }

    void keepIfBest(ToDoubleFunction<Score> fitness) {
        if (fitness.applyAsDouble(current.score()) < fitness.applyAsDouble(bestScore)) {
            bestPosition = position.clone();
            bestScore = current.score();
        }
    }

    /** Draws each coordinate afresh, by this chance (21). */
    void mutate(double chance) {
        for (int i = 0; i < position.length; i++) {
            if (random.nextDouble() < chance) {
                position[i] = anywhere(i);
            }
        }
    }

    Candidate current() {
        return current;
    }

    /** A better best replaces this array and never changes it. */
    double[] bestPosition() {
        return bestPosition;
    }

    Score bestScore() {
        return bestScore;
    }

    private Candidate costed(Objective objective) {
        int[] point = new int[position.length];
        Arrays.setAll(point, i -> (int) Math.round(position[i]));
        return new Candidate(point, objective.score(point));
    }

    private double anywhere(int i) {
        return bounds.lowest(i) + random.nextDouble() * (bounds.values(i) - 1);
    }

    private double topSpeed(int i) {
        return speedLimit * (bounds.values(i) - 1);
    }
}
