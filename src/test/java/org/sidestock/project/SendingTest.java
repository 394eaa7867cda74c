package org.sidestock.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sidestock.SteadyChain.count;
import static org.sidestock.SteadyChain.date;
import static org.sidestock.SteadyChain.ordered;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.SteadyChain;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.model.Weekdays;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.report.SendingWords;
import org.sidestock.study.today.CountSummary;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ListValue;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.Today;
import org.sidestock.study.today.TrackRecord;
import org.sidestock.text.Figures;

class SendingTest {
    private static final SteadyChain CHAIN = new SteadyChain(3);
    private static final Model PLAN = Models.RECOMMENDED;

    /** Alder has no Tea and Birch far too much, and the DC is counted. */
    private static final Inputs INPUTS = CHAIN.inputs()
            .withStock(Stream.concat(
                            count((store, product) -> product.equals("Tea") && store.equals("Alder")
                                            ? 0
                                            : product.equals("Tea") && store.equals("Birch")
                                                    ? 400
                                                    : 2L * SteadyChain.rate(product))
                                    .stream(),
                            Stream.of(new StockLine("DC", "Jam", 1000, 0, 0, 0)))
                    .toList());

    private static final Project PROJECT = SteadyChain.project(INPUTS, PLAN);
    private static final Today LIST = PROJECT.planToday(PLAN, Progress.NONE);

    private static Project weekLater(Project project, List<StockLine> count) {
        Project updated =
                ProjectUpdate.of(project, "week", CHAIN.sales(1, 7), List.of()).after();
        return updated.withInputs(updated.inputs().withStock(count));
    }

    private static ProductDay of(Today today, String product) {
        return today.products().get(SteadyChain.PRODUCTS.indexOf(product));
    }

    @Test
    void noModelProposesAgainWhatWasSent() {
        for (Model model : Models.ALL) {
            Project project = SteadyChain.project(INPUTS, model);
            Today first = project.planToday(model, Progress.NONE);
            assertThat(ordered(first, null, null)).isPositive();
            assertThat(ordered(project.withSent(first).planToday(model, Progress.NONE), null, null))
                    .as(model.id())
                    .isZero();
        }
    }

    @Test
    void aSentTransferLeavesTheDonorAndASentOrderTheDcUntilItIsUndone() {
        long given = LIST.lines().stream()
                .filter(line -> line.from().equals("Birch") && line.product().equals("Tea"))
                .mapToLong(ListLine::units)
                .sum();
        Project sent = PROJECT.withSent(LIST);
        Today after = sent.planToday(PLAN, Progress.NONE);

        assertThat(given).isPositive();
        assertThat(of(after, "Tea").levels().get(1).onHand()).isEqualTo(400 - given);
        assertThat(of(after, "Tea").levels().get(0).onHand()).isPositive();
        assertThat(of(after, "Jam").atDc().orElseThrow().units()).isEqualTo(1000 - ordered(LIST, null, "Jam"));
        assertThat(sent.withoutSent()).isEqualTo(PROJECT);
    }

    @Test
    void aSecondListOrOneThatIsOutOfDateIsQuestioned() {
        Project edited = PROJECT.withInputs(PROJECT.inputs().withSettingEverywhere(Setting.PRICE, 20));
        assertThat(PROJECT.doubtsAboutSending(LIST)).isEmpty();
        assertThat(PROJECT.withSent(LIST).doubtsAboutSending(LIST).toString()).contains("already marked as sent");
        assertThat(edited.doubtsAboutSending(edited.planToday(PLAN, Progress.NONE))
                        .toString())
                .contains("out of date");
    }

    @Test
    void aNewerCountSettlesWhatWasDueAndALateTruckCanBeReopened() {
        Project later = weekLater(PROJECT.withSent(LIST), count((store, product) -> 30));
        assertThat(later.inputs().openOrders()).isEmpty();
        assertThat(later.log().settled().stream().mapToLong(OpenOrder::units).sum())
                .isEqualTo(ordered(LIST, null, null));
        assertThat(of(later.planToday(PLAN, Progress.NONE), "Tea")
                        .levels()
                        .get(1)
                        .onHand())
                .isEqualTo(30);

        Project late = later.withNotArrived(order -> order.store().equals("Dale"));
        assertThat(late.inputs().openOrders()).allMatch(order -> order.arrives().equals(date(8)));
        assertThat(late.inputs().openOrders().stream()
                        .mapToLong(OpenOrder::units)
                        .sum())
                .isEqualTo(ordered(LIST, "Dale", null));
    }

    @Test
    void aReportWithInTransitReplacesWhatWasSent() {
        Project slow = SteadyChain.project(
                INPUTS.withNetwork(INPUTS.network().withEveryStore(store -> store.withLeadTime(10))), PLAN);
        Project sent = slow.withSent(slow.planToday(PLAN, Progress.NONE));
        List<StockLine> plain = count((store, product) -> 30);

        assertThat(weekLater(sent, plain).inputs().openOrders())
                .isEqualTo(sent.inputs().openOrders())
                .isNotEmpty();
        assertThat(weekLater(
                                sent,
                                plain.stream()
                                        .map(line -> new StockLine(line.store(), line.product(), 30, 5, 0, 0))
                                        .toList())
                        .inputs()
                        .openOrders())
                .isEmpty();
    }

    @Test
    void anExportedListCountsOnlyOnceThePlannerSaysThatItWasSent() {
        Project exported = PROJECT.withExported(LIST);
        assertThat(exported.inputs().openOrders()).isEmpty();
        assertThat(exported.withExportSettled(true)).isEqualTo(PROJECT.withSent(LIST));
        assertThat(exported.withExportSettled(false)).isEqualTo(PROJECT);
    }

    @Test
    void aProvisionalDeliveryIsSentOnlyIfItIsSentEarly() {
        Project project = SteadyChain.project(
                INPUTS.withNetwork(INPUTS.network()
                        .withStore(3, INPUTS.network().store(3).withDeliveryDays(Weekdays.parse("Fri")))),
                PLAN);
        Today list = project.planToday(PLAN, Progress.NONE);
        assertThat(project.withSent(list).inputs().openOrders())
                .isNotEmpty()
                .noneMatch(order -> order.store().equals("Dale"));
        assertThat(project.withSent(list.withSentEarly(Set.of("Dale"))).inputs().openOrders())
                .anyMatch(
                        order -> order.store().equals("Dale") && order.arrives().equals(date(5)));
    }

    @Test
    void anEditThatTheStockNoLongerAllowsIsDroppedAloneAndNamed() {
        List<LineChange> edits =
                List.of(new LineChange("Oil", "Cedar", "Birch", 4), new LineChange("Jam", "DC", "Dale", 7));
        Project edited = PROJECT.withToday(TodayChoices.of(LIST.with(edits)));
        assertThat(edited.planToday(PLAN, Progress.NONE).changes()).containsExactlyInAnyOrderElementsOf(edits);

        Today recounted = edited.withInputs(edited.inputs()
                        .withStock(INPUTS.stock().stream()
                                .map(line -> line.store().equals("Cedar")
                                                && line.product().equals("Oil")
                                        ? new StockLine("Cedar", "Oil", 3, 0, 0, 0)
                                        : line)
                                .toList()))
                .planToday(PLAN, Progress.NONE);
        assertThat(recounted.changes()).containsExactly(edits.get(1));
        assertThat(recounted.notes().toString()).contains("4 of Oil for Birch");
    }

    @Test
    void theTrackRecordSetsTheForecastAgainstWhatSoldAndIsSaved(@TempDir Path folder) {
        Project week = weekLater(
                PROJECT.withSent(LIST.with(List.of(new LineChange("Jam", "DC", "Dale", 7)))),
                count((store, product) -> store.equals("Dale") ? 0 : 30));
        Project later =
                ProjectUpdate.of(week, "week", CHAIN.sales(8, 14), List.of()).after();
        List<TrackRecord.Entry> entries = later.trackRecord().entries();

        assertThat(entries)
                .extracting(TrackRecord.Entry::count)
                .containsExactly(new CountSummary(date(7), 12, 3), new CountSummary(date(0), 12, 1));
        assertThat(entries.get(1).changedLines()).isEqualTo(1);
        assertThat(week.trackRecord().entries().get(1).outcome()).isNull();
        assertThat(entries.get(1).outcome().sold())
                .isEqualTo(LIST.lines().stream()
                        .map(line -> List.of(line.to(), line.product()))
                        .distinct()
                        .mapToInt(shelf -> IntStream.rangeClosed(1, 9)
                                .map(day -> CHAIN.demand(shelf.get(0), shelf.get(1), day))
                                .sum())
                        .sum());

        ProjectFile.write(folder.resolve("a.sidestock"), later);
        assertThat(ProjectFile.read(folder.resolve("a.sidestock")).log()).isEqualTo(later.log());
    }

    @Test
    void theHeadlineSaysWhatTheGoodsAreWorth() {
        assertThat(ListValue.of(LIST).orders()).isEqualTo(5.0 * (double) ordered(LIST, null, null));
        assertThat(SendingWords.headline(LIST).english())
                .startsWith("Send 4 deliveries (")
                .contains("worth " + Figures.wholeMoney(5.0 * (double) ordered(LIST, null, null), ""));
    }
}
