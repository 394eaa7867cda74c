package org.sidestock.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;

/**
 * Everything that a planner has given, for all products. It may be incomplete, distances above all; {@link #scenario}
 * says what is missing. Its lists name stores and products as the sales do, never by their codes.
 *
 * @param source the name of the file that the sales came from, without its folder
 * @param productSettings overrides of the settings, by product
 * @param stockDate the day at whose close the stock was counted; null where there is no count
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
        @Nullable LocalDate stockDate,
        List<OpenOrder> openOrders,
        List<DcReceipt> dcStock,
        List<CurrentRule> currentRules,
        String currency,
        ForecastMethod forecastMethod,
        List<Message> importNotes) {
    public Inputs {
        productSettings = Collections.unmodifiableMap(new LinkedHashMap<>(productSettings));
        stock = List.copyOf(stock);
        stockDate = stock.isEmpty() ? null : Objects.requireNonNullElseGet(stockDate, sales::lastDay);
        openOrders = List.copyOf(openOrders);
        dcStock = List.copyOf(dcStock);
        currentRules = List.copyOf(currentRules);
        importNotes = List.copyOf(importNotes);
    }

    /** Sales alone: no distances yet, and defaults for the rest. */
    public static Inputs of(String source, Sales sales) {
        Network network =
                Network.of(sales.storeNames().stream().map(Store::named).toList());
        return new Inputs(
                source,
                sales,
                network,
                Settings.DEFAULTS,
                Map.of(),
                List.of(),
                null,
                List.of(),
                List.of(),
                List.of(),
                "",
                ForecastMethod.AUTOMATIC,
                List.of());
    }

    /** One product's network problem: the included stores that have it, with its own settings. */
    public Scenario scenario(String product) {
        return new Scenarios(this).of(product);
    }

    public Settings settingsOf(String product) {
        return settings.forProduct(overridesOf(product));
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

    /** Whether the stock was counted before the last day of sales, and so cannot be planned on. */
    public boolean stockIsOld() {
        return stockDate != null && stockDate.isBefore(sales.lastDay());
    }

    /** Renames a store in the network, the sales and every list alike. */
    public Inputs withStoreRenamed(int index, String name) {
        String old = network.store(index).name();
        Store store = network.store(index).withName(name);
        UnaryOperator<String> renamed = each -> Names.same(each, old) ? store.name() : each;
        return edited(draft -> {
            draft.network = network.withStore(index, store);
            draft.sales = sales.withStoreRenamed(old, store.name());
            draft.stock = stock.stream()
                    .map(line -> line.withStore(renamed.apply(line.store())))
                    .toList();
            draft.openOrders = openOrders.stream()
                    .map(order -> order.withStore(renamed.apply(order.store())))
                    .toList();
            draft.currentRules = currentRules.stream()
                    .map(rule -> rule.withStore(renamed.apply(rule.store())))
                    .toList();
        });
    }

    /** The count keeps its date, so that newer sales show it to be old. */
    public Inputs withSales(String newSource, Sales changed) {
        return edited(draft -> {
            draft.source = newSource;
            draft.sales = changed;
        });
    }

    /** For every product, in place of any override. */
    public Inputs withSettingEverywhere(Setting setting, double value) {
        Map<String, Settings> overrides = new LinkedHashMap<>(productSettings);
        overrides.replaceAll((product, own) -> own.without(setting));
        return withSettings(settings.with(setting, value)).withProductSettings(overrides);
    }

    /** A new count, made at the close of the last day of sales. */
    public Inputs withStock(List<StockLine> changed) {
        return withStock(changed, null);
    }

    public Inputs withStock(List<StockLine> changed, @Nullable LocalDate countedOn) {
        return edited(draft -> {
            draft.stock = changed;
            draft.stockDate = countedOn;
        });
    }

    public Inputs withNetwork(Network changed) {
        return edited(draft -> draft.network = changed);
    }

    public Inputs withSettings(Settings changed) {
        return edited(draft -> draft.settings = changed);
    }

    public Inputs withProductSettings(Map<String, Settings> changed) {
        return edited(draft -> draft.productSettings = changed);
    }

    public Inputs withOpenOrders(List<OpenOrder> changed) {
        return edited(draft -> draft.openOrders = changed);
    }

    public Inputs withDcStock(List<DcReceipt> changed) {
        return edited(draft -> draft.dcStock = changed);
    }

    public Inputs withCurrentRules(List<CurrentRule> changed) {
        return edited(draft -> draft.currentRules = changed);
    }

    public Inputs withCurrency(String changed) {
        return edited(draft -> draft.currency = changed);
    }

    public Inputs withForecastMethod(ForecastMethod changed) {
        return edited(draft -> draft.forecastMethod = changed);
    }

    public Inputs withImportNotes(List<Message> changed) {
        return edited(draft -> draft.importNotes = changed);
    }

    /** Whether a search on these inputs finds what it would on the others. Today's stock and the currency do not bear on it. */
    public boolean runsLike(Inputs other) {
        return settings.equals(other.settings)
                && productSettings.equals(other.productSettings)
                && forecastMethod == other.forecastMethod
                && network.equals(other.network)
                && dcStock.equals(other.dcStock)
                && currentRules.equals(other.currentRules)
                && sales.equals(other.sales);
    }

    private Inputs edited(Consumer<Draft> edit) {
        Draft draft = new Draft();
        edit.accept(draft);
        return new Inputs(
                draft.source,
                draft.sales,
                draft.network,
                draft.settings,
                draft.productSettings,
                draft.stock,
                draft.stockDate,
                draft.openOrders,
                draft.dcStock,
                draft.currentRules,
                draft.currency,
                draft.forecastMethod,
                draft.importNotes);
    }

    private final class Draft {
        String source = source();
        Sales sales = sales();
        Network network = network();
        Settings settings = settings();
        Map<String, Settings> productSettings = productSettings();
        List<StockLine> stock = stock();

        @Nullable
        LocalDate stockDate = stockDate();

        List<OpenOrder> openOrders = openOrders();
        List<DcReceipt> dcStock = dcStock();
        List<CurrentRule> currentRules = currentRules();
        String currency = currency();
        ForecastMethod forecastMethod = forecastMethod();
        List<Message> importNotes = importNotes();
    }
}
