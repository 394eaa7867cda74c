package org.sidestock.report;

import org.sidestock.policy.Model;
import org.sidestock.study.Saving;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** A saving as part of a sentence. */
final class SavingWords {
    private SavingWords() {}

    /** "€114.50 (5.0%)", without its sign. */
    static Message size(Saving saving, String currency) {
        return Message.of(
                "verdict.size",
                Figures.money(Math.abs(saving.amount()), currency),
                Figures.percent(Math.abs(saving.share())));
    }

    /** "€114.50 (5.0%) less than no transfers" */
    static Message against(Saving saving, Model reference, String currency) {
        return against(saving, size(saving, currency), reference);
    }

    /** "5.0% less than no transfers" */
    static Message against(Saving saving, Model reference) {
        return against(saving, Message.verbatim(Figures.percent(Math.abs(saving.share()))), reference);
    }

    private static Message against(Saving saving, Message size, Model reference) {
        if (saving.isPositive() || isLoss(saving)) {
            return Message.of(saving.isPositive() ? "verdict.less" : "verdict.more", size, name(reference));
        }
        return Message.of("verdict.same", name(reference));
    }

    static boolean isLoss(Saving saving) {
        return new Saving(-saving.amount(), -saving.share()).isPositive();
    }

    static Message name(Model reference) {
        return Message.of(reference.isGiven() ? "verdict.current" : "verdict.baseline");
    }

    /** The sentence, with the products that it is about where they are not all. */
    static Message scoped(Answer answer, Message sentence) {
        Answer.Ruled ruled = answer.withCurrent();
        return ruled == null ? sentence : sentence.then(Message.of("verdict.ruledOnly", ruled.products()));
    }
}
