package org.sidestock.io.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A text file with its encoding settled. */
final class TextFile {
    private static final int START_CHARACTERS = 1 << 16;

    private final Path path;
    private final Encoding encoding;
    private final String start;

    private TextFile(Path path, Encoding encoding) throws IOException {
        this.path = path;
        this.encoding = encoding;
        try (Reader reader = reader(share -> {})) {
            StringBuilder text = new StringBuilder();
            for (int c = reader.read(); c >= 0 && text.length() < START_CHARACTERS; c = reader.read()) {
                text.append((char) c);
            }
            this.start = text.toString();
        }
    }

    static TextFile open(Path path, @Nullable Charset given) throws IOException {
        TextFile file = new TextFile(path, given == null ? Encoding.detect(path) : new Encoding(given, false));
        long controls = file.start
                .chars()
                .filter(c -> c < '\t' || (c > '\r' && c < 0x1A))
                .count();
        if (controls > file.start.length() / 40) {
            throw BadInputException.of("cells.noWorkbook", file.name());
        }
        return file;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** Enough of the text to tell its kind by. */
    String start() {
        return start;
    }

    /** Past any byte-order mark. */
    Reader reader(DoubleConsumer shareRead) throws IOException {
        InputStream bytes = new CountedStream(Files.newInputStream(path), Files.size(path), shareRead);
        Reader reader = new BufferedReader(new InputStreamReader(bytes, encoding.charset()));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    List<Message> notes() {
        return encoding.guessed()
                ? List.of(Message.of(
                        "cells.guessedEncoding", name(), encoding.charset().name()))
                : List.of();
    }
}
