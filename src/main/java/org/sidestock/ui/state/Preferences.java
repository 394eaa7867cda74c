package org.sidestock.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.AtomicFile;
import org.sidestock.io.ErrorLog;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;

/** What is remembered between runs: the look, the recent projects, the last folder, and how each kind of file was imported. */
public final class Preferences extends Changes {
    private static final int MAX_RECENT = 6;

    private final Path file;
    private final Properties values = new Properties();

    /** A file that could not be opened is not overwritten, so changes then last only until the window closes. */
    private boolean unreadable;

    /** Preferences that cannot be read are no reason not to start. */
    public Preferences(Path folder) {
        file = folder.resolve("preferences.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (NoSuchFileException firstRun) {
            // There is nothing to load yet.
        } catch (IOException | IllegalArgumentException e) {
            // A malformed file will never load, so it is set aside.
            unreadable = e instanceof IOException
                    || !file.toFile()
                            .renameTo(folder.resolve("preferences-" + UUID.randomUUID() + ".damaged")
                                    .toFile());
            ErrorLog.record(e);
        }
    }

    /** Empty while it follows the system's. */
    public Optional<Language> chosenLanguage() {
        return Arrays.stream(Language.values())
                .filter(language -> language.name().equals(values.getProperty("language")))
                .findFirst();
    }

    public Language language() {
        return chosenLanguage().orElse(Language.ofSystem());
    }

    public boolean dark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public boolean largeText() {
        return Boolean.parseBoolean(values.getProperty("largeText"));
    }

    public void setLanguage(@Nullable Language language) {
        setLook("language", language == null ? "" : language.name());
    }

    public void setDark(boolean dark) {
        setLook("dark", String.valueOf(dark));
    }

    public void setLargeText(boolean large) {
        setLook("largeText", String.valueOf(large));
    }

    private void setLook(String name, String value) {
        set(name, value);
        changed();
    }

    /** Latest first, without those that are known to be gone. */
    public List<Path> recent() {
        return values.getProperty("recent", "")
                .lines()
                .flatMap(Preferences::readable)
                .filter(project -> !Files.notExists(project))
                .toList();
    }

    private static Stream<Path> readable(String name) {
        try {
            return Stream.of(Path.of(name));
        } catch (InvalidPathException underAnotherLocale) {
            return Stream.empty();
        }
    }

    void addRecent(Path project) {
        set(
                "recent",
                Stream.concat(Stream.of(project.toAbsolutePath()), recent().stream())
                        .distinct()
                        .limit(MAX_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    /** Where file dialogs start: beside the file that was last chosen, dropped or opened. */
    public Optional<Path> folder() {
        return get("folder").stream()
                .flatMap(Preferences::readable)
                .filter(Files::isDirectory)
                .findFirst();
    }

    public void rememberFolderOf(Path used) {
        Optional.ofNullable(used.toAbsolutePath().getParent()).ifPresent(folder -> set("folder", folder.toString()));
    }

    /** What a screen asked to have remembered between runs. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(values.getProperty(name));
    }

    public void set(String name, String value) {
        values.setProperty(name, value);
        store();
    }

    /** By the rest of their names. */
    Map<String, String> getAll(String prefix) {
        return values.stringPropertyNames().stream()
                .filter(name -> name.startsWith(prefix))
                .collect(Collectors.toMap(name -> name.substring(prefix.length()), values::getProperty));
    }

    void replaceAll(String prefix, Map<String, String> changed) {
        values.keySet().removeIf(name -> name.toString().startsWith(prefix));
        changed.forEach((name, value) -> values.setProperty(prefix + name, value));
        store();
    }

    private void store() {
        if (unreadable) {
            return;
        }
        try {
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, out -> values.store(out, "Sidestock"));
        } catch (IOException | BadInputException e) {
            ErrorLog.record(e);
        }
    }
}
