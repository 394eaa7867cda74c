package org.sidestock.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Excel 97-2003, xls, read record by record. */
final class XlsBook implements Book {
    private final POIFSFileSystem container;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final Map<Integer, String> customFormats = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private SSTRecord sharedStrings = new SSTRecord();
    private boolean uses1904;

    private XlsBook(POIFSFileSystem container) throws IOException {
        this.container = container;
        readSubstream(0, this::readGlobalRecord);
        sheets.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
    }

    /** Null for another kind of document in the same container, such as a Word file. */
    static @Nullable Book open(Path path) throws IOException {
        POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true);
        try {
            Set<String> entries = container.getRoot().getEntryNames();

            if (entries.stream().noneMatch(entry -> entry.matches("(?i)(work)?book"))) {
                container.close();
                return null;
            }
            return new XlsBook(container);
        } catch (IOException | RuntimeException e) {
            container.close();
            throw e;
        }
    }

    private void readGlobalRecord(Object record) {
        if (record instanceof BoundSheetRecord sheet) {
            // An old macro module is listed as a sheet, and has no substream.
            if (sheet.getPositionOfBof() > 0) {
                sheets.add(sheet);
            }
        } else if (record instanceof FormatRecord format) {
            customFormats.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            styles.add(CellFormat.of(style.getFormatIndex(), customFormats.get((int) style.getFormatIndex())));
        } else if (record instanceof SSTRecord strings) {
            sharedStrings = strings;
        } else if (record instanceof DateWindow1904Record window) {
            uses1904 = window.getWindowing() == 1;
        }
    }

    /** BIFF substream 0 holds the workbook's globals, and each later one a sheet. A chart is a nested substream. */
    private void readSubstream(int wanted, Consumer<Object> reader) throws IOException {
        String entry = HSSFWorkbook.getWorkbookDirEntryName(container.getRoot());
        try (InputStream in = container.createDocumentInputStream(entry)) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            int depth = 0;
            for (int substream = 0; substream <= wanted; ) {
                Object record = records.nextRecord();
                if (record == null) {
                    throw new IOException("the workbook ends before section " + wanted + " does");
                } else if (record instanceof BOFRecord) {
                    depth++;
                } else if (record instanceof EOFRecord) {
                    substream += --depth == 0 ? 1 : 0;
                } else if (substream == wanted && depth == 1) {
                    reader.accept(record);
                }
            }
        }
    }

    @Override
    public List<String> sheetNames() {
        return sheets.stream().map(BoundSheetRecord::getSheetname).toList();
    }

    @Override
    public boolean uses1904() {
        return uses1904;
    }

    @Override
    public void read(int sheet, Consumer<Row> reader, DoubleConsumer shareRead) throws IOException {
        // Some writers store cells out of order. A sheet has at most 65,536 rows, so it can be sorted in memory.
        TreeMap<Integer, Cell> cells = new TreeMap<>();
        int[] lastCellKey = {0};
        RowBuilder rows = new RowBuilder(reader);
        readSubstream(sheet + 1, record -> {
            if (record instanceof CellValueRecordInterface cell) {
                lastCellKey[0] = cell.getRow() << 8 | (cell.getColumn() & 0xFF);
                cells.put(lastCellKey[0], valueOf(cell));
            } else if (record instanceof StringRecord formulaResult) {
                cells.put(lastCellKey[0], Cell.ofText(formulaResult.getString()));
            } else if (record instanceof RowRecord row && row.getZeroHeight()) {
                rows.hide(row.getRowNumber() + 1);
            }
        });

        cells.forEach((at, cell) -> rows.put((at >> 8) + 1, at & 0xFF, cell));
        rows.flush();
    }

    @Override
    public boolean isHidden(int sheet) {
        return sheets.get(sheet).isHidden() || sheets.get(sheet).isVeryHidden();
    }

    @Override
    public List<CellRangeAddress> mergedRegions(int sheet) throws IOException {
        List<CellRangeAddress> ranges = new ArrayList<>();
        readSubstream(sheet + 1, record -> {
            if (record instanceof MergeCellsRecord mergedRegions) {
                IntStream.range(0, mergedRegions.getNumAreas())
                        .mapToObj(mergedRegions::getAreaAt)
                        .forEach(ranges::add);
            }
        });
        return ranges;
    }

    private Cell valueOf(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(cell, number.getValue());
        } else if (cell instanceof LabelSSTRecord label) {
            return Cell.ofText(sharedStrings.getString(label.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            return Cell.ofText(label.getValue());
        } else if (cell instanceof BoolErrRecord flag) {
            return flag.isError() ? error(flag.getErrorValue()) : Cell.ofBoolean(flag.getBooleanValue());
        } else if (cell instanceof FormulaRecord formula) {
            return switch (formula.getCachedResultType()) {
                case NUMERIC -> number(cell, formula.getValue());
                case ERROR -> error(formula.getCachedErrorValue());
                case BOOLEAN -> Cell.ofBoolean(formula.getCachedBooleanValue());
                default -> Cell.BLANK;
            };
        }
        return Cell.BLANK;
    }

    private Cell number(CellValueRecordInterface cell, double value) {
        int index = cell.getXFIndex();
        return (index >= 0 && index < styles.size() ? styles.get(index) : CellFormat.PLAIN).cell(value, uses1904);
    }

    private static Cell error(int code) {
        return Cell.ofError(FormulaError.forInt(code).getString());
    }

    @Override
    public void close() throws IOException {
        container.close();
    }
}
