package org.sidestock.io.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.io.AtomicFile;
import org.sidestock.report.Grid;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Today's list for an ERP system, as the planner left it. Stores and products go by their codes. */
public final class TodayCsv {
    /** CSV injection: a spreadsheet evaluates a field that starts with one of these signs, unless it is a plain number. */
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![+-]\\d+(\\.\\d+)?$)\\s*[=+\\-@＝＋－＠].+");

    private static final CsvLayout LEVELS = CsvLayout.parse("to=Store,product=Product,min=Min,max=Max");

    private TodayCsv() {}

    /**
     * A row for each line, truck by truck. A layout with any of a store's levels goes product by product instead, and has a
     * row for each store without a line too, so that every level is there.
     */
    public static void write(Path file, Today today, CsvLayout layout, Language language) {
        List<CsvColumn.Row> lines = lines(today);
        write(
                file,
                today,
                layout,
                layout.has(CsvColumn::isLevel) ? addStoresWithoutLines(today, lines) : lines.stream(),
                language);
    }

    /** Writes each store's min and max, in a layout that can be imported as current rules. */
    public static void writeLevels(Path file, Today today) {
        write(file, today, LEVELS, addStoresWithoutLines(today, List.of()), Language.ENGLISH);
    }

    /** Omits the lines that the planner struck out. */
    private static List<CsvColumn.Row> lines(Today today) {
        List<Today.Truck> going = today.trucksToSend();
        return IntStream.range(0, going.size())
                .boxed()
                .flatMap(truck -> going.get(truck).lines().stream()
                        .filter(line -> line.units() > 0)
                        .map(line -> new CsvColumn.Row(
                                today,
                                line.of(),
                                line.of().levels().get(line.event().receiver()),
                                line,
                                truck + 1)))
                .toList();
    }

    /** A product's lines come in the order that they were decided. */
    private static Stream<CsvColumn.Row> addStoresWithoutLines(Today today, List<CsvColumn.Row> lines) {
        Map<String, List<CsvColumn.Row>> byProduct = lines.stream()
                .collect(Collectors.groupingBy(row -> row.product().product()));
        return today.products().stream().flatMap(product -> {
            List<CsvColumn.Row> own = byProduct.getOrDefault(product.product(), List.of());
            Set<StoreLevels> served = own.stream().map(CsvColumn.Row::levels).collect(Collectors.toSet());
            return Stream.concat(
                    own.stream()
                            .sorted(Comparator.comparingInt(row -> product.decisions()
                                    .indexOf(Objects.requireNonNull(row.line()).event()))),
                    product.levels().stream()
                            .filter(store -> !served.contains(store))
                            .map(store -> new CsvColumn.Row(today, product, store, null, 0)));
        });
    }

    /** An out-of-date warning goes in the reason column or, without one, in an extra column. */
    private static void write(Path file, Today today, CsvLayout layout, Stream<CsvColumn.Row> rows, Language language) {
        List<Message> mark = layout.has(CsvColumn.REASON::equals)
                ? List.of()
                : TodayWords.outOfDate(today).stream().toList();
        Function<List<Object>, List<String>> fields = cells -> cells.stream()
                .map(cell -> asText(cell instanceof Message message ? message.in(language) : cell.toString()))
                .toList();
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without a byte-order mark, Excel reads the file in the system's code page.
            text.write('\uFEFF');
            try (CsvWriter csv = CsvWriter.builder().build(text)) {
                csv.writeRecord(fields.apply(Grid.cells(
                        layout.fields().stream().map(CsvLayout.Field::header),
                        mark.stream().map(any -> "warning"))));
                rows.forEachOrdered(row -> csv.writeRecord(fields.apply(Grid.cells(
                        layout.fields().stream().map(field -> field.column().of(row)), mark))));
            }
        });
    }

    /** Quoting does not stop a spreadsheet from running a field; a leading apostrophe does. All other text stays as it is. */
    public static String asText(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
