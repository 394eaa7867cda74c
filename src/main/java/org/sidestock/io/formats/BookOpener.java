package org.sidestock.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Limits;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Detects each file's format and opens it as a {@link Book}, enforcing the size limits on their total. */
final class BookOpener {
    private static final int MAX_FILES = 5_000;

    /** What macOS and Windows add to a zip unasked. */
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("(?i)(.*/)?(__macosx/.*|\\..*|~\\$.*|thumbs\\.db|desktop\\.ini)");

    private static final Pattern WORKBOOK_PART = Pattern.compile("(?i).*workbook\\d*\\.(xml|bin)");

    private final String displayName;
    private final @Nullable Charset encoding;
    private final TempFiles tempFiles = new TempFiles();
    private final List<Book> books = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private final AtomicLong cellsToKeep = new AtomicLong(KeptRows.MAX_CELLS);
    private long unpackedBytes;

    BookOpener(String displayName, @Nullable Charset encoding) {
        this.displayName = displayName;
        this.encoding = encoding;
    }

    static void checkSize(String name, long bytes) {
        if (bytes > Limits.FILE_BYTES) {
            throw BadInputException.of("cells.tooLarge", name, bytes >> 20, Limits.FILE_BYTES >> 20);
        }
    }

    void open(List<Path> paths) throws IOException {
        long bytes = 0;
        for (Path path : paths) {
            SpreadsheetFile.checkReadable(path);
            bytes += Files.size(path);
        }
        if (bytes > Limits.FILE_BYTES) {
            throw BadInputException.of("cells.tooLargeTogether", displayName, bytes >> 20, Limits.FILE_BYTES >> 20);
        }
        for (Path path : paths) {
            open(path, String.valueOf(path.getFileName()), false);
        }
        if (!skipped.isEmpty()) {
            notes.add(Message.of("cells.passedOver", Message.listOf(skipped)));
        }
    }

    private void open(Path path, String name, boolean zipped) {
        try {
            byte[] head;
            try (InputStream in = Files.newInputStream(path)) {
                head = Arrays.copyOf(in.readNBytes(64), 64);
            }
            boolean recognised = switch (FileMagic.valueOf(head)) {
                case OOXML -> openZip(path, name, zipped);
                case OLE2 -> openOle2(path, name);
                case BIFF2, BIFF3, BIFF4 -> throw BadInputException.of("cells.tooOld", name);
                case PDF, PNG, JPEG, GIF, RTF -> false;
                default -> openText(TextFile.open(path, name, encoding));
            };
            if (!recognised && zipped) {
                skipped.add(name);
            } else if (!recognised) {
                throw BadInputException.of(name.startsWith("~$") ? "cells.ownerFile" : "cells.noWorkbook", name);
            }
        } catch (IOException | RuntimeException e) {
            throw ReadErrors.refusal(name, e);
        }
    }

    private boolean openZip(Path path, String name, boolean zipped) throws IOException {
        try (ZipFile zip = zipFile(path)) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            unpackedBytes += entries.stream().mapToLong(ZipEntry::getSize).sum();
            if (unpackedBytes > Limits.UNPACKED_BYTES) {
                throw BadInputException.of(
                        "cells.tooLargeUnpacked", displayName, unpackedBytes >> 20, Limits.UNPACKED_BYTES >> 20);
            }
            List<String> parts = entries.stream().map(ZipEntry::getName).toList();
            if (parts.stream().anyMatch(WORKBOOK_PART.asMatchPredicate())) {
                return add(
                        parts.stream().anyMatch(part -> part.endsWith("workbook.bin"))
                                ? XlsbBook.open(path)
                                : openXlsx(path),
                        name);
            }
            boolean document = parts.contains("[Content_Types].xml") || parts.contains("mimetype");
            return !document && !zipped && unpack(zip, name);
        }
    }

    private static Book openXlsx(Path path) throws IOException {
        XlsxParts parts = new XlsxParts(zipFile(path));
        try {
            return new XlsxBook(parts);
        } catch (IOException | RuntimeException e) {
            parts.close();
            throw e;
        }
    }

    /** An entry's name without the UTF-8 flag is in UTF-8 from macOS, and in the OEM code page from Windows. */
    private static ZipFile zipFile(Path path) throws IOException {
        return zipFile(
                path,
                List.of(StandardCharsets.UTF_8, CodePages.oem(CodePages.systemAnsi()), Charset.forName("IBM437")));
    }

    private static ZipFile zipFile(Path path, List<Charset> nameCharsets) throws IOException {
        try {
            return new ZipFile(path.toFile(), nameCharsets.get(0));
        } catch (ZipException e) {
            if (nameCharsets.size() == 1) {
                throw e;
            }
            return zipFile(path, nameCharsets.subList(1, nameCharsets.size()));
        }
    }

    private boolean unpack(ZipFile zip, String name) throws IOException {
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> entry.getSize() > 0
                        && !SYSTEM_FILE.matcher(entry.getName()).matches())
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList();
        if (books.size() + entries.size() > MAX_FILES) {
            throw BadInputException.of("cells.tooManyFiles", displayName, MAX_FILES);
        }
        entries.forEach(entry -> checkSize(name + "/" + entry.getName(), entry.getSize()));
        int before = books.size();
        for (ZipEntry entry : entries) {
            try (InputStream in = zip.getInputStream(entry)) {
                open(tempFiles.copy(in, entry.getSize()), name + "/" + entry.getName(), true);
            }
        }
        return books.size() > before;
    }

    private boolean openOle2(Path path, String name) throws IOException {
        Path decrypted = DefaultEncryption.decrypted(path, tempFiles);
        if (decrypted != null) {
            return openZip(decrypted, name, true);
        }
        Book book = XlsBook.open(path);
        return book != null && add(book, name);
    }

    private boolean openText(TextFile text) throws IOException {
        String start = text.start().stripLeading().toLowerCase(Locale.ROOT);
        if (text.isBinary() || (start.startsWith("<") && start.contains("<workbook") && !start.contains("<html"))) {
            return false;
        }
        if (start.startsWith("mime-version")) {
            List<TextFile> pages = WebArchive.pages(text, encoding, tempFiles);
            return !pages.isEmpty() && add(new HtmlBook(pages), text.name());
        }
        boolean html = start.startsWith("<") && (start.contains("<html") || start.contains("<table"));
        return add(html ? new HtmlBook(List.of(text)) : new DelimitedBook(text), text.name());
    }

    private boolean add(Book book, String name) {
        books.add(book);
        notes.addAll(book.notes());
        IntStream.range(0, book.sheetNames().size())
                .forEach(index -> sheets.add(new Sheet(name, book, index, new KeptRows(cellsToKeep))));
        return true;
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    List<Message> notes() {
        return List.copyOf(notes);
    }

    void close() {
        try (tempFiles) {
            for (Book book : books) {
                book.close();
            }
        } catch (IOException e) {
            throw ReadErrors.refusal(displayName, e);
        }
    }
}
