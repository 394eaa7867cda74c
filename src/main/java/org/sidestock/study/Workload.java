package org.sidestock.study;

import java.util.List;
import java.util.Optional;
import org.sidestock.forecast.ForecastKind;
import org.sidestock.forecast.Forecasts;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.policy.Model;
import org.sidestock.simulation.RangeHorizon;

/** Rough shares of the time that the steps of a study take, for its progress. They were measured on the benchmark's chain. */
public final class Workload {
    /** A search has a budget of work, so the steps that grow with the range take as long as it does at about this size. */
    private static final double STORE_DAYS_OF_A_SEARCH = 6e6;
    /** Of the time spent learning the plan's forecast and running the policies, the share that learning takes. */
    private static final double LEARNING_SHARE = 0.2;
    /** How many times longer a run takes under a model that decides for the whole range. */
    private static final int WHOLE_RANGE_RUN = 8;

    private Workload() {}

    /** The share of a search's time that goes on learning the forecast. */
    static double learningShare(RangeHorizon range) {
        return LEARNING_SHARE * growingShare(range);
    }

    /** The share of a search's time that goes on costing what it found. */
    static double costingShare(RangeHorizon range) {
        return (1 - LEARNING_SHARE) * growingShare(range);
    }

    private static double growingShare(RangeHorizon range) {
        double storeDays = (double) range.storeDays();
        return storeDays / (storeDays + STORE_DAYS_OF_A_SEARCH);
    }

    /** The progress of one run, where these models are run one after another. */
    public static Progress ofRun(int index, List<Model> models, Progress progress) {
        double all = runs(models);
        return progress.part(runs(models.subList(0, index)) / all, runs(models.subList(0, index + 1)) / all);
    }

    private static int runs(List<Model> models) {
        return models.stream()
                .mapToInt(model -> model.fitting() == Model.Fitting.WHOLE_RANGE ? WHOLE_RANGE_RUN : 1)
                .sum();
    }

    /** Learns the plan's forecast on every core, if one of the models needs it. */
    static void learnForecast(Inputs inputs, RangeHorizon range, List<Model> models, Progress progress) {
        if (models.stream().anyMatch(model -> model.forecast().equals(Optional.of(ForecastKind.PLAN)))) {
            Forecasts.of(inputs).learn(range.productNames(), progress);
        }
    }

    /** As {@link #learnForecast} for one model. It gives the progress of the run that follows. */
    static Progress afterLearning(Inputs inputs, RangeHorizon range, Model model, Progress progress) {
        learnForecast(inputs, range, List.of(model), progress.part(0, LEARNING_SHARE));
        return model.fitting() == Model.Fitting.WHOLE_RANGE ? progress.part(LEARNING_SHARE, 1) : progress;
    }
}
