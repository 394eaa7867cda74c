package org.sidestock.report;

import java.util.List;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;

/** Each model's colour on screens and in workbooks: a grey, and Okabe and Ito's colour-blind-safe palette. */
public final class ModelColours {
    private static final int BASELINE = 0x8C8C8C;
    private static final int GIVEN = 0xCC79A7;
    private static final int WHOLE_RANGE = 0x009E73;
    private static final List<Integer> TRANSFER_RULES = List.of(0x0072B2, 0xE69F00, 0x56B4E9, 0xD55E00, 0xF0E442);

    private ModelColours() {}

    public static int of(Model model) {
        if (!model.addsOnlyTransfers()) {
            return model.isBaseline() ? BASELINE : model.isGiven() ? GIVEN : WHOLE_RANGE;
        }
        return TRANSFER_RULES.get(Math.floorMod(
                Models.ALL.stream().filter(Model::addsOnlyTransfers).toList().indexOf(model), TRANSFER_RULES.size()));
    }
}
