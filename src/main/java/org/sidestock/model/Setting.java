package org.sidestock.model;

import java.util.Locale;
import org.sidestock.text.Message;

/** A cost or policy setting of the whole network, which a product may override. */
public enum Setting {
    REVIEW_PERIOD("model.setting.reviewPeriod", "model.setting.reviewPeriod.help", 3, Interval.DAYS),
    FIXED_ORDER_COST("model.setting.fixedOrderCost", "model.setting.fixedOrderCost.help", 800, Interval.AMOUNT),
    ORDER_COST_PER_UNIT_KM(
            "model.setting.orderCostPerUnitKm", "model.setting.orderCostPerUnitKm.help", 0.05, Interval.AMOUNT),
    SHORTAGE_COST("model.setting.shortageCost", "model.setting.shortageCost.help", 30, Interval.AMOUNT),
    HOLDING_COST("model.setting.holdingCost", "model.setting.holdingCost.help", 0.5, Interval.AMOUNT),
    FIXED_TRANSFER_COST(
            "model.setting.fixedTransferCost", "model.setting.fixedTransferCost.help", 100, Interval.AMOUNT),
    TRANSFER_COST_PER_UNIT_KM(
            "model.setting.transferCostPerUnitKm", "model.setting.transferCostPerUnitKm.help", 0.2, Interval.AMOUNT),
    OPENING_STOCK_FACTOR(
            "model.setting.openingStockFactor",
            "model.setting.openingStockFactor.help",
            0.8,
            new Interval(0, 100, false)),
    MAXIMUM_COVER("model.setting.maximumCover", "model.setting.maximumCover.help", 30, Interval.DAYS),
    TARGET_FILL_RATE("model.setting.targetFillRate", "model.setting.targetFillRate.help", 0, Interval.SHARE),
    CASE_PACK("model.setting.casePack", "model.setting.casePack.help", 1, Interval.whole(1, Limits.UNITS)),
    MINIMUM_ORDER("model.setting.minimumOrder", "model.setting.minimumOrder.help", 0, Interval.UNITS),
    FIXED_DELIVERY_COST("model.setting.fixedDeliveryCost", "model.setting.fixedDeliveryCost.help", 0, Interval.AMOUNT),
    FIXED_TRIP_COST("model.setting.fixedTripCost", "model.setting.fixedTripCost.help", 0, Interval.AMOUNT),
    TRANSFER_TIME(
            "model.setting.transferTime", "model.setting.transferTime.help", 0, Interval.whole(0, Limits.COVER_DAYS)),
    RUNNING_WALK_AWAY("model.setting.runningWalkAway", "model.setting.runningWalkAway.help", 0, Interval.whole(0, 1)),
    PRICE("model.setting.price", "model.setting.price.help", 0, Interval.AMOUNT),
    UNIT_COST("model.setting.unitCost", "model.setting.unitCost.help", 0, Interval.AMOUNT),
    HOLDING_RATE("model.setting.holdingRate", "model.setting.holdingRate.help", 0.25, new Interval(0, 1000, false));

    private final String labelKey;
    private final String helpKey;
    private final double defaultValue;
    private final double lowest;
    private final double highest;
    private final boolean whole;

    Setting(String labelKey, String helpKey, double defaultValue, Interval range) {
        this.labelKey = labelKey;
        this.helpKey = helpKey;
        this.defaultValue = defaultValue;
        this.lowest = range.lowest();
        this.highest = range.highest();
        this.whole = range.whole();
    }

    /** Also the setting's label in an input workbook. */
    public Message label() {
        return Message.of(labelKey);
    }

    /** Its name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Message explanation() {
        return Message.of(helpKey);
    }

    public double defaultValue() {
        return defaultValue;
    }

    public Interval range() {
        return new Interval(lowest, highest, whole);
    }

    /** True for the real-world rules and the prices, which change nothing until they are given and so need no warning. */
    public boolean offByDefault() {
        return compareTo(TARGET_FILL_RATE) >= 0;
    }

    /** Its value is 1 for yes and 0 for no. */
    public boolean isYesOrNo() {
        return this == RUNNING_WALK_AWAY;
    }

    /** The products on a truck share its cost, so none of them can have a value of its own. */
    public boolean isSharedByProducts() {
        return this == FIXED_DELIVERY_COST || this == FIXED_TRIP_COST;
    }
}
