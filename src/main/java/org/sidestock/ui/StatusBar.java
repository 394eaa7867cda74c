package org.sidestock.ui;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Job;
import org.sidestock.ui.state.Jobs;

/** The latest message, and beside it what is going on, how far it is, and Stop. */
final class StatusBar extends HBox {
    private final Jobs jobs;
    private final Kit kit;
    private final Label text = new Label();
    private final Label work = new Label();
    private final Label timeLeft = Layouts.styled(new Label(), "muted");
    private final ProgressBar bar;
    private final Button stop;
    private final Timeline ticks = new Timeline(new KeyFrame(Duration.millis(150), tick -> refresh()));

    StatusBar(Jobs jobs, Kit kit) {
        this.jobs = jobs;
        this.kit = kit;
        bar = kit.named("window.progress", new ProgressBar(0));
        bar.setPrefWidth(kit.em(12));
        stop = kit.button("window.stop", Feather.SQUARE, jobs::stop, "small", "danger", "button-outlined");
        text.setId("status");
        getStyleClass().addAll("row", "status-bar");
        timeLeft.setId("time-left");
        timeLeft.setMinWidth(USE_PREF_SIZE);
        work.setId("work");
        getChildren().addAll(text, Layouts.spacer(), work, timeLeft, bar, stop);
        ticks.setCycleCount(Animation.INDEFINITE);
    }

    void refresh() {
        Optional<Job> job = jobs.current();
        double share = Math.max(0, job.map(Job::shareDone).orElse(0.0));
        timeLeft.setText(job.filter(running -> !running.stopRequested())
                .flatMap(Job::timeLeft)
                .map(kit::text)
                .orElse(""));
        bar.setVisible(job.isPresent());
        bar.setManaged(job.isPresent());
        stop.setVisible(job.isPresent());
        bar.setProgress(share);
        text.setText(kit.text(jobs.status()));
        work.setText(job.map(this::words).orElse(""));
        if (job.isPresent()) {
            ticks.play();
        } else {
            ticks.stop();
        }
    }

    private String words(Job job) {
        String percent = job.shareDone() < 0 ? "" : " " + (int) (100 * job.shareDone()) + "%";
        if (job.isFinishing()) {
            return kit.text("window.stopping") + percent + " · " + kit.text("window.stopAgain");
        }
        return job.stopRequested() ? kit.text("window.stopping") : kit.text(job.label()) + "…" + percent;
    }

    void leave() {
        ticks.stop();
    }
}
