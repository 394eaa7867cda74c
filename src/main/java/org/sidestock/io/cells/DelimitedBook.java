package org.sidestock.io.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Text whose fields are parted by tabs, semicolons, commas or bars. */
final class DelimitedBook implements Book {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?\\R");

    private final TextFile file;
    private final char separator;

    DelimitedBook(TextFile file) {
        this.file = file;
        this.separator = separatorOf(file.start());
    }

    /** The one that gives the most lines the same number of fields. A comma comes last, since it may be a decimal. */
    private static char separatorOf(String start) {
        Matcher declared = SEPARATOR_LINE.matcher(start);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines =
                start.replaceAll("\"[^\"]*+\"", "").lines().limit(200).toList();
        return Stream.of('\t', ';', '|', ',')
                .max(Comparator.comparingLong(candidate -> agreeingLines(lines, candidate)))
                .orElseThrow();
    }

    private static long agreeingLines(List<String> lines, char candidate) {
        Map<Long, Long> linesByCount = lines.stream()
                .map(line -> line.chars().filter(c -> c == candidate).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        return linesByCount.values().stream().max(Long::compare).orElse(0L);
    }

    @Override
    public List<String> sheetNames() {
        return List.of("");
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public List<Message> notes() {
        return file.notes();
    }

    @Override
    public void read(int sheet, Consumer<Row> reader, DoubleConsumer shareRead) throws IOException {
        long line = 0;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(file.reader(shareRead))) {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                deliver(record, reader);
            }
        } catch (CsvParseException e) {
            // FastCSV wraps only what it threw itself, never what the loop's body threw.
            throw new BadInputException(Message.of("cells.brokenQuotes", file.name(), String.valueOf(line + 1)), e);
        }
    }

    /** Blank fields are kept, so that a row's width shows whether it was cut short. */
    private static void deliver(CsvRecord record, Consumer<Row> reader) {
        List<Cell> cells = new ArrayList<>(record.getFieldCount());
        boolean anyValue = false;
        for (int i = 0; i < record.getFieldCount(); i++) {
            Cell cell = Cell.ofText(unwrapped(record.getField(i)));
            cells.add(cell);
            anyValue |= !cell.isBlank();
        }
        if (anyValue) {
            reader.accept(new Row((int) record.getStartingLineNumber(), cells));
        }
    }

    /** ="007" is how some exports keep Excel from dropping the zeros. */
    private static String unwrapped(String field) {
        boolean wrapped = field.length() >= 3 && field.startsWith("=\"") && field.endsWith("\"");
        return wrapped ? field.substring(2, field.length() - 1) : field;
    }
}
