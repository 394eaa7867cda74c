package org.sidestock.io.project;

import java.util.List;
import java.util.Map;
import org.sidestock.policy.Model;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;

/** The saved forms of the risk and the sweep. */
final class SavedStudies {
    private SavedStudies() {}

    record SavedSpread(double low, double median, double high) {
        static SavedSpread of(Risk.Spread spread) {
            return new SavedSpread(spread.low(), spread.median(), spread.high());
        }

        Risk.Spread restored() {
            return new Risk.Spread(low, median, high);
        }
    }

    record SavedModelRisk(
            String model, SavedSpread cost, SavedSpread saving, SavedSpread savingShare, double shareOfDrawsWon) {}

    record SavedRisk(int draws, List<SavedModelRisk> models) {
        static SavedRisk of(Risk risk) {
            return new SavedRisk(
                    risk.draws(),
                    Saved.each(
                            risk.models(),
                            each -> new SavedModelRisk(
                                    each.model().id(),
                                    SavedSpread.of(each.cost()),
                                    SavedSpread.of(each.saving()),
                                    SavedSpread.of(each.savingShare()),
                                    each.shareOfDrawsWon())));
        }

        Risk restored(SharedParts shared) {
            return new Risk(
                    draws,
                    Saved.each(
                            models,
                            each -> new Risk.ModelRisk(
                                    shared.model(each.model()),
                                    each.cost().restored(),
                                    each.saving().restored(),
                                    each.savingShare().restored(),
                                    each.shareOfDrawsWon())));
        }
    }

    record SavedPoint(double value, Map<String, Double> costs) {}

    record SavedSweep(String input, List<SavedPoint> points) {
        static SavedSweep of(Sweep sweep) {
            return new SavedSweep(
                    sweep.input().id(),
                    Saved.each(
                            sweep.points(),
                            point -> new SavedPoint(
                                    point.value(), Saved.mapped(point.costs(), Model::id, cost -> cost))));
        }

        Sweep restored(SharedParts shared) {
            return new Sweep(
                    Saved.find(List.of(SweepInput.values()), SweepInput::id, input),
                    Saved.each(
                            points,
                            point -> new Sweep.Point(
                                    point.value(), Saved.mapped(point.costs(), shared::model, cost -> cost))));
        }
    }
}
