package org.sidestock.optimize;

import java.util.List;
import java.util.function.BiFunction;
import org.sidestock.model.Progress;
import org.sidestock.search.Workers;

/** The threads, progress and listener of a study. None of them affects a result, unless the study is stopped. */
public record Execution(Workers workers, Progress progress, Listener listener) {
    /** Called after each round, in which every model's search takes one step. It may block to slow the search down. */
    public interface Listener {
        void stepped(List<SearchStep> steps);
    }

    public Execution(Workers workers, Progress progress) {
        this(workers, progress, steps -> {});
    }

    public Execution part(double from, double to) {
        return new Execution(workers, progress.part(from, to), listener);
    }

    /** Runs jobs in parallel and reports their mean progress. Their steps do not reach the listener. */
    public <T> List<T> each(int count, BiFunction<Integer, Execution, T> job) {
        double[] shares = new double[count];
        double[] sum = {0};
        return workers.map(count, index -> {
            Progress part = progress.reportingTo(shareDone -> {
                synchronized (shares) {
                    sum[0] += shareDone - shares[index];
                    shares[index] = shareDone;
                    progress.advance(sum[0] / count);
                }
            });
            T result = job.apply(index, new Execution(workers, part));
            part.advance(1);
            return result;
        });
    }
}
