package org.sidestock.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The tables that hold the figures of {@link Verdict} and {@link Trust}. */
public final class AnswerGrids {
    public static final Message HELD_OUT_SAVING = Message.of("grid.heldOutSaving");

    private AnswerGrids() {}

    /** The first table: every figure of the verdict, on its days and against its baseline. */
    public static Grid headline(Answer answer) {
        Comparison period = answer.headline();
        List<ModelFigures> rows = ModelFigures.of(period);
        Predicate<Function<ModelFigures, Optional<?>>> any =
                figure -> rows.stream().anyMatch(row -> figure.apply(row).isPresent());
        boolean unseen = answer.restsOnUnseenDays();
        return Table.of(rows)
                .column(Grids.MODEL, row -> row.model().label())
                .column(
                        Message.of("grid.costOver", ModelFigures.length(period)),
                        row -> Value.whole(Figures.whole(row.result().totalCost())))
                .column(any.test(ModelFigures::saving), Grids.SAVING_SHARE, row -> Grids.share(row.saving()))
                .column(
                        any.test(ModelFigures::likely),
                        Message.of("grid.likely"),
                        row -> row.likelyText().<Object>map(text -> text).orElse(""))
                .column(
                        unseen && any.test(ModelFigures::yearlySaving),
                        Message.of("grid.yearlySaving"),
                        row -> row.yearlySaving().<Object>map(Value::whole).orElse(""))
                .column(
                        !answer.isOfBasicModels() && any.test(ModelFigures::fromTransfers),
                        Message.of("grid.transferSavingShare"),
                        row -> Grids.share(row.fromTransfers()))
                .column(Measure.FILL_RATE.label(), row -> Value.percent(row.fillRate()))
                .column(
                        any.test(ModelFigures::fillRatePoints),
                        Message.of("grid.fillRatePoints"),
                        row -> row.fillRatePoints().<Object>map(Value::decimal).orElse(""))
                .grid();
    }

    /** The days and the baseline of {@link #headline}. */
    public static Message caption(Answer answer) {
        return caption(answer, answer.restsOnUnseenDays());
    }

    /** The days, the products and the baseline of either period's figures. */
    public static Message caption(Answer answer, boolean unseen) {
        Comparison period = answer.period(unseen);
        Message days = Message.of(
                unseen ? "verdict.unseenPeriod" : "verdict.fittedPeriod", period.firstDate(), period.lastDate());
        return SavingWords.scoped(
                answer,
                Answer.reference(period)
                        .filter(any -> period.results().size() > 1)
                        .map(baseline -> days.then(Message.of("verdict.against", baseline.label())))
                        .orElse(days));
    }

    /** The models side by side over the fitted days. Savings are against no transfers. */
    public static Grid overview(Answer answer) {
        Comparison comparison = answer.comparison();
        HoldOut test = answer.result().holdOut();
        boolean compared = comparison.baseline().isPresent();
        return Table.of(comparison.results())
                .column(Grids.MODEL, result -> result.model().label())
                .column(Measure.TOTAL_COST.label(), result -> Value.money(result.totalCost()))
                .saving(compared, Grids.SAVING, Grids.SAVING_SHARE, comparison::saving)
                .column(
                        Measure.FILL_RATE.label(),
                        result -> Value.percent(result.outcome().total().fillRate()))
                .column(
                        compared && test != null,
                        HELD_OUT_SAVING,
                        result -> Grids.share(Optional.ofNullable(test)
                                .map(HoldOut::heldOut)
                                .flatMap(later -> later.result(result.model()).flatMap(later::saving))))
                .column(
                        Message.of("grid.deliveries"),
                        result -> Value.whole(
                                (double) Math.round(result.outcome().total().deliveries())))
                .column(
                        Message.of("grid.transferTrips"),
                        result -> Value.whole(
                                (double) Math.round(result.outcome().total().trips())))
                .column(Message.of("grid.meanStock"), result -> Value.decimal(meanStock(comparison, result)))
                .column(Message.of("grid.policy"), result -> result.origin().label())
                .grid();
    }

    /** The units on the stores' shelves at the close of a day, on average. */
    public static double meanStock(Comparison comparison, ModelResult result) {
        return (double) result.outcome().total().unitDaysHeld() / comparison.days();
    }

    /** Each saving in two parts, for the models whose transfers can be told apart from their ordering. */
    public static Optional<Grid> sources(Answer answer) {
        return sources(answer.comparison());
    }

    public static Optional<Grid> sources(Comparison comparison) {
        List<ModelResult> told = comparison.results().stream()
                .filter(result -> Answer.fromTransfers(comparison, result).isPresent())
                .toList();
        return Optional.of(Table.of(told)
                        .column(Grids.MODEL, result -> result.model().label())
                        .saving(
                                true,
                                Message.of("grid.transferSaving"),
                                Message.of("grid.transferSavingShare"),
                                result -> Answer.fromTransfers(comparison, result))
                        .saving(
                                comparison.hasSavingSplit(),
                                Message.of("grid.orderingSaving"),
                                Message.of("grid.orderingSavingShare"),
                                result -> Answer.fromOrdering(comparison, result))
                        .grid())
                .filter(any -> !told.isEmpty());
    }

    /** Over the products that have current rules; empty if none has. */
    public static Optional<Grid> againstCurrent(Answer answer) {
        Comparison comparison = Objects.requireNonNull(answer.measured().comparison());
        Optional<Comparison> later = answer.test()
                .map(HoldOut::heldOut)
                .filter(days -> days.current().isPresent());
        return comparison
                .current()
                .map(current -> Table.of(comparison.results())
                        .column(Grids.MODEL, result -> result.model().label())
                        .column(
                                Measure.TOTAL_COST.label(),
                                result -> Value.money(current.totalCost()
                                        - comparison
                                                .savingOverCurrent(result)
                                                .orElseThrow()
                                                .amount()))
                        .saving(
                                true,
                                Message.of("grid.overCurrent"),
                                Message.of("grid.overCurrentShare"),
                                comparison::savingOverCurrent)
                        .column(
                                later.isPresent(),
                                Message.of("grid.heldOutOverCurrent"),
                                result -> Grids.share(later.flatMap(days -> Answer.saving(days, result.model()))))
                        .grid());
    }

    /** Fitted and held-out days side by side: against no transfers, and then against the current rules where they are given. */
    public static Optional<Grid> holdOut(Answer answer) {
        Optional<HoldOut> ruled = Optional.ofNullable(answer.measured().holdOut())
                .filter(test -> test.heldOut().current().isPresent());
        return Optional.ofNullable(answer.result().holdOut())
                .map(test -> Table.of(test.fitted().models())
                        .column(Grids.MODEL, Model::label)
                        .column(
                                Message.of("grid.fittedCost"),
                                model -> Value.money(of(test.fitted(), model).totalCost()))
                        .column(
                                Message.of("grid.fittedSaving"),
                                model -> Grids.share(test.fitted().saving(of(test.fitted(), model))))
                        .column(
                                Message.of("grid.heldOutCost"),
                                model -> Value.money(of(test.heldOut(), model).totalCost()))
                        .column(
                                HELD_OUT_SAVING,
                                model -> Grids.share(test.heldOut().saving(of(test.heldOut(), model))))
                        .column(
                                Message.of("grid.heldOutFillRate"),
                                model -> Value.percent(of(test.heldOut(), model)
                                        .outcome()
                                        .total()
                                        .fillRate()))
                        .column(
                                ruled.isPresent(),
                                Message.of("grid.fittedOverCurrent"),
                                model -> Grids.share(ruled.flatMap(part -> Answer.saving(part.fitted(), model))))
                        .column(
                                ruled.isPresent(),
                                Message.of("grid.heldOutOverCurrent"),
                                model -> Grids.share(ruled.flatMap(part -> Answer.saving(part.heldOut(), model))))
                        .grid());
    }

    private static ModelResult of(Comparison comparison, Model model) {
        return comparison.result(model).orElseThrow();
    }

    /** The row of the risk ranges that {@link Trust#risk} speaks of. */
    public static Optional<Grid> risk(Answer answer) {
        return Optional.ofNullable(answer.result().risk())
                .flatMap(risk -> Trust.spokenOf(risk, answer.advised())
                        .map(model -> Table.of(List.of(model))
                                .column(Grids.MODEL, row -> row.model().label())
                                .column(Message.of("study.draws"), row -> risk.draws())
                                .column(Message.of("grid.drawsWon"), row -> Value.percent(row.shareOfDrawsWon()))
                                .column(
                                        Message.of("grid.savingAt", 5),
                                        row -> Value.percent(row.savingShare().low()))
                                .column(
                                        Message.of("grid.savingAt", 95),
                                        row -> Value.percent(row.savingShare().high()))
                                .grid()));
    }
}
