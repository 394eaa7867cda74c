package org.sidestock.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.simulation.Horizon;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * The models side by side, for one product over the same days.
 *
 * @param notes what the figures rest on: defaults, and assumptions about the forecast
 */
public record Comparison(
        String product, LocalDate firstDate, int days, List<ModelResult> results, List<Message> notes) {
    public Comparison {
        results = results.stream()
                .sorted(Comparator.comparing(ModelResult::model))
                .toList();
        notes = List.copyOf(notes);
        if (results.isEmpty()) {
            throw new IllegalArgumentException("a comparison of no models");
        }
    }

    static Comparison of(Horizon horizon, List<ModelResult> results) {
        return new Comparison(
                horizon.scenario().product(), horizon.date(1), horizon.days(), results, Assumptions.of(horizon));
    }

    /** Given policies of different models, costed. */
    public static Comparison ofPolicy(Scenario scenario, Policy... policies) {
        Horizon horizon = Horizon.of(scenario);
        return of(
                horizon,
                Arrays.stream(policies)
                        .map(policy -> ModelResult.of(horizon, policy))
                        .toList());
    }

    /** Searches each of the scenario's models. If it is stopped, it gives the best found so far. */
    public static Comparison search(Scenario scenario, Execution execution) {
        return search(Horizon.of(scenario), execution);
    }

    /** The searches take their steps in rounds, so that their curves grow together on any number of threads. */
    static Comparison search(Horizon horizon, Execution execution) {
        // As a job itself, so that no round has to be handed to the workers and back.
        return execution
                .workers()
                .map(1, only -> searchInRounds(horizon, execution))
                .get(0);
    }

    private static Comparison searchInRounds(Horizon horizon, Execution execution) {
        IndependentStores independent = new IndependentStores(horizon);
        List<ModelSearch> searches = horizon.scenario().options().models().stream()
                .map(model -> model == Model.RECOMMENDED
                        ? new PlanSearch(horizon, execution)
                        : new PaperSearch(horizon, model, independent, execution))
                .toList();
        double weight = searches.stream().mapToDouble(ModelSearch::weight).sum();
        List<ModelSearch> going = new ArrayList<>(searches);
        do {
            List<ModelSearch> round = nextRound(going);
            execution
                    .listener()
                    .stepped(execution
                            .workers()
                            .map(round.size(), i -> round.get(i).step()));
            going.removeIf(ModelSearch::finished);
            execution
                    .progress()
                    .advance(searches.stream()
                                    .mapToDouble(ModelSearch::weightDone)
                                    .sum()
                            / weight);
        } while (!going.isEmpty() && !execution.progress().stopRequested());
        return of(
                horizon,
                searches.stream()
                        .map(search -> search.result(going.contains(search)))
                        .toList());
    }

    /** The local searches wait for the last swarm. Side by side they keep the threads busier than one at a time. */
    private static List<ModelSearch> nextRound(List<ModelSearch> going) {
        boolean swarming = going.stream().anyMatch(search -> search.nextStage() == Stage.SWARM);
        return going.stream()
                .filter(search -> !swarming || search.nextStage() != Stage.LOCAL_SEARCH)
                .toList();
    }

    public LocalDate lastDate() {
        return firstDate.plusDays(days - 1L);
    }

    public List<Model> models() {
        return results.stream().map(ModelResult::model).toList();
    }

    public Optional<ModelResult> result(Model model) {
        return results.stream().filter(result -> result.model() == model).findFirst();
    }

    /** Empty where the no-transfer model was not run. */
    public Optional<Saving> saving(ModelResult result) {
        return result(Model.NO_TRANSFER).map(baseline -> Saving.between(baseline.totalCost(), result.totalCost()));
    }

    /** The cheapest model that meets the targets, or the cheapest of all if none does. A tie goes to the simpler. */
    public ModelResult best() {
        return best(results);
    }

    public static ModelResult best(List<ModelResult> among) {
        return Collections.min(
                among,
                Comparator.comparing(
                                (ModelResult result) -> !result.missedTargets().isEmpty())
                        .thenComparing(result -> Figures.exact(result.totalCost())));
    }

    public boolean wasStopped() {
        return results.stream().anyMatch(result -> result.origin() == ModelResult.Origin.STOPPED);
    }

    /** The notes, and each target that was missed. */
    public List<Message> warnings() {
        Stream<Message> stopped = wasStopped() ? Stream.of(Message.of("study.stoppedEarly")) : Stream.empty();
        return Stream.of(stopped, results.stream().flatMap(result -> result.missedTargets().stream()), notes.stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** With this result in place of its model's. */
    public Comparison with(ModelResult changed) {
        List<ModelResult> all = results.stream()
                .map(result -> result.model() == changed.model() ? changed : result)
                .toList();
        return new Comparison(product, firstDate, days, all, notes);
    }

    /** What helps to read the recommended plan's figure: where its saving comes from, and why it may trail the others. */
    public List<Message> remarks(String currency) {
        List<Message> remarks = new ArrayList<>();
        savingSplit()
                .ifPresent(split -> remarks.add(Message.of(
                        split.fromOrdering() < 0 ? "study.splitAllTransfers" : "study.split",
                        Figures.money(Math.abs(split.fromOrdering()), currency),
                        Figures.money(split.fromTransfers(), currency))));
        if (!remarks.isEmpty() && best().model() != Model.RECOMMENDED) {
            remarks.add(Message.of("study.hindsight"));
        }
        return remarks;
    }

    /** The recommended plan's saving in two parts, where it is known. */
    public Optional<SavingSplit> savingSplit() {
        return result(Model.NO_TRANSFER)
                .flatMap(baseline -> result(Model.RECOMMENDED)
                        .flatMap(plan -> Optional.ofNullable(plan.orderingAlone())
                                .map(alone -> new SavingSplit(
                                        baseline.totalCost() - alone.totalCost(),
                                        alone.totalCost() - plan.totalCost()))));
    }

    /** What the best ordering saves with no transfers at all, and what allowing transfers then adds. */
    public record SavingSplit(double fromOrdering, double fromTransfers) {}
}
