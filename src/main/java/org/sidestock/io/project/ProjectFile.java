package org.sidestock.io.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sidestock.io.WholeFile;
import org.sidestock.io.cells.CellFile;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Sales;
import org.sidestock.model.Scenario;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.study.Portfolio;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.text.Version;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes .sidestock files. Sales and distances are stored once, however many scenarios share them. */
public final class ProjectFile {
    public static final String EXTENSION = ".sidestock";

    private static final int FORMAT_VERSION = 2;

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

    public static void write(Path file, Project project) {
        List<Inputs> all = allInputs(project);
        List<Sales> sales = distinct(all.stream().map(Inputs::sales));
        List<Distances> distances =
                distinct(all.stream().map(inputs -> inputs.network().distances()));
        JsonMapper whole = Mapping.inFull();
        WholeFile.write(file, out -> {
            try (JsonGenerator json = whole.createGenerator(out)) {
                json.writeStartObject();
                json.writeNumberProperty("formatVersion", FORMAT_VERSION);
                json.writeStringProperty("savedBy", "Sidestock " + Version.number());
                whole.writeValue(json.writeName("sales"), sales);
                whole.writeValue(json.writeName("distances"), distances);
                Mapping.byNumber(sales, distances).writeValue(json.writeName("project"), project);
                json.writeEndObject();
            } catch (JacksonException e) {
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getOriginalMessage(), e);
            }
        });
    }

    private static List<Inputs> allInputs(Project project) {
        return Stream.of(
                        Stream.of(project.inputs()),
                        Stream.ofNullable(project.results()).map(Portfolio::inputs),
                        project.scenarios().stream().map(NamedScenario::inputs))
                .flatMap(Function.identity())
                .toList();
    }

    private static <T> List<T> distinct(Stream<T> values) {
        return values.distinct().toList();
    }

    /** Never changes the file. */
    public static Project read(Path file) {
        try {
            CellFile.checkReadable(file);
            JsonMapper whole = Mapping.inFull();
            int version = field(file, whole, "formatVersion", Integer.class);
            if (version > FORMAT_VERSION) {
                throw BadInputException.of("project.newer", file.getFileName(), version, FORMAT_VERSION);
            }
            if (version < 1) {
                throw new IOException("format version " + version);
            }
            return checked(file, whole, version);
        } catch (IOException | JacksonException | IllegalArgumentException | NullPointerException e) {
            throw new BadInputException(Message.of("project.damaged", file.getFileName()), e);
        }
    }

    private static Project checked(Path file, JsonMapper whole, int version) throws IOException {
        List<Sales> sales = List.of(field(file, whole, "sales", Sales[].class));
        List<Distances> distances = List.of(field(file, whole, "distances", Distances[].class));
        JsonNode saved = field(file, whole, "project", JsonNode.class);
        Project project = Mapping.byNumber(sales, distances)
                .treeToValue(version == 1 ? FormatOne.migrated(saved) : saved, Project.class);
        Mapping.checkComplete(project);
        Portfolio results = project.results();
        try {
            for (Comparison comparison : results == null ? List.<Comparison>of() : results.comparisons()) {
                Scenario scenario = Objects.requireNonNull(results).inputs().scenario(comparison.product());
                comparison.results().forEach(result -> result.policy().checkFits(scenario));
            }
        } catch (BadInputException e) {
            throw new IOException("the results do not fit their inputs", e);
        }
        return project;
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
