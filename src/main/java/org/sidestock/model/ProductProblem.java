package org.sidestock.model;

import java.util.List;
import java.util.Map;
import org.sidestock.text.BadInputException;

/**
 * One product's network problem, complete and consistent. The history's stores are the network's, in its order.
 *
 * @param dcStock its receipts at the DC; with none, the DC never runs out
 * @param currentRules those that were given for it, which may miss a store
 */
public record ProductProblem(
        String product,
        Network network,
        History history,
        Settings settings,
        ForecastMethod forecastMethod,
        List<DcReceipt> dcStock,
        List<CurrentRule> currentRules,
        TradingCalendar calendar,
        Map<String, ShelfLimits> shelfLimits) {
    public ProductProblem {
        dcStock = List.copyOf(dcStock);
        currentRules = List.copyOf(currentRules);
        if (!history.stores().equals(network.storeNames())) {
            throw new IllegalArgumentException("the history's stores are not the network's");
        }
        int maximumCover = settings.whole(Setting.MAXIMUM_COVER);
        for (Store store : network.stores()) {
            if (store.leadTime() > maximumCover) {
                throw BadInputException.of("model.leadTimeOverCover", store.name(), store.leadTime(), maximumCover);
            }
        }
    }

    public ProductProblem withNetwork(Network changed) {
        return new ProductProblem(
                product, changed, history, settings, forecastMethod, dcStock, currentRules, calendar, shelfLimits);
    }

    public ProductProblem withHistory(History changed) {
        return new ProductProblem(
                product, network, changed, settings, forecastMethod, dcStock, currentRules, calendar, shelfLimits);
    }

    public ProductProblem withSettings(Settings changed) {
        return new ProductProblem(
                product, network, history, changed, forecastMethod, dcStock, currentRules, calendar, shelfLimits);
    }

    public ProductProblem withDcStock(List<DcReceipt> changed) {
        return new ProductProblem(
                product, network, history, settings, forecastMethod, changed, currentRules, calendar, shelfLimits);
    }

    public ShelfLimits shelfLimits(int store) {
        return shelfLimits.isEmpty()
                ? ShelfLimits.NONE
                : shelfLimits.getOrDefault(Names.key(network.store(store).name()), ShelfLimits.NONE);
    }

    public ProductProblem withShelfLimits(Map<String, ShelfLimits> changed) {
        return new ProductProblem(
                product, network, history, settings, forecastMethod, dcStock, currentRules, calendar, changed);
    }
}
