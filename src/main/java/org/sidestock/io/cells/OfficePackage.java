package org.sidestock.io.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.sidestock.model.Limits;
import org.sidestock.text.BadInputException;
import org.xml.sax.SAXException;

/** Opens a zipped workbook, xlsx or xlsb, once its unpacked size is known to be within the limit. */
final class OfficePackage {
    static {
        // Ordinary workbooks trip POI's guard on the ratio of compression, so the guard here is on the size.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(Limits.UNPACKED_BYTES);
    }

    private OfficePackage() {}

    static Book open(Path path, String name) throws IOException {
        List<String> parts = checkedParts(path, name);
        if (parts.stream().noneMatch(part -> part.matches("(?i).*workbook\\d*\\.(xml|bin)"))) {
            throw BadInputException.of("cells.noWorkbook", name);
        }
        boolean binary = parts.stream().anyMatch(part -> part.endsWith("workbook.bin"));
        OPCPackage opened = null;
        try {
            opened = OPCPackage.open(path.toFile(), PackageAccess.READ);
            return binary ? new XlsbBook(opened) : new XlsxBook(opened);
        } catch (OpenXML4JException | SAXException | IOException | RuntimeException e) {
            if (opened != null) {
                opened.revert();
            }
            throw new IOException(e);
        }
    }

    private static List<String> checkedParts(Path path, String name) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            long unpacked = zip.stream().mapToLong(ZipEntry::getSize).sum();
            if (unpacked > Limits.UNPACKED_BYTES) {
                throw BadInputException.of("cells.tooLargeUnpacked", name, unpacked >> 20, Limits.UNPACKED_BYTES >> 20);
            }
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
