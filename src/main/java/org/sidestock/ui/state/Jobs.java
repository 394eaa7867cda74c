package org.sidestock.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.sidestock.io.ErrorLog;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Execution;
import org.sidestock.search.Workers;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Runs work off the JavaFX thread, and hands its result back on it. */
public final class Jobs extends Changes {
    /** A screen's work is shown as a job once it has taken this long. */
    private static final Duration BRIEF = Duration.seconds(1);

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "sidestock-job");
        thread.setDaemon(true);
        return thread;
    });
    private final List<Job> running = new ArrayList<>();
    private final Consumer<Message> onError;
    private Message status = Message.verbatim("");
    private int loading;

    /** Two jobs of one kind never run at once, unless the kind says so. */
    public enum Kind {
        READING,
        SEARCHING,
        /** The hold-out test that follows a run. Nothing waits for it. */
        TESTING,
        WRITING,
        /** What a screen needs to draw itself. Several of these may run at once. */
        CALCULATING
    }

    Jobs(Consumer<Message> onError) {
        this.onError = onError;
    }

    public <T> void start(Kind kind, Message label, Function<Progress, T> work, Consumer<T> done) {
        start(kind, label, work, done, onError);
    }

    /** Says so and does nothing if a job of the kind is running. */
    public <T> void start(
            Kind kind, Message label, Function<Progress, T> work, Consumer<T> done, Consumer<Message> failed) {
        if (isRunning(kind)) {
            say(Message.of("window.busy"));
            return;
        }
        Job job = new Job(kind, label);
        running.add(job);
        status = Message.verbatim("");
        changed();
        inBackground(() -> work.apply(job), done, failed, outcome -> {
            running.remove(job);
            if (job.isAwaited()) {
                outcome.run();
            }
            changed();
        });
    }

    /** A search or a study, on all cores. */
    public <T> void study(Message label, Function<Execution, T> work, Consumer<T> done) {
        study(Kind.SEARCHING, label, work, done);
    }

    <T> void study(Kind kind, Message label, Function<Execution, T> work, Consumer<T> done) {
        start(
                kind,
                label,
                progress -> {
                    try (Workers workers = Workers.onAllCores()) {
                        return work.apply(new Execution(workers, progress));
                    }
                },
                done);
    }

    /** Brief work that a screen needs to draw itself, which is not shown as a job. */
    public <T> void load(Supplier<T> work, Consumer<T> done, Consumer<Message> failed) {
        loading++;
        inBackground(work, done, failed, outcome -> {
            loading--;
            outcome.run();
        });
    }

    /** As {@link #load}, for work that takes long on a large range. It then becomes a job, which the user can stop.
     *
     * @return drops the work, for when it is no longer wanted
     */
    <T> Runnable calculate(Function<Progress, T> work, Consumer<T> done, Consumer<Message> failed, Runnable stopped) {
        Job job = new Job(Kind.CALCULATING, Message.of("window.calculating"));
        PauseTransition whileBrief = new PauseTransition(BRIEF);
        whileBrief.setOnFinished(event -> {
            running.add(job);
            changed();
        });
        Runnable end = () -> {
            whileBrief.stop();
            job.abandon();
            if (running.remove(job)) {
                changed();
            }
        };
        job.whenStopped(() -> {
            end.run();
            stopped.run();
        });
        whileBrief.play();
        loading++;
        inBackground(() -> work.apply(job), done, failed, outcome -> {
            loading--;
            if (job.isAwaited()) {
                end.run();
                outcome.run();
            }
        });
        return end;
    }

    private <T> void inBackground(
            Supplier<T> work, Consumer<T> done, Consumer<Message> failed, Consumer<Runnable> deliver) {
        threads.execute(() -> {
            Runnable outcome = attempt(work, done, failed);
            Platform.runLater(() -> deliver.accept(outcome));
        });
    }

    private <T> Runnable attempt(Supplier<T> work, Consumer<T> done, Consumer<Message> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (CancellationException e) {
            return () -> say(Message.of("window.stopped"));
        } catch (BadInputException e) {
            return () -> failed.accept(e.reason());
        } catch (RuntimeException | Error e) {
            Message reason = ErrorLog.record(e);
            return () -> failed.accept(reason);
        }
    }

    public boolean isRunning(Kind kind) {
        return running.stream().anyMatch(job -> job.is(kind) && job.isAwaited());
    }

    public boolean isIdle() {
        return running.isEmpty() && loading == 0;
    }

    /** The one that was started last. */
    public Optional<Job> current() {
        return running.stream().filter(job -> job.isAwaited()).reduce((earlier, later) -> later);
    }

    public void stop() {
        current().ifPresent(job -> {
            // A screen that the user has left may still be calculating.
            List<Job> stopped = job.is(Kind.CALCULATING)
                    ? running.stream().filter(each -> each.is(Kind.CALCULATING)).toList()
                    : List.of(job);
            stopped.forEach(Job::stop);
        });
    }

    /** Stops any search, and drops its result: its project is being closed. */
    void abandonSearches() {
        abandon(Kind.SEARCHING);
        abandon(Kind.TESTING);
    }

    /** Stops any job of this kind, and drops its result. */
    public void abandon(Kind kind) {
        running.stream().filter(job -> job.is(kind)).forEach(Job::abandon);
        changed();
    }

    /** The status bar's words while no job runs. */
    public Message status() {
        return status;
    }

    public void say(Message text) {
        status = text;
        changed();
    }
}
