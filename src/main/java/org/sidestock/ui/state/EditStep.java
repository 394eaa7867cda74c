package org.sidestock.ui.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Renaming;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Weekdays;
import org.sidestock.optimize.RunOptions;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.text.Message;

/**
 * One edit, as Undo and Redo present it.
 *
 * @param name what was done, such as "change Shortage cost per unit"
 * @param madeOn the screen that was in view
 * @param showsOn the screen that shows what it changed
 * @param replacesResults whether it changed the results themselves
 */
record EditStep(Message name, Place madeOn, Place showsOn, boolean replacesResults) {
    private static final int MAX_NAMED = 2;

    private record Part(Message label, Place place) {}

    /** Named after what differs between the two projects. */
    static EditStep between(Project before, Project after, Place madeOn) {
        if (!Renaming.between(before.inputs(), after.inputs()).isEmpty()) {
            return new EditStep(Message.of("window.step.rename"), madeOn, Place.NETWORK, false);
        }
        int listsSent = after.log().sent().size() - before.log().sent().size();
        if (listsSent != 0) {
            return new EditStep(
                    Message.of(listsSent > 0 ? "window.step.send" : "window.step.unsend"), madeOn, Place.TODAY, false);
        }
        List<Part> parts = new ArrayList<>();
        addInputs(parts, before.inputs(), after.inputs());
        addOptions(parts, before.options(), after.options());
        addIfChanged(parts, before.today(), after.today(), "window.part.today", Place.TODAY);
        addIfChanged(parts, before.csvLayout(), after.csvLayout(), "layout.undoPart", Place.TODAY);
        if (parts.isEmpty()) {
            return Stream.concat(
                            scenariosOnlyIn(after, before).map(name -> Message.of("window.step.keepScenario", name)),
                            scenariosOnlyIn(before, after).map(name -> Message.of("window.step.removeScenario", name)))
                    .map(name -> new EditStep(name, madeOn, Place.WHAT_IF, false))
                    .findFirst()
                    .orElse(new EditStep(Message.of("window.step.edit"), madeOn, madeOn, false));
        }
        Message changed = parts.size() <= MAX_NAMED
                ? Message.allOf(parts.stream().map(Part::label).toList())
                : Message.of("model.andMore", parts.get(0).label(), parts.size() - 1);
        return new EditStep(
                Message.of("window.step.change", changed), madeOn, parts.get(0).place(), false);
    }

    private static Stream<String> scenariosOnlyIn(Project one, Project other) {
        return one.scenarios().stream()
                .filter(scenario -> !other.scenarios().contains(scenario))
                .map(NamedScenario::name);
    }

    private static void addInputs(List<Part> parts, Inputs before, Inputs after) {
        Arrays.stream(Setting.values())
                .filter(setting -> differs(setting, before, after))
                .forEach(setting -> parts.add(new Part(setting.label(), Place.COSTS)));
        addNetwork(parts, before.network(), after.network());
        before.lists()
                .differingFrom(after.lists())
                .forEach(list -> parts.add(new Part(list.schema().label(), Place.of(list))));
        if (before.stock().equals(after.stock()) && !Objects.equals(before.stockDate(), after.stockDate())) {
            parts.add(new Part(Message.of("window.part.stockDate"), Place.STOCK));
        }
        addIfChanged(
                parts,
                before.calendar().transferDays(),
                after.calendar().transferDays(),
                "window.part.transferDays",
                Place.CALENDAR);
        addIfChanged(
                parts,
                before.calendar().holidays(),
                after.calendar().holidays(),
                "window.part.holidays",
                Place.CALENDAR);
        addIfChanged(parts, before.forecastMethod(), after.forecastMethod(), "study.forecastMethod", Place.SALES);
        addIfChanged(parts, before.realDates(), after.realDates(), "history.odd.realDates", Place.SALES);
        addIfChanged(parts, before.currency(), after.currency(), "window.part.currency", Place.COSTS);
    }

    /** As given for all products, or for any one. */
    private static boolean differs(Setting setting, Inputs before, Inputs after) {
        return differs(setting, before.settings(), after.settings())
                || Stream.of(before, after)
                        .flatMap(inputs -> inputs.productSettings().keySet().stream())
                        .anyMatch(product -> differs(
                                setting,
                                before.productSettings().getOrDefault(product, Settings.DEFAULTS),
                                after.productSettings().getOrDefault(product, Settings.DEFAULTS)));
    }

    private static boolean differs(Setting setting, Settings before, Settings after) {
        return !Objects.equals(before.given().get(setting), after.given().get(setting));
    }

    private static void addNetwork(List<Part> parts, Network before, Network after) {
        if (before.size() == after.size() && !weekdays(before).equals(weekdays(after))) {
            parts.add(new Part(Message.of("window.part.weekdays"), Place.CALENDAR));
        } else if (!before.equals(after)) {
            String key = before.stores().equals(after.stores()) ? "window.part.distances" : "window.part.stores";
            parts.add(new Part(Message.of(key), Place.NETWORK));
        }
    }

    private static List<Weekdays> weekdays(Network network) {
        return network.stores().stream()
                .flatMap(store -> Stream.of(store.deliveryDays(), store.closedWeekdays()))
                .toList();
    }

    private static void addOptions(List<Part> parts, RunOptions before, RunOptions after) {
        addIfChanged(parts, before.models(), after.models(), "window.part.models", Place.COMPARE);
        addIfChanged(parts, before.withModels(after.models()), after, "window.part.search", Place.COSTS);
    }

    private static void addIfChanged(List<Part> parts, Object before, Object after, String key, Place place) {
        if (!before.equals(after)) {
            parts.add(new Part(Message.of(key), place));
        }
    }
}
