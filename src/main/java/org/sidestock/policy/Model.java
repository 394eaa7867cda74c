package org.sidestock.policy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sidestock.forecast.ForecastKind;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Shelves;
import org.sidestock.text.Message;

/** A way of running the network. Other code asks a model what it does, and never which one it is. */
public interface Model {
    /** How its policy is obtained. Models stand side by side in this order. */
    enum Fitting {
        /** The planner gives it, and nothing is searched. */
        GIVEN,
        /** Each store's cover days are searched, product by product. Such a model is a {@link CoverDaysModel}. */
        COVER_DAYS,
        /** A few settings are fitted for the whole range at once. */
        WHOLE_RANGE
    }

    Comparator<Model> ORDER = Comparator.comparing(Model::fitting)
            .thenComparing(Model::makesTransfers)
            .thenComparing(Model::id);

    /** Its name on the command line, in JSON and in a saved project. */
    String id();

    Message label();

    Message description();

    Fitting fitting();

    boolean makesTransfers();

    /** The forecast that its decisions read; empty if they read none. */
    default Optional<ForecastKind> forecast() {
        return Optional.of(ForecastKind.BASIC);
    }

    /** The parameters that steer it, in the order that they are shown. */
    List<PolicyParameter> parameters();

    /** Its {@link #parameters}, and any that its results carry only as a description. */
    default List<PolicyParameter> reportedParameters() {
        return parameters();
    }

    /** Empty if its levels are not set in days of forecast. */
    default Optional<LevelsInDays> levelsInDays(Policy policy, Network network, int store) {
        return Optional.empty();
    }

    /** The shelves and the policies are those of the range's products, in its order. */
    Rules rules(RangeHorizon range, List<Shelves> shelves, List<Policy> policies);

    /** Whether a product's decisions depend on the other products. */
    default boolean decidesForTheRange() {
        return false;
    }

    /** Whether the inputs hold all that it needs for this product. */
    default boolean canRun(ProductProblem problem) {
        return true;
    }

    /** What savings are measured against: searched like the others, and without transfers. */
    default boolean isBaseline() {
        return fitting() == Fitting.COVER_DAYS && !makesTransfers();
    }

    /** It orders as the baseline does, so all that it saves comes from transfers. */
    default boolean addsOnlyTransfers() {
        return fitting() == Fitting.COVER_DAYS && makesTransfers();
    }

    /** What the planner does now. */
    default boolean isGiven() {
        return fitting() == Fitting.GIVEN;
    }
}
