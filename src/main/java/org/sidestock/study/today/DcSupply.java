package org.sidestock.study.today;

/**
 * What the DC can ship of a product today.
 *
 * @param counted whether the stock table says so; otherwise it is an estimate from the DC's receipts
 */
public record DcSupply(long units, boolean counted) {}
