package org.sidestock.io.cells;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.ExcelNumberFormat;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.LittleEndian;
import org.apache.poi.xssf.binary.XSSFBParser;
import org.apache.poi.xssf.binary.XSSFBSharedStringsTable;
import org.apache.poi.xssf.binary.XSSFBSheetHandler;
import org.apache.poi.xssf.binary.XSSFBStylesTable;
import org.apache.poi.xssf.eventusermodel.XSSFBReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Excel's binary workbook, xlsb. */
final class XlsbBook implements Book {
    // The records BrtRowHdr, BrtWbProp and BrtBundleSh of [MS-XLSB].
    private static final int ROW_RECORD = 0;
    private static final int WORKBOOK_PROPERTIES_RECORD = 153;
    private static final int SHEET_RECORD = 156;

    private final OPCPackage opened;
    private final XSSFBStylesTable styles;
    private final XSSFBSharedStringsTable sharedText;
    private final List<String> names = new ArrayList<>();
    private final List<PackagePart> sheets = new ArrayList<>();
    private final List<Boolean> hidden = new ArrayList<>();
    private boolean uses1904;

    XlsbBook(OPCPackage opened) throws IOException, OpenXML4JException, SAXException {
        XSSFBReader parts = new XSSFBReader(opened);
        this.opened = opened;
        this.styles = parts.getXSSFBStylesTable();
        this.sharedText = new XSSFBSharedStringsTable(opened);
        for (XSSFBReader.SheetIterator each = parts.getSheetIterator(); each.hasNext(); ) {
            each.next().close();
            names.add(each.getSheetName());
            sheets.add(each.getSheetPart());
        }
        try (InputStream workbook = parts.getWorkbookData()) {
            new XSSFBParser(workbook) {
                @Override
                public void handleRecord(int type, byte[] data) {
                    uses1904 |= type == WORKBOOK_PROPERTIES_RECORD && (data[0] & 1) != 0;
                    // A sheet's state is followed by its number, and the length of its part's id; a module has none.
                    if (type == SHEET_RECORD && LittleEndian.getInt(data, 8) > 0) {
                        hidden.add(data[0] != 0);
                    }
                }
            }.parse();
        }
    }

    @Override
    public List<String> sheetNames() {
        return names;
    }

    @Override
    public boolean uses1904() {
        return uses1904;
    }

    @Override
    public void read(int sheet, Consumer<Row> reader, DoubleConsumer shareRead) throws IOException {
        RowBuilder rows = new RowBuilder(reader);
        PackagePart part = sheets.get(sheet);
        try (InputStream in =
                new BufferedInputStream(new CountedStream(part.getInputStream(), part.getSize(), shareRead))) {
            new XSSFBSheetHandler(in, styles, null, sharedText, new Cells(rows), false) {
                @Override
                public void handleRecord(int type, byte[] data) {
                    if (type == ROW_RECORD && (data[11] & 0x10) != 0) {
                        rows.hide(LittleEndian.getInt(data, 0) + 1);
                    }
                    super.handleRecord(type, data);
                }
            }.parse();
        }
        rows.flush();
    }

    @Override
    public boolean isHidden(int sheet) {
        return hidden.size() == names.size() && hidden.get(sheet);
    }

    @Override
    public void close() {
        opened.revert();
    }

    private final class Cells implements XSSFBSheetHandler.XSSFBSheetContentsHandler {
        private final RowBuilder rows;
        private final Map<Integer, NumberStyle> stylesByFormat = new HashMap<>();

        Cells(RowBuilder rows) {
            this.rows = rows;
        }

        @Override
        public void stringCell(String reference, @Nullable String value, @Nullable Comment comment) {
            put(reference, value == null ? Cell.BLANK : Cell.ofText(value));
        }

        @Override
        public void doubleCell(
                String reference, double value, @Nullable Comment comment, @Nullable ExcelNumberFormat format) {
            NumberStyle style = format == null
                    ? NumberStyle.PLAIN
                    : stylesByFormat.computeIfAbsent(format.getIdx(), id -> NumberStyle.of(id, custom(format)));
            put(reference, style.cell(value, uses1904));
        }

        private static @Nullable String custom(ExcelNumberFormat format) {
            return format.getFormat() == null || format.getFormat().startsWith("reserved") ? null : format.getFormat();
        }

        @Override
        public void booleanCell(String reference, boolean value, @Nullable Comment comment) {
            put(reference, Cell.ofText(value ? "TRUE" : "FALSE"));
        }

        @Override
        public void errorCell(String reference, @Nullable FormulaError error, @Nullable Comment comment) {
            put(reference, Cell.ofError(error == null ? "#N/A" : error.getString()));
        }

        private void put(String reference, Cell cell) {
            CellReference at = new CellReference(reference);
            rows.put(at.getRow() + 1, at.getCol(), cell);
        }

        @Override
        public void startRow(int row) {}

        @Override
        public void endRow(int row) {}

        @Override
        public void headerFooter(String text, boolean header, String tag) {}

        @Override
        public void endSheet() {}
    }
}
