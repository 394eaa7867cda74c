package org.sidestock.io.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.AtomicFile;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Names a file for each truck after the one that was asked for: {@code orders-2025-03-02-truck-DC-North.csv}. */
final class TruckFiles {
    /** In characters: two of them leave room in the 255 bytes that a file's name may have. */
    private static final int LONGEST_CODE = 24;

    private final Path asked;
    private final String prefix;
    private final String extension;
    /** In lower case, since Windows and macOS ignore case. */
    private final Set<String> taken = new HashSet<>();

    TruckFiles(Path asked, LocalDate date) {
        this.asked = asked;
        String name = String.valueOf(asked.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        extension = name.substring(stem.length());
        prefix = stem + (stem.contains(date.toString()) ? "" : "-" + date) + "-truck-";
    }

    Path next(String from, String to) {
        String route = safe(from) + "-" + safe(to);
        try {
            return unused(route);
        } catch (InvalidPathException e) {
            // The system's encoding of file names lacks some of the letters.
            return unused(route.replaceAll("\\P{ASCII}", "_"));
        }
    }

    private Path unused(String route) {
        for (int copy = 1; ; copy++) {
            String name = prefix + route + (copy == 1 ? "" : "-" + copy) + extension;
            Path file = asked.resolveSibling(name);
            if (taken.add(key(name))) {
                return file;
            }
        }
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String safe(String code) {
        return code.codePoints()
                .limit(LONGEST_CODE)
                .mapToObj(letter -> Character.isLetterOrDigit(letter) ? Character.toString(letter) : "_")
                .collect(Collectors.joining());
    }
    /** An earlier export's file for a truck that no longer goes would be imported with the rest. */
    void refuseLeftovers() {
        AtomicFile.checkWritable(asked);
        try (Stream<Path> folder =
                Files.list(Objects.requireNonNull(asked.toAbsolutePath().getParent()))) {
            List<String> left = folder.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.startsWith(prefix) && name.endsWith(extension) && !taken.contains(key(name)))
                    .sorted()
                    .toList();
            if (!left.isEmpty()) {
                throw BadInputException.of("layout.leftovers", Message.listOf(left));
            }
        } catch (IOException e) {
            throw new BadInputException(Message.of("file.denied", asked), e);
        }
    }
}
