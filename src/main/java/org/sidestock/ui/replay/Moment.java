package org.sidestock.ui.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.sidestock.report.Explanation;
import org.sidestock.simulation.StoreDay;
import org.sidestock.text.Message;

/**
 * All that one side shows of a day: either its close, or the moment after its sales when nothing is yet decided. The
 * side draws from this alone, so nothing on it can give a hidden decision away.
 */
record Moment(
        List<Stock> stores,
        double cost,
        OptionalLong dcStock,
        List<Explanation.StoryLine> story,
        List<ReplayedRun.Move> moves) {
    /**
     * One store at that moment.
     *
     * @param day for its deliveries and levels
     * @param waiting customers, before the decisions
     * @param lost sales, at the close
     */
    record Stock(StoreDay day, long onHand, long inTransit, long waiting, long lost) {
        boolean needsAttention() {
            return waiting + lost > 0;
        }
    }

    static Moment atClose(ReplayedRun run, int day, int stores) {
        return new Moment(
                IntStream.range(0, stores)
                        .mapToObj(store -> run.ledger().at(day, store))
                        .map(line -> new Stock(
                                line, line.closingStock(), line.inTransit(), 0, line.walkedAway() + line.unmet()))
                        .toList(),
                run.ledger().costSoFar(day),
                run.ledger().dcStock(day),
                run.story(day),
                run.moves(day));
    }

    /** The cost and the DC's stock are those of the day before, since the day's own depend on the decisions. */
    static Moment beforeDecisions(ReplayedRun run, int day, int stores) {
        List<Stock> stock = IntStream.range(0, stores)
                .mapToObj(store ->
                        afterSales(run.ledger().at(day - 1, store), run.ledger().at(day, store)))
                .toList();
        List<Explanation.StoryLine> story = new ArrayList<>(run.storyBeforeDecisions(day));
        if (run.model().makesTransfers() && stock.stream().anyMatch(Stock::needsAttention)) {
            story.add(new Explanation.StoryLine(Explanation.Kind.QUESTION, Message.of("replay.question")));
        }
        return new Moment(stock, run.ledger().costSoFar(day - 1), run.ledger().dcStock(day - 1), story, List.of());
    }

    private static Stock afterSales(StoreDay yesterday, StoreDay today) {
        return new Stock(
                today,
                yesterday.closingStock() + today.received() - (today.demand() - today.shortUnits()),
                Math.max(0, yesterday.inTransit() - today.received()),
                today.shortUnits() - today.walkedAway(),
                0);
    }
}
