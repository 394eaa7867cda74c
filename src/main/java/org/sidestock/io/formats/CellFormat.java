package org.sidestock.io.formats;

import java.util.Locale;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Figures;

/** What an Excel number format implies about a value: that it is a date, a zero-padded code or a percentage. */
record CellFormat(boolean date, int paddedDigits, boolean percentage) {
    static final CellFormat PLAIN = new CellFormat(false, 0, false);

    private static final double LAST_SERIAL = 2_958_465;

    static CellFormat of(int formatId, @Nullable String custom) {
        String format = custom != null ? custom : BuiltinFormats.getBuiltinFormat(formatId);
        // The East Asian date formats are built in, but POI knows them only as "reserved".
        boolean eastAsianDate =
                custom == null && ((formatId >= 27 && formatId <= 36) || (formatId >= 50 && formatId <= 58));
        if (eastAsianDate || DateUtil.isADateFormat(formatId, format)) {
            return new CellFormat(true, 0, false);
        }
        if (format != null && format.matches("[^\"\\\\]*0%.*")) {
            return new CellFormat(false, 0, true);
        }
        return format != null && format.matches("00+") ? new CellFormat(false, format.length(), false) : PLAIN;
    }

    Cell cell(double value, boolean uses1904) {
        if (!Double.isFinite(value)) {
            return Cell.ofError(String.valueOf(value));
        }
        if (date && value >= 1 && value <= LAST_SERIAL) {
            double time = value % 1;
            return new Cell(
                    Cell.Kind.DATE,
                    ParsedDate.epochDayOfSerial(value, uses1904),
                    time == 0 ? "" : Long.toString(Math.round(time * ParsedDate.SECONDS_PER_DAY)));
        }
        if (percentage) {
            return new Cell(Cell.Kind.NUMBER, value, Figures.exact(100 * value).toPlainString() + "%");
        }
        boolean padded = paddedDigits > 0 && value >= 0 && value == Math.rint(value);
        String digits = padded ? String.format(Locale.ROOT, "%0" + paddedDigits + "d", (long) value) : "";
        return new Cell(Cell.Kind.NUMBER, value, digits);
    }
}
