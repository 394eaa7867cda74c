package org.sidestock.model;

import java.util.List;
import org.sidestock.text.BadInputException;

/**
 * One product's network problem, complete and consistent. The history's stores are the network's, in its order.
 *
 * @param dcStock its receipts at the DC; with none, the DC never runs out
 * @param currentRules those that were given for it, which may miss a store
 */
public record Scenario(
        String product,
        Network network,
        History history,
        Settings settings,
        ForecastMethod forecastMethod,
        List<DcReceipt> dcStock,
        List<CurrentRule> currentRules) {
    public Scenario {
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

    public Scenario withNetwork(Network changed) {
        return new Scenario(product, changed, history, settings, forecastMethod, dcStock, currentRules);
    }

    public Scenario withHistory(History changed) {
        return new Scenario(product, network, changed, settings, forecastMethod, dcStock, currentRules);
    }

    public Scenario withSettings(Settings changed) {
        return new Scenario(product, network, history, changed, forecastMethod, dcStock, currentRules);
    }
}
