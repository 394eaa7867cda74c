package org.sidestock.optimize;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.sidestock.search.SwarmParameters;

/** The swarm settings that the user changed. Any other takes its default. */
public record SwarmSettings(Map<SwarmSetting, Double> given) {
    public static final SwarmSettings DEFAULTS = new SwarmSettings(Map.of());

    public SwarmSettings {
        given = Collections.unmodifiableMap(new TreeMap<>(given));
        given.forEach((setting, value) -> setting.range().check(value, setting::label));
    }

    public double get(SwarmSetting setting) {
        return given.getOrDefault(setting, setting.defaultValue());
    }

    public int whole(SwarmSetting setting) {
        return (int) get(setting);
    }

    public SwarmSettings with(SwarmSetting setting, double value) {
        Map<SwarmSetting, Double> changed = new TreeMap<>(given);
        changed.put(setting, value);
        changed.remove(setting, setting.defaultValue());
        return new SwarmSettings(changed);
    }

    public SwarmParameters parameters() {
        return new SwarmParameters(
                whole(SwarmSetting.PARTICLES),
                whole(SwarmSetting.ITERATIONS),
                new SwarmParameters.Span(get(SwarmSetting.INERTIA_START), get(SwarmSetting.INERTIA_END)),
                new SwarmParameters.Span(get(SwarmSetting.OWN_PULL_START), get(SwarmSetting.OWN_PULL_END)),
                new SwarmParameters.Span(get(SwarmSetting.SWARM_PULL_START), get(SwarmSetting.SWARM_PULL_END)),
                get(SwarmSetting.SPEED_LIMIT),
                new SwarmParameters.Mutation(
                        get(SwarmSetting.MUTATION_SAMPLE),
                        get(SwarmSetting.MUTATION_CLOSENESS),
                        get(SwarmSetting.MUTATION_CHANCE)),
                whole(SwarmSetting.PATIENCE));
    }
}
