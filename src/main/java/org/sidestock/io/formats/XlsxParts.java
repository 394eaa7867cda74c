package org.sidestock.io.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.xml.sax.Attributes;

/**
 * The parts of an xlsx file, found through their relationships (Open Packaging Conventions). POI's package reader does
 * the same, but takes half a second to start, which is longer than most workbooks take to read.
 */
final class XlsxParts implements Closeable {
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    /** @param part its name in the zip */
    record Relation(String id, String type, String part) {
        /** By the last word of its type, since Strict OOXML spells the rest differently. */
        boolean is(String kind) {
            return type.endsWith("/" + kind);
        }
    }

    XlsxParts(ZipFile zip) {
        this.zip = zip;
        zip.stream().forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
    }

    /** Part names ignore case, and some programs write them with backslashes or a leading slash. */
    private static String key(String name) {
        String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return path.startsWith("/") ? path.substring(1) : path;
    }

    /** Those of a part, or for "" those of the file as a whole. */
    List<Relation> relationsOf(String part) throws IOException {
        String folder = FilenameUtils.getPath(part);
        List<Relation> relations = new ArrayList<>();
        new XmlPartHandler() {
            @Override
            void onStart(String element, Attributes attributes) {
                if (element.equals("Relationship")) {
                    relations.add(new Relation(
                            attributes.getValue("Id"),
                            attributes.getValue("Type"),
                            resolved(folder, attributes.getValue("Target"))));
                }
            }
        }.parse(open(folder + "_rels/" + FilenameUtils.getName(part) + ".rels", share -> {}));
        return relations;
    }

    /** A target is a URI, from the top of the zip or from the folder of the part that names it. */
    private String resolved(String folder, String target) {
        String written = target.replace('\\', '/');
        String path = Objects.requireNonNullElse(
                FilenameUtils.normalize(written.startsWith("/") ? written.substring(1) : folder + written, true),
                written);
        return entries.containsKey(key(path)) || !path.matches("([^%]|%\\p{XDigit}{2})*")
                ? path
                : URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** The limits were checked against the declared sizes, so a part that outgrows its own is damaged. */
    InputStream open(String part, DoubleConsumer shareRead) throws IOException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new IOException("no part " + part);
        }
        return new ProgressInputStream(zip.getInputStream(entry), entry.getSize(), shareRead) {
            @Override
            void onOverrun() throws IOException {
                throw new IOException(part + " is longer than it declares");
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
