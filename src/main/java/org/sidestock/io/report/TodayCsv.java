package org.sidestock.io.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.WholeFile;
import org.sidestock.model.Codes;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.Line;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;

/** Today's actions for an ERP system: a row for each, and a row for each store without one, so that every s and S is there. */
public final class TodayCsv {
    private static final String MONTH =
            "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)";
    /** What a spreadsheet would take for a formula, a number, a date or a truth value. */
    private static final Pattern NOT_SAFE_AS_TEXT =
            Pattern.compile("(?is)[=+\\-@＝＋－＠].*|[\\d\\s.,:/%()$€£¥e-]*\\d[\\d\\s.,:/%()$€£¥e-]*|true|false"
                    + "|\\d+[ -]?" + MONTH + "([ -]?\\d+)?|" + MONTH + "[ -]?\\d+");

    private TodayCsv() {}

    public static void write(Path file, Today today, Language language) {
        Map<String, List<Line>> lines =
                today.lines().stream().filter(line -> line.units() > 0).collect(Collectors.groupingBy(Line::product));
        write(
                file,
                List.of(
                        "date",
                        "product",
                        "type",
                        "from",
                        "to",
                        "units",
                        "cost",
                        "reorderDays",
                        "reorderPoint",
                        "coverDays",
                        "orderUpTo",
                        "reason"),
                today.products().stream()
                        .flatMap(product ->
                                rows(today, product, lines.getOrDefault(product.product(), List.of()), language)));
    }

    /** They read back as current rules. */
    public static void writeLevels(Path file, Today today) {
        Codes codes = today.inputs().sales().codes();
        write(
                file,
                List.of("Store", "Product", "Min", "Max"),
                today.products().stream()
                        .flatMap(product -> product.levels().stream()
                                .map(store -> List.of(
                                        asText(codes.ofStore(store.store())),
                                        asText(codes.ofProduct(product.product())),
                                        String.valueOf(store.min()),
                                        String.valueOf(store.max())))));
    }

    private static void write(Path file, List<String> header, Stream<List<String>> rows) {
        WholeFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without the mark, Excel reads the file in the system's code page.
            text.write('\uFEFF');
            try (CsvWriter csv = CsvWriter.builder().build(text)) {
                csv.writeRecord(header);
                rows.forEachOrdered(csv::writeRecord);
            }
        });
    }

    private static Stream<List<String>> rows(Today today, ProductDay product, List<Line> lines, Language language) {
        Codes codes = today.inputs().sales().codes();
        Map<String, StoreLevels> levels =
                product.levels().stream().collect(Collectors.toMap(StoreLevels::store, store -> store));
        Set<String> served = lines.stream().map(Line::to).collect(Collectors.toSet());
        BiFunction<StoreLevels, @Nullable Line, List<String>> row = (store, line) -> Stream.of(
                        today.date(),
                        asText(codes.ofProduct(product.product())),
                        line == null ? "none" : line.isTransfer() ? "transfer" : "order",
                        line == null ? "" : asText(codes.ofStore(line.from())),
                        asText(codes.ofStore(store.store())),
                        line == null ? 0 : line.units(),
                        Figures.exact(line == null ? 0 : line.cost()).toPlainString(),
                        store.reorderDays(),
                        store.reorderPoint(),
                        store.coverDays(),
                        store.orderUpTo(),
                        line == null
                                ? ""
                                : asText(TodayWords.reason(today, line).in(language)))
                .map(String::valueOf)
                .toList();
        return Stream.concat(
                lines.stream().map(line -> row.apply(Objects.requireNonNull(levels.get(line.to())), line)),
                product.levels().stream()
                        .filter(store -> !served.contains(store.store()))
                        .map(store -> row.apply(store, null)));
    }

    /** Quoting does not stop a spreadsheet from evaluating a field; a leading apostrophe does. */
    public static String asText(String text) {
        return NOT_SAFE_AS_TEXT.matcher(text).matches() ? "'" + text : text;
    }
}
