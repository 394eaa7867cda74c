package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.sidestock.text.BadInputException;

/** Makes the problems of many products, going through the inputs' lists once. Any thread may ask. */
public final class ProductProblems {
    private final Inputs inputs;
    private final boolean anyForecast;
    private final TradingCalendar calendar;
    private final DemandCalendars demandCalendars;
    private final Map<String, Integer> storeIndex;
    private final Function<String, List<DcReceipt>> dcStock;
    private final Function<String, List<CurrentRule>> currentRules;
    private final Function<String, List<AssortmentLine>> assortment;
    private final Function<String, ProductDetails> productDetails;
    private final Map<String, Settings> overrides = new HashMap<>();

    /** Products that are sold in the same stores share one network. */
    private final Map<List<Integer>, Network> networks = new ConcurrentHashMap<>();

    public ProductProblems(Inputs inputs) {
        this.inputs = inputs;
        this.anyForecast = inputs.sales().hasForecast();
        this.calendar = TradingCalendar.of(inputs);
        this.demandCalendars = new DemandCalendars(inputs, calendar);
        this.storeIndex = inputs.network().indexByKey();
        this.dcStock = ProductLine.byProduct(inputs.dcStock(), inputs.sales());
        this.currentRules = ProductLine.byProduct(inputs.currentRules(), inputs.sales());
        this.assortment = ProductLine.byProduct(inputs.lists().lines(AssortmentLine.LIST), inputs.sales());
        this.productDetails = ProductDetails.byProduct(inputs);
        inputs.productSettings()
                .forEach((product, own) -> overrides.merge(Names.key(product), own, Settings::overriddenBy));
    }

    /** The product's sales by day, in the included stores that have it. It needs no distances. */
    public History history(String product) {
        ProductSales sold = inputs.sales().product(product);
        List<StoreSales> stores = List.copyOf(includedStores(sold).values());
        return new DailyExpansion(inputs.sales(), anyForecast)
                .expand(stores, demandCalendars.of(sold.product(), stores));
    }

    public ProductProblem of(String product) {
        return of(product, this::history);
    }

    /** The included stores that have the product, with its own settings and the history that the function gives. */
    public ProductProblem of(String product, Function<String, History> historyOf) {
        ProductSales sold = inputs.sales().product(product);
        Network network = networkOf(sold.product());
        String name = sold.product();
        return new ProductProblem(
                name,
                network,
                historyOf.apply(name),
                settingsOf(name),
                inputs.forecastMethod(),
                dcStock.apply(name),
                currentRules.apply(name),
                calendar,
                ShelfLimits.byStore(network.storeNames(), productDetails.apply(name), assortment.apply(name)));
    }

    /** The included stores that have the product. */
    public Network networkOf(String product) {
        return networks.computeIfAbsent(
                List.copyOf(includedStores(inputs.sales().product(product)).keySet()), inputs.network()::runnable);
    }

    public Settings settingsOf(String product) {
        return inputs.settings().forProduct(overrides.getOrDefault(Names.key(product), Settings.DEFAULTS));
    }

    private Map<Integer, StoreSales> includedStores(ProductSales sold) {
        Network network = inputs.network();
        Map<Integer, StoreSales> kept = new TreeMap<>();
        for (StoreSales store : sold.stores()) {
            Integer position = storeIndex.get(Names.key(store.store()));
            if (position == null) {
                throw BadInputException.of(
                        "model.storeNotInNetwork", store.store(), Names.nearest(store.store(), network.storeNames()));
            }
            if (network.store(position).included()) {
                kept.put(position, store.withStore(network.store(position).name()));
            }
        }
        if (kept.isEmpty()) {
            throw BadInputException.of("model.noStores");
        }
        return kept;
    }
}
