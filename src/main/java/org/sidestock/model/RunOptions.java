package org.sidestock.model;

import java.util.List;
import org.sidestock.text.BadInputException;

/** The choices, other than data and costs, that a result depends on. The number of threads is not one of them. */
public record RunOptions(
        List<Model> models, long seed, boolean swarmOnly, SwarmSettings swarm, ForecastMethod forecastMethod) {
    public static final RunOptions DEFAULTS =
            new RunOptions(List.of(Model.values()), 1, false, SwarmSettings.DEFAULTS, ForecastMethod.AUTOMATIC);

    public RunOptions {
        models = models.stream().distinct().sorted().toList();
        if (models.isEmpty()) {
            throw BadInputException.of("model.noModels");
        }
    }

    public RunOptions withModels(List<Model> chosen) {
        return new RunOptions(chosen, seed, swarmOnly, swarm, forecastMethod);
    }

    public RunOptions withSeed(long newSeed) {
        return new RunOptions(models, newSeed, swarmOnly, swarm, forecastMethod);
    }

    public RunOptions withSwarmOnly(boolean alone) {
        return new RunOptions(models, seed, alone, swarm, forecastMethod);
    }

    public RunOptions withSwarm(SwarmSettings settings) {
        return new RunOptions(models, seed, swarmOnly, settings, forecastMethod);
    }

    public RunOptions withForecastMethod(ForecastMethod method) {
        return new RunOptions(models, seed, swarmOnly, swarm, method);
    }
}
