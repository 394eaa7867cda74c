package org.sidestock.io.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.WholeFile;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Today;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Today's actions for an ERP system: a row for each, and a row for each store without one, so that every s and S is there. */
public final class TodayCsv {
    private static final String MONTH =
            "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)";
    /** What a spreadsheet would take for a formula, a number, a date or a truth value. */
    private static final Pattern NOT_SAFE_AS_TEXT =
            Pattern.compile("(?is)[=+\\-@＝＋－＠].*|[\\d\\s.,:/%()$€£¥e-]*\\d[\\d\\s.,:/%()$€£¥e-]*|true|false"
                    + "|\\d+[ -]?" + MONTH + "([ -]?\\d+)?|" + MONTH + "[ -]?\\d+");

    private TodayCsv() {}

    public static void write(Path file, Portfolio portfolio, Language language) {
        WholeFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without the mark, Excel reads the file in the system's code page.
            text.write('\uFEFF');
            try (CsvWriter csv = CsvWriter.builder().build(text)) {
                csv.writeRecord(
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
                        "reason");
                for (ProductResult result : portfolio.products()) {
                    if (result.today() != null) {
                        rows(result.product(), result.today(), language).forEach(csv::writeRecord);
                    }
                }
            }
        });
    }

    private static Stream<List<String>> rows(String product, Today today, Language language) {
        Map<String, Today.StoreLevels> levels = new HashMap<>();
        today.levels().forEach(store -> levels.put(store.store(), store));
        Set<String> served = today.actions().stream().map(Today.Action::to).collect(Collectors.toSet());
        Stream<Today.Action> idle = today.levels().stream()
                .filter(store -> !served.contains(store.store()))
                .map(store -> new Today.Action(false, "", store.store(), 0, 0, Message.verbatim("")));
        return Stream.concat(today.actions().stream(), idle).map(action -> {
            Today.StoreLevels store = Objects.requireNonNull(levels.get(action.to()));
            return Stream.of(
                            today.date(),
                            asText(product),
                            action.units() == 0 ? "none" : action.transfer() ? "transfer" : "order",
                            asText(action.from()),
                            asText(action.to()),
                            action.units(),
                            Figures.exact(action.cost()).toPlainString(),
                            store.reorderDays(),
                            store.reorderPoint(),
                            store.coverDays(),
                            store.orderUpTo(),
                            asText(action.reason().in(language)))
                    .map(String::valueOf)
                    .toList();
        });
    }

    /** Quoting does not stop a spreadsheet from evaluating a field; a leading apostrophe does. */
    public static String asText(String text) {
        return NOT_SAFE_AS_TEXT.matcher(text).matches() ? "'" + text : text;
    }
}
