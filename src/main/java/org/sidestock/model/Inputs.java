package org.sidestock.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * Everything that a planner has given, for all products. It may be incomplete, distances above all; {@link #scenario}
 * says what is missing.
 *
 * @param source the name of the file that the sales came from, without its folder
 * @param productSettings overrides of the settings, by product
 * @param currency a symbol or code, or ""
 * @param importNotes what was odd in the file; defaults are not among them, since an edit can replace a default
 */
public record Inputs(
        String source,
        Sales sales,
        Network network,
        Settings settings,
        Map<String, Settings> productSettings,
        List<StockLine> stock,
        String currency,
        RunOptions options,
        List<Message> importNotes) {
    public Inputs {
        productSettings = Collections.unmodifiableMap(new LinkedHashMap<>(productSettings));
        stock = List.copyOf(stock);
        importNotes = List.copyOf(importNotes);
    }

    /** Sales alone: no distances yet, and defaults for the rest. */
    public static Inputs of(String source, Sales sales) {
        Network network =
                Network.of(sales.storeNames().stream().map(Store::named).toList());
        return new Inputs(
                source, sales, network, Settings.DEFAULTS, Map.of(), List.of(), "", RunOptions.DEFAULTS, List.of());
    }

    /** One product's network problem: the included stores that have it, with its own settings. */
    public Scenario scenario(String product) {
        ProductSales sold = sales.product(product);
        Map<String, Integer> index = network.indexByKey();
        TreeMap<Integer, StoreSales> kept = new TreeMap<>();
        for (StoreSales store : sold.stores()) {
            Integer position = index.get(Names.key(store.store()));
            if (position == null) {
                throw BadInputException.of(
                        "model.storeNotInNetwork", store.store(), Names.nearest(store.store(), network.storeNames()));
            }
            Store known = network.store(position);
            if (known.included()) {
                kept.put(position, new StoreSales(known.name(), store.actual(), store.forecast()));
            }
        }
        if (kept.isEmpty()) {
            throw BadInputException.of("model.noStores");
        }
        Network runnable = network.runnable(List.copyOf(kept.keySet()));
        History history = new DailyExpansion(sales).expand(List.copyOf(kept.values()));
        return new Scenario(sold.product(), runnable, history, settingsOf(sold.product()), options);
    }

    public Settings settingsOf(String product) {
        return settings.overriddenBy(overridesOf(product));
    }

    public Settings overridesOf(String product) {
        Settings exact = productSettings.get(product);
        if (exact != null) {
            return exact;
        }
        return productSettings.entrySet().stream()
                .filter(entry -> Names.same(entry.getKey(), product))
                .map(Map.Entry::getValue)
                .reduce(Settings.DEFAULTS, Settings::overriddenBy);
    }

    public List<StockLine> stockOf(String product) {
        boolean only = sales.products().size() == 1;
        return stock.stream()
                .filter(line -> Names.same(line.product(), product)
                        || (only && (line.product().isEmpty() || product.isEmpty())))
                .toList();
    }

    /** Renames a store in the network, the sales and the stock alike. */
    public Inputs withStoreRenamed(int index, String name) {
        Store old = network.store(index);
        Store renamed = old.withName(name);
        Network changed = network.withStore(index, renamed);
        List<StockLine> lines = stock.stream()
                .map(line -> Names.same(line.store(), old.name()) ? line.withStore(renamed.name()) : line)
                .toList();
        Sales moved = sales.withStoreRenamed(old.name(), renamed.name());
        return new Inputs(source, moved, changed, settings, productSettings, lines, currency, options, importNotes);
    }

    public Inputs withNetwork(Network changed) {
        return new Inputs(source, sales, changed, settings, productSettings, stock, currency, options, importNotes);
    }

    public Inputs withSettings(Settings changed) {
        return new Inputs(source, sales, network, changed, productSettings, stock, currency, options, importNotes);
    }

    /** For every product, in place of any override. */
    public Inputs withSettingEverywhere(Setting setting, double value) {
        Map<String, Settings> overrides = new LinkedHashMap<>(productSettings);
        overrides.replaceAll((product, own) -> own.without(setting));
        return withSettings(settings.with(setting, value)).withProductSettings(overrides);
    }

    public Inputs withProductSettings(Map<String, Settings> changed) {
        return new Inputs(source, sales, network, settings, changed, stock, currency, options, importNotes);
    }

    public Inputs withStock(List<StockLine> changed) {
        return new Inputs(source, sales, network, settings, productSettings, changed, currency, options, importNotes);
    }

    public Inputs withCurrency(String changed) {
        return new Inputs(source, sales, network, settings, productSettings, stock, changed, options, importNotes);
    }

    public Inputs withOptions(RunOptions changed) {
        return new Inputs(source, sales, network, settings, productSettings, stock, currency, changed, importNotes);
    }

    public Inputs withImportNotes(List<Message> changed) {
        return new Inputs(source, sales, network, settings, productSettings, stock, currency, options, changed);
    }

    /** Whether a search on these inputs finds what it would on the others. Stock and currency do not bear on it. */
    public boolean runsLike(Inputs other) {
        return settings.equals(other.settings)
                && productSettings.equals(other.productSettings)
                && options.equals(other.options)
                && network.equals(other.network)
                && sales.equals(other.sales);
    }
}
