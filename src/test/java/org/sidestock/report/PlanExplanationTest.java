package org.sidestock.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.policy.plan.SmallChain;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Outlook;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.text.Message;

class PlanExplanationTest {
    private static final PlanExplanation EXPLANATION =
            new PlanExplanation(Network.of(List.of(Store.named("North"), Store.named("South"))), "");

    private static Event order(long units, long asked, long inTransit, Outlook.Delivery basis) {
        return new Event.Order(3, 0, units, 10, 9, inTransit, 15, 17, asked, new Outlook(5, 14.2, 0.951, 9, 40, basis));
    }

    @Test
    void anOrderGivesItsDemandItsStockAndItsChance() {
        assertThat(EXPLANATION
                        .of(order(8, 8, 0, new Outlook.Delivery(0.2, 0, 0, 8, false, 0, Outlook.ShelfLimit.NONE)))
                        .english())
                .isEqualTo(
                        "About 14 will sell in the 5 days before the following delivery; on hand 9, on the way 0. With 8 more, the chance of not running out once they arrive is 95%.");
    }

    @Test
    void anOrderSaysWhatElseShapedIt() {
        assertThat(EXPLANATION
                        .of(order(12, 12, 7, new Outlook.Delivery(2.46, 2, 30, 8, true, 0.6, Outlook.ShelfLimit.NONE)))
                        .english())
                .contains(
                        "the 2 stores that it supplies, which hold 30",
                        "Open orders for 7 more arrive after",
                        "About 2.5 will be lost",
                        "it can order sooner",
                        "The need of 8 is rounded",
                        "restocked is 60%");
        Outlook.Delivery shortDc = new Outlook.Delivery(0, 0, 0, 8, false, 1, Outlook.ShelfLimit.NONE);
        assertThat(EXPLANATION.of(order(3, 8, 0, shortDc)).english())
                .contains("With 3 more", "It needs 8, but the DC is short");
        assertThat(EXPLANATION.of(order(0, 8, 0, shortDc)).english())
                .endsWith("on the way 0. It needs 8, but the DC has none left for it.");
    }

    @Test
    void aTransferGivesBothStoresFigures() {
        Event transfer = new Event.Transfer(
                3,
                1,
                0,
                5,
                12,
                80,
                2,
                3,
                20,
                true,
                0,
                new Outlook(4, 2.04, 0.85, 0, 80, new Outlook.Rebalance(0.13, 1, 0.04, 15)));
        assertThat(EXPLANATION.of(transfer).english())
                .isEqualTo(
                        "About 2 will sell at North in the next 4 days; on hand or on the way 0. South sends 2 for the waiting customers and 3 for the shelf, which takes the chance of not running out from 13% to 85%. After the transfer, South has 15 on hand or on the way, for about 0.04 in the next day. It is expected to save 80.00 and costs 12.00.");
    }

    @Test
    void everyDecisionOfARunHasAReasonInBothLanguages() {
        RangeHorizon range = SmallChain.range(SmallChain.busy());
        Run run = Run.of(range, SmallChain.policy(range, Map.of(PlanParameters.VIA_STORE, List.of(0, 0, 0, 1))));
        PlanExplanation explanation = new PlanExplanation(range.network(), "");
        assertThat(range.productNames().stream()
                        .flatMap(product -> run.events(product).stream())
                        .filter(Event::made))
                .isNotEmpty()
                .allSatisfy(event -> {
                    long named = event instanceof Event.Transfer transfer
                                    && transfer.outlook().basis() instanceof Outlook.Rebalance
                                    && transfer.wantedAhead() > 0
                            ? transfer.wantedAhead()
                            : event.units();
                    Message reason = explanation.of(event);
                    assertThat(List.of(reason.english(), reason.chinese()))
                            .allSatisfy(text -> assertThat(text)
                                    .containsPattern("\\b" + named + "\\b")
                                    .doesNotContain("{", "NaN"));
                });
    }
}
