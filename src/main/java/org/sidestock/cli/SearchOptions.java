package org.sidestock.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.NumberText;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Model;
import org.sidestock.model.RunOptions;
import org.sidestock.model.Setting;
import org.sidestock.model.SwarmSetting;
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
            description =
                    "no-transfer, most-available, nearest or recommended. May be repeated, where several can be compared.")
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
            description = "swarm is the paper's swarm alone, on the paper's models. Default: full.")
    @Nullable
    String search;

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

    Workers workers() {
        Interval.whole(1, 1024).check(threads, () -> Message.verbatim("--threads"));
        return new Workers(threads);
    }

    Inputs applied(Inputs inputs) {
        RunOptions options = inputs.options();
        Boolean swarmOnly = InputOptions.isFirst("--search", search, "swarm", "full");
        if (swarmOnly != null) {
            options = options.withSwarmOnly(swarmOnly).withModels(swarmOnly ? Model.PAPER : options.models());
        }
        options = models.isEmpty() ? options : options.withModels(models);
        Inputs changed = inputs.withOptions(seed == null ? options : options.withSeed(seed));
        for (Map.Entry<String, String> change : changes.entrySet()) {
            changed = with(changed, change.getKey(), change.getValue());
        }
        return changed;
    }

    private static Inputs with(Inputs inputs, String name, String text) {
        NumberText number = NumberText.read(text);
        if (number == null || Double.isNaN(number.withPoint())) {
            throw BadInputException.of("cli.notANumber", name, text);
        }
        Map<String, DoubleFunction<Inputs>> setters = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            setters.put(setting.id(), value -> inputs.withSettingEverywhere(setting, value));
        }
        setters.put("lead-time", value -> {
            Interval.DAYS.check(value, () -> Message.of("model.leadTime"));
            return inputs.withNetwork(inputs.network().withEveryStore(store -> store.withLeadTime((int) value)));
        });
        setters.put(
                "walk-away-share",
                value -> inputs.withNetwork(inputs.network().withEveryStore(store -> store.withWalkAwayShare(value))));
        for (SwarmSetting setting : SwarmSetting.values()) {
            setters.put(
                    setting.id(),
                    value -> inputs.withOptions(
                            inputs.options().withSwarm(inputs.options().swarm().with(setting, value))));
        }
        DoubleFunction<Inputs> setter = setters.get(name);
        if (setter == null) {
            throw BadInputException.of("cli.unknownValue", name, Message.allOf(List.copyOf(setters.keySet())));
        }
        return setter.apply(number.withPoint());
    }

    /** For a command that follows one policy. */
    Optional<Model> onlyModel() {
        if (models.size() > 1) {
            throw BadInputException.of("cli.oneModel");
        }
        return models.stream().findFirst();
    }
}
