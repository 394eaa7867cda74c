package org.sidestock.policy;

/** Makes one product's transfers of a day, through {@link Shelves#transfer}. */
public interface TransferRule {
    TransferRule NONE = day -> {};

    void transfer(int day);
}
