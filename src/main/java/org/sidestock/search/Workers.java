package org.sidestock.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A fixed number of threads that share out numbered jobs. A job may itself share out jobs. */
public final class Workers implements AutoCloseable {
    private final ForkJoinPool pool;

    public Workers(int threads) {
        // No spare thread is started for one that waits, so no more than these ever run.
        pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads,
                1,
                full -> true,
                1,
                TimeUnit.MINUTES);
    }

    public static Workers onAllCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** The results of jobs 0 to count − 1, in that order, whichever thread made them. */
    public <T> List<T> map(int count, IntFunction<T> job) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, index -> results.set(index, job.apply(index)));
        return results;
    }

    public void forEach(int count, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        Runnable takeJobs = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    job.accept(index);
                }
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        run(() -> {
            List<Share> others = Stream.generate(() -> new Share(takeJobs))
                    .limit(Math.max(0, Math.min(count, pool.getParallelism()) - 1))
                    .toList();
            others.forEach(Share::fork);
            takeJobs.run();
            others.forEach(Share::helpUntilDone);
        });
        RuntimeException thrown = failure.get();
        if (thrown != null) {
            throw thrown;
        }
    }

    private void run(Runnable work) {
        if (ForkJoinTask.getPool() == pool) {
            work.run();
        } else {
            // Waiting on the task itself could make this thread take a share of the work as well.
            CompletableFuture.runAsync(work, pool).join();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    /** Another thread's share of some jobs. */
    private static final class Share extends RecursiveAction {
        private static final long serialVersionUID = 1L;
        private static final int SPINS_BEFORE_NAPPING = 2_000;
        private static final long NAP_NANOS = 50_000;

        private final transient Runnable takeJobs;

        Share(Runnable takeJobs) {
            this.takeJobs = takeJobs;
        }

        @Override
        protected void compute() {
            takeJobs.run();
        }

        /** A plain join would sleep through the jobs that this share itself shares out later. */
        void helpUntilDone() {
            for (int idle = 0; !isDone(); idle++) {
                ForkJoinTask<?> waiting = pollTask();
                if (waiting != null) {
                    waiting.quietlyInvoke();
                    idle = 0;
                } else if (idle < SPINS_BEFORE_NAPPING) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(NAP_NANOS);
                }
            }
            join();
        }
    }
}
