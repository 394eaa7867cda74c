package org.sidestock.ui.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.policy.Model;
import org.sidestock.report.Explanation;
import org.sidestock.report.SiteMap;
import org.sidestock.study.Comparison;
import org.sidestock.study.Playback;
import org.sidestock.study.Workload;
import org.sidestock.ui.state.Shown;

/**
 * The runs that are replayed side by side.
 *
 * @param eve the date of day 0
 * @param fullBar the units that fill each store's bar, the same for both sides
 */
record Runs(
        List<ReplayedRun> sides,
        SiteMap map,
        LocalDate eve,
        int days,
        List<Long> fullBar,
        boolean ofRange,
        String currency) {
    /** It takes too long for the JavaFX thread. */
    static Runs of(Shown shown, List<Model> models, Progress progress) {
        Playback playback = shown.playback();
        Comparison comparison = shown.comparison();
        String product = comparison.product();
        DisplayNames names = DisplayNames.of(shown.inputs());
        Network network = names.shownIn(playback.network(product));
        boolean ofRange = comparison.isOfRange();
        List<ReplayedRun> sides = IntStream.range(0, models.size())
                .<ReplayedRun>mapToObj(side -> {
                    Model model = models.get(side);
                    Progress ofRun = Workload.ofRun(side, models, progress);
                    return ofRange
                            ? new ReplayedRun.OfRange(
                                    model,
                                    playback.rangeLedger(model, ofRun),
                                    names.shownIn(playback.range(product).network()),
                                    names,
                                    shown.currency())
                            : new ReplayedRun.OfProduct(
                                    model,
                                    playback.ledger(product, model, ofRun),
                                    new Explanation(
                                            network,
                                            comparison
                                                    .result(model)
                                                    .orElseThrow()
                                                    .policy(),
                                            shown.currency()));
                })
                .toList();
        int days = comparison.days();
        List<Long> fullBar = IntStream.range(0, network.size())
                .mapToObj(store -> sides.stream()
                        .flatMap(side -> IntStream.rangeClosed(0, days)
                                .mapToObj(day -> side.ledger().at(day, store)))
                        .mapToLong(line -> Math.max(
                                line.closingStock() + line.inTransit(),
                                ofRange ? 0 : Math.max(line.orderUpTo(), line.reorderPoint())))
                        .reduce(1, Math::max))
                .toList();
        return new Runs(
                sides,
                new SiteMap(network),
                comparison.firstDate().minusDays(1),
                days,
                fullBar,
                ofRange,
                shown.currency());
    }

    Network network() {
        return map.network();
    }

    LocalDate date(int day) {
        return eve.plusDays(day);
    }

    boolean dcRunsOut() {
        return sides.get(0).ledger().dcStock(0).isPresent();
    }

    /** The next day on which customers wait, on a side that could transfer if there is one, whatever it then decides. */
    OptionalInt nextShortageDay(int after) {
        boolean anyTransfers = sides.stream().anyMatch(side -> side.model().makesTransfers());
        return IntStream.rangeClosed(after + 1, days)
                .filter(day -> sides.stream()
                        .filter(side -> side.model().makesTransfers() == anyTransfers)
                        .anyMatch(side -> IntStream.range(0, network().size())
                                .mapToObj(store -> side.ledger().at(day, store))
                                .anyMatch(line -> line.shortUnits() > line.walkedAway())))
                .findFirst();
    }

    /** The next day on which either side has a transfer to tell of. */
    OptionalInt nextTransferDay(int after) {
        return sides.stream()
                .flatMapToInt(
                        side -> side.transferDays().filter(day -> day > after).limit(1))
                .min();
    }
}
