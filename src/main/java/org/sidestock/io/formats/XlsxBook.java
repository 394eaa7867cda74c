package org.sidestock.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.xml.sax.Attributes;

/** xlsx, xlsm and Strict OOXML, streamed with a SAX parser. */
final class XlsxBook implements Book {
    private final XlsxParts parts;
    private final Map<String, String> partsByRelation = new HashMap<>();
    private final WorkbookHandler workbook = new WorkbookHandler();
    private final Styles styles = new Styles();
    private final SharedStrings sharedStrings = new SharedStrings();

    XlsxBook(XlsxParts parts) throws IOException {
        this.parts = parts;
        String main = parts.relationsOf("").stream()
                .filter(relation -> relation.is("officeDocument"))
                .findFirst()
                .orElseThrow(() -> new IOException("no workbook part"))
                .part();
        workbook.parse(parts.open(main, share -> {}));
        for (XlsxParts.Relation relation : parts.relationsOf(main)) {
            partsByRelation.put(relation.id(), relation.part());
            if (relation.is("styles") || relation.is("sharedStrings")) {
                (relation.is("styles") ? styles : sharedStrings).parse(parts.open(relation.part(), share -> {}));
            }
        }
    }

    @Override
    public List<String> sheetNames() {
        return workbook.names;
    }

    @Override
    public boolean uses1904() {
        return workbook.uses1904;
    }

    @Override
    public void read(int sheet, Consumer<Row> reader, DoubleConsumer shareRead) throws IOException {
        RowBuilder rows = new RowBuilder(reader);

        new XlsxSheetHandler(rows, styles.byIndex, sharedStrings::get, uses1904()).parse(open(sheet, shareRead));
        rows.flush();
    }

    private InputStream open(int sheet, DoubleConsumer shareRead) throws IOException {
        String relation = workbook.relationIds.get(sheet);
        return parts.open(partsByRelation.getOrDefault(relation, relation), shareRead);
    }

    @Override
    public boolean isHidden(int sheet) {
        return workbook.hidden.get(sheet);
    }

    @Override
    public List<CellRangeAddress> mergedRegions(int sheet) throws IOException {
        List<CellRangeAddress> ranges = new ArrayList<>();
        new XmlPartHandler() {
            @Override
            void onStart(String element, Attributes attributes) {
                text.setLength(0);
                if (element.equals("mergeCell")) {
                    ranges.add(CellRangeAddress.valueOf(attributes.getValue("ref")));
                }
            }
        }.parse(open(sheet, share -> {}));
        return ranges;
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }

    private static final class WorkbookHandler extends XmlPartHandler {
        private final List<String> names = new ArrayList<>();
        private final List<String> relationIds = new ArrayList<>();
        private final List<Boolean> hidden = new ArrayList<>();
        private boolean uses1904;

        @Override
        void onStart(String element, Attributes attributes) {
            if (element.equals("workbookPr") && attributes.getValue("date1904") != null) {
                uses1904 = isTrue(attributes.getValue("date1904"));
            }
            for (int i = 0; element.equals("sheet") && i < attributes.getLength(); i++) {
                // An old macro module is listed as a sheet, and has no part.
                if (attributes.getLocalName(i).equals("id")
                        && !attributes.getValue(i).isEmpty()) {
                    hidden.add(!Objects.requireNonNullElse(attributes.getValue("state"), "visible")
                            .equals("visible"));
                    names.add(attributes.getValue("name"));
                    relationIds.add(attributes.getValue(i));
                }
            }
        }
    }

    private static final class Styles extends XmlPartHandler {
        private final Map<String, String> customFormats = new HashMap<>();
        private final List<CellFormat> byIndex = new ArrayList<>();
        private boolean inCellStyles;

        @Override
        void onStart(String element, Attributes attributes) {
            if (element.equals("numFmt")) {
                customFormats.put(attributes.getValue("numFmtId"), attributes.getValue("formatCode"));
            } else if (element.equals("cellXfs")) {
                inCellStyles = true;
            } else if (element.equals("xf") && inCellStyles) {
                String id = Objects.requireNonNullElse(attributes.getValue("numFmtId"), "0");
                byIndex.add(CellFormat.of(Integer.parseInt(id), customFormats.get(id)));
            }
        }

        @Override
        void onEnd(String element) {
            inCellStyles &= !element.equals("cellXfs");
        }
    }

    /** All strings end to end in one buffer: a till export has a million order numbers that nobody will ask for. */
    private static final class SharedStrings extends XmlPartHandler {
        private static final int CACHE_SIZE = 1 << 14;

        /** A direct-mapped cache, since a sales sheet repeats a few names. */
        private final Cell[] cache = new Cell[CACHE_SIZE];

        private final int[] cachedIndex = new int[CACHE_SIZE];
        private int[] ends = new int[1024];
        private int count;

        @Override
        void onStart(String element, Attributes attributes) {}

        @Override
        void onEnd(String element) {
            if (element.equals("si")) {
                ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
                ends[count++] = text.length();
            }
        }

        Cell get(int index) {
            int slot = Objects.checkIndex(index, count) % CACHE_SIZE;
            if (cache[slot] == null || cachedIndex[slot] != index) {
                cache[slot] = Cell.ofText(unescaped(text.substring(index == 0 ? 0 : ends[index - 1], ends[index])));
                cachedIndex[slot] = index;
            }
            return cache[slot];
        }
    }
}
