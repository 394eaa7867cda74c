package org.sidestock.model;

import org.sidestock.text.BadInputException;

/** One product's network problem, complete and consistent. The history's stores are the network's, in its order. */
public record Scenario(String product, Network network, History history, Settings settings, RunOptions options) {
    public Scenario {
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
        return new Scenario(product, changed, history, settings, options);
    }

    public Scenario withHistory(History changed) {
        return new Scenario(product, network, changed, settings, options);
    }

    public Scenario withSettings(Settings changed) {
        return new Scenario(product, network, history, changed, options);
    }

    public Scenario withOptions(RunOptions changed) {
        return new Scenario(product, network, history, settings, changed);
    }
}
