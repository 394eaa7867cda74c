package org.sidestock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sidestock.model.Column;
import org.sidestock.model.Distances;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.ListRow;
import org.sidestock.model.Network;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.model.TextSetting;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.project.NamedScenario;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** What was changed from one scenario to another. */
public final class ScenarioChanges {
    private static final int MAX_STORE_CHANGES = 12;

    /** One input, as it is in each of two scenarios. */
    public record Change(Message input, Message before, Message after) {}

    private ScenarioChanges() {}

    /** What differs between the inputs of two scenarios. */
    public static List<Change> between(NamedScenario one, NamedScenario other) {
        Inputs inputs = one.inputs();
        Comparison comparison = one.comparison();
        List<Change> changes = new ArrayList<>();
        differ(
                changes,
                Message.of("study.change.product"),
                Grids.productName(comparison.product()),
                Grids.productName(other.comparison().product()));
        if (!inputs.sales().equals(other.inputs().sales())) {
            changes.add(
                    new Change(Message.of("study.change.sales"), salesSummary(inputs), salesSummary(other.inputs())));
        }
        Settings before = inputs.settingsOf(comparison.product());
        Settings after = other.inputs().settingsOf(other.comparison().product());
        for (Setting setting : Setting.values()) {
            differ(changes, setting.label(), before.get(setting), after.get(setting));
        }
        for (TextSetting setting : List.of(TextSetting.TRANSFERS_ON, TextSetting.HOLIDAYS)) {
            differ(changes, setting.label(), setting.valueIn(inputs), setting.valueIn(other.inputs()));
        }
        changes.addAll(networkChanges(inputs.network(), other.inputs().network()));
        optionChanges(changes, one.options(), other.options());
        differ(
                changes,
                Message.of("study.forecastMethod"),
                inputs.forecastMethod().label(),
                other.inputs().forecastMethod().label());
        differ(
                changes,
                Message.of("history.odd.realDates"),
                Message.listOf(List.copyOf(inputs.realDates())),
                Message.listOf(List.copyOf(other.inputs().realDates())));
        inputs.lists().differingFrom(other.inputs().lists()).stream()
                .filter(InputList::affectsRun)
                .forEach(list -> changes.add(listChange(list, inputs, other.inputs())));
        if (comparison.isOfRange()
                && !inputs.productSettings().equals(other.inputs().productSettings())) {
            productChanges(changes, inputs, other.inputs());
        }
        for (ModelResult result : comparison.results()) {
            other.comparison()
                    .result(result.model())
                    .filter(its ->
                            its.policy().parameters().equals(result.policy().parameters()))
                    .filter(its -> its.origin() == Origin.GIVEN || result.origin() == Origin.GIVEN)
                    .ifPresent(its -> result.policy()
                            .values()
                            .forEach((parameter, values) -> differ(
                                    changes,
                                    Message.of(
                                            "model.ofStore",
                                            parameter.label(),
                                            result.model().label()),
                                    Message.allOf(values),
                                    Message.allOf(its.policy().values(parameter)))));
        }
        return changes;
    }

    private static Message salesSummary(Inputs inputs) {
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
        differ(
                changes,
                Message.of("study.change.assumedDistance"),
                Distances.text(Objects.requireNonNullElse(before.assumedKm(), Distances.UNKNOWN)),
                Distances.text(Objects.requireNonNullElse(after.assumedKm(), Distances.UNKNOWN)));
        int[] siteAfter = before.sitesIn(after);
        for (int site = 1; site < siteAfter.length; site++) {
            Store was = before.store(site - 1);
            storeChanges(
                    changes, was, siteAfter[site] < 0 ? was.withIncluded(false) : after.store(siteAfter[site] - 1));
        }
        int[] siteBefore = after.sitesIn(before);
        IntStream.range(0, after.size())
                .filter(store -> siteBefore[store + 1] < 0)
                .mapToObj(after::store)
                .forEach(added -> storeChanges(changes, added.withIncluded(false), added));
        int unlisted = 0;
        for (int from = 0; from < siteAfter.length; from++) {
            for (int to = 0; siteAfter[from] >= 0 && to < siteAfter.length; to++) {
                double was = before.distances().km(from, to);
                double is = siteAfter[to] < 0 ? was : after.distances().km(siteAfter[from], siteAfter[to]);
                if (Double.compare(was, is) != 0 && changes.size() >= MAX_STORE_CHANGES) {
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
        differ(
                changes,
                label.apply("calendar.deliveryDays"),
                was.deliveryDays().label(),
                is.deliveryDays().label());
        differ(
                changes,
                label.apply("calendar.closedOn"),
                was.closedWeekdays().label(),
                is.closedWeekdays().label());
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
                Message.of("study.effort"),
                before.effort().label(),
                after.effort().label());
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

    /** A list is summed up by its lines and, if it has columns of units, by the total of the last of them. */
    private static Change listChange(InputList<?> list, Inputs before, Inputs after) {
        List<Column> units = list.schema().columns().stream()
                .filter(column -> column.range().equals(Interval.UNITS))
                .toList();
        Function<Inputs, Message> summary = inputs -> {
            List<ListRow> rows = inputs.lists().rows(list);
            return units.isEmpty()
                    ? Message.of("stock.lines", rows.size())
                    : Message.of(
                            "study.change.lines",
                            rows.size(),
                            rows.stream()
                                    .mapToLong(row -> row.whole(units.get(units.size() - 1)))
                                    .sum());
        };
        Message label = units.size() > 1
                ? Message.of(
                        "study.change.listColumn",
                        list.schema().label(),
                        units.get(units.size() - 1).label())
                : list.schema().label();
        return new Change(label, summary.apply(before), summary.apply(after));
    }

    /** The first few of the products' own settings that differ. */
    private static void productChanges(List<Change> changes, Inputs before, Inputs after) {
        List<Change> all = new ArrayList<>();
        for (String product : before.sales().productNames()) {
            Settings was = before.overridesOf(product);
            Settings is = after.overridesOf(product);
            for (Setting setting : was.equals(is) ? List.<Setting>of() : List.of(Setting.values())) {
                if (!Objects.equals(was.given().get(setting), is.given().get(setting))) {
                    differ(
                            all,
                            Message.of("model.ofStore", setting.label(), product),
                            before.settingsOf(product).get(setting),
                            after.settingsOf(product).get(setting));
                }
            }
        }
        changes.addAll(all.subList(0, Math.min(all.size(), MAX_STORE_CHANGES)));
        if (all.size() > MAX_STORE_CHANGES) {
            changes.add(new Change(
                    Message.of("study.change.moreSettings", all.size() - MAX_STORE_CHANGES),
                    Message.verbatim("…"),
                    Message.verbatim("…")));
        }
    }
}
