package org.sidestock.policy.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.policy.Policy;
import org.sidestock.policy.sevenoption.SevenOptions;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Shelves;

/** A range in which some products keep a policy of {@link SevenOptions}, and the others are planned together. */
final class MixedRules implements Rules {
    private final List<Rules> all = new ArrayList<>();
    /** By product: its rules, and its position among their products. */
    private final List<Rules> own = new ArrayList<>();

    private final int[] position;

    MixedRules(RangeHorizon range, List<Shelves> shelves, List<Policy> policies) {
        List<Integer> planned = IntStream.range(0, shelves.size())
                .filter(product -> policies.get(product).decidesForTheRange())
                .boxed()
                .toList();
        Rules together = new PlanRules(
                range,
                planned.stream().map(shelves::get).toList(),
                planned.stream().map(policies::get).toList());
        all.add(together);
        position = new int[shelves.size()];
        int next = 0;
        for (int product = 0; product < shelves.size(); product++) {
            if (policies.get(product).decidesForTheRange()) {
                own.add(together);
                position[product] = next++;
            } else {
                own.add(SevenOptions.rules(shelves.get(product), policies.get(product)));
                all.add(own.get(product));
            }
        }
    }

    @Override
    public void transfer(int day) {
        all.forEach(rules -> rules.transfer(day));
    }

    @Override
    public void order(int day) {
        all.forEach(rules -> rules.order(day));
    }

    @Override
    public long reorderPoint(int product, int store, int day) {
        return own.get(product).reorderPoint(position[product], store, day);
    }

    @Override
    public long orderUpTo(int product, int store, int day) {
        return own.get(product).orderUpTo(position[product], store, day);
    }
}
