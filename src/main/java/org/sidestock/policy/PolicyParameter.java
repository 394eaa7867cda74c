package org.sidestock.policy;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.sidestock.model.Interval;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.text.Message;

/** A whole number that a policy sets for each store. There is one object for each, so they compare by identity. */
public final class PolicyParameter {
    public static final PolicyParameter COVER_DAYS = new PolicyParameter(
            "coverDays",
            "model.lever.coverDays",
            "model.lever.coverDays.help",
            (store, settings) -> Interval.whole(store.leadTime(), settings.whole(Setting.MAXIMUM_COVER)),
            Store::leadTime);

    private final String id;
    private final String labelKey;
    private final String helpKey;
    private final BiFunction<Store, Settings, Interval> allowed;
    private final ToIntFunction<Store> neutral;

    /**
     * Describes a parameter.
     *
     * @param id its field in JSON and in a saved project; with hyphens, its option on the command line
     * @param neutral its value where a user gives none
     */
    public PolicyParameter(
            String id,
            String labelKey,
            String helpKey,
            BiFunction<Store, Settings, Interval> allowed,
            ToIntFunction<Store> neutral) {
        this.id = id;
        this.labelKey = labelKey;
        this.helpKey = helpKey;
        this.allowed = allowed;
        this.neutral = neutral;
    }

    public String id() {
        return id;
    }

    /** As it is typed on the command line. */
    public String option() {
        return "--" + id.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    public Message label() {
        return Message.of(labelKey);
    }

    public Message explanation() {
        return Message.of(helpKey);
    }

    public Interval range(Store store, Settings settings) {
        return allowed.apply(store, settings);
    }

    public int neutral(Store store) {
        return neutral.applyAsInt(store);
    }

    @Override
    public String toString() {
        return id;
    }
}
