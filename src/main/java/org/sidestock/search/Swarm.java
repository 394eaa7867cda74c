package org.sidestock.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Particle swarm optimisation with time-varying weights and adaptive mutation. A step is one iteration. */
public final class Swarm implements Search {
    private final Objective objective;
    private final SwarmParameters settings;
    private final SwarmSchedule schedule;
    private final Workers workers;
    private final SplittableRandom random;
    private final List<Particle> particles;
    private final double typicalCost;
    private Particle leader;
    private Candidate best;
    private int iteration;
    private int iterationsWithoutGain;

    public Swarm(Bounds bounds, Objective objective, SwarmParameters settings, long seed, Workers workers) {
        this.objective = objective;
        this.settings = settings;
        this.schedule = new SwarmSchedule(settings);
        this.workers = workers;
        this.random = new SplittableRandom(seed);
        List<SplittableRandom> randoms =
                Stream.generate(random::split).limit(settings.particles()).toList();
        double speedLimit = settings.speedLimit();
        this.particles = workers.map(randoms.size(), i -> new Particle(bounds, speedLimit, randoms.get(i), objective));
        this.best = bestNow();
        this.typicalCost = best.score().cost();
        this.leader = fittest(fitnessAt(0));
    }

    @Override
    public void step() {
        iteration++;
        double age = (double) iteration / settings.iterations();
        ToDoubleFunction<Score> fitness = fitnessAt(age);
        double fitnessBefore = fitness.applyAsDouble(leader.bestScore());
        fly(age, fitness);
        leader = fittest(fitness);
        best = best.orBetter(bestNow());
        double fitnessNow = fitness.applyAsDouble(leader.bestScore());
        iterationsWithoutGain = fitnessNow < fitnessBefore ? 0 : iterationsWithoutGain + 1;
        mutate(fitness, fitnessNow);
    }

    private void fly(double age, ToDoubleFunction<Score> fitness) {
        double[] swarmBest = leader.bestPosition();
        double inertia = schedule.inertia(age);
        double ownPull = schedule.ownPull(age);
        double swarmPull = schedule.swarmPull(age);
        workers.forEach(particles.size(), i -> {
            particles.get(i).fly(inertia, ownPull, swarmPull, swarmBest, objective);
            particles.get(i).keepIfBest(fitness);
        });
    }

    /** Of a sample drawn without replacement, the particles that have converged on the best are mutated (20). */
    private void mutate(ToDoubleFunction<Score> fitness, double bestFitness) {
        List<Particle> unsampled = new ArrayList<>(particles);
        long sample = Math.round(settings.mutation().sample() * particles.size());
        double closeness = settings.mutation().closeness() * bestFitness;
        for (int drawn = 0; drawn < sample; drawn++) {
            Particle particle = unsampled.remove(random.nextInt(unsampled.size()));
            if (fitness.applyAsDouble(particle.current().score()) - bestFitness <= closeness) {
                particle.mutate(settings.mutation().chance());
            }
        }
    }

    /** Bests are kept as scores, so each is weighed afresh as the penalty grows. */
    private ToDoubleFunction<Score> fitnessAt(double age) {
        double penaltyFactor = schedule.penaltyFactor(age, typicalCost);
        return score -> score.cost() + penaltyFactor * score.violation();
    }

    private Particle fittest(ToDoubleFunction<Score> fitness) {
        return Collections.min(
                particles, Comparator.comparingDouble(particle -> fitness.applyAsDouble(particle.bestScore())));
    }

    private Candidate bestNow() {
        return particles.stream()
                .map(Particle::current)
                .reduce(Candidate::orBetter)
                .orElseThrow();
    }

    @Override
    public double shareDone() {
        boolean stalled = iterationsWithoutGain >= settings.patience();
        return stalled ? 1 : (double) iteration / settings.iterations();
    }

    /** The cheapest point seen that meets the targets; failing that, the nearest to meeting them. */
    @Override
    public Candidate best() {
        return best;
    }
}
