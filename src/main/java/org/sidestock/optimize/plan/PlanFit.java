package org.sidestock.optimize.plan;

import org.sidestock.optimize.Execution;
import org.sidestock.optimize.JointFit;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.Stage;
import org.sidestock.optimize.sevenoption.SevenOptionSearch;
import org.sidestock.policy.Model;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Simulator;

/** Fits the seven options, product by product, in one step. */
public final class PlanFit implements JointFit {
    private final RangePolicy policy;
    private final RangePolicy orderingAlone;
    private final double cost;

    public PlanFit(Model model, RangeHorizon range, long seed, Execution execution) {
        RangeFit fit = SevenOptionSearch.fit(model, range, seed, execution.workers());
        policy = fit.policy();
        orderingAlone = fit.orderingAlone().orElseThrow();
        cost = new Simulator(range, policy).cost();
    }

    @Override
    public void step() {}

    @Override
    public double shareDone() {
        return 1;
    }

    @Override
    public double weight() {
        return 1;
    }

    @Override
    public Stage stage() {
        return Stage.ORDERING;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public RangePolicy best() {
        return policy;
    }

    @Override
    public RangePolicy orderingAlone() {
        return orderingAlone;
    }
}
