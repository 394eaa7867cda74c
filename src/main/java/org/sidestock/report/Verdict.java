package org.sidestock.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Risk;
import org.sidestock.study.Saving;
import org.sidestock.study.Sweep;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Results in plain sentences. */
public final class Verdict {
    /** A held-out saving below this share of the fitted one has not really held. */
    private static final double HOLDS_FROM = 0.5;
    /** A model that wins fewer draws than this cannot be counted on. */
    private static final double RELIABLE_FROM = 0.9;

    private Verdict() {}

    public static Message of(Comparison comparison, String currency) {
        ModelResult best = comparison.best();
        Message label = best.model().label();
        String total = Figures.money(best.totalCost(), currency);
        if (comparison.results().size() == 1) {
            return Message.of(
                    "verdict.alone",
                    label,
                    total,
                    comparison.days(),
                    Figures.percent(best.outcome().total().fillRate()));
        }
        if (best.model().isBaseline()) {
            return Message.of("verdict.noTransfers", total, comparison.days());
        }
        Saving saving = comparison.saving(best).orElse(null);
        if (saving == null) {
            return Message.of("verdict.cheapest", label, total, comparison.days());
        }
        if (!saving.isPositive()) {
            return Message.of(
                    "verdict.meetsTarget", label, total, comparison.days(), Figures.money(-saving.amount(), currency));
        }
        return Message.of(
                "verdict.saves",
                label,
                total,
                comparison.days(),
                Figures.money(saving.amount(), currency),
                Figures.percent(saving.share()));
    }

    /** How far to trust the saving of the model that was best on the fitted days. */
    public static Message of(HoldOut test) {
        ModelResult chosen = bestOtherThanBaseline(test.fitted());
        Saving fitted = test.fitted().saving(chosen).orElse(null);
        Saving heldOut = test.heldOut()
                .result(chosen.model())
                .flatMap(test.heldOut()::saving)
                .orElse(null);
        if (fitted == null || heldOut == null || chosen.model().isBaseline()) {
            return Message.of("verdict.noBaseline");
        }
        String key = !fitted.isPositive()
                ? "verdict.nothingToHold"
                : !heldOut.isPositive()
                        ? "verdict.doesNotHold"
                        : heldOut.share() < HOLDS_FROM * fitted.share() ? "verdict.holdsInPart" : "verdict.holds";
        return Message.of(
                key,
                chosen.model().label(),
                Figures.percent(fitted.share()),
                Figures.percent(heldOut.share()),
                test.heldOut().days());
    }

    public static Message of(Risk risk) {
        return risk.models().stream()
                .filter(model -> !model.model().isBaseline())
                .max(Comparator.comparingDouble(model -> model.savingShare().median()))
                .map(best -> Message.of(
                        best.shareOfDrawsWon() >= RELIABLE_FROM ? "verdict.reliable" : "verdict.unreliable",
                        best.model().label(),
                        Figures.percent(best.shareOfDrawsWon()),
                        risk.draws(),
                        Figures.percent(best.savingShare().low()),
                        Figures.percent(best.savingShare().high())))
                .orElse(Message.of("verdict.noBaseline"));
    }

    public static Message of(Sweep sweep) {
        List<Double> savings = sweep.points().stream()
                .map(Sweep.Point::transferSaving)
                .flatMap(Optional::stream)
                .toList();
        if (savings.isEmpty()) {
            return Message.of("verdict.sweepNeedsModels");
        }
        Message input = sweep.input().label();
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
                        Figures.plain(sweep.points().get(savings.size() - 1).value())));
    }

    private static ModelResult bestOtherThanBaseline(Comparison comparison) {
        List<ModelResult> others = comparison.results().stream()
                .filter(result -> !result.model().isBaseline())
                .toList();
        return Comparison.best(others.isEmpty() ? comparison.results() : others);
    }
}
