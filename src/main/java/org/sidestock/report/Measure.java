package org.sidestock.report;

import java.util.List;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.text.Message;

/** A figure of a store's or a network's outcome, so that every table lists the same ones under the same names. */
public enum Measure {
    REPLENISHMENT_COST("measure.replenishment"),
    SHORTAGE_COST("measure.shortage"),
    HOLDING_COST("measure.holding"),
    TRANSFER_COST("measure.transfer"),
    TOTAL_COST("measure.total"),
    FILL_RATE("measure.fillRate"),
    ORDER_COUNT("measure.orders"),
    ORDERED_UNITS("measure.orderedUnits"),
    TRANSFER_COUNT("measure.transfers"),
    UNITS_IN("measure.unitsIn"),
    UNITS_OUT("measure.unitsOut"),
    DEMAND("measure.demand"),
    WALKED_AWAY("measure.walkedAway"),
    UNMET("measure.unmet"),
    CLOSING_STOCK("measure.closingStock");

    /** The four that add up to the total. */
    public static final List<Measure> COST_KINDS =
            List.of(REPLENISHMENT_COST, SHORTAGE_COST, HOLDING_COST, TRANSFER_COST);
    /** What moved, for the network as a whole. */
    public static final List<Measure> TRAFFIC =
            List.of(ORDER_COUNT, ORDERED_UNITS, TRANSFER_COUNT, UNITS_IN, WALKED_AWAY, UNMET);

    private final String labelKey;

    Measure(String labelKey) {
        this.labelKey = labelKey;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    /** A cost kind's colour in stacked bars: light against dark, and none of them a model's. */
    public int rgb() {
        return switch (this) {
            case REPLENISHMENT_COST -> 0x4B5D8C;
            case SHORTAGE_COST -> 0xD5402B;
            case HOLDING_COST -> 0xA9BCD9;
            default -> 0xCC79A7;
        };
    }

    public boolean isMoney() {
        return this == TOTAL_COST || COST_KINDS.contains(this);
    }

    public double of(StoreOutcome outcome) {
        return switch (this) {
            case REPLENISHMENT_COST -> outcome.replenishmentCost();
            case SHORTAGE_COST -> outcome.shortageCost();
            case HOLDING_COST -> outcome.holdingCost();
            case TRANSFER_COST -> outcome.transferCost();
            case TOTAL_COST -> outcome.totalCost();
            case FILL_RATE -> outcome.fillRate();
            case ORDER_COUNT -> (double) outcome.orderCount();
            case ORDERED_UNITS -> (double) outcome.orderedUnits();
            case TRANSFER_COUNT -> (double) outcome.transferCount();
            case UNITS_IN -> (double) outcome.unitsIn();
            case UNITS_OUT -> (double) outcome.unitsOut();
            case DEMAND -> (double) outcome.demand();
            case WALKED_AWAY -> (double) outcome.walkedAwayUnits();
            case UNMET -> (double) outcome.unmetUnits();
            case CLOSING_STOCK -> (double) outcome.closingStock();
        };
    }
}
