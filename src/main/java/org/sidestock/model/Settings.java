package org.sidestock.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The settings that the user gave. Any other takes its default. */
public record Settings(Map<Setting, Double> given) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings {
        given = Collections.unmodifiableMap(new TreeMap<>(given));
        given.forEach((setting, value) -> setting.range().check(value, setting::label));
    }

    public double get(Setting setting) {
        return given.getOrDefault(setting, setting.defaultValue());
    }

    public int whole(Setting setting) {
        return (int) get(setting);
    }

    public boolean isDefault(Setting setting) {
        return !given.containsKey(setting);
    }

    public Settings with(Setting setting, double value) {
        return overriddenBy(new Settings(Map.of(setting, value)));
    }

    public Settings without(Setting setting) {
        Map<Setting, Double> rest = new TreeMap<>(given);
        rest.remove(setting);
        return new Settings(rest);
    }

    public Settings overriddenBy(Settings overrides) {
        Map<Setting, Double> both = new TreeMap<>(given);
        both.putAll(overrides.given);
        return new Settings(both);
    }
}
