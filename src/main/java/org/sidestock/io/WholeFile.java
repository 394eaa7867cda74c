package org.sidestock.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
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
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Writes a file whole or not at all: a failure or a stop leaves the earlier file as it was. */
public final class WholeFile {
    private WholeFile() {}

    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, Content content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            refuseUnwritable(target);
            Path draft = target.resolveSibling(".sidestock-" + UUID.randomUUID() + ".part");
            // For a program that is ended while it writes.
            draft.toFile().deleteOnExit();
            try {
                writeDraft(draft, content);
                keepPermissions(target, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInputException(explain(file, e), e);
        } catch (UncheckedIOException e) {
            throw new BadInputException(explain(file, Objects.requireNonNull(e.getCause())), e);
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
        if (!Files.isWritable(target) || !Files.isRegularFile(target)) {
            throw new AccessDeniedException(target.toString());
        }
    }

    private static void writeDraft(Path draft, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
            content.writeTo(out);
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    private static Message explain(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Message.of("file.noFolder", file);
        }
        if (failure instanceof AccessDeniedException) {
            return Message.of("file.denied", file);
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Message.of("file.failed", file, Objects.requireNonNullElse(reason, failure.toString()));
    }
}
