package org.sidestock.model;

import org.sidestock.text.Message;

/** A cost or policy setting of the whole network, which a product may override. */
public enum Setting {
    REVIEW_PERIOD("model.setting.reviewPeriod", 3, Range.DAYS),
    FIXED_ORDER_COST("model.setting.fixedOrderCost", 800, Range.AMOUNT),
    ORDER_COST_PER_UNIT_KM("model.setting.orderCostPerUnitKm", 0.05, Range.AMOUNT),
    SHORTAGE_COST("model.setting.shortageCost", 30, Range.AMOUNT),
    HOLDING_COST("model.setting.holdingCost", 0.5, Range.AMOUNT),
    FIXED_TRANSFER_COST("model.setting.fixedTransferCost", 100, Range.AMOUNT),
    TRANSFER_COST_PER_UNIT_KM("model.setting.transferCostPerUnitKm", 0.2, Range.AMOUNT),
    OPENING_STOCK_FACTOR("model.setting.openingStockFactor", 0.8, new Range(0, 100, false)),
    MAXIMUM_COVER("model.setting.maximumCover", 30, Range.DAYS),
    TARGET_FILL_RATE("model.setting.targetFillRate", 0, Range.SHARE),
    CASE_PACK("model.setting.casePack", 1, Range.whole(1, Limits.UNITS)),
    MINIMUM_ORDER("model.setting.minimumOrder", 0, Range.UNITS);

    private final String labelKey;
    private final double defaultValue;
    private final double lowest;
    private final double highest;
    private final boolean whole;

    Setting(String labelKey, double defaultValue, Range range) {
        this.labelKey = labelKey;
        this.defaultValue = defaultValue;
        this.lowest = range.lowest();
        this.highest = range.highest();
        this.whole = range.whole();
    }

    /** Also the setting's label in an input workbook. */
    public Message label() {
        return Message.of(labelKey);
    }

    public double defaultValue() {
        return defaultValue;
    }

    public Range range() {
        return new Range(lowest, highest, whole);
    }

    /** True for the real-world rules, whose default turns them off and so needs no warning. */
    public boolean offByDefault() {
        return this == TARGET_FILL_RATE || this == CASE_PACK || this == MINIMUM_ORDER;
    }
}
