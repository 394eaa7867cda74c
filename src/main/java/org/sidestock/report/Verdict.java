package org.sidestock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Saving;
import org.sidestock.study.Sweep;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** A comparison's answer in plain sentences. {@link Trust} says how sure it is. */
public final class Verdict {
    /** A fill rate that is this much lower is a change in service that a manager should hear of. */
    private static final double NOTABLE_FALL_IN_SERVICE = 0.05;

    private Verdict() {}

    /** What transfers alone save, and then the one model advised. */
    public static Message headline(Answer answer) {
        return transfers(answer).map(first -> first.then(advice(answer))).orElseGet(() -> advice(answer));
    }

    /** Empty where the models that were run cannot tell. */
    public static Optional<Message> transfers(Answer answer) {
        Comparison comparison = answer.comparison();
        Optional<Saving> planned = plan(comparison).flatMap(plan -> Answer.fromTransfers(comparison, plan));
        ModelResult rule = comparison.bestTransferRule().orElse(null);
        Saving saving = rule == null ? null : comparison.saving(rule).orElse(null);
        if (rule == null || saving == null) {
            return planned.map(own -> transfersSave(answer, own));
        }
        Message alone = transfersSave(answer, saving);
        return Optional.of(
                planned.map(own -> alone.then(underPlan(answer, own))).orElse(alone));
    }

    /** Without it, a reader would take the saving of transfers alone for their part of the plan's. */
    private static Message underPlan(Answer answer, Saving saving) {
        return Message.of(
                saving.isPositive()
                        ? "verdict.underPlanSave"
                        : SavingWords.isLoss(saving) ? "verdict.underPlanCost" : "verdict.underPlanNothing",
                plan(answer.comparison()).orElseThrow().model().label(),
                SavingWords.size(saving, answer.currency()));
    }

    private static Message transfersSave(Answer answer, Saving saving) {
        int days = answer.comparison().days();
        if (!saving.isPositive() && !SavingWords.isLoss(saving)) {
            return Message.of("verdict.transfersSaveNothing", days);
        }
        return Message.of(
                saving.isPositive() ? "verdict.transfersSave" : "verdict.transfersCost",
                days,
                SavingWords.size(saving, answer.currency()));
    }

    private static Optional<Message> heldOut(Answer answer, Model rule) {
        return Optional.ofNullable(answer.result().holdOut())
                .map(HoldOut::heldOut)
                .flatMap(later -> later.result(rule)
                        .flatMap(later::saving)
                        .map(saving -> Message.of(
                                SavingWords.isLoss(saving)
                                        ? "verdict.heldOutTransfersCost"
                                        : "verdict.heldOutTransfersSave",
                                later.days(),
                                Figures.percent(Math.abs(saving.share())))));
    }

    /** The model that orders in its own way, and was also fitted without transfers. */
    private static Optional<ModelResult> plan(Comparison comparison) {
        return comparison.results().stream()
                .filter(result -> result.orderingAloneCost() != null)
                .findFirst();
    }

    /** The one model, why it is the one, and how it stands against the current rules or no transfers. */
    public static Message advice(Answer answer) {
        Comparison comparison = answer.comparison();
        ModelResult advised = comparison.result(answer.advised()).orElseThrow();
        Message label = answer.advised().label();
        String total = Figures.money(advised.totalCost(), answer.currency());
        if (comparison.results().size() == 1) {
            return against(
                    answer,
                    Message.of(
                            "verdict.alone",
                            label,
                            total,
                            comparison.days(),
                            Figures.percent(advised.outcome().total().fillRate())));
        }
        if (answer.partOfRange()) {
            return against(answer, Message.of("verdict.advisedForRange", label, total, comparison.days()));
        }
        Optional<Comparison> heldOut = answer.result().testOfEveryModel().map(HoldOut::heldOut);
        if (heldOut.isEmpty()) {
            return against(
                    answer,
                    Message.of(
                            isCheapest(comparison, answer.advised()) ? "verdict.advised" : "verdict.advisedForTarget",
                            label,
                            total,
                            comparison.days()));
        }
        Message why = Message.of(
                isCheapest(heldOut.get(), answer.advised())
                        ? "verdict.advisedOnTest"
                        : "verdict.advisedOnTestForTarget",
                label,
                heldOut.get().days());
        return answer.test()
                .flatMap(test -> standing(answer, test.heldOut(), SavingWords::against))
                .map(phrase -> SavingWords.scoped(answer, why.then(Message.of("verdict.thereItCosts", phrase))))
                .orElse(why);
    }

    private static boolean isCheapest(Comparison comparison, Model model) {
        double cost = comparison.result(model).orElseThrow().totalCost();
        return comparison.results().stream()
                .noneMatch(other -> Saving.between(cost, other.totalCost()).isPositive());
    }

    private static Message against(Answer answer, Message opening) {
        return standing(
                        answer,
                        Objects.requireNonNull(answer.measured().comparison()),
                        (saving, reference) -> SavingWords.against(saving, reference, answer.currency()))
                .map(phrase -> SavingWords.scoped(answer, opening.then(Message.of("verdict.itCosts", phrase))))
                .orElse(opening);
    }

    /** Empty where the advised model is itself the reference, or there is none. */
    private static Optional<Message> standing(
            Answer answer, Comparison comparison, BiFunction<Saving, Model, Message> words) {
        return Answer.reference(comparison)
                .filter(reference -> !reference.equals(answer.advised()))
                .flatMap(reference ->
                        Answer.saving(comparison, answer.advised()).map(saving -> words.apply(saving, reference)));
    }

    /**
     * What transfers alone save on held-out days, what better ordering saves, why a plan makes no transfers, and whether the
     * advised model serves much less demand.
     */
    public static List<Message> remarks(Answer answer) {
        Comparison comparison = answer.comparison();
        List<Message> remarks = new ArrayList<>();
        comparison
                .bestTransferRule()
                .flatMap(rule -> heldOut(answer, rule.model()))
                .ifPresent(remarks::add);
        plan(comparison).ifPresent(plan -> {
            Message label = plan.model().label();
            Answer.fromOrdering(comparison, plan)
                    .ifPresent(ordering -> remarks.add(Message.of(
                            SavingWords.isLoss(ordering) ? "verdict.orderingCosts" : "verdict.orderingSaves",
                            label,
                            SavingWords.size(ordering, answer.currency()))));
            if (plan.outcome().total().transferCount() == 0) {
                remarks.add(Message.of(
                        plan.origin() == Origin.STOPPED ? "verdict.stoppedBeforeTransfers" : "verdict.makesNoTransfers",
                        label));
            }
        });
        lowerService(answer).ifPresent(remarks::add);
        return remarks;
    }

    /** The cheapest model can be so by leaving demand unserved, as it is when an order costs more than it earns. */
    private static Optional<Message> lowerService(Answer answer) {
        ToDoubleFunction<Model> fillRate = model -> answer.comparison()
                .result(model)
                .orElseThrow()
                .outcome()
                .total()
                .fillRate();
        double advised = fillRate.applyAsDouble(answer.advised());
        return Answer.reference(answer.comparison())
                .filter(reference -> fillRate.applyAsDouble(reference) - advised >= NOTABLE_FALL_IN_SERVICE)
                .map(reference -> Message.of(
                        "verdict.servesLess",
                        answer.advised().label(),
                        Figures.percent(advised),
                        Figures.percent(fillRate.applyAsDouble(reference)),
                        SavingWords.name(reference)));
    }

    /** Where transfers pay, and which models that is about. */
    public static Message of(Sweep sweep) {
        List<Double> savings = sweep.points().stream()
                .map(Sweep.Point::transferSaving)
                .flatMap(Optional::stream)
                .toList();
        if (savings.isEmpty()) {
            return Message.of("verdict.sweepNeedsModels");
        }
        Message input = sweep.input().label();
        List<Message> rules = sweep.models().stream()
                .filter(Model::addsOnlyTransfers)
                .map(Model::label)
                .toList();
        return sweep.breakEvens().stream()
                .map(point -> Message.of(
                        point.paysBelow() ? "verdict.stopsPaying" : "verdict.startsPaying",
                        input,
                        Figures.significant(point.value())))
                .reduce(Message::then)
                .orElse(Message.of(
                        Sweep.pays(savings.get(0)) ? "verdict.alwaysPays" : "verdict.neverPays",
                        input,
                        Figures.plain(sweep.points().get(0).value()),
                        Figures.plain(sweep.points().get(savings.size() - 1).value())))
                .then(Message.of(
                        rules.size() == 1 ? "verdict.sweepOfRule" : "verdict.sweepOfRules", Message.allOf(rules)));
    }
}
