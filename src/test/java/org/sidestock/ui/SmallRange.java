package org.sidestock.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sidestock.Fixtures;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.policy.Model;
import org.sidestock.project.Project;
import org.sidestock.tools.SampleGenerator;

/** Three products in three stores, on shared trucks, with current rules, a count, and a DC that holds 500 of the first product. */
final class SmallRange {
    private SmallRange() {}

    /** Under its rules, Min 100 and Max 300, Store 1 orders 260 of Product 1 and 300 of Product 2, and Store 2 orders 210 of Product 1. */
    static Inputs inputs() {
        Inputs generated = SampleGenerator.network(3, 35, 3, 5);
        Map<List<String>, Long> low = Map.of(
                List.of("Store 1", "Product 1"),
                40L,
                List.of("Store 1", "Product 2"),
                0L,
                List.of("Store 2", "Product 1"),
                90L);
        List<StockLine> stock = new ArrayList<>(List.of(new StockLine("DC", "Product 1", 500, 0, 0, 0)));
        List<CurrentRule> rules = new ArrayList<>();
        for (String store : generated.network().storeNames()) {
            for (String product : generated.sales().productNames()) {
                stock.add(new StockLine(store, product, low.getOrDefault(List.of(store, product), 1000L), 0, 0, 0));
                rules.add(new CurrentRule(store, product, 100, 300));
            }
        }
        return generated
                .withStock(stock)
                .withCurrentRules(rules)
                .withDcStock(List.of(new DcReceipt(generated.sales().firstDate(), "Product 1", 9000)))
                .withSettings(generated
                        .settings()
                        .with(Setting.FIXED_DELIVERY_COST, 30)
                        .with(Setting.FIXED_TRIP_COST, 5)
                        .with(Setting.FIXED_ORDER_COST, 2)
                        .with(Setting.FIXED_TRANSFER_COST, 1)
                        .with(Setting.ORDER_COST_PER_UNIT_KM, 0)
                        .with(Setting.MAXIMUM_COVER, 8));
    }

    static Project runUnder(List<Model> models) {
        Inputs inputs = inputs();
        return Project.of(inputs).withOptions(Fixtures.options(models)).withResults(Fixtures.search(inputs, models));
    }
}
