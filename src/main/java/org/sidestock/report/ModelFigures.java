package org.sidestock.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.LikelySaving;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Saving;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * One model's figures over one period, against the one baseline. The verdict, the cards and the first table all take theirs
 * from here.
 */
public record ModelFigures(Comparison period, ModelResult result) {
    private static final int DAYS_IN_A_YEAR = 365;
    private static final int WEEK = 7;

    public static List<ModelFigures> of(Comparison period) {
        return period.results().stream()
                .map(result -> new ModelFigures(period, result))
                .toList();
    }

    static ModelFigures of(Comparison period, Model model) {
        return new ModelFigures(period, period.result(model).orElseThrow());
    }

    /** "12 weeks", or "45 days". */
    public static Message length(Comparison period) {
        return period.days() % WEEK == 0
                ? Message.of("verdict.weeks", period.days() / WEEK)
                : Message.of("explain.days", period.days());
    }

    public Model model() {
        return result.model();
    }

    public double fillRate() {
        return result.outcome().total().fillRate();
    }

    public boolean isCheapest() {
        return period.results().stream()
                .noneMatch(other ->
                        Saving.between(result.totalCost(), other.totalCost()).isPositive());
    }

    public boolean isBaseline() {
        return Answer.reference(period).equals(Optional.of(model()));
    }

    /** Empty for the baseline itself, and where there is none. */
    private Optional<ModelResult> baseline() {
        return Answer.reference(period).filter(any -> !isBaseline()).flatMap(period::result);
    }

    public Optional<Saving> saving() {
        return baseline().map(baseline -> Saving.between(baseline.totalCost(), result.totalCost()));
    }

    /** Only for unseen days. */
    public Optional<LikelySaving> likely() {
        return baseline().flatMap(baseline -> LikelySaving.between(baseline.outcome(), result.outcome()));
    }

    /** "19 to 30%" */
    public Optional<Message> likelyText() {
        return likely().map(likely -> Message.of("verdict.interval", likely.lowPercent(), likely.highPercent()));
    }

    /** A positive saving at this pace for a year, to two significant digits. A few weeks are too few to scale up. */
    public Optional<Double> yearlySaving() {
        return saving().filter(saving -> saving.isPositive() && period.days() >= WEEK * HoldOut.LEAST_WEEKS)
                .map(saving -> Math.rint(BigDecimal.valueOf(saving.amount() * DAYS_IN_A_YEAR / period.days())
                        .round(new MathContext(2))
                        .doubleValue()));
    }

    /** Against the same ordering without transfers. */
    public Optional<Saving> fromTransfers() {
        return Answer.fromTransfers(period, result);
    }

    /** How far its fill rate lies above the baseline's, in percentage points, as the two are shown. */
    public Optional<Double> fillRatePoints() {
        return baseline()
                .map(baseline -> (Figures.whole(1000 * fillRate())
                                - Figures.whole(
                                        1000 * baseline.outcome().total().fillRate()))
                        / 10);
    }
}
