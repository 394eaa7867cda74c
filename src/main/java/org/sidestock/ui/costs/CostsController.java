package org.sidestock.ui.costs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Model;
import org.sidestock.model.Names;
import org.sidestock.model.RunOptions;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.SwarmSetting;
import org.sidestock.model.SwarmSettings;
import org.sidestock.ui.state.Workspace;

/** Edits the settings, of all products or of the chosen one alone. A null value goes back to the default. */
final class CostsController {
    private final Workspace workspace;
    private boolean productOnly;

    CostsController(Workspace workspace) {
        this.workspace = workspace;
    }

    void editProductOnly(boolean only) {
        productOnly = only;
    }

    /** What has been given at the level that is being edited. */
    @Nullable
    Double given(Setting setting) {
        return (productOnly ? overrides(workspace.inputs()) : workspace.inputs().settings())
                .given()
                .get(setting);
    }

    /** What holds if the field is left blank. */
    double fallback(Setting setting) {
        return productOnly ? workspace.inputs().settings().get(setting) : setting.defaultValue();
    }

    /** The key of the word beside a field, if it needs one. */
    Optional<String> badge(Setting setting) {
        Inputs inputs = workspace.inputs();
        if (!productOnly && !overrides(inputs).isDefault(setting)) {
            return Optional.of("costs.overridden");
        }
        if (given(setting) != null) {
            return Optional.empty();
        }
        return Optional.of(
                !inputs.settings().isDefault(setting)
                        ? "costs.inherited"
                        : setting.offByDefault() ? "costs.off" : "costs.default");
    }

    private Settings overrides(Inputs inputs) {
        return inputs.overridesOf(workspace.product());
    }

    void set(Setting setting, @Nullable Double value) {
        UnaryOperator<Settings> change =
                settings -> value == null ? settings.without(setting) : settings.with(setting, value);
        workspace.edit(inputs -> {
            if (!productOnly) {
                return inputs.withSettings(change.apply(inputs.settings()));
            }
            Map<String, Settings> all = new LinkedHashMap<>(inputs.productSettings());
            all.keySet().removeIf(product -> Names.same(product, workspace.product()));
            all.put(workspace.product(), change.apply(overrides(inputs)));
            return inputs.withProductSettings(all);
        });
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

    void setCurrency(String symbol) {
        workspace.edit(inputs -> inputs.withCurrency(Names.tidy(symbol)));
    }

    void include(Model model, boolean included) {
        workspace.editOptions(options -> options.withModels(Arrays.stream(Model.values())
                .filter(each -> each == model ? included : options.models().contains(each))
                .toList()));
    }
}
