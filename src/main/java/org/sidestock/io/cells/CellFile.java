package org.sidestock.io.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Limits;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A spreadsheet or text file, open for reading. Its format is told by its content, not its name. */
public final class CellFile implements AutoCloseable {
    private final String name;
    private final Book book;
    private final List<Sheet> sheets;

    private CellFile(String name, Book book) {
        this.name = name;
        this.book = book;
        this.sheets = IntStream.range(0, book.sheetNames().size())
                .mapToObj(index -> new Sheet(this, book, index))
                .toList();
    }

    /** A text file's encoding is detected if none is given. */
    public static CellFile open(Path path, @Nullable Charset encoding) {
        String name = String.valueOf(path.getFileName());
        try {
            checkReadable(path);
            return new CellFile(name, bookOf(path, name, encoding));
        } catch (IOException | RuntimeException e) {
            throw refusal(name, e);
        }
    }

    /** Refuses what is missing, a folder, empty or over the size limit. */
    public static void checkReadable(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw BadInputException.of("cells.noFile", path);
        }
        if (Files.isDirectory(path)) {
            throw BadInputException.of("file.isFolder", path);
        }
        long size = Files.size(path);
        if (size == 0) {
            throw BadInputException.of("cells.empty", path.getFileName());
        }
        if (size > Limits.FILE_BYTES) {
            throw BadInputException.of("cells.tooLarge", path.getFileName(), size >> 20, Limits.FILE_BYTES >> 20);
        }
    }

    private static Book bookOf(Path path, String name, @Nullable Charset encoding) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = Arrays.copyOf(in.readNBytes(64), 64);
        }
        return switch (FileMagic.valueOf(head)) {
            case OOXML -> OfficePackage.open(path, name);
            case OLE2 -> XlsBook.open(path, name);
            case BIFF2, BIFF3, BIFF4 -> throw BadInputException.of("cells.tooOld", name);
            case PDF, PNG, JPEG, GIF, RTF -> throw BadInputException.of("cells.noWorkbook", name);
            default -> textBook(TextFile.open(path, encoding));
        };
    }

    private static Book textBook(TextFile text) throws IOException {
        String start = text.start().stripLeading().toLowerCase(Locale.ROOT);
        if (start.startsWith("<") && start.contains("<workbook") && !start.contains("<html")) {
            throw BadInputException.of("cells.noWorkbook", text.name());
        }
        boolean html = (start.startsWith("<") || start.startsWith("mime-version"))
                && (start.contains("<html") || start.contains("<table"));
        return html ? new HtmlBook(text) : new DelimitedBook(text);
    }

    static BadInputException refusal(String name, Exception cause) {
        if (cause instanceof BadInputException known) {
            return known;
        }
        String key = "cells.damaged";
        if (cause instanceof EncryptedDocumentException) {
            key = "cells.encrypted";
        } else if (cause instanceof OldFileFormatException) {
            key = "cells.tooOld";
        } else if (cause instanceof AccessDeniedException) {
            key = "cells.denied";
        }
        return new BadInputException(Message.of(key, name), cause);
    }

    public String name() {
        return name;
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    public List<Message> notes() {
        return book.notes();
    }

    @Override
    public void close() {
        try {
            book.close();
        } catch (IOException e) {
            throw refusal(name, e);
        }
    }
}
