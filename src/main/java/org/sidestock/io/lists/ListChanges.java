package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.sidestock.model.Column;
import org.sidestock.model.InputList;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.ProductList;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.model.StoreList;
import org.sidestock.model.TextSetting;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Says what loading lists changed, in one sentence for each kind of input. */
final class ListChanges {
    private static final int MAX_NAMES_BEFORE_EVERY = 3;

    private final Inputs before;
    private final Inputs after;
    private final List<Message> changes = new ArrayList<>();

    private ListChanges(Inputs before, Inputs after) {
        this.before = before;
        this.after = after;
    }

    /** Never empty: where nothing changed, it says that. */
    static List<Message> between(Inputs before, Inputs after) {
        ListChanges found = new ListChanges(before, after);
        found.distances();
        found.stores();
        found.settings();
        found.products();
        found.stock();
        if (!before.sales().equals(after.sales())) {
            found.changes.add(Message.of("lists.plansChanged"));
        }
        after.lists().differingFrom(before.lists()).stream()
                .filter(list -> !list.equals(StockLine.LIST))
                .forEach(found::list);
        return found.changes.isEmpty() ? List.of(Message.of("workbook.changed.nothing")) : List.copyOf(found.changes);
    }

    private void distances() {
        Network old = before.network();
        Network now = after.network();
        int[] oldSite = now.sitesIn(old);
        BiPredicate<Integer, Integer> differs = (from, to) -> now.distances().isKnown(from, to)
                && (oldSite[from] < 0
                        || oldSite[to] < 0
                        || old.distances().km(oldSite[from], oldSite[to])
                                != now.distances().km(from, to));
        long pairs = IntStream.rangeClosed(0, now.size())
                .mapToLong(from -> IntStream.range(0, from)
                        .filter(to -> differs.test(from, to) || differs.test(to, from))
                        .count())
                .sum();
        if (pairs > 0) {
            changes.add(Message.of("workbook.changed.distances", pairs));
        }
        if (!old.dcName().equals(now.dcName())) {
            changes.add(Message.of("workbook.changed.dc", now.dcName()));
        }
        List<String> added = IntStream.rangeClosed(1, now.size())
                .filter(site -> oldSite[site] < 0)
                .mapToObj(now::siteName)
                .toList();
        if (!added.isEmpty()) {
            changes.add(Message.of("workbook.changed.storesAdded", Message.listOf(added)));
        }
        int[] order = Arrays.stream(oldSite).filter(site -> site >= 0).toArray();
        if (old.hasDistances() && IntStream.range(1, order.length).anyMatch(i -> order[i] < order[i - 1])) {
            changes.add(Message.of("workbook.changed.order", Message.listOf(now.storeNames())));
        }
    }

    private void stores() {
        Map<String, Integer> index = before.network().indexByKey();
        Map<String, List<ListRow>> versions = new LinkedHashMap<>();
        for (Store store : after.network().stores()) {
            Integer at = index.get(Names.key(store.name()));
            Store old =
                    at == null ? Store.named(store.name()) : before.network().store(at);
            versions.put(store.name(), StoreList.LIST.toRows(List.of(old, store)));
        }
        List<Column> coordinates = List.of(StoreList.LATITUDE, StoreList.LONGITUDE);
        InputLists.STORES.valueColumns().stream()
                .filter(column -> !coordinates.contains(column))
                .forEach(column -> named(
                        column.label(), versions.size(), "model.everyStore", differing(versions, List.of(column))));
        named(
                Message.of("workbook.coordinates"),
                versions.size(),
                "model.everyStore",
                differing(versions, coordinates));
        if (!Objects.equals(before.network().dcCoordinates(), after.network().dcCoordinates())) {
            changes.add(Message.of(
                    "workbook.changed.some",
                    Message.of("workbook.coordinates"),
                    after.network().dcName()));
        }
    }

    private void settings() {
        after.settings().given().forEach((setting, value) -> {
            if (!value.equals(before.settings().given().get(setting))) {
                changes.add(Message.of(
                        "workbook.changed.setting",
                        setting.label(),
                        shown(setting, value),
                        shown(setting, before.settings().get(setting))));
            }
        });
        Double assumedKm = after.network().assumedKm();
        if (assumedKm != null && !assumedKm.equals(before.network().assumedKm())) {
            changes.add(
                    Message.of("workbook.changed.value", SettingsSheet.ASSUMED_KM.label(), Figures.plain(assumedKm)));
        }
        for (TextSetting setting : TextSetting.values()) {
            if (!setting.valueIn(after).equals(setting.valueIn(before))) {
                changes.add(Message.of(
                        "workbook.changed.value",
                        setting.label(),
                        setting.valueIn(after).english().isEmpty()
                                ? Message.of("workbook.default")
                                : setting.valueIn(after)));
            }
        }
    }

    private static Object shown(Setting setting, double value) {
        return setting.isYesOrNo() ? Message.yesOrNo(value == 1) : Figures.plain(value);
    }

    private void products() {
        NameIndex products = NameIndex.ofProducts(after.sales());
        Map<String, List<ListRow>> versions = new LinkedHashMap<>();
        after.productSettings().forEach((product, own) -> {
            if (products.contains(product)) {
                Settings old = before.productSettings().getOrDefault(product, Settings.DEFAULTS);
                versions.put(
                        product, ProductList.LIST.toRows(List.of(Map.entry(product, old), Map.entry(product, own))));
            }
        });
        InputLists.PRODUCTS
                .valueColumns()
                .forEach(column -> named(
                        column.label(),
                        products.names().size(),
                        "workbook.everyProduct",
                        differing(versions, List.of(column))));
    }

    /** @param versions each name's row before and after */
    private static List<String> differing(Map<String, List<ListRow>> versions, List<Column> columns) {
        return versions.entrySet().stream()
                .filter(rows -> !rows.getValue()
                        .get(0)
                        .values(columns)
                        .equals(rows.getValue().get(1).values(columns)))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void named(Message label, int outOf, String everyKey, List<String> names) {
        if (names.equals(List.of(""))) {
            changes.add(Message.of("workbook.changed.one", label));
        } else if (!names.isEmpty()) {
            boolean every = names.size() == outOf && outOf > MAX_NAMES_BEFORE_EVERY;
            changes.add(
                    Message.of("workbook.changed.some", label, every ? Message.of(everyKey) : Message.listOf(names)));
        }
    }

    private void stock() {
        LocalDate date = after.stockDate();
        if (date == null || (after.stock().equals(before.stock()) && date.equals(before.stockDate()))) {
            return;
        }
        Message now = Message.of(
                "workbook.changed.stock", date, units(after, StockLine::onHand), units(after, StockLine::inTransit));
        LocalDate earlier = before.stockDate();
        changes.add(
                earlier == null
                        ? now
                        : now.then(Message.of(
                                "workbook.changed.stockBefore",
                                earlier,
                                units(before, StockLine::onHand),
                                units(before, StockLine::inTransit))));
    }

    private static long units(Inputs inputs, ToLongFunction<StockLine> kind) {
        return inputs.stock().stream().mapToLong(kind).sum();
    }

    private void list(InputList<?> list) {
        changes.add(Message.of(
                "workbook.changed.list",
                list.schema().label(),
                after.lists().lines(list).size(),
                before.lists().lines(list).size()));
    }
}
