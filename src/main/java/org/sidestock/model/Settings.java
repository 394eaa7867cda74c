package org.sidestock.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The settings that the user gave. Any other takes its default. */
public record Settings(Map<Setting, Double> given) {
    public static final Settings DEFAULTS = new Settings(Map.of());
    private static final int DAYS_IN_A_YEAR = 365;

    public Settings {
        given = Collections.unmodifiableMap(new TreeMap<>(given));
        given.forEach((setting, value) -> setting.range().check(value, setting::label));
    }

    /** The figure that is used: given outright, or worked out from price and unit cost, or else the default. */
    public double get(Setting setting) {
        if (!followsFromPrices(setting)) {
            return given.getOrDefault(setting, setting.defaultValue());
        }
        return setting == Setting.SHORTAGE_COST
                ? Math.max(
                        0,
                        BigDecimal.valueOf(get(Setting.PRICE))
                                .subtract(BigDecimal.valueOf(get(Setting.UNIT_COST)))
                                .doubleValue())
                : get(Setting.UNIT_COST) * get(Setting.HOLDING_RATE) / DAYS_IN_A_YEAR;
    }

    public boolean followsFromPrices(Setting setting) {
        return !given.containsKey(setting)
                && given.containsKey(Setting.UNIT_COST)
                && (setting == Setting.HOLDING_COST
                        || (setting == Setting.SHORTAGE_COST && given.containsKey(Setting.PRICE)));
    }

    /** Whether a lost sale would cost nothing, because the price is at or below the unit cost. */
    public boolean hasNoMargin() {
        return followsFromPrices(Setting.SHORTAGE_COST) && get(Setting.SHORTAGE_COST) == 0;
    }

    public int whole(Setting setting) {
        return (int) get(setting);
    }

    public boolean isDefault(Setting setting) {
        return !given.containsKey(setting) && !followsFromPrices(setting);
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

    /** With a product's own values. Its price is never set against the typical unit cost, nor the other way round. */
    Settings forProduct(Settings own) {
        boolean priced = own.given.containsKey(Setting.PRICE) || own.given.containsKey(Setting.UNIT_COST);
        Map<Setting, Double> both =
                new TreeMap<>(priced ? without(Setting.PRICE).without(Setting.UNIT_COST).given : given);
        own.given.forEach((setting, value) -> {
            if (!setting.isSharedByProducts()) {
                both.put(setting, value);
            }
        });
        return new Settings(both);
    }
}
