package org.sidestock.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Writes a file atomically, through a temporary file and a rename. A failure leaves the earlier file as it was. */
public final class AtomicFile {
    /** Exponential backoff: doubled at each retry, about three seconds in all. */
    private static final long INITIAL_BACKOFF_MILLIS = 25;

    private static final int RETRIES = 7;
    private static final Pattern DISK_FULL =
            Pattern.compile("(?iu)no space left|not enough space|disk quota|disk is full|空间不足|没有空间|"
                    + "nicht genug Speicherplatz|kein Speicherplatz|espace insuffisant|aucun espace disponible|espacio en disco insuficiente|"
                    + "espaço insuficiente|недостаточно места|空き領域がありません");

    private AtomicFile() {}

    /** A Runnable that may throw an IOException. */
    interface IoAction {
        void run() throws IOException;
    }

    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, Content content) {
        write(file, null, content);
    }

    /**
     * Returns the checksum of what was written.
     *
     * @param expected the file's checksum when it was read: other content is not overwritten. Null overwrites any.
     */
    public static Checksum write(Path file, @Nullable Checksum expected, Content content) {
        try {
            Path target = followingLinks(file);
            refuseUnwritable(target);
            StaleFiles.delete(Objects.requireNonNull(target.getParent()), ".sidestock-*-*-*-*-*.part");
            Path temporary = target.resolveSibling(".sidestock-" + UUID.randomUUID() + ".part");
            // In case the JVM is shut down during the write.
            temporary.toFile().deleteOnExit();
            try {
                Checksum written = writeTemporary(temporary, content);
                copyPermissions(target, temporary);
                retrying(() -> replace(target, expected, temporary), INITIAL_BACKOFF_MILLIS);
                return written;
            } finally {
                deleteQuietly(temporary);
            }
        } catch (IOException e) {
            throw new BadInputException(explain(file, e), e);
        } catch (UncheckedIOException e) {
            throw new BadInputException(explain(file, Objects.requireNonNull(e.getCause())), e);
        }
    }

    /** Some network and cloud drives cannot resolve a real path, so only a symbolic link asks for one. */
    private static Path followingLinks(Path file) throws IOException {
        return Files.isSymbolicLink(file) && Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static void replace(Path target, @Nullable Checksum expected, Path temporary) throws IOException {
        if (expected != null) {
            Checksum found = Checksum.of(target);
            if (!found.equals(expected) && !found.equals(Checksum.EMPTY)) {
                throw BadInputException.of("file.changed", target);
            }
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** On Windows a virus scanner, an indexer or a sync client opens each new file for a moment, and blocks its move. */
    static void retrying(IoAction action, long initialBackoffMillis) throws IOException {
        for (int retry = 0; ; retry++) {
            try {
                action.run();
                return;
            } catch (FileSystemException failure) {
                boolean permanent =
                        failure instanceof NoSuchFileException || failure instanceof AtomicMoveNotSupportedException;
                if (permanent || retry == RETRIES || !sleep(initialBackoffMillis << retry)) {
                    throw failure;
                }
            }
        }
    }

    /** False if the thread was interrupted. */
    private static boolean sleep(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Refuses to write over a file that was read. */
    public static void refuseOverwriting(Path file, Collection<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw BadInputException.of("file.isInput", file);
                }
            }
        } catch (IOException e) {
            throw new BadInputException(explain(file, e), e);
        }
    }

    /** Refuses now what {@link #write} is sure to refuse later. */
    public static void checkWritable(Path file) {
        try {
            refuseUnwritable(file.toAbsolutePath());
        } catch (IOException e) {
            throw new BadInputException(explain(file, e), e);
        }
    }

    private static void refuseUnwritable(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw BadInputException.of("file.isFolder", target);
        }
        if (!Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
            throw new NoSuchFileException(target.toString());
        }
        if (!Files.exists(target)) {
            return;
        }
        // Only Windows refuses to replace an open file; elsewhere the office program's lock file gives it away.
        for (String lock : List.of("~$" + target.getFileName(), ".~lock." + target.getFileName() + "#")) {
            if (Files.exists(target.resolveSibling(lock))) {
                throw BadInputException.of("file.open", target, lock);
            }
        }
        // A device or a pipe must not be replaced. Windows reports cloud files as "other" too, so only POSIX is asked.
        PosixFileAttributeView posix = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (posix != null && posix.readAttributes().isOther()) {
            throw new AccessDeniedException(target.toString());
        }
        // Files.isWritable is false on some Windows shares that do allow writing, so the file is opened instead.
        try {
            Files.newByteChannel(target, StandardOpenOption.WRITE).close();
        } catch (AccessDeniedException readOnly) {
            throw readOnly;
        } catch (FileSystemException ignored) {
            // Another program may hold it for a moment, which the move waits for.
        }
    }

    /** The file is opened only once, since a scanner may take hold of it as soon as it is closed. */
    private static Checksum writeTemporary(Path temporary, Content content) throws IOException {
        CRC32C crc = new CRC32C();
        try (FileOutputStream file =
                new FileOutputStream(Files.createFile(temporary).toFile())) {
            ErrorRecordingStream out = new ErrorRecordingStream(new CheckedOutputStream(file, crc));
            try {
                content.writeTo(out);
                out.close();
            } catch (IOException | RuntimeException e) {
                out.throwFirstError();
                throw e;
            }
            out.throwFirstError();
            file.getFD().sync();
            return new Checksum(crc.getValue());
        }
    }

    /** A failure to delete must not hide why the write failed. */
    private static void deleteQuietly(Path temporary) {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException ignored) {
            // It is already registered for deletion on exit.
        }
    }

    private static void copyPermissions(Path target, Path temporary) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
    }

    private static Message explain(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Message.of("file.noFolder", file);
        }
        if (failure instanceof AccessDeniedException) {
            return Message.of("file.denied", file);
        }
        if (isDiskFull(failure)) {
            return Message.of("file.diskFull", file);
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Message.of("file.failed", file, Objects.requireNonNullElse(reason, failure.toString()));
    }

    /** Java has no exception for a full disk, so this matches the system's localised message in any cause. */
    public static boolean isDiskFull(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream()
                .flatMap(cause -> Stream.concat(Stream.of(cause), Stream.of(cause.getSuppressed())))
                .anyMatch(cause ->
                        DISK_FULL.matcher(String.valueOf(cause.getMessage())).find());
    }
}
