package org.sidestock.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.Fixtures;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.Inputs;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.MissedTarget;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.tools.SampleGenerator;

class VerdictTest {
    private static ModelResult costing(
            Model model, double cost, Double orderingAlone, int transfers, MissedTarget... missed) {
        return new ModelResult(
                new Fit(Policy.none(model), Origin.SEARCHED, Convergence.NONE, null),
                new Outcome(
                        List.of(new StoreOutcome("A", cost, 0, 0, 0, 0, 0, 0, 0, 0, transfers, 0, 0, 0, 0, 0, 0, 0))),
                List.of(missed),
                orderingAlone,
                null);
    }

    private static ModelResult costing(Model model, double cost) {
        return costing(model, cost, null, 0);
    }

    private static Comparison comparing(ModelResult... results) {
        return new Comparison("", SampleGenerator.FIRST_DATE, 28, List.of(results), List.of());
    }

    private static Comparison nearestCosting(double cost) {
        return comparing(costing(Models.NO_TRANSFER, 100), costing(Models.NEAREST, cost));
    }

    private static Answer answer(ModelResult... results) {
        return Answer.of(ProductResult.of(comparing(results)), "€");
    }

    private static Answer tested(Comparison fitted, Comparison heldOut, boolean carriedOn) {
        return Answer.of(ProductResult.of(fitted).withHoldOut(new HoldOut(fitted, heldOut, carriedOn)), "€");
    }

    private static List<String> row(Grid grid, int row) {
        return grid.rows().get(row).stream()
                .map(cell -> Grid.text(cell, Language.ENGLISH))
                .toList();
    }

    @Test
    void withoutATestAModelIsOnlyCheapestOnTheseDays() {
        Answer answer = answer(
                costing(Models.NO_TRANSFER, 1000),
                costing(Models.NEAREST, 980),
                costing(Models.RECOMMENDED, 665, 700.0, 4));
        assertThat(Verdict.headline(answer).english())
                .isEqualTo(
                        "Transfers pay: they cut cost by 5.0%. Recommended plan is cheapest on these days, at 33.5% less than a basic rule with no transfers, but that is not tested.");
        assertThat(Verdict.remarks(answer).toString()).contains("give your own Min and Max");
        assertThat(row(AnswerGrids.sources(answer).orElseThrow(), 1))
                .containsExactly("Recommended plan", "35.00", "5.0%", "300.00", "30.0%");
    }

    @Test
    void theBasicThreeGiveTheirFindingOverAllDaysEvenOnceTested() {
        Comparison all = comparing(
                costing(Models.NO_TRANSFER, 1000), costing(Models.MOST_AVAILABLE, 844), costing(Models.NEAREST, 853));
        Comparison later = comparing(
                costing(Models.NO_TRANSFER, 100), costing(Models.MOST_AVAILABLE, 99), costing(Models.NEAREST, 90));
        assertThat(Verdict.headline(tested(all, later, true)).english())
                .isEqualTo("Transfers pay. Most available costs 15.6% less than No transfers, and Nearest 14.7% less.");
        assertThat(Verdict.remarks(tested(all, later, true)))
                .map(Message::english)
                .containsExactly("On the unseen days, Nearest was cheapest.");
    }

    @Test
    void aFindingThatTheUnseenDaysContradictIsMarkedInTheVerdict() {
        assertThat(Verdict.headline(tested(nearestCosting(90), nearestCosting(101), true))
                        .english())
                .startsWith("Not confirmed on unseen days – Transfers pay.");
    }

    @Test
    void theHoldOutTestIsSaidNotToTryATypedPolicy() {
        Comparison typed =
                comparing(costing(Models.NO_TRANSFER, 200).withOrigin(Origin.GIVEN), costing(Models.NEAREST, 90));
        Answer answer = Answer.of(
                ProductResult.of(typed).withHoldOut(new HoldOut(nearestCosting(90), nearestCosting(92), true)), "");
        assertThat(Trust.holdOut(answer).orElseThrow().english()).endsWith("it says nothing of the typed one.");
    }

    private static ModelResult weekly(Model model, Double orderingAlone, Double... weeks) {
        ModelResult result =
                costing(model, Arrays.stream(weeks).mapToDouble(cost -> cost).sum(), orderingAlone, 1);
        return new ModelResult(
                result.fit(), new Outcome(result.outcome().stores(), List.of(weeks)), List.of(), orderingAlone, null);
    }

    @Test
    void onUnseenDaysOneModelIsAdvisedWithItsLikelyIntervalAndAYearsSaving() {
        Comparison later = comparing(
                weekly(Models.CURRENT, null, 100.0, 200.0, 300.0, 400.0),
                weekly(Models.RECOMMENDED, 800.0, 75.0, 150.0, 225.0, 300.0));
        assertThat(Verdict.headline(tested(later, later, true)).english())
                .isEqualTo(
                        "Transfers pay: they cut cost by 6.3%. Use the Recommended plan: on 4 weeks that it had not seen, it cost 25.0% less than your current rules (likely 25 to 25%), about €3,300 a year.");
    }

    @Test
    void aSavingWhoseLikelyIntervalIncludesZeroIsNotCertain() {
        Comparison later = comparing(
                weekly(Models.CURRENT, null, 100.0, 100.0, 100.0, 100.0),
                weekly(Models.RECOMMENDED, 400.0, 60.0, 130.0, 70.0, 120.0));
        assertThat(Verdict.headline(tested(later, later, true)).english())
                .contains("though the saving is not certain", "(likely -")
                .doesNotContain("a year");
    }

    @Test
    void aTypedPolicyAStoppedSearchAndAnEditAreSaidInTheVerdict() {
        Function<Origin, Answer> found =
                origin -> answer(costing(Models.NO_TRANSFER, 200).withOrigin(origin), costing(Models.NEAREST, 104));
        assertThat(Verdict.headline(found.apply(Origin.GIVEN)).english())
                .startsWith("Typed policy – The models are not each at their best")
                .doesNotContain("Transfers pay");
        assertThat(Verdict.headline(found.apply(Origin.STOPPED).outOfDate(true)).english())
                .startsWith("Out of date, Stopped early – Transfers pay.");
        assertThat(Verdict.headline(found.apply(Origin.OLD_METHOD)).english()).startsWith("Old method – ");
    }

    @Test
    void aPlanWithoutTransfersSaysThatTheyDidNotPay() {
        Answer answer = answer(
                costing(Models.NO_TRANSFER, 100),
                costing(Models.NEAREST, 101),
                costing(Models.RECOMMENDED, 90, 90.0, 0));
        assertThat(Verdict.headline(answer).english())
                .startsWith("Transfers do not pay: they save nothing under the Recommended plan.");
    }

    @Test
    void anAdvisedModelThatServesMuchLessDemandIsSaidTo() {
        assertThat(Verdict.remarks(answer(losing(Models.NO_TRANSFER, 500, 10), losing(Models.NEAREST, 400, 40))))
                .map(Message::english)
                .singleElement()
                .asString()
                .startsWith("Nearest serves only 60.0% of demand, against 90.0% under no transfers.");
        assertThat(Verdict.remarks(answer(losing(Models.NO_TRANSFER, 500, 10), losing(Models.NEAREST, 400, 12))))
                .isEmpty();
    }

    /** Of a demand of 100. */
    private static ModelResult losing(Model model, double cost, int lostUnits) {
        StoreOutcome store = new StoreOutcome("A", cost, 0, 0, 0, 100, 0, 0, lostUnits, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        return new ModelResult(
                new Fit(Policy.none(model), Origin.SEARCHED, Convergence.NONE, null),
                new Outcome(List.of(store)),
                List.of(),
                null,
                null);
    }

    @Test
    void currentRulesAreWhatTheAdviceIsSetAgainst() {
        Answer answer =
                answer(costing(Models.CURRENT, 200), costing(Models.NO_TRANSFER, 100), costing(Models.NEAREST, 90));
        assertThat(Verdict.headline(answer).english())
                .startsWith("Transfers pay: they cut cost by 10.0%.")
                .contains("55.0% less than your current rules");
        assertThat(row(AnswerGrids.againstCurrent(answer).orElseThrow(), 2))
                .containsExactly("Nearest", "90.00", "110.00", "55.0%");
    }

    @Test
    void everySentenceAdvisesTheModelThatWasCheapestOnHeldOutDays() {
        Answer answer = tested(
                comparing(
                        costing(Models.NO_TRANSFER, 100), costing(Models.NEAREST, 90), costing(Models.RECOMMENDED, 80)),
                comparing(
                        costing(Models.NO_TRANSFER, 100), costing(Models.NEAREST, 92), costing(Models.RECOMMENDED, 95)),
                true);
        assertThat(Verdict.headline(answer).english())
                .contains("Use Nearest: on 4 weeks that it had not seen, it cost 8.0% less than a basic rule");
        assertThat(Trust.of(answer).toString())
                .contains("The saving holds: Nearest costs 10.0% less")
                .doesNotContain("Recommended", "Old method");
    }

    @ParameterizedTest
    @CsvSource({
        "90, 92, The saving holds:",
        "90, 97, The saving holds only in part",
        "90, 101, The saving does not hold",
        "100, 95, The saving is uncertain",
        "100, 102, There is no saving to trust"
    })
    void itIsSaidPlainlyHowFarASavingHolds(double fitted, double heldOut, String opening) {
        assertThat(Trust.holdOut(tested(nearestCosting(fitted), nearestCosting(heldOut), true))
                        .orElseThrow()
                        .english())
                .startsWith(opening);
    }

    @Test
    void aTargetMissedOnHeldOutDaysAndTheOldMethodAreSaid() {
        Comparison missing = comparing(
                costing(Models.NO_TRANSFER, 100, null, 0, new MissedTarget("", null, 0.96, 0.9)),
                costing(Models.NEAREST, 92, null, 0, new MissedTarget("", null, 0.96, 0.941)));
        assertThat(Trust.holdOut(tested(nearestCosting(90), missing, false))
                        .orElseThrow()
                        .english())
                .contains("Nearest misses the target fill rate of 96.00%: it reaches 94.10%.", "Old method");
    }

    @Test
    void whatIfSaysWhichModelItsTransfersAre() {
        Sweep sweep = new Sweep(
                SweepInput.LEAD_TIME,
                List.of(
                        new Sweep.Point(
                                1, Map.of(Models.NO_TRANSFER, 100.0, Models.NEAREST, 95.0, Models.RECOMMENDED, 50.0)),
                        new Sweep.Point(
                                2, Map.of(Models.NO_TRANSFER, 100.0, Models.NEAREST, 90.0, Models.RECOMMENDED, 50.0))));
        assertThat(SweepWords.of(sweep).english()).endsWith("This sets Nearest against no transfers.");
        assertThat(row(StudyGrids.sweep(sweep), 1)).endsWith("10.0%", "Nearest");
    }

    @Test
    void rulesForPartOfARangeAreComparedWithThatPartAlone() {
        Inputs sales = SampleGenerator.network(2, 20, 3, 5);
        String ruled = sales.sales().productNames().get(0);
        Inputs inputs = sales.withCurrentRules(sales.network().storeNames().stream()
                .map(store -> new CurrentRule(store, ruled, 0, 0))
                .toList());
        Portfolio range = Fixtures.search(inputs, List.of(Models.CURRENT, Models.NO_TRANSFER));
        Comparison own = range.of(ruled).orElseThrow().comparison();
        double current = own.current().orElseThrow().totalCost();
        double saved = current - own.baseline().orElseThrow().totalCost();
        String saving = Figures.money(saved);
        assertThat(Verdict.headline(Answer.of(range)).english())
                .contains(Figures.percent(saved / current)
                        + " less than your current rules, for the products that have them");
        Grid products = ProductGrids.products(range, Models.NO_TRANSFER);
        assertThat(List.of(
                        row(products, 0).get(5),
                        row(products, 1).get(5),
                        Grid.text(products.totals().get(5), Language.ENGLISH)))
                .containsExactly(saving, "", saving);
    }

    @Test
    void aSearchedPolicyIsNotCalledTypedOnItsHeldOutDays() {
        Portfolio tested =
                Fixtures.holdOut(SampleGenerator.network(2, 42, 1, 5), List.of(Models.NO_TRANSFER, Models.NEAREST), 14);

        assertThat(Verdict.remarks(Answer.of(tested)))
                .extracting(Message::english)
                .noneMatch(remark -> remark.contains("typed"));
    }
}
