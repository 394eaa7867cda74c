package org.sidestock.io.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.text.Message;

/** Reads the two sheets that go by product: the overrides of the settings, and today's stock. */
final class ProductSheets {
    static final List<Heading> STOCK_HEADINGS = List.of(
            Heading.STORE, Heading.PRODUCT, Heading.ON_HAND, Heading.IN_TRANSIT, Heading.WAITING, Heading.ARRIVES_IN);

    private final List<String> products;
    private final Set<String> productKeys;
    private final List<Message> notes;

    ProductSheets(Sales sales, List<Message> notes) {
        this.products = sales.productNames();
        this.productKeys = products.stream().map(Names::key).collect(Collectors.toSet());
        this.notes = notes;
    }

    Map<String, Settings> overrides(Sheet sheet) {
        Map<Setting, Heading> headings = SettingsSheet.headings();
        Map<String, Settings> overrides = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        List<Field> unknown = new ArrayList<>();
        List<Heading> columns = Stream.concat(Stream.of(Heading.PRODUCT), headings.values().stream())
                .toList();
        new ListSheet(sheet, columns, notes).forEach(Heading.PRODUCT, fields -> {
            Field name = fields.apply(Heading.PRODUCT);
            if (!seen.add(Names.key(name.name()))) {
                throw name.refusal("workbook.listedTwice", name.name());
            }
            if (!productKeys.contains(Names.key(name.name()))) {
                unknown.add(name);
            }
            overrides.put(name.name(), SettingsSheet.settingsFrom(headings, fields));
        });
        if (!unknown.isEmpty()) {
            String first = unknown.get(0).name();
            notes.add(unknown.get(0)
                    .note("workbook.unknownProducts", first, unknown.size(), Names.nearest(first, products)));
        }
        return overrides;
    }

    List<StockLine> stock(Sheet sheet, Network network) {
        ListSheet list = new ListSheet(sheet, STOCK_HEADINGS, notes);
        list.require(Heading.ON_HAND);
        Set<String> storeKeys = new HashSet<>(network.indexByKey().keySet());
        Set<List<String>> seen = new HashSet<>();
        List<StockLine> lines = new ArrayList<>();
        list.forEach(Heading.STORE, fields -> {
            Field store = fields.apply(Heading.STORE);
            String product = fields.apply(Heading.PRODUCT).name();
            if (!seen.add(List.of(Names.key(store.name()), Names.key(product)))) {
                throw store.refusal("workbook.listedTwice", (store.name() + " " + product).strip());
            }
            // Only today's actions need the stock, so a wrong name here does not hold up a comparison.
            if (storeKeys.add(Names.key(store.name()))) {
                notes.add(store.note(
                        "model.unknownStockStore", store.name(), Names.nearest(store.name(), network.storeNames())));
            }
            if (!fields.apply(Heading.ON_HAND).isBlank()) {
                Double arrivesIn =
                        fields.apply(Heading.ARRIVES_IN).numberIfGiven(StockLine.ARRIVAL_DAYS, Heading.ARRIVES_IN);
                lines.add(new StockLine(
                        store.name(),
                        product,
                        units(fields, Heading.ON_HAND),
                        units(fields, Heading.IN_TRANSIT),
                        units(fields, Heading.WAITING),
                        arrivesIn == null ? 0 : arrivesIn.intValue()));
            }
        });
        return lines;
    }

    private static long units(Function<Heading, Field> fields, Heading heading) {
        Double units = fields.apply(heading).numberIfGiven(Interval.UNITS, heading);
        return units == null ? 0 : units.longValue();
    }
}
