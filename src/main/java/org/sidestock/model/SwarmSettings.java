package org.sidestock.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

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
}
