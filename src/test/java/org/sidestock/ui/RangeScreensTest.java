package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.project.Project;
import org.sidestock.report.Explanation;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.RangeLedger;
import org.sidestock.simulation.Shipment;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.text.Figures;
import org.sidestock.ui.state.Place;

class RangeScreensTest extends WindowTestBase {
    private static final Project RANGE = SmallRange.runUnder(Models.ALL);
    private static final Portfolio RESULTS = RANGE.results();

    private void openRange() {
        robot.interact(() -> workspace.open(RANGE, null, List.of(), true));
        settle();
    }

    /** Added up here, product by product. */
    private static double overProducts(Model model, ToDoubleFunction<StoreOutcome> figure) {
        return RESULTS.comparisons().stream()
                .mapToDouble(product -> figure.applyAsDouble(
                        product.result(model).orElseThrow().outcome().total()))
                .sum();
    }

    private static String whole(double amount) {
        return Figures.wholeMoney(amount, "");
    }

    private String cardTexts(Model model) {
        return ask(() -> find("#card-" + model.id()).lookupAll(".label").stream()
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining(" ")));
    }

    private static double total(Model model) {
        return overProducts(model, StoreOutcome::totalCost);
    }

    @Test
    void theRangeComesFirstAgainstTheCurrentRulesAndAProductIsOneClickAwayAndOneBack() {
        openRange();
        Models.ALL.forEach(model -> assertThat(text("#total-" + model.id())).isEqualTo(whole(total(model))));
        assertThat(cardTexts(Models.CURRENT)).contains("The baseline");
        assertThat(cardTexts(Models.NEAREST))
                .contains(Figures.percent(Math.abs(1 - total(Models.NEAREST) / total(Models.CURRENT))));

        click("#compare-tab-products");

        replaceText("#portfolio-table-filter", "t 2");
        settle();
        assertThat(rows("#portfolio-table")).extracting(row -> row.get(0)).containsExactly("Product 2");
        click("Product 2");
        assertThat(text("#total-nearest"))
                .isEqualTo(whole(RESULTS.comparisons()
                        .get(1)
                        .result(Models.NEAREST)
                        .orElseThrow()
                        .totalCost()));

        click("#window-wholeRange");
        assertThat(rows("#compare-breakdown").get(4))
                .containsSubsequence(Stream.concat(
                                Stream.of("Total cost"), Models.ALL.stream().map(model -> Figures.money(total(model))))
                        .toList());
        click("#window-basicModels");
        assertThat(Models.ALL.stream().filter(model -> showing("#card-" + model.id())))
                .isEqualTo(Models.BASIC);
        assertThat(cardTexts(Models.NEAREST))
                .contains(Figures.percent(Math.abs(1 - total(Models.NEAREST) / total(Models.NO_TRANSFER))));
    }

    @Test
    void aPolicyTypedForOneProductIsCostedWithTheRangeAndCanBeUndone() {
        openRange();
        click("#compare-tab-products");
        click("Product 2");
        click("#compare-tab-policies");
        Policy searched = RESULTS.comparisons()
                .get(1)
                .result(Models.NO_TRANSFER)
                .orElseThrow()
                .policy();
        int days = searched.coverDays(0) == 8 ? 7 : 8;
        typeInto("#compare-coverDays", 0, 1, String.valueOf(days));
        click("#window-wholeRange");
        Portfolio typed =
                RESULTS.withPolicies("Product 2", List.of(searched.with(PolicyParameter.COVER_DAYS, 0, days)));
        assertThat(text("#total-no-transfer"))
                .isEqualTo(whole(typed.comparison()
                        .result(Models.NO_TRANSFER)
                        .orElseThrow()
                        .totalCost()))
                .isNotEqualTo(whole(total(Models.NO_TRANSFER)));
        shortcut(KeyCode.Z);
        assertThat(text("#total-no-transfer")).isEqualTo(whole(total(Models.NO_TRANSFER)));
    }

    @Test
    void transfersAndReplayShowTheRangesTripsTheirLoadsAndTheDcAndKeepTheirPlace() {
        openRange();
        click("#go-transfers");
        assertThat(rows("#flows-current").get(0).get(0)).isEqualTo("DC");
        click("#window-basicModels");
        assertThat(rows("#flows-nearest"))
                .last()
                .isEqualTo(List.of(
                        "Total",
                        "",
                        Figures.plain(overProducts(Models.NEAREST, total -> (double) total.unitsIn())),
                        Figures.plain((double) Math.round(overProducts(Models.NEAREST, StoreOutcome::trips)))));

        click("#go-replay");
        choose("#replay-model-1", Models.BASIC.indexOf(Models.NEAREST));
        click("#replay-nextTransfer");
        shortcut(KeyCode.D);
        RangeLedger ledger = Playback.of(RESULTS).rangeLedger(Models.NEAREST, Progress.NONE);
        Shipment trip = ledger.run().shipments().stream()
                .filter(Shipment::isTrip)
                .findFirst()
                .orElseThrow();
        Shipment.Load load = trip.loads().get(0);
        assertThat(text("#replay-date")).endsWith(trip.date().toString());
        assertThat(this.<ListView<Explanation.StoryLine>>find("#story-1")
                        .getItems()
                        .get(1)
                        .text()
                        .english())
                .startsWith("Trip from Store " + trip.from() + " to Store " + trip.to())
                .contains(load.product() + " × " + load.event().units());
        long shipped = ledger.run().events("Product 1").stream()
                .filter(event -> event instanceof Event.Order
                        && event.day() <= load.event().day())
                .mapToLong(Event::units)
                .sum();
        assertThat(text("#dc-stock-1")).isEqualTo("DC holds " + Figures.plain(9000.0 - (double) shipped) + " units");
    }

    @Test
    void theRangeIsTestedAndSweptAndCompareAndConfidenceAdviseTheCheapestOnHeldOutDays() {
        openRange();
        click("#compare-tab-sure");
        replaceText("#study-draws", "20");
        click("#confidence-test");
        Comparison heldOut =
                ask(() -> workspace.results().orElseThrow().whole().holdOut().heldOut());
        Model cheapest = Collections.min(heldOut.results(), Comparator.comparingDouble(ModelResult::totalCost))
                .model();
        assertThat(rows("#report-holdOut")).hasSize(Models.ALL.size());
        assertThat(text("#conclusion")).contains(cheapest.label().english(), "of 20 resampled");
        assertThat(ask(() -> robot.lookup((Node node) -> node instanceof Label label
                                && String.valueOf(label.getText()).contains("{"))
                        .queryAll()))
                .as("sentences that lack a value")
                .isEmpty();
        click("#go-compare");
        assertThat(find("#card-" + cheapest.id()).getStyleClass()).contains("best");

        click("#window-basicModels");
        click("#go-what_if");
        replaceText("#study-points", "2");
        replaceText("#grid-from", "5");
        click("#whatif-sweep");
        assertThat(rows("#whatif-table").get(0)).startsWith("5", Figures.money(total(Models.NO_TRANSFER)));

        robot.interact(() -> workspace.open(workspace.project().orElseThrow(), null, List.of(), true));
        click("#go-what_if");
        assertThat(List.of("#grid-from", "#study-points"))
                .as("the fields of a sweep that was saved")
                .map(id -> this.<TextField>find(id).getText())
                .containsExactly("5", "2");
    }

    @Test
    void loadingAScenariosInputsKeepsTodaysStock() {
        openRange();
        click("#go-what_if");
        click("Named scenarios");
        click("#whatif-keep");
        List<StockLine> counted = RANGE.inputs().stock().subList(1, 4);
        robot.interact(() ->
                workspace.edit(inputs -> inputs.withStock(counted).withSettingEverywhere(Setting.FIXED_TRIP_COST, 99)));
        settle();
        click("Scenario 1");
        click("#whatif-restore");
        assertThat(ask(workspace::inputs).settings().get(Setting.FIXED_TRIP_COST))
                .isEqualTo(5);
        assertThat(ask(workspace::inputs).stock()).isEqualTo(counted);
    }

    @Test
    void theRangesCostShowsWhileItRunsAndStopKeepsWhatWasFound() {
        open(RANGE.inputs());
        robot.interact(() -> session.runner().setSlowness(1));
        robot.clickOn("#window-run");
        waitUntil(() -> this.<Labeled>find("#best-nearest").getText().matches("[\\d,.]+"));
        assertThat(text("#optimize-headline")).contains("whole range");
        click("#window-stop");
        Portfolio kept = ask(() -> workspace.results().orElseThrow());
        assertThat(kept.wasStopped()).isTrue();
        click("#compare-tab-products");
        assertThat(rows("#portfolio-table")).hasSize(4);
        assertThat(text("#verdict")).startsWith("Stopped early");
        assertThat(text("#total-nearest"))
                .isEqualTo(whole(
                        kept.comparison().result(Models.NEAREST).orElseThrow().totalCost()));
    }

    @Test
    void fiveModelsFitAProjector() {
        openRange();
        useProjector();
        for (Place place : EnumSet.range(Place.OPTIMIZE, Place.TODAY)) {
            robot.interact(() -> workspace.show(place));
            settle();
            assertThat(clippedTexts()).as("on %s", place).isEmpty();
        }
    }
}
