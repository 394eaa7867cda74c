package org.sidestock.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Names the defaults that a result rests on. They are Sidestock's choices, and no retailer's real figures. */
public final class DefaultsInUse {
    private DefaultsInUse() {}

    public static List<Message> of(Settings settings, Network network) {
        List<Message> notes = new ArrayList<>();
        List<Message> defaults = Arrays.stream(Setting.values())
                .filter(setting -> settings.isDefault(setting) && !setting.offByDefault())
                .map(setting ->
                        Message.of("model.defaultValue", setting.label(), Figures.plain(setting.defaultValue())))
                .toList();
        if (!defaults.isEmpty()) {
            notes.add(Message.of("model.defaultSettings", Message.allOf(defaults)));
        }
        if (settings.hasNoMargin()) {
            notes.add(Message.of("model.noMargin"));
        }
        lacking(network, store -> store.givenLeadTime() == null)
                .ifPresent(stores -> notes.add(Message.of("model.defaultLeadTime", Store.DEFAULT_LEAD_TIME, stores)));
        lacking(network, store -> store.givenWalkAwayShare() == null)
                .ifPresent(stores -> notes.add(
                        Message.of("model.defaultWalkAway", Figures.plain(Store.DEFAULT_WALK_AWAY_SHARE), stores)));
        return notes;
    }

    private static Optional<Message> lacking(Network network, Predicate<Store> lacks) {
        List<String> names = network.stores().stream()
                .filter(Store::included)
                .filter(lacks)
                .map(Store::name)
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(names.size() == network.size() ? Message.of("model.everyStore") : Message.listOf(names));
    }
}
