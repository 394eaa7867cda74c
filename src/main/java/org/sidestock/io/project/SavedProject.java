package org.sidestock.io.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductProblems;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.optimize.SwarmSettings;
import org.sidestock.policy.Model;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.OrderLog;
import org.sidestock.project.Project;
import org.sidestock.project.TodayChoices;
import org.sidestock.study.today.LineChange;

/** The {@code project} field of a file. Sales, distances and policies go by their numbers in the file's lists. */
record SavedProject(
        SavedInputs inputs,
        SavedOptions options,
        @Nullable SavedResults results,
        List<SavedScenario> scenarios,
        SavedToday today,
        @Nullable SavedLog log,
        @Nullable Map<String, String> csvLayout) {
    record SavedOptions(List<String> models, long seed, boolean swarmOnly, Map<String, Double> swarm, String effort) {
        static SavedOptions of(RunOptions options) {
            return new SavedOptions(
                    Saved.each(options.models(), Model::id),
                    options.seed(),
                    options.swarmOnly(),
                    Saved.mapped(options.swarm().given(), SwarmSetting::id, value -> value),
                    options.effort().id());
        }

        RunOptions restored(SharedParts shared) {
            return new RunOptions(
                    Saved.each(models, shared::model),
                    seed,
                    swarmOnly,
                    new SwarmSettings(Saved.mapped(
                            swarm,
                            id -> Saved.find(List.of(SwarmSetting.values()), SwarmSetting::id, id),
                            value -> value)),
                    Saved.find(List.of(Effort.values()), Effort::id, effort));
        }
    }

    record SavedScenario(String name, SavedInputs inputs, SavedOptions options, SavedComparison comparison) {
        NamedScenario restored(SharedParts shared) {
            Inputs given = inputs.restored(shared);
            return new NamedScenario(
                    name, given, options.restored(shared), comparison.restored(new ProductProblems(given), shared));
        }
    }

    record SavedToday(
            @Nullable String model,
            @Nullable LocalDate date,
            List<SavedChange> changes,
            @Nullable List<String> sentEarly) {}

    record SavedChange(String product, String from, String to, long units) {}

    static SavedProject of(Project project, SharedParts shared) {
        TodayChoices today = project.today();
        return new SavedProject(
                SavedInputs.of(project.inputs(), shared),
                SavedOptions.of(project.options()),
                Saved.ifGiven(project.results(), each -> SavedResults.of(each, shared)),
                Saved.each(
                        project.scenarios(),
                        each -> new SavedScenario(
                                each.name(),
                                SavedInputs.of(each.inputs(), shared),
                                SavedOptions.of(each.options()),
                                SavedComparison.of(each.comparison(), shared))),
                new SavedToday(
                        Saved.ifGiven(today.model(), Model::id),
                        today.date(),
                        Saved.each(
                                today.changes(),
                                each -> new SavedChange(each.product(), each.from(), each.to(), each.units())),
                        today.sentEarly().isEmpty() ? null : List.copyOf(today.sentEarly())),
                project.log().equals(OrderLog.EMPTY) ? null : SavedLog.of(project.log()),
                project.csvLayout().isEmpty() ? null : project.csvLayout());
    }

    Project restored(SharedParts shared) {
        return new Project(
                inputs.restored(shared),
                options.restored(shared),
                Saved.ifGiven(results, each -> each.restored(shared)),
                Saved.each(scenarios, each -> each.restored(shared)),
                new TodayChoices(
                        Saved.ifGiven(today.model(), shared::model),
                        today.date(),
                        Saved.each(
                                today.changes(),
                                each -> new LineChange(each.product(), each.from(), each.to(), each.units())),
                        Set.copyOf(Objects.requireNonNullElse(today.sentEarly(), List.of()))),
                log == null ? OrderLog.EMPTY : log.restored(),
                Objects.requireNonNullElse(csvLayout, Map.of()));
    }
}
