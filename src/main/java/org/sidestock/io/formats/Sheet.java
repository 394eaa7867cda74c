package org.sidestock.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A sheet of an open file, which can be read any number of times and can say where a cell is. */
public final class Sheet {
    private final String fileName;
    private final Book book;
    private final int index;
    private final KeptRows kept;
    private volatile double shareRead;

    Sheet(String fileName, Book book, int index, KeptRows kept) {
        this.kept = kept;
        this.fileName = fileName;
        this.book = book;
        this.index = index;
    }

    /** "" in a text file. */
    public String name() {
        return book.sheetNames().get(index);
    }

    /** For a file in a zip, "exports.zip/sales.csv". */
    public String fileName() {
        return fileName;
    }

    /** The file's name without its folder and extension. */
    public String fileTitle() {
        return fileName.replaceAll("^.*/|\\.[^./]*$", "");
    }

    /** Its name, or in a text file the file's. */
    public String title() {
        return name().isEmpty() ? fileTitle() : name();
    }

    public boolean isInFileOf(Sheet other) {
        return book == other.book;
    }

    public boolean isHidden() {
        return book.isHidden(index);
    }

    /** The names of all the hidden sheets in its file. */
    public List<String> hiddenSheetsOfFile() {
        List<String> names = book.sheetNames();
        return IntStream.range(0, names.size())
                .filter(book::isHidden)
                .mapToObj(names::get)
                .toList();
    }

    /** A fast check, without parsing cells, that these sheets together exceed a number of rows. */
    public static boolean haveMoreRowsThan(long most, List<Sheet> sheets) {
        return 2 * sheets.stream().mapToLong(sheet -> sheet.book.estimateRows()).sum() > most
                && sheets.stream().mapToLong(Sheet::countRows).sum() > most;
    }

    private long countRows() {
        try {
            return book.countRows();
        } catch (IOException e) {
            throw ReadErrors.refusal(fileName, e);
        }
    }

    /** The numbers of the rows in which this column's cell is merged with the one above. */
    public BitSet rowsMergedUp(int column) {
        BitSet rows = new BitSet();
        try {
            book.mergedRegions(index).stream()
                    .filter(range -> range.containsColumn(column) && range.getFirstRow() >= 0)
                    .forEach(range -> rows.set(range.getFirstRow() + 2, range.getLastRow() + 2));
        } catch (IOException | RuntimeException e) {
            throw ReadErrors.refusal(fileName, e);
        }
        return rows;
    }

    /** The cell as a date, in the workbook's date system; null if it is no date. */
    public @Nullable ParsedDate dateOf(Cell cell) {
        return ParsedDate.read(cell, book.uses1904());
    }

    /** 0 unless this is delimited text. */
    public char separator() {
        return book.separator();
    }

    public void forEachRow(Consumer<Row> reader) {
        if (kept.isComplete()) {
            List<Row> rows = kept.rows();
            for (int at = 0; at < rows.size(); at++) {
                shareRead = (double) at / rows.size();
                reader.accept(rows.get(at));
            }
        } else {
            ReadAhead.forEachRow(this::parse, kept.keeping(reader));
            kept.endOfSheet();
        }
    }

    /** The consumer may stop the parsing with a {@link CancellationException}. Other exceptions are read errors. */
    private void parse(Consumer<Row> rows) {
        try {
            book.read(index, rows, share -> shareRead = share);
        } catch (CancellationException enough) {
            throw enough;
        } catch (IOException | RuntimeException e) {
            throw ReadErrors.refusal(fileName, e);
        }
    }

    /** The progress of the current read, from 0 to 1. */
    public double shareRead() {
        return shareRead;
    }

    public List<Row> firstRows(int count) {
        return firstRows(rows -> rows.size() == count);
    }

    /** Rows from the top until the predicate holds. It is tested before each row is added. */
    public List<Row> firstRows(Predicate<List<Row>> areEnough) {
        List<Row> rows = new ArrayList<>();
        for (Row row : kept.rows()) {
            if (areEnough.test(rows)) {
                return rows;
            }
            rows.add(row);
        }
        if (kept.isComplete()) {
            return rows;
        }
        int[] toSkip = {rows.size()};
        try {
            parse(kept.keeping(row -> {
                if (toSkip[0]-- > 0) {
                    return;
                }
                if (areEnough.test(rows)) {
                    throw new CancellationException();
                }
                rows.add(row);
            }));
            kept.endOfSheet();
        } catch (CancellationException enough) {
            return rows;
        }
        return rows;
    }

    /** "sales.xlsx, sheet Sales" */
    public Message place() {
        return name().isEmpty() ? Message.verbatim(fileName) : Message.of("cells.sheet", fileName, name());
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

    public Message note(Message text) {
        return Message.of("cells.at", place(), text);
    }

    public Message note(int rowNumber, int column, Message text) {
        return Message.of("cells.at", place(rowNumber, column), text);
    }

    public static String columnLetter(int column) {
        return CellReference.convertNumToColString(column);
    }
}
