package org.sidestock.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.Fixtures;
import org.sidestock.optimize.Fit;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.tools.SampleGenerator;

class VerdictTest {
    private static Comparison costing(double noTransfer, double nearest) {
        BiFunction<Model, Double, ModelResult> result = (model, cost) -> new ModelResult(
                Fit.given(Policy.of(model, 3)),
                new Outcome(List.of(new StoreOutcome("A", cost, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0))),
                List.of(),
                null,
                null);
        return new Comparison(
                "",
                SampleGenerator.FIRST_DATE,
                28,
                List.of(result.apply(Models.NO_TRANSFER, noTransfer), result.apply(Models.NEAREST, nearest)),
                List.of());
    }

    @Test
    void theVerdictGivesTheCheapestModelAndItsSaving() {
        assertThat(Verdict.of(
                                Fixtures.search(Fixtures.workedExample(), Models.BASIC)
                                        .comparison(),
                                "€")
                        .english())
                .isEqualTo(
                        "Most available costs least: €2,161.90 over 10 days, which saves €114.50 (5.0%) against no transfers.");
    }

    @ParameterizedTest
    @CsvSource({
        "90, 92, The saving holds:",
        "90, 97, The saving holds only in part",
        "90, 101, The saving does not hold",
        "100, 95, There is no saving to trust"
    })
    void theVerdictSaysPlainlyHowFarASavingHolds(double fitted, double heldOut, String opening) {
        assertThat(Verdict.of(new HoldOut(costing(100, fitted), costing(100, heldOut), true))
                        .english())
                .startsWith(opening);
    }
}
