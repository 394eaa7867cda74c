package org.sidestock.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes small workbooks for tests, from text. */
public final class Books {
    /** POI warns that a new xls has no summary properties. The field keeps the logger, and so its level, alive. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        POI_LOG.setLevel(Level.SEVERE);
    }

    private Books() {}

    /**
     * A line "[Name]" starts a sheet, and cells are parted by bars. Numbers and ISO dates become cells of their kind, #N/A
     * an error and "=..." a formula without a result; a leading apostrophe keeps anything text.
     */
    public static Path write(Path file, String content) throws IOException {
        try (Workbook book = file.toString().endsWith(".xls") ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {

            CellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            int number = 0;
            for (String line : content.lines().toList()) {
                if (line.startsWith("[")) {
                    book.createSheet(line.substring(1, line.length() - 1));
                    number = 0;
                    continue;
                }
                var row = book.getSheetAt(book.getNumberOfSheets() - 1).createRow(number++);
                String[] texts = line.split("\\|", -1);
                for (int column = 0; column < texts.length; column++) {
                    fill(row.createCell(column), texts[column], date);
                }
            }
            book.write(out);
        }
        return file;
    }

    private static void fill(org.apache.poi.ss.usermodel.Cell cell, String text, CellStyle date) {
        if (text.matches("-?\\d+(\\.\\d+)?")) {
            cell.setCellValue(Double.parseDouble(text));
        } else if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
            cell.setCellValue(LocalDate.parse(text));
            cell.setCellStyle(date);
        } else if (text.equals("#N/A")) {
            cell.setCellErrorValue(FormulaError.NA.getCode());
        } else if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
        } else if (!text.isEmpty()) {
            cell.setCellValue(text.replaceFirst("^'", ""));
        }
    }
}
