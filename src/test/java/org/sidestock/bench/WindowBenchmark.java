package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;
import static org.sidestock.bench.Benchmarks.seconds;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.LogManager;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.study.OutlookScope;
import org.sidestock.tools.LargeRange;
import org.sidestock.tools.WindowDriver;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Place;

/** How long the JavaFX thread keeps a request waiting during a run, and how long each screen takes to open, at 200 stores and at 2,000 products. */
public final class WindowBenchmark {
    private WindowBenchmark() {}

    /** In a JVM of its own, so that nothing has been loaded or compiled beforehand. */
    static void run() {
        Benchmarks.java(
                ProcessBuilder.Redirect.INHERIT,
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                WindowBenchmark.class.getName());
    }

    public static void main(String[] args) throws IOException {
        LogManager.getLogManager().reset();
        if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
            say("skipped: there is no display; run it under xvfb-run");
            return;
        }
        try {
            WindowDriver driver = new WindowDriver(1280, 720);
            Cases example = Cases.named("synthetic-200x365");
            Project project = Project.of(example.inputs());
            say("%s: opening the project on Sales takes %.0f ms", example, 1000 * seconds(() -> driver.open(project)));
            List.of(Place.NETWORK, Place.COSTS, Place.CALENDAR, Place.OPTIMIZE).forEach(place -> open(driver, place));
            watch(
                    driver,
                    "a run of four models",
                    () -> driver.session().runner().runAll(true));
            EnumSet.range(Place.COMPARE, Place.OUTLOOK).forEach(place -> open(driver, place));
            Project range = LargeRange.of(2000, 12, 56);
            watch(
                    driver,
                    "opening 2,000 products at 12 stores",
                    () -> driver.session().workspace().open(range, null, List.of(), true));
            EnumSet.range(Place.COMPARE, Place.TODAY)
                    .forEach(place -> watch(
                            driver,
                            place.label().english(),
                            () -> driver.session().workspace().show(place)));
            adjust(driver, LargeRange.of(167, 23, 273));
        } finally {
            Platform.exit();
        }
    }

    /** From pressing Adjust, for every product in every store, until Today has drawn its new list. */
    private static void adjust(WindowDriver driver, Project range) {
        driver.open(range);
        driver.show(Place.TODAY);
        driver.run(() -> OutlookChoice.of(driver.session())
                .show(new OutlookScope(Comparison.WHOLE_RANGE, OutlookScope.ALL_STORES)));
        for (String change : List.of("+40%", "-20%", "+10%")) {
            driver.show(Place.OUTLOOK);
            say(
                    "an adjustment of %s to %d products shows on Today in %.2f s",
                    change,
                    range.inputs().sales().products().size(),
                    seconds(() -> driver.run(() -> {
                        ((TextField) driver.scene().lookup("#outlook-change")).setText(change);
                        ((Button) driver.scene().lookup("#outlook-adjust")).fire();
                        driver.session().workspace().show(Place.TODAY);
                    })));
        }
    }

    /** Until its background work is done and it is laid out, on its first showing. */
    private static void open(WindowDriver driver, Place place) {
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        say("%s opens in %.0f ms", place.label(), 1000 * seconds(() -> driver.show(place)));
    }

    private static void watch(WindowDriver driver, String what, Runnable start) {
        List<Double> waits = new ArrayList<>();
        AtomicBoolean done = new AtomicBoolean();
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        Platform.runLater(start);
        double time = seconds(() -> {
            while (!done.get()) {
                waits.add(1000
                        * seconds(() -> done.set(
                                WindowDriver.get(() -> driver.session().jobs().isIdle()))));
                LockSupport.parkNanos(5_000_000);
            }
        });
        say(
                "%s takes %.1f s; of %,d requests to the JavaFX thread, %d waited over 100 ms, and the longest %.0f ms",
                what,
                time,
                waits.size(),
                waits.stream().filter(wait -> wait > 100).count(),
                Collections.max(waits));
    }
}
