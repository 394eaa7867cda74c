package org.sidestock.ui.state;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.ErrorLog;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;

/**
 * Keeps a copy of unsaved work, and finds the copies that a crash left behind. Each window locks a file beside its copy;
 * the system frees the lock when the program dies, which tells a crash from a second window.
 */
public final class Recovery {
    private static final Duration QUIET_BEFORE_COPYING = Duration.seconds(2);

    private final Path folder;
    private final Path copy;
    private final Workspace workspace;
    private final PauseTransition quiet = new PauseTransition(QUIET_BEFORE_COPYING);
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "sidestock-recovery");
        thread.setDaemon(true);
        return thread;
    });
    private final List<Path> leftBehind = new ArrayList<>();
    private Optional<Project> copied = Optional.empty();
    private @Nullable FileChannel lock;

    Recovery(Path home, Workspace workspace) {
        this.folder = home.resolve("recovery");
        this.copy = folder.resolve(UUID.randomUUID() + ProjectFile.EXTENSION);
        this.workspace = workspace;
        logFailure(this::findLeftBehind);
        quiet.setOnFinished(event -> keep(workspace.project().filter(project -> workspace.hasUnsavedWork())));
        workspace.onChange(quiet::play);
    }

    private void findLeftBehind() throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : files.filter(each -> each.toString().endsWith(ProjectFile.EXTENSION))
                    .toList()) {
                try (FileChannel channel = openLock(file)) {
                    if (channel.tryLock() != null) {
                        leftBehind.add(file);
                    }
                } catch (OverlappingFileLockException heldByThisProgram) {
                    // It belongs to another window, which is still open.
                }
            }
        }
    }

    public List<Path> leftBehind() {
        return List.copyOf(leftBehind);
    }

    public void discard(Path file) {
        leftBehind.remove(file);
        writer.execute(() -> logFailure(() -> delete(file)));
    }

    /** The crash's copy goes only after this window has one of its own. */
    void adopt(Path file) {
        keep(workspace.project());
        discard(file);
    }

    private void keep(Optional<Project> unsaved) {
        if (!unsaved.equals(copied) && !writer.isShutdown()) {
            copied = unsaved;
            writer.execute(() -> logFailure(() -> write(unsaved)));
        }
    }

    private void write(Optional<Project> unsaved) throws IOException {
        if (unsaved.isPresent()) {
            if (lock == null) {
                Files.createDirectories(folder);
                lock = openLock(copy);
                lock.lock();
            }
            ProjectFile.write(copy, unsaved.get());
        } else if (lock != null) {
            lock.close();
            lock = null;
            delete(copy);
        }
    }

    /** The user has saved their work or let it go. */
    public void close() {
        quiet.stop();
        keep(Optional.empty());
        writer.shutdown();
        try {
            writer.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static FileChannel openLock(Path file) throws IOException {
        return FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".lock");
    }

    private static void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(lockOf(file));
    }

    private interface FileWork {
        void run() throws IOException;
    }

    /** A copy that cannot be kept must not get in the way of the work itself. */
    private static void logFailure(FileWork work) {
        try {
            work.run();
        } catch (IOException | BadInputException e) {
            ErrorLog.record(e);
        }
    }
}
