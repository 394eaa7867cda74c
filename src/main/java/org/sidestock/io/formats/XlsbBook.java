package org.sidestock.io.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.ExcelNumberFormat;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.LittleEndian;
import org.apache.poi.xssf.binary.XSSFBParser;
import org.apache.poi.xssf.binary.XSSFBSharedStringsTable;
import org.apache.poi.xssf.binary.XSSFBSheetHandler;
import org.apache.poi.xssf.binary.XSSFBStylesTable;
import org.apache.poi.xssf.eventusermodel.XSSFBReader;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Limits;
import org.xml.sax.SAXException;

/** Excel's binary workbook, xlsb. */
final class XlsbBook implements Book {
    // The records BrtRowHdr, BrtWbProp, BrtBundleSh and BrtMergeCell of [MS-XLSB].
    private static final int ROW_RECORD = 0;
    private static final int WORKBOOK_PROPERTIES_RECORD = 153;
    private static final int SHEET_RECORD = 156;
    private static final int MERGE_RECORD = 176;

    /** Generous, because each embedded picture is a part of the package. */
    private static final int MAX_PARTS = 200_000;

    private final OPCPackage opcPackage;
    private final XSSFBStylesTable styles;
    private final XSSFBSharedStringsTable sharedStrings;
    private final List<String> names = new ArrayList<>();
    private final List<String> relationIds = new ArrayList<>();
    private final List<PackagePart> sheets = new ArrayList<>();
    private final List<Boolean> hidden = new ArrayList<>();
    private boolean uses1904;

    /** Its unpacked size must be known to be within the limit. */
    static XlsbBook open(Path path) throws IOException {
        // Ordinary workbooks trip POI's guards on the ratio of compression and the count of parts.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(Limits.UNPACKED_BYTES);
        ZipSecureFile.setMaxFileCount(MAX_PARTS);
        OPCPackage opcPackage = null;
        try {
            opcPackage = OPCPackage.open(path.toFile(), PackageAccess.READ);
            return new XlsbBook(opcPackage);
        } catch (OpenXML4JException | SAXException | IOException | RuntimeException e) {
            if (opcPackage != null) {
                opcPackage.revert();
            }
            throw new IOException(e);
        }
    }

    private XlsbBook(OPCPackage opcPackage) throws IOException, OpenXML4JException, SAXException {
        XSSFBReader parts = new XSSFBReader(opcPackage);
        this.opcPackage = opcPackage;
        this.styles = parts.getXSSFBStylesTable();
        this.sharedStrings = new XSSFBSharedStringsTable(opcPackage);
        try (InputStream workbook = parts.getWorkbookData()) {
            scan(workbook, (type, data) -> {
                uses1904 |= type == WORKBOOK_PROPERTIES_RECORD && (data[0] & 1) != 0;
                if (type == SHEET_RECORD) {
                    addSheet(data);
                }
            });
        }
        for (String id : relationIds) {
            sheets.add(parts.getSheetPart(id));
        }
    }

    private static void scan(InputStream part, BiConsumer<Integer, byte[]> reader) throws IOException {
        new XSSFBParser(part) {
            @Override
            public void handleRecord(int type, byte[] data) {
                reader.accept(type, data);
            }
        }.parse();
    }

    /** A sheet's state and number, its part's id and its name. An old macro module has no id, and POI's own list fails on that. */
    private void addSheet(byte[] data) {
        if (LittleEndian.getInt(data, 8) <= 0) {
            return;
        }
        // The previews of Excel 2007 wrote one more number before the id.
        int at = LittleEndian.getShort(data, 14) == 0 ? 12 : 8;
        String id = textAt(data, at);
        relationIds.add(id);
        names.add(textAt(data, at + 4 + 2 * id.length()));
        hidden.add(data[0] != 0);
    }

    private static String textAt(byte[] data, int at) {
        return new String(data, at + 4, 2 * LittleEndian.getInt(data, at), StandardCharsets.UTF_16LE);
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
                new BufferedInputStream(new ProgressInputStream(part.getInputStream(), part.getSize(), shareRead))) {
            new XSSFBSheetHandler(in, styles, null, sharedStrings, new Cells(rows), false) {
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
        return hidden.get(sheet);
    }

    @Override
    public List<CellRangeAddress> mergedRegions(int sheet) throws IOException {
        List<CellRangeAddress> ranges = new ArrayList<>();
        try (InputStream in = new BufferedInputStream(sheets.get(sheet).getInputStream())) {
            scan(in, (type, data) -> {
                if (type == MERGE_RECORD) {
                    ranges.add(new CellRangeAddress(
                            LittleEndian.getInt(data, 0),
                            LittleEndian.getInt(data, 4),
                            LittleEndian.getInt(data, 8),
                            LittleEndian.getInt(data, 12)));
                }
            });
        }
        return ranges;
    }

    @Override
    public void close() {
        opcPackage.revert();
    }

    private final class Cells implements XSSFBSheetHandler.XSSFBSheetContentsHandler {
        private final RowBuilder rows;
        private final Map<Integer, CellFormat> formatsById = new HashMap<>();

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
            CellFormat style = format == null
                    ? CellFormat.PLAIN
                    : formatsById.computeIfAbsent(format.getIdx(), id -> CellFormat.of(id, custom(format)));
            put(reference, style.cell(value, uses1904));
        }

        private static @Nullable String custom(ExcelNumberFormat format) {
            return format.getFormat() == null || format.getFormat().startsWith("reserved") ? null : format.getFormat();
        }

        @Override
        public void booleanCell(String reference, boolean value, @Nullable Comment comment) {
            put(reference, Cell.ofBoolean(value));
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
