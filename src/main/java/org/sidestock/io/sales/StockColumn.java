package org.sidestock.io.sales;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/** Reads a column that says whether a store had stock: a closing count, yes or no, or "Out of stock". */
final class StockColumn {

    private final boolean inverted;
    private final RepeatedValues values = new RepeatedValues();

    /** Under a header such as "Out of stock", yes means that there was none. */
    StockColumn(NormalizedLabel header) {
        this.inverted = Term.OUT_OF_STOCK.isIn(header);
    }

    /** Null if the cell does not say. */
    static @Nullable Boolean inStock(Cell cell) {
        ParsedNumber number = cell.isText() ? ParsedNumber.read(cell.raw()) : null;
        if (cell.kind() == Cell.Kind.NUMBER || number != null) {
            return (number == null ? cell.number() : number.value(false)) > 0;
        }
        NormalizedLabel label = new NormalizedLabel(cell.raw());
        if (Term.NO.is(label) || Term.OUT_OF_STOCK.isIn(label) || Term.OUT.is(label)) {
            return false;
        }
        boolean had = Term.YES.is(label) || Term.STOCK.is(label) || Term.IN.is(label);
        return had ? true : null;
    }

    /** "In stock" and "Out" mean the same under any header, unlike yes and no. */
    private static boolean isInWords(NormalizedLabel value) {
        return Term.OUT_OF_STOCK.isIn(value) || Term.OUT.is(value) || Term.STOCK.is(value) || Term.IN.is(value);
    }

    /** 1 or 0, or NaN for a cell that does not say, which is counted. */
    double read(Sheet sheet, Entry.At at) {
        return values.read(sheet, at, this::valueOf);
    }

    private double valueOf(Cell cell) {
        Boolean said = inStock(cell);
        boolean reversed = inverted && !isInWords(new NormalizedLabel(cell.raw()));
        return said == null ? Double.NaN : said != reversed ? 1 : 0;
    }

    List<Message> notes() {
        return values.notes("import.stockCellsUnreadable");
    }
}
