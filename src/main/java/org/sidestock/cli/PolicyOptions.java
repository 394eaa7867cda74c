package org.sidestock.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sidestock.model.Lever;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.study.Comparison;
import org.sidestock.study.Execution;
import org.sidestock.text.BadInputException;
import picocli.CommandLine.Option;

/** A policy given on the command line: a value for each store, or one for all. */
final class PolicyOptions {
    @Option(
            names = "--cover-days",
            order = 2,
            split = ",",
            paramLabel = "N",
            description = "In the order of the distance matrix. One number stands for every store.")
    List<Integer> coverDays = new ArrayList<>();

    @Option(
            names = "--reorder-days",
            order = 3,
            split = ",",
            paramLabel = "N",
            description = "Recommended plan only. Default: the lead time.")
    List<Integer> reorderDays = new ArrayList<>();

    @Option(
            names = "--safety-percent",
            order = 4,
            split = ",",
            paramLabel = "N",
            description = "Recommended plan only. Default: 0.")
    List<Integer> safetyPercent = new ArrayList<>();

    @Option(
            names = "--reserve-days",
            order = 5,
            split = ",",
            paramLabel = "N",
            description = "Recommended plan only. Default: the lead time.")
    List<Integer> reserveDays = new ArrayList<>();

    @Option(
            names = "--alert-days",
            order = 6,
            split = ",",
            paramLabel = "N",
            description = "Recommended plan only. Default: 0.")
    List<Integer> alertDays = new ArrayList<>();

    @Option(
            names = "--top-up-days",
            order = 7,
            split = ",",
            paramLabel = "N",
            description = "Recommended plan only. Default: 0.")
    List<Integer> topUpDays = new ArrayList<>();

    @Option(
            names = "--correction-percent",
            order = 8,
            split = ",",
            paramLabel = "N",
            description = "Recommended plan only. Default: 0.")
    List<Integer> correctionPercent = new ArrayList<>();

    /** Empty if no lever was given. */
    Optional<Policy> policy(Model model, Scenario scenario) {
        Map<Lever, List<Integer>> given = new EnumMap<>(Lever.class);
        for (Lever lever : Lever.values()) {
            given.put(
                    lever,
                    switch (lever) {
                        case COVER_DAYS -> coverDays;
                        case REORDER_DAYS -> reorderDays;
                        case SAFETY_PERCENT -> safetyPercent;
                        case RESERVE_DAYS -> reserveDays;
                        case ALERT_DAYS -> alertDays;
                        case TOP_UP_DAYS -> topUpDays;
                        case CORRECTION_PERCENT -> correctionPercent;
                    });
        }
        given.values().removeIf(List::isEmpty);
        if (!given.isEmpty() && coverDays.isEmpty()) {
            throw BadInputException.of("cli.needsPolicy");
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(Policy.given(model, given, scenario));
    }

    /** The given policy costed; else the saved comparison; else a search of this one model. */
    Comparison comparison(Model model, Scenario scenario, Optional<Comparison> saved, Execution execution) {
        return policy(model, scenario)
                .map(policy -> Comparison.ofPolicy(scenario, policy))
                .or(() -> saved.filter(comparison -> comparison.models().contains(model)))
                .orElseGet(() -> Comparison.search(
                        scenario.withOptions(scenario.options().withModels(List.of(model))), execution));
    }
}
