package org.sidestock.simulation;

/**
 * What a decision expected of the coming days.
 *
 * @param chanceOfEnough of not running out in those days, once the decision is carried out
 */
public record Outlook(int days, double expectedDemand, double chanceOfEnough) {}
