package org.sidestock.io.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.io.AtomicFile;
import org.sidestock.io.FileSet;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Today's list for an ERP system, as the planner left it. Stores and products go by their codes. */
public final class TodayCsv {
    /** CSV injection: a spreadsheet evaluates a field that starts with one of these signs, unless it is a plain number. */
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![+-]\\d+(\\.\\d+)?$)\\s*[=+\\-@＝＋－＠].+");

    private static final CsvLayout LEVELS = CsvLayout.parse("to=Store,product=Product,min=Min,max=Max");

    private TodayCsv() {}

    /**
     * A row for each line, truck by truck. A layout that lists every store goes product by product instead, and has a row for
     * each store without a line too, so that every level is there.
     *
     * @param kept the files that no truck's file may replace
     * @return the files written: with no truck to send, only the one asked for
     */
    public static List<Path> write(Path file, Today today, CsvLayout layout, Language language, Collection<Path> kept) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Function<Stream<CsvColumn.Row>, byte[]> encoded =
                rows -> layout.format().encode(text(today, layout, rows, language));
        if (layout.filePerTruck()) {
            TruckFiles names = new TruckFiles(file, today.date());
            for (List<CsvColumn.Row> truck : lines(today).stream()
                    .collect(Collectors.groupingBy(CsvColumn.Row::truckNumber, TreeMap::new, Collectors.toList()))
                    .values()) {
                CsvColumn.Row first = truck.get(0);
                files.put(
                        names.next(
                                CsvColumn.FROM.of(first).toString(),
                                CsvColumn.TO.of(first).toString()),
                        encoded.apply(truck.stream()));
            }
            names.refuseLeftovers();
        }
        if (files.isEmpty()) {
            files.put(file, encoded.apply(rows(today, layout)));
        }
        files.keySet().forEach(each -> AtomicFile.refuseOverwriting(each, kept));
        FileSet.write(files);
        return List.copyOf(files.keySet());
    }

    /** Says which files were written. */
    public static Message written(List<Path> files) {
        return files.size() == 1
                ? Message.of("cli.written", files.get(0))
                : Message.of("layout.written", files.size(), files.get(0));
    }

    /** The header and the first rows of the first file. */
    public static String preview(Today today, CsvLayout layout, Language language, int rows) {
        return text(
                today,
                layout,
                rows(today, layout).limit(rows).filter(row -> !layout.filePerTruck() || row.truckNumber() == 1),
                language);
    }

    /** Writes each store's min and max, in a layout that can be imported as current rules. */
    public static void writeLevels(Path file, Today today) {
        String text = text(today, LEVELS, addStoresWithoutLines(today, List.of()), Language.ENGLISH);
        AtomicFile.write(file, out -> out.write(LEVELS.format().encode(text)));
    }

    private static Stream<CsvColumn.Row> rows(Today today, CsvLayout layout) {
        return layout.listsEveryStore() ? addStoresWithoutLines(today, lines(today)) : lines(today).stream();
    }

    /** Omits the lines that the planner struck out. */
    private static List<CsvColumn.Row> lines(Today today) {
        List<Today.Truck> going = today.trucksToSend();
        List<LocalDate> arrivals = going.stream().map(Today.Truck::arrives).toList();
        return IntStream.range(0, going.size())
                .boxed()
                .flatMap(truck -> going.get(truck).lines().stream()
                        .filter(line -> line.units() > 0)
                        .map(line -> new CsvColumn.Row(
                                today,
                                line.of(),
                                line.of().levels().get(line.event().receiver()),
                                line,
                                truck + 1,
                                arrivals.get(truck))))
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
                            .map(store -> new CsvColumn.Row(today, product, store, null, 0, today.date())));
        });
    }

    /** An out-of-date warning goes in the reason column or, without one, in an extra column. */
    private static String text(Today today, CsvLayout layout, Stream<CsvColumn.Row> rows, Language language) {
        List<CsvField> fields = new ArrayList<>(layout.fields());
        if (!layout.has(CsvColumn.REASON::equals)) {
            TodayWords.outOfDate(today)
                    .ifPresent(mark -> fields.add(
                            CsvField.constant("warning", mark.in(language)).onEveryRow()));
        }
        CsvFormat format = layout.format();
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(format.separatorChar())
                .bufferSize(0)
                .build(text);
        csv.writeRecord(fields.stream()
                .map(field -> encodable(asText(field.header()), format, () -> Message.of("layout.inHeader")))
                .toList());
        Set<Integer> trucksBegun = new HashSet<>();
        rows.forEachOrdered(row -> {
            boolean continues = layout.firstRowOnly() && !trucksBegun.add(row.truckNumber());
            csv.writeRecord(fields.stream()
                    .map(field -> continues && field.isTrucksOwn()
                            ? ""
                            : encodable(
                                    field.cell(row, format, language),
                                    format,
                                    () -> Message.of(
                                            "layout.inRow",
                                            field.header(),
                                            CsvColumn.TO.of(row),
                                            CsvColumn.PRODUCT.of(row))))
                    .toList());
        });
        return text.toString();
    }

    private static String encodable(String cell, CsvFormat format, Supplier<Message> place) {
        if (format.holds(cell)) {
            return cell;
        }
        String lacking = cell.codePoints()
                .mapToObj(Character::toString)
                .filter(letter -> !format.holds(letter))
                .findFirst()
                .orElse(cell);
        throw BadInputException.of("layout.notEncodable", place.get(), cell, lacking, format.encoding());
    }

    /** Quoting does not stop a spreadsheet from running a field; a leading apostrophe does. All other text stays as it is. */
    public static String asText(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
