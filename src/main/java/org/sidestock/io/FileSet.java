package org.sidestock.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Writes several files, all or none: after a failure, those already written are put back as they were. */
public final class FileSet {
    private FileSet() {}

    public static void write(Map<Path, byte[]> files) {
        files.keySet().forEach(AtomicFile::checkWritable);
        write(files, (file, bytes) -> AtomicFile.write(file, out -> out.write(bytes)));
    }

    static void write(Map<Path, byte[]> files, BiConsumer<Path, byte[]> writer) {
        Map<Path, byte[]> earlier = new HashMap<>();
        if (files.size() > 1) {
            files.keySet().stream().filter(Files::exists).forEach(file -> earlier.put(file, read(file)));
        }
        List<Path> written = new ArrayList<>();
        try {
            files.forEach((file, bytes) -> {
                writer.accept(file, bytes);
                written.add(file);
            });
        } catch (BadInputException failure) {
            // New files go first, which makes room on a full disk.
            written.sort(Comparator.comparing(earlier::containsKey));
            List<Path> left = new ArrayList<>();
            for (Path file : written) {
                if (!restore(file, earlier.get(file))) {
                    left.add(file);
                }
            }
            throw left.isEmpty()
                    ? failure
                    : new BadInputException(
                            failure.reason().then(Message.of("layout.partlyWritten", Message.allOf(left))), failure);
        }
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(Message.of("file.denied", file), e);
        }
    }

    private static boolean restore(Path file, byte @Nullable [] earlier) {
        try {
            if (earlier == null) {
                Files.deleteIfExists(file);
            } else {
                AtomicFile.write(file, out -> out.write(earlier));
            }
            return true;
        } catch (IOException | BadInputException e) {
            return false;
        }
    }
}
