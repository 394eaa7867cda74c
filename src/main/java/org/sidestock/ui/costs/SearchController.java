package org.sidestock.ui.costs;

import org.jspecify.annotations.Nullable;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.optimize.SwarmSettings;
import org.sidestock.ui.state.Workspace;

/** Edits the search's settings. A null value goes back to the default. */
final class SearchController {
    private final Workspace workspace;

    SearchController(Workspace workspace) {
        this.workspace = workspace;
    }

    void set(SwarmSetting setting, @Nullable Double value) {
        workspace.editOptions(options ->
                options.withSwarm(options.swarm().with(setting, value == null ? setting.defaultValue() : value)));
    }

    void setSeed(@Nullable Double seed) {
        workspace.editOptions(
                options -> options.withSeed(seed == null ? RunOptions.DEFAULTS.seed() : seed.longValue()));
    }

    void setSwarmOnly(boolean alone) {
        workspace.editOptions(options -> options.withSwarmOnly(alone));
    }

    void resetSearch() {
        workspace.editOptions(options -> options.withSwarm(SwarmSettings.DEFAULTS)
                .withSeed(RunOptions.DEFAULTS.seed())
                .withSwarmOnly(false));
    }
}
