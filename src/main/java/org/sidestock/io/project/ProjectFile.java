package org.sidestock.io.project;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.AtomicFile;
import org.sidestock.io.Checksum;
import org.sidestock.io.formats.ReadErrors;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.EarlierRelease;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.text.Version;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes .sidestock files. Sales and distances are stored once, however many scenarios share them. */
public final class ProjectFile {
    public static final String EXTENSION = ".sidestock";
    private static final int FORMAT_VERSION = 5;

    /** The records of today's format can read this one and those after it, so they need no conversion. */
    private static final int FIRST_WITH_DECLARED_LISTS = 3;

    /** From this format on, a store's results are a row of values without their names. */
    private static final int FIRST_WITH_RESULT_ROWS = 5;

    private static final String SAVED_BY = "Sidestock " + Version.number();

    private ProjectFile() {}

    /** By its name or, since names can lie, by its first bytes. */
    public static boolean isProject(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(64), StandardCharsets.UTF_8);
            return start.matches("(?s)\\W*\\{\\s*\"formatVersion\".*")
                    || file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
        } catch (IOException e) {
            return false;
        }
    }

    private static JsonMapper mapper(int version) {
        return JsonMapper.builder()
                .withConfigOverride(
                        SavedComparison.SavedStore.class,
                        store -> store.setFormat(JsonFormat.Value.forShape(
                                version >= FIRST_WITH_RESULT_ROWS ? JsonFormat.Shape.ARRAY : JsonFormat.Shape.OBJECT)))
                .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .build();
    }

    /** Overwrites whatever is there. */
    public static void write(Path file, Project project) {
        write(file, null, project);
    }

    /** Refuses a file that no longer has the expected {@link #checksum}, if one is given. Returns the new one. */
    public static Checksum write(Path file, @Nullable Checksum expected, Project project) {
        SharedParts shared = SharedParts.empty();
        SavedProject saved = SavedProject.of(project, shared);
        JsonMapper mapper = mapper(FORMAT_VERSION);
        return AtomicFile.write(file, expected, out -> {
            try (JsonGenerator json = mapper.createGenerator(out)) {
                json.writeStartObject();
                json.writeNumberProperty("formatVersion", FORMAT_VERSION);
                json.writeStringProperty("savedBy", SAVED_BY);
                mapper.writeValue(json.writeName("sales"), SavedSales.of(shared.sales()));
                mapper.writeValue(
                        json.writeName("distances"), Saved.each(shared.distances(), SavedNetwork::savedMatrix));
                mapper.writeValue(json.writeName("policies"), shared.policies());
                mapper.writeValue(json.writeName("project"), saved);
                json.writeEndObject();
            } catch (JacksonException e) {
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getOriginalMessage(), e);
            }
        });
    }

    /** Take it before reading the file, so that a change during the reading is noticed too. */
    public static Checksum checksum(Path file) {
        if (Files.isDirectory(file)) {
            throw BadInputException.of("file.isFolder", file);
        }
        try {
            return Checksum.of(file);
        } catch (IOException e) {
            throw ReadErrors.refusal(String.valueOf(file.getFileName()), e);
        }
    }

    /** The project in a file that is about to be overwritten; empty for a missing or empty file. Any other file is refused. */
    public static Optional<Project> existing(Path file) {
        if (checksum(file).equals(Checksum.EMPTY)) {
            return Optional.empty();
        }
        try {
            return Optional.of(read(file));
        } catch (BadInputException e) {
            throw e.reason().key().equals("project.damaged")
                    ? new BadInputException(Message.of("project.notOverwritten", file), e)
                    : e;
        }
    }

    /** Never changes the file. */
    public static Project read(Path file) {
        return read(file, Models.ALL);
    }

    /** With these as the models that its ids may stand for. */
    public static Project read(Path file, List<Model> models) {
        try {
            SpreadsheetFile.checkReadable(file);
            int version = field(file, mapper(FORMAT_VERSION), "formatVersion", Integer.class);
            if (version > FORMAT_VERSION) {
                throw BadInputException.of("project.newer", file.getFileName(), version, FORMAT_VERSION);
            }
            return restored(file, mapper(version), version, models);
        } catch (FileSystemException e) {
            throw ReadErrors.refusal(String.valueOf(file.getFileName()), e);
        } catch (IOException
                | JacksonException
                | IllegalArgumentException
                | NullPointerException
                | IndexOutOfBoundsException
                | ClassCastException
                | DateTimeException e) {
            throw new BadInputException(Message.of("project.damaged", file.getFileName()), e);
        }
    }

    /** The fields after the version, in today's format. */
    private record Contents(
            @Nullable String savedBy,
            List<SavedSales> sales,
            List<double[][]> distances,
            List<SavedPolicy> policies,
            SavedProject project) {}

    private static Project restored(Path file, JsonMapper mapper, int version, List<Model> models) throws IOException {
        if (version < 1) {
            throw new IOException("format version " + version);
        }
        try (InputStream in = Files.newInputStream(file)) {
            Contents contents = Completeness.checked(
                    version >= FIRST_WITH_DECLARED_LISTS
                            ? mapper.readValue(in, Contents.class)
                            : migrated(file, mapper, version));
            Project restored = contents.project()
                    .restored(new SharedParts(
                            SavedSales.restored(contents.sales()),
                            Saved.each(contents.distances(), SavedNetwork::restoredMatrix),
                            contents.policies(),
                            models));
            return version == FORMAT_VERSION && SAVED_BY.equals(contents.savedBy())
                    ? restored
                    : EarlierRelease.checked(restored);
        } catch (BadInputException e) {
            throw new IOException("a value is not allowed, or the results do not fit their inputs", e);
        }
    }

    private static Contents migrated(Path file, JsonMapper mapper, int version) throws IOException {
        JsonNode project = field(file, mapper, "project", JsonNode.class);
        FormatOne old = version == 1 ? new FormatOne(project) : null;
        SavedProject migrated =
                mapper.treeToValue(FormatTwo.migrated(old != null ? old.project() : project), SavedProject.class);
        return new Contents(
                null,
                List.of(field(file, mapper, "sales", SavedSales[].class)),
                List.of(field(file, mapper, "distances", double[][][].class)),
                List.of(
                        old != null
                                ? mapper.treeToValue(old.policies(), SavedPolicy[].class)
                                : field(file, mapper, "policies", SavedPolicy[].class)),
                migrated);
    }

    /** Streams past the other fields, so that their order does not matter. The last field is checked to its end. */
    private static <T> T field(Path file, JsonMapper mapper, String name, Class<T> type) throws IOException {
        try (JsonParser json = mapper.createParser(Files.newInputStream(file))) {
            if (json.nextToken() == JsonToken.START_OBJECT) {
                while (json.nextToken() == JsonToken.PROPERTY_NAME) {
                    boolean wanted = name.equals(json.currentName());
                    json.nextToken();
                    if (wanted) {
                        T value = Objects.requireNonNull(mapper.readValue(json, type));
                        json.nextToken();
                        return value;
                    }
                    json.skipChildren();
                }
            }
            throw new IOException("no field " + name);
        }
    }
}
