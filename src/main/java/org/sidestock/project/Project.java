package org.sidestock.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Progress;
import org.sidestock.model.Renaming;
import org.sidestock.model.Sales;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.EarlierStudies;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.ProductResult;
import org.sidestock.study.today.SentList;
import org.sidestock.study.today.Today;
import org.sidestock.study.today.TodayPlanner;
import org.sidestock.study.today.TrackRecord;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/**
 * All that a planner has: the inputs as they now stand, the latest results with their policies, and the runs kept by name.
 * It alone decides what a run, an edit or a save keeps.
 *
 * @param options whose models are those that are run and stand side by side
 * @param csvLayout how the list is written for the ERP system, or empty for the default. Only the exporter knows what it means.
 */
public record Project(
        Inputs inputs,
        RunOptions options,
        @Nullable Portfolio results,
        List<NamedScenario> scenarios,
        TodayChoices today,
        OrderLog log,
        Map<String, String> csvLayout) {
    public Project {
        scenarios = List.copyOf(scenarios);
        csvLayout = Collections.unmodifiableMap(new TreeMap<>(csvLayout));
    }

    public static Project of(Inputs inputs) {
        return new Project(inputs, RunOptions.DEFAULTS, null, List.of(), TodayChoices.NONE, OrderLog.EMPTY, Map.of());
    }

    /** Whether the inputs or the search were edited after the results were worked out. */
    public boolean resultsAreOutOfDate() {
        return results != null
                && !(results.inputs().runsLike(inputs) && results.options().searchesLike(options));
    }

    /**
     * Whether the fitted policies still suit the inputs. A change to the DC's receipts, the events or what a store
     * carries puts the results out of date, but not the policies.
     */
    public boolean policiesHold() {
        if (results == null) {
            return false;
        }
        Inputs fitted = hasUnreplayedSales()
                ? EarlierChoices.appliedTo(results.inputs(), inputs)
                        .withCurrentRules(results.inputs().currentRules())
                : results.inputs();
        return fitted.runsLike(inputs.withLists(fitted.lists().with(CurrentRule.LIST, inputs.currentRules())));
    }

    /** An update does not replay a large range, whose results then stay on the sales that they had. */
    boolean hasUnreplayedSales() {
        Sales sales = inputs.sales();
        return results != null
                && ProductRange.isLarge(sales)
                && !sales.equals(results.inputs().sales())
                && !sales.firstDate().isAfter(results.inputs().sales().firstDate())
                && !sales.lastDay().isBefore(results.inputs().sales().lastDay());
    }

    /** The results, unless they are out of date. */
    public Optional<Portfolio> currentResults() {
        return Optional.ofNullable(results).filter(any -> !resultsAreOutOfDate());
    }

    /** Results that still hold take the new stock and currency along. Others stay as they were, out of date. All follow a rename, and a newer count settles the open orders that it shows. */
    public Project withInputs(Inputs changed) {
        return with(log.renamed(Renaming.between(inputs, changed)).counted(inputs, changed));
    }

    private Project with(OrderLog.Changed both) {
        Inputs changed = both.inputs();
        Portfolio named = results == null ? null : RenamedSites.in(results, changed);
        return new Project(
                changed,
                options,
                named != null && named.inputs().runsLike(changed) ? named.withInputs(changed) : named,
                scenarios.stream()
                        .map(scenario -> RenamedSites.in(scenario, changed))
                        .toList(),
                RenamedSites.in(today, Renaming.between(inputs, changed)),
                both.log(),
                csvLayout);
    }

    public Project withOptions(RunOptions changed) {
        return new Project(inputs, changed, results, scenarios, today, log, csvLayout);
    }

    public Project withResults(@Nullable Portfolio changed) {
        return new Project(inputs, options, changed, scenarios, today, log, csvLayout).withInputs(inputs);
    }

    public Project withScenarios(List<NamedScenario> changed) {
        return new Project(inputs, options, results, changed, today, log, csvLayout);
    }

    public Project withToday(TodayChoices changed) {
        return new Project(inputs, options, results, scenarios, changed, log, csvLayout);
    }

    public Project withCsvLayout(Map<String, String> changed) {
        return new Project(inputs, options, results, scenarios, today, log, changed);
    }

    public Project withLog(OrderLog changed) {
        return new Project(inputs, options, results, scenarios, today, changed, csvLayout);
    }

    /** With the list recorded as the planner left it, so that it is never proposed again. An empty one is refused. */
    public Project withSent(Today list) {
        SentList sent = SentList.of(list);
        if (sent.units() == 0) {
            throw BadInputException.of("sending.nothingToSend", list.date());
        }
        return with(log.sending(sent, inputs)).withToday(today.withoutChanges());
    }

    /** Why the planner should be asked before this list is marked as sent; none where it is safe. */
    public List<Message> doubtsAboutSending(Today list) {
        List<Message> doubts = new ArrayList<>();
        if (list.outOfDate()) {
            doubts.add(Message.of("sending.outOfDate"));
        }
        log.sentOn(list.date())
                .forEach(sent ->
                        doubts.add(Message.of("sending.alreadySent", sent.date(), sent.linesSent(), sent.units())));
        return doubts;
    }

    /** Without what was marked as sent on the last day of sales. */
    public Project withoutSent() {
        return with(log.unsending(inputs));
    }

    /** After an export or a print, so that the next update can ask whether it was sent. */
    public Project withExported(Today list) {
        SentList exported = SentList.of(list);
        return exported.units() == 0 ? this : withLog(log.withExported(exported));
    }

    /** With the answer to whether the list that was exported was sent. */
    public Project withExportSettled(boolean wasSent) {
        SentList exported = log.exported();
        return exported != null && wasSent ? with(log.sending(exported, inputs)) : withLog(log.withExported(null));
    }

    /** Of the orders that the latest count settled, these are still on their way. */
    public Project withNotArrived(Predicate<OpenOrder> late) {
        return with(log.notArrived(late, inputs));
    }

    /** It takes too long for the JavaFX thread. */
    public TrackRecord trackRecord() {
        return TrackRecord.of(inputs, log.sent(), log.counts());
    }

    /**
     * After a run. On the same inputs, the other products and models stay, and so do the hold-out, risk and sweep. On other
     * inputs, the risk and sweep stay as out of date, and earlier results that cover more products than this run are
     * kept as a scenario. It may cost a range again, which
     * takes too long for the JavaFX thread.
     */
    public Project withRun(Portfolio found) {
        if (results == null) {
            return withResults(found);
        }
        if (results.inputs().runsLike(found.inputs()) && results.options().searchesLike(found.options())) {
            return withResults(EarlierStudies.carriedOver(results, ResultMerge.of(results, found)));
        }
        boolean covered = results.comparisons().stream()
                .map(Comparison::product)
                .filter(Set.copyOf(found.inputs().sales().productNames())::contains)
                .allMatch(found.products().stream().map(ProductResult::product).collect(Collectors.toSet())::contains);
        return (covered
                        ? this
                        : withScenario(NamedScenario.of(
                                freeName(Language.ofSystem().text("project.earlierResults")), results)))
                .withResults(EarlierStudies.carriedOver(results, found));
    }

    private String freeName(String name) {
        return Stream.concat(
                        Stream.of(name), Stream.iterate(2, number -> number + 1).map(number -> name + " " + number))
                .filter(each -> scenarios.stream().noneMatch(scenario -> Names.same(scenario.name(), each)))
                .findFirst()
                .orElseThrow();
    }

    /** What to write over another project's file: this one, with the other's scenarios and whatever of its results still holds. */
    public Project savedOver(Project other) {
        Project both = withLog(log.equals(OrderLog.EMPTY) ? other.log.asHistory() : log)
                .withCsvLayout(csvLayout.isEmpty() ? other.csvLayout : csvLayout)
                .withScenarios(other.scenarios)
                .withResults(other.results);
        for (NamedScenario scenario : scenarios) {
            both = both.withScenario(scenario);
        }
        if (both.currentResults().isPresent()) {
            both = both.withOptions(
                            options.withModels(Stream.concat(options.models().stream(), other.options.models().stream())
                                    .toList()))
                    .withToday(today.equals(TodayChoices.NONE) ? other.today : today);
        }
        return results == null ? both : both.withRun(results);
    }

    /** In place of any scenario of the same name. */
    public Project withScenario(NamedScenario kept) {
        return withScenarios(Stream.concat(withoutScenario(kept.name()).scenarios.stream(), Stream.of(kept))
                .toList());
    }

    public Project withoutScenario(String name) {
        return withScenarios(scenarios.stream()
                .filter(each -> !Names.same(each.name(), name))
                .toList());
    }

    public NamedScenario scenario(String name) {
        return scenarios.stream()
                .filter(each -> Names.same(each.name(), name))
                .findFirst()
                .orElseThrow(() -> BadInputException.of(
                        "study.unknownScenario",
                        name,
                        Message.allOf(
                                scenarios.stream().map(NamedScenario::name).toList())));
    }

    /** With a scenario's network, costs and search. The sales, the stock count and the open orders stay as they are now. */
    public Project withInputsOf(NamedScenario scenario) {
        return withInputs(EarlierChoices.appliedTo(scenario.inputs(), inputs)).withOptions(scenario.options());
    }

    /** The model that Today follows: the planner's choice, or else the last of those that were run. There must be results. */
    public Model todaysModel() {
        List<Model> models = Objects.requireNonNull(results).comparison().models();
        return today.model() != null && models.contains(today.model()) ? today.model() : models.get(models.size() - 1);
    }

    /**
     * Today's list from the inputs as they now stand and the policies as they were fitted, with the planner's changes. The model
     * must have been run. It takes too long for the JavaFX thread.
     */
    public Today planToday(Model model, Progress progress) {
        Portfolio fitted = Objects.requireNonNull(results);
        FittedPolicies policies = new FittedPolicies(fitted);
        Set<String> known = Set.copyOf(fitted.inputs().sales().productNames());
        Today list = TodayPlanner.plan(
                inputs,
                product -> policies.has(model, product) || !known.contains(product),
                range -> policies.on(range, model),
                log.sentSinceCount(inputs),
                progress);
        return today.appliedTo(list).markedOutOfDate(!policiesHold());
    }
}
