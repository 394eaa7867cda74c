package org.sidestock.optimize;

import java.util.List;
import java.util.function.BiFunction;
import org.sidestock.model.Progress;
import org.sidestock.search.Workers;

/** The threads that a study may use, and who hears how it goes. None of it bears on a result, unless it is stopped. */
public record Execution(Workers workers, Progress progress, Listener listener) {
    /** Hears of every round of a comparison, in which the models' searches take one step each. It may take its time. */
    public interface Listener {
        void stepped(List<SearchStep> steps);
    }

    public Execution(Workers workers, Progress progress) {
        this(workers, progress, steps -> {});
    }

    public Execution part(double from, double to) {
        return new Execution(workers, progress.part(from, to), listener);
    }

    /** Runs jobs side by side, and reports the share of them that is done, but not their steps. */
    public <T> List<T> each(int count, BiFunction<Integer, Execution, T> job) {
        double[] shares = new double[count];
        double[] sum = {0};
        return workers.map(count, index -> {
            Progress part = new Progress() {
                @Override
                public void advance(double shareDone) {
                    synchronized (shares) {
                        sum[0] += shareDone - shares[index];
                        shares[index] = shareDone;
                        progress.advance(sum[0] / count);
                    }
                }

                @Override
                public boolean stopRequested() {
                    return progress.stopRequested();
                }
            };
            T result = job.apply(index, new Execution(workers, part));
            part.advance(1);
            return result;
        });
    }
}
