package org.sidestock.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.LikelySaving;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Saving;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * The one answer, in two sentences at most: whether transfers pay, and what to use. The window, the terminal and the
 * workbook all show this. {@link Trust} says more of how sure it is.
 */
public final class Verdict {
    /** A fill rate that is this much lower is a change in service that a manager should hear of. */
    private static final double NOTABLE_FALL_IN_SERVICE = 0.05;

    private Verdict() {}

    public static Message headline(Answer answer) {
        Message sentences = sentences(answer);
        return caveats(answer)
                .map(caveats -> Message.of("verdict.withCaveats", caveats, sentences))
                .orElse(sentences);
    }

    /** The words that stand before the verdict, and at the head of every printed page. */
    public static Optional<Message> caveats(Answer answer) {
        Stream<Caveat> ofTheTest =
                otherWinnerOnUnseenDays(answer).filter(Model::isBaseline).map(any -> Caveat.NOT_CONFIRMED).stream();
        List<Message> caveats = Stream.concat(answer.caveats().stream(), ofTheTest)
                .sorted()
                .map(Caveat::label)
                .toList();
        return caveats.isEmpty() ? Optional.empty() : Optional.of(Message.allOf(caveats));
    }

    /** Where the verdict is the basic models' finding over all the days, and the hold-out test ranks them differently. */
    private static Optional<Model> otherWinnerOnUnseenDays(Answer answer) {
        return answer.unseenDays()
                .filter(any -> !answer.restsOnUnseenDays() && !answer.caveats().contains(Caveat.TYPED))
                .map(later -> later.best().model())
                .filter(winner -> !winner.equals(answer.fittedDays().best().model()));
    }

    private static Message sentences(Answer answer) {
        Comparison period = answer.headline();
        if (period.results().size() == 1) {
            ModelFigures only = ModelFigures.of(period).get(0);
            return Message.of(
                    "verdict.onlyModel",
                    only.model().label(),
                    Figures.wholeMoney(only.result().totalCost(), answer.currency()),
                    ModelFigures.length(period),
                    Figures.percent(only.fillRate()));
        }
        Message second = answer.isOfBasicModels() ? basicFinding(answer) : choice(answer);
        if (answer.caveats().contains(Caveat.TYPED)) {
            return Message.of("verdict.typed").then(second);
        }
        return transfers(answer).map(first -> first.then(second)).orElse(second);
    }

    /** The same ordering with transfers and without: the leading model's, or else the cheapest for which that is known. */
    private static Optional<Message> transfers(Answer answer) {
        return ModelFigures.of(answer.headline()).stream()
                .filter(figures -> figures.fromTransfers().isPresent())
                .min(Comparator.comparing((ModelFigures figures) ->
                                !figures.model().equals(answer.advised()) || answer.isOfBasicModels())
                        .thenComparingDouble(figures -> figures.result().totalCost()))
                .flatMap(figures -> transfers(answer, figures));
    }

    private static Optional<Message> transfers(Answer answer, ModelFigures figures) {
        Saving saving = figures.fromTransfers().orElseThrow();
        String size = Figures.percent(Math.abs(saving.share()));
        if (answer.isOfBasicModels()) {
            return Optional.of(Message.of(saving.isPositive() ? "verdict.pay" : "verdict.doNotPay"));
        }
        if (saving.isPositive() || SavingWords.isLoss(saving)) {
            return Optional.of(Message.of(saving.isPositive() ? "verdict.payBy" : "verdict.costBy", size));
        }
        // A plan that was stopped may not have tried any transfer yet.
        return Optional.of(Message.of("verdict.saveNothing", name(figures.model())))
                .filter(any -> !answer.caveats().contains(Caveat.STOPPED));
    }

    /** "Most available costs 15.6% less than No transfers, and Nearest 14.7% less." */
    private static Message basicFinding(Answer answer) {
        Comparison period = answer.headline();
        List<ModelFigures> rules = ModelFigures.of(period).stream()
                .filter(figures -> !figures.isBaseline())
                .sorted(Comparator.comparingDouble(figures -> figures.result().totalCost()))
                .toList();
        Message finding = Message.of(
                "verdict.costs",
                rules.get(0).model().label(),
                SavingWords.against(
                        rules.get(0).saving().orElseThrow(),
                        period.baseline().orElseThrow().model().label()));
        for (ModelFigures rule : rules.subList(1, rules.size())) {
            Saving saving = rule.saving().orElseThrow();
            finding = Message.of(
                    saving.isPositive()
                            ? "verdict.andLess"
                            : SavingWords.isLoss(saving) ? "verdict.andMore" : "verdict.andSame",
                    finding,
                    rule.model().label(),
                    Figures.percent(Math.abs(saving.share())));
        }
        return answer.restsOnUnseenDays()
                ? Message.of("verdict.findingOnUnseen", ModelFigures.length(period), finding)
                : Message.of("verdict.finding", finding);
    }

    /** One model against the one baseline. It is advised only on unseen days. */
    private static Message choice(Answer answer) {
        Comparison period = answer.headline();
        ModelFigures figures = ModelFigures.of(period, answer.advised());
        Optional<Message> standing = figures.saving().map(saving -> SavingWords.against(saving, baseline(answer)));
        Message ground = Message.of(
                answer.partOfRange()
                        ? "verdict.cheapestForRange"
                        : figures.isCheapest() ? "verdict.cheapest" : "verdict.cheapestForTarget");
        if (!answer.restsOnUnseenDays()) {
            Message label = figures.model().label();
            return standing.map(phrase -> Message.of(
                            answer.partOfRange() ? "verdict.untestedProduct" : "verdict.untested",
                            label,
                            ground,
                            phrase))
                    .orElse(Message.of("verdict.untestedAlone", label, ground));
        }
        Message name = name(figures.model());
        Message length = ModelFigures.length(period);
        if (standing.isEmpty()) {
            return Message.of(figures.model().isGiven() ? "verdict.keep" : "verdict.useAlone", name, length, ground);
        }
        Message who = answer.partOfRange()
                ? Message.of("verdict.forRange", name)
                : figures.isCheapest() ? name : Message.of("verdict.forTarget", name);
        Message cost = Message.of(
                answer.partOfRange() ? "verdict.productCost" : "verdict.itCost",
                length,
                figures.likelyText()
                        .map(likely -> Message.of("verdict.likely", standing.get(), likely))
                        .orElse(standing.get()));
        if (figures.yearlySaving().isEmpty()) {
            return Message.of("verdict.use", who, cost);
        }
        return figures.likely().filter(LikelySaving::includesZero).isPresent()
                ? Message.of("verdict.useUncertain", who, cost)
                : Message.of(
                        "verdict.useYearly",
                        who,
                        cost,
                        Figures.wholeMoney(figures.yearlySaving().get(), answer.currency()));
    }

    /** As it stands inside a sentence. */
    private static Message name(Model model) {
        return switch (model.fitting()) {
            case GIVEN -> Message.of("verdict.yourRules");
            case COVER_DAYS -> model.label();
            case WHOLE_RANGE -> Message.of("verdict.thePlan", model.label());
        };
    }

    private static Message baseline(Answer answer) {
        return Message.of(
                answer.headline().current().isEmpty()
                        ? "verdict.basicRule"
                        : answer.withCurrent() == null ? "verdict.yourRules" : "verdict.yourRulesWhereGiven");
    }

    /** What a reader should hear besides: which policy was typed, another winner on unseen days, a fall in service, and that the baseline is easy to beat. */
    public static List<Message> remarks(Answer answer) {
        Comparison period = answer.headline();
        ModelFigures figures = ModelFigures.of(period, answer.advised());
        List<Message> remarks = new ArrayList<>();
        List<Message> typed = answer.fittedDays().results().stream()
                .filter(ModelResult::isTyped)
                .map(result -> result.model().label())
                .toList();
        if (!typed.isEmpty()) {
            remarks.add(Message.of("verdict.typedModels", Message.allOf(typed)));
        }
        otherWinnerOnUnseenDays(answer)
                .ifPresent(winner -> remarks.add(Message.of("verdict.otherWinner", winner.label())));
        figures.fillRatePoints()
                .filter(points -> points <= -100 * NOTABLE_FALL_IN_SERVICE)
                .ifPresent(points -> remarks.add(Message.of(
                        "verdict.servesLess",
                        figures.model().label(),
                        Figures.percent(figures.fillRate()),
                        Figures.percent(figures.fillRate() - points / 100),
                        SavingWords.name(Answer.reference(period).orElseThrow()))));
        if (period.current().isEmpty() && figures.saving().isPresent() && !answer.isOfBasicModels()) {
            remarks.add(Message.of("verdict.giveYourRules"));
        }
        return remarks;
    }
}
