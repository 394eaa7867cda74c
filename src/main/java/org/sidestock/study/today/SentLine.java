package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.function.UnaryOperator;

/**
 * One line of a list as it was sent.
 *
 * @param units 0 if the planner struck it out
 * @param served those of a transfer's units that went straight to waiting customers
 * @param expectedDemand in the receiving store, over so many days after the list's date
 */
public record SentLine(
        String product,
        String from,
        String to,
        boolean transfer,
        long proposed,
        long units,
        long served,
        LocalDate arrives,
        int horizonDays,
        double expectedDemand) {
    static SentLine of(ListLine line) {

        return new SentLine(
                line.product(),
                line.from(),
                line.to(),
                line.isTransfer(),
                line.event().units(),
                line.units(),
                Math.min(line.waitingCustomers(), line.units()),
                line.arrives(),
                line.need().days(),
                Math.rint(100 * line.need().mean()) / 100);
    }

    SentLine renamed(UnaryOperator<String> newName) {
        return new SentLine(
                product,
                newName.apply(from),
                newName.apply(to),
                transfer,
                proposed,
                units,
                served,
                arrives,
                horizonDays,
                expectedDemand);
    }
}
