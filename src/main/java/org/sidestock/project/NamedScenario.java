package org.sidestock.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.RunOptions;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.model.SwarmSetting;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** A run kept under a name, with the inputs that gave it. */
public record NamedScenario(String name, Inputs inputs, Comparison comparison) {
    private static final int MOST_STORE_CHANGES = 12;

    /** One input, as it is in each of two scenarios. */
    public record Change(Message input, Message before, Message after) {}

    public NamedScenario {
        name = Names.tidy(name);
        if (name.isEmpty()) {
            throw BadInputException.of("model.blankName");
        }
    }

    /** What differs in the other scenario's inputs. */
    public List<Change> changesTo(NamedScenario other) {
        List<Change> changes = new ArrayList<>();
        differ(changes, Message.of("study.change.product"), comparison.product(), other.comparison.product());
        if (!inputs.sales().equals(other.inputs.sales())) {
            changes.add(new Change(Message.of("study.change.sales"), salesSummary(), other.salesSummary()));
        }
        Settings before = inputs.settingsOf(comparison.product());
        Settings after = other.inputs.settingsOf(other.comparison.product());
        for (Setting setting : Setting.values()) {
            differ(changes, setting.label(), before.get(setting), after.get(setting));
        }
        changes.addAll(networkChanges(inputs.network(), other.inputs.network()));
        optionChanges(changes, inputs.options(), other.inputs.options());
        for (ModelResult result : comparison.results()) {
            other.comparison
                    .result(result.model())
                    .filter(its ->
                            its.origin() == ModelResult.Origin.GIVEN || result.origin() == ModelResult.Origin.GIVEN)
                    .ifPresent(its -> result.policy()
                            .levers()
                            .forEach((lever, values) -> differ(
                                    changes,
                                    Message.of(
                                            "model.ofStore",
                                            lever.label(),
                                            result.model().label()),
                                    Message.allOf(values),
                                    Message.allOf(its.policy().values(lever)))));
        }
        return changes;
    }

    private Message salesSummary() {
        Sales sales = inputs.sales();
        return Message.of(
                "study.change.salesSummary",
                inputs.source(),
                sales.firstDate(),
                sales.lastDate(),
                Figures.plain(sales.totalActual()));
    }

    private static List<Change> networkChanges(Network before, Network after) {
        List<Change> changes = new ArrayList<>();
        Map<String, Integer> index = after.indexByKey();
        int[] siteAfter = new int[before.size() + 1];
        for (int i = 0; i < before.size(); i++) {
            Store was = before.store(i);
            Integer at = index.remove(Names.key(was.name()));
            siteAfter[i + 1] = at == null ? -1 : at + 1;
            storeChanges(changes, was, at == null ? was.withIncluded(false) : after.store(at));
        }
        index.values().stream()
                .sorted()
                .map(after::store)
                .forEach(added -> storeChanges(changes, added.withIncluded(false), added));
        int unlisted = 0;
        for (int from = 0; from < siteAfter.length; from++) {
            for (int to = 0; siteAfter[from] >= 0 && to < siteAfter.length; to++) {
                double was = before.distances().km(from, to);
                double is = siteAfter[to] < 0 ? was : after.distances().km(siteAfter[from], siteAfter[to]);
                if (Double.compare(was, is) != 0 && changes.size() >= MOST_STORE_CHANGES) {
                    unlisted++;
                } else if (Double.compare(was, is) != 0) {
                    differ(
                            changes,
                            Message.of("study.change.distance", before.siteName(from), before.siteName(to)),
                            Distances.text(was),
                            Distances.text(is));
                }
            }
        }
        if (unlisted > 0) {
            changes.add(new Change(
                    Message.of("study.change.moreDistances", unlisted), Message.verbatim("…"), Message.verbatim("…")));
        }
        return changes;
    }

    private static void storeChanges(List<Change> changes, Store was, Store is) {
        Function<String, Message> label = key -> Message.of("model.ofStore", Message.of(key), was.name());
        differ(changes, Message.of("study.change.included", was.name()), was.included(), is.included());
        differ(changes, label.apply("model.leadTime"), was.leadTime(), is.leadTime());
        differ(changes, label.apply("model.walkAwayShare"), was.walkAwayShare(), is.walkAwayShare());
        differ(
                changes,
                label.apply("model.setting.targetFillRate"),
                Objects.requireNonNullElse(was.targetFillRate(), 0.0),
                Objects.requireNonNullElse(is.targetFillRate(), 0.0));
    }

    private static void optionChanges(List<Change> changes, RunOptions before, RunOptions after) {
        differ(changes, Message.of("study.seed"), String.valueOf(before.seed()), String.valueOf(after.seed()));
        differ(changes, Message.of("study.swarmOnly"), before.swarmOnly(), after.swarmOnly());
        differ(
                changes,
                Message.of("study.forecastMethod"),
                before.forecastMethod().label(),
                after.forecastMethod().label());
        for (SwarmSetting setting : SwarmSetting.values()) {
            differ(
                    changes,
                    setting.label(),
                    before.swarm().get(setting),
                    after.swarm().get(setting));
        }
    }

    private static void differ(List<Change> changes, Message input, Object before, Object after) {
        if (!before.equals(after)) {
            changes.add(new Change(input, worded(before), worded(after)));
        }
    }

    private static Message worded(Object value) {
        if (value instanceof Boolean yes) {
            return Message.yesOrNo(yes);
        }
        if (value instanceof Number number) {
            return Message.verbatim(Figures.plain(number.doubleValue()));
        }
        return value instanceof Message message ? message : Message.verbatim(value.toString());
    }
}
