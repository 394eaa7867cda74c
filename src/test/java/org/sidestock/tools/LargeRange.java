package org.sidestock.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sidestock.Fixtures;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.optimize.Effort;
import org.sidestock.project.FittedPolicies;
import org.sidestock.project.Project;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;

/** A generated range with results under every model, for timing and viewing the window. Only its first few products are searched. */
public final class LargeRange {
    private static final int SEARCHED = 3;

    private LargeRange() {}

    public static Project of(int products, int stores, int days) {
        Inputs generated = SampleGenerator.network(stores, days, products, 1);
        Random random = new Random(1);
        List<StockLine> stock = new ArrayList<>();
        List<CurrentRule> rules = new ArrayList<>();
        for (String product : generated.sales().productNames()) {
            for (String store : generated.network().storeNames()) {
                stock.add(new StockLine(store, product, random.nextInt(600), 0, 0, 0));
                rules.add(new CurrentRule(store, product, 200, 600));
            }
        }
        Inputs inputs = generated
                .withStock(stock)
                .withCurrentRules(rules)
                .withSettings(generated
                        .settings()
                        .with(Setting.FIXED_DELIVERY_COST, 60)
                        .with(Setting.FIXED_TRIP_COST, 20));
        Project project = Project.of(inputs);
        ProductRange few = ProductRange.of(inputs, inputs.sales().productNames().subList(0, SEARCHED));
        FittedPolicies policies = new FittedPolicies(
                Portfolio.search(few, project.options().withEffort(Effort.QUICK), Fixtures.EXECUTION));
        ProductRange all = ProductRange.of(inputs);
        return project.withResults(Portfolio.of(
                all,
                project.options(),
                policies.models().stream()
                        .map(model -> policies.on(all.range(), model))
                        .toList(),
                0));
    }
}
