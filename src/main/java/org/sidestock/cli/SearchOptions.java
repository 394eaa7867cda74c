package org.sidestock.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Interval;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.search.Workers;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Option;

/** What to search, and how. */
final class SearchOptions {
    @Option(
            names = "--model",
            order = 1,
            paramLabel = "M",
            description = "One of ${COMPLETION-CANDIDATES}. May be repeated, where several can be compared.",
            completionCandidates = ModelIds.class)
    List<Model> models = new ArrayList<>();

    @Option(
            names = "--set",
            order = 20,
            paramLabel = "NAME=VALUE",
            description =
                    "Change a setting for every product, such as shortage-cost=40, target-fill-rate=0.95 or particles=50.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Option(
            names = "--search",
            order = 21,
            paramLabel = "full|swarm",
            description = "swarm is the particle swarm alone, on the models that it searches. Default: full.")
    @Nullable
    String search;

    @Option(
            names = "--effort",
            order = 21,
            paramLabel = "quick|full",
            description =
                    "How hard cover days are searched. Default: full for one product or a few, quick for a range.")
    @Nullable
    Effort effort;

    @Option(
            names = "--seed",
            order = 22,
            paramLabel = "N",
            description = "The same input and seed give the same result. Default: 1.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            order = 23,
            paramLabel = "N",
            description = "It never changes the result. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    static final class ModelIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Models.ALL.stream().map(Model::id).iterator();
        }
    }

    Workers workers() {
        Interval.whole(1, 1024).check(threads, () -> Message.verbatim("--threads"));
        return new Workers(threads);
    }

    Project applied(Project project) {
        RunOptions options = project.options();
        Boolean swarmOnly = OptionValues.isFirst("--search", search, "swarm", "full");
        if (swarmOnly != null) {
            options = options.withSwarmOnly(swarmOnly).withModels(swarmOnly ? Models.BASIC : options.models());
        }
        options = models.isEmpty() ? options : options.withModels(models);
        options = effort == null ? options : options.withEffort(effort);
        return SetOption.applied(project.withOptions(seed == null ? options : options.withSeed(seed)), changes);
    }

    /** For a command that follows one policy. */
    Optional<Model> onlyModel() {
        if (models.size() > 1) {
            throw BadInputException.of("cli.oneModel");
        }
        return models.stream().findFirst();
    }
}
