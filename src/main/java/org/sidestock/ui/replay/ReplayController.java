package org.sidestock.ui.replay;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.report.SiteMap;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.study.Comparison;
import org.sidestock.study.Playback;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Shown;

/** The two models that are replayed, the day in view, and the store whose stock is charted. */
final class ReplayController {
    private final Model[] chosen = {Models.NO_TRANSFER, Models.MOST_AVAILABLE};
    private int day = 1;
    private int store;

    /** @param fullBar the units that fill a store's bar, the same for both models */
    record Runs(List<Ledger> ledgers, List<Policy> policies, SiteMap map, List<Long> fullBar, String currency) {
        Policy policy(Ledger ledger) {
            return policies.get(ledgers.indexOf(ledger));
        }

        Horizon horizon() {
            return ledgers.get(0).horizon();
        }
    }

    /** One that was not run gives way to one that was. */
    Model model(int side, Comparison comparison) {
        List<Model> models = comparison.models();
        return models.contains(chosen[side]) ? chosen[side] : models.get(side == 0 ? 0 : models.size() - 1);
    }

    void choose(int side, Model model) {
        chosen[side] = model;
    }

    void load(Shown shown, Latest<Runs> latest) {
        List<Model> models = List.of(model(0, shown.comparison()), model(1, shown.comparison()));
        latest.request(List.of(shown.key(), models), () -> {
            Playback playback = shown.playback();
            Horizon horizon = playback.horizon(shown.comparison().product());
            List<Ledger> ledgers = models.stream()
                    .map(model -> playback.ledger(horizon.product(), model))
                    .toList();
            List<Policy> policies = models.stream()
                    .map(model -> shown.comparison().result(model).orElseThrow().policy())
                    .toList();
            List<Long> fullBar = IntStream.range(0, horizon.stores())
                    .mapToObj(index -> highest(ledgers, index))
                    .toList();
            return new Runs(ledgers, policies, new SiteMap(horizon.scenario().network()), fullBar, shown.currency());
        });
    }

    private static long highest(List<Ledger> ledgers, int store) {
        return ledgers.stream()
                .flatMap(ledger ->
                        IntStream.rangeClosed(0, ledger.horizon().days()).mapToObj(day -> ledger.at(day, store)))
                .mapToLong(line -> Math.max(
                        line.closingStock() + line.inTransit(), Math.max(line.orderUpTo(), line.reorderPoint())))
                .reduce(1, Math::max);
    }

    int day(Runs runs) {
        return Math.min(day, runs.horizon().days());
    }

    void goTo(int wanted, Runs runs) {
        day = Math.max(1, Math.min(wanted, runs.horizon().days()));
    }

    /** The next day on which either model weighs a transfer, whether it makes it or not. */
    OptionalInt nextTransferDay(Runs runs) {
        int today = day(runs);
        return runs.ledgers().stream()
                .flatMap(ledger -> ledger.events().stream()
                        .filter(event -> event instanceof Event.Transfer && event.day() > today)
                        .limit(1))
                .mapToInt(Event::day)
                .min();
    }

    int store(Runs runs) {
        return store < runs.horizon().stores() ? store : 0;
    }

    void chooseStore(int index) {
        store = index;
    }
}
