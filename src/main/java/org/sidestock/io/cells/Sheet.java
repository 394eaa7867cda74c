package org.sidestock.io.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.poi.ss.util.CellReference;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A sheet of an open file, which can be read any number of times and can say where a cell is. */
public final class Sheet {
    private final CellFile file;
    private final Book book;
    private final int index;
    private volatile double shareRead;

    Sheet(CellFile file, Book book, int index) {
        this.file = file;
        this.book = book;
        this.index = index;
    }

    /** "" in a text file. */
    public String name() {
        return book.sheetNames().get(index);
    }

    public boolean uses1904() {
        return book.uses1904();
    }

    /** 0 unless this is delimited text. */
    public char separator() {
        return book.separator();
    }

    public void forEachRow(Consumer<Row> reader) {
        ReadAhead.forEachRow(this::parse, reader);
    }

    /** The rows may end the parsing with a {@link CancellationException}. Any other fault is the file's. */
    private void parse(Consumer<Row> rows) {
        try {
            book.read(index, rows, share -> shareRead = share);
        } catch (CancellationException enough) {
            throw enough;
        } catch (IOException | RuntimeException e) {
            throw CellFile.refusal(file.name(), e);
        }
    }

    /** How far the reading under way has come, from 0 to 1. */
    public double shareRead() {
        return shareRead;
    }

    public List<Row> firstRows(int count) {
        List<Row> rows = new ArrayList<>();
        try {
            parse(row -> {
                if (rows.size() == count) {
                    throw new CancellationException();
                }
                rows.add(row);
            });
        } catch (CancellationException enough) {
            return rows;
        }
        return rows;
    }

    /** "sales.xlsx, sheet Sales" */
    public Message place() {
        return name().isEmpty() ? Message.verbatim(file.name()) : Message.of("cells.sheet", file.name(), name());
    }

    /** "sales.xlsx, sheet Sales, cell C7" */
    public Message place(int rowNumber, int column) {
        return Message.of("cells.cell", place(), columnLetter(column) + rowNumber);
    }

    public BadInputException refusal(int rowNumber, int column, Message reason) {
        return BadInputException.of("cells.at", place(rowNumber, column), reason);
    }

    public BadInputException refusal(Message reason) {
        return BadInputException.of("cells.at", place(), reason);
    }

    public Message note(int rowNumber, int column, Message text) {
        return Message.of("cells.at", place(rowNumber, column), text);
    }

    public static String columnLetter(int column) {
        return CellReference.convertNumToColString(column);
    }
}
