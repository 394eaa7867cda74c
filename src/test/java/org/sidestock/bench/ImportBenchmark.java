package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.median;
import static org.sidestock.bench.Benchmarks.say;
import static org.sidestock.bench.Benchmarks.seconds;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.sales.Role;
import org.sidestock.tools.SampleGenerator;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** A million-row workbook against a bare SAX pass over it, in a JVM of its own with a 512 MB heap. */
public final class ImportBenchmark {
    private static final int STORES = 20;
    private static final int DAYS = 500;

    private ImportBenchmark() {}

    static void run() {
        Benchmarks.java(
                ProcessBuilder.Redirect.INHERIT,
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                ImportBenchmark.class.getName());
    }

    public static void main(String[] args) throws IOException {
        double smaller = 0;
        for (int rows : List.of(100_000, 1_000_000)) {
            Path file = workbook(rows);
            List<Double> bare = new ArrayList<>();
            List<Double> whole = new ArrayList<>();
            for (int round = 0; round < 5; round++) {
                bare.add(seconds(() -> barePass(file)));
                whole.add(seconds(() -> InputFile.read(file)));
            }
            say(
                    "%,d rows: import %.2f s, bare pass %.2f s, ratio %.2f%s",
                    rows,
                    median(whole),
                    median(bare),
                    median(whole) / median(bare),
                    smaller == 0
                            ? ""
                            : String.format(
                                    Locale.ROOT, "; %.1f times the smaller file's time", median(whole) / smaller));
            smaller = median(whole);
            Files.delete(file);
        }
    }

    /** With shared strings, as Excel writes them. */
    private static Path workbook(int rows) throws IOException {
        Path file = Files.createTempFile("sidestock", ".xlsx");
        Random random = new Random(1);
        try (SXSSFWorkbook book = new SXSSFWorkbook(new XSSFWorkbook(), 100, false, true);
                OutputStream out = Files.newOutputStream(file)) {
            var sheet = book.createSheet("Export");
            var date = book.createCellStyle();
            date.setDataFormat((short) 14);
            var header = sheet.createRow(0);
            Stream.of(Role.DATE, Role.STORE, Role.PRODUCT, Role.ACTUAL, Role.FORECAST)
                    .forEach(role -> header.createCell(Math.max(0, header.getLastCellNum()))
                            .setCellValue(role.id()));
            header.createCell(5).setCellValue("Price");
            header.createCell(6).setCellValue("Promotion");
            int products = rows / STORES / DAYS;
            for (int i = 0; i < rows; i++) {
                var row = sheet.createRow(i + 1);
                row.createCell(0).setCellValue(SampleGenerator.FIRST_DATE.plusDays(i / (STORES * products)));
                row.getCell(0).setCellStyle(date);
                row.createCell(1).setCellValue("Store " + i / products % STORES);
                row.createCell(2).setCellValue("Product " + i % products);
                row.createCell(3).setCellValue(random.nextInt(100));
                row.createCell(4).setCellValue(random.nextInt(1000) / 10.0);
                boolean promoted = random.nextInt(10) == 0;
                row.createCell(5).setCellValue(promoted ? 1.99 : 2.49);
                row.createCell(6).setCellValue(promoted ? 1 : 0);
            }
            book.write(out);
        }
        return file;
    }

    /** Parses the sheet's XML and does nothing with it: no strings, styles or values. */
    private static void barePass(Path file) {
        try {
            OPCPackage opened = OPCPackage.open(file.toFile(), PackageAccess.READ);
            try (InputStream sheet = new XSSFReader(opened).getSheetsData().next()) {
                XMLReader parser = XMLHelper.newXMLReader();
                parser.setContentHandler(new DefaultHandler());
                parser.parse(new InputSource(sheet));
            }
            opened.revert();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
