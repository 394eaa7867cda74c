package org.sidestock.policy;

import org.sidestock.simulation.Shelves;

/** Each store is supplied by the DC alone. */
final class NoTransfers extends CoverDaysModel {
    NoTransfers() {
        super("no-transfer", "model.noTransfer", "model.noTransfer.help");
    }

    @Override
    public boolean makesTransfers() {
        return false;
    }

    @Override
    protected TransferRule transferRule(Shelves shelves) {
        return TransferRule.NONE;
    }
}
