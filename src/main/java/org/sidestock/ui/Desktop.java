package org.sidestock.ui;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.ErrorLog;
import org.sidestock.io.Home;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Opens the window, or says why none can open. */
public final class Desktop {
    private Desktop() {}

    /** Returns when the window has closed. It opens even if the file cannot, and then says why. */
    public static Optional<Message> openNamed(@Nullable String file) {
        boolean needsX =
                System.getProperty("os.name", "").equals("Linux") && System.getProperty("glass.platform") == null;
        if (needsX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return Optional.of(Message.of("window.noDisplay"));
        }
        CountDownLatch closed = new CountDownLatch(1);
        try {
            Platform.startup(() -> start(file, closed::countDown));
            closed.await();
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(whyNot(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private static void start(@Nullable String file, Runnable closed) {
        try {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(
                    stage,
                    Home.folder(),
                    preferences -> new SystemFilePicker(stage, preferences),
                    new SystemPrinters());
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, error) -> window.session().dialogs().error(ErrorLog.record(error)));
            stage.setOnHidden(event -> closed.run());
            stage.show();
            OpenFileEvents.listen(window::open);
            Optional.ofNullable(file).map(List::of).ifPresent(window::open);
        } catch (RuntimeException | LinkageError e) {
            System.err.println(ErrorLog.record(e).in(Language.ofSystem()));
            System.exit(1);
        }
    }

    private static Message whyNot(Throwable failure) {
        String causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(Throwable::toString)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        if (causes.contains("display")) {
            return Message.of("window.noDisplay");
        }
        return causes.contains("gtk") ? Message.of("window.noGtk") : Message.of("window.noToolkit", failure.toString());
    }
}
