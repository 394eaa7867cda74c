package org.sidestock.io.sales;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.CellFile;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Finds the sales among a file's sheets, below any titles. */
final class TableFinder {
    private static final int HEADER_CANDIDATES = 30;
    private static final int SAMPLE_ROWS = 100;
    private static final int DATA_ROWS_THAT_END_THE_LOOK = 3;
    private static final List<Function<Header, @Nullable Layout>> LAYOUTS =
            List.of(RowPerSale::detect, DatesAcross::detect, StoresAcross::detect);
    private static final Set<String> SALES_SHEET =
            Label.spellings("sales actual actuals actualsales salesdata 销量 销售 销售数据 实际 实际销量 销售明细");

    private final CellFile file;
    private final ImportChoices choices;
    private final Map<Sheet, Finding> findings = new HashMap<>();

    /** A sheet's likeliest header, with its table or the reason why it has none. */
    record Finding(
            Sheet sheet,
            @Nullable Header header,
            @Nullable Table table,
            @Nullable BadInputException doubt) {
        boolean hasActuals() {
            return doubt != null || (table != null && table.layout().hasActuals());
        }
    }

    TableFinder(CellFile file, ImportChoices choices) {
        this.file = file;
        this.choices = choices;
    }

    /** The table of actuals, followed by a table of forecasts if they have a sheet of their own. */
    List<Table> tables() {
        List<Finding> best = likeliest();
        if (best.size() > 1 && best.get(0).hasActuals()) {
            throw BadInputException.of("import.equalSheets", file.name(), names(best));
        }
        Table actuals = tableOf(best.get(0));
        if (actuals.layout().hasForecasts()) {
            return List.of(actuals);
        }
        List<Table> forecasts = file.sheets().stream()
                .filter(sheet -> sheet != actuals.sheet())
                .map(this::asForecasts)
                .map(Finding::table)
                .filter(table -> table != null && !table.layout().hasActuals())
                .toList();
        if (forecasts.size() > 1) {
            List<String> names =
                    forecasts.stream().map(table -> table.sheet().name()).toList();
            throw BadInputException.of("import.equalForecastSheets", file.name(), Message.listOf(names));
        }
        return Stream.concat(Stream.of(actuals), forecasts.stream()).toList();
    }

    /** The sheet of forecasts may or may not share the headers that the user named for the actuals. */
    private Finding asForecasts(Sheet sheet) {
        Finding detected = choices.columns().isEmpty() && choices.sheet() == null
                ? finding(sheet)
                : examine(sheet, Map.of(), false);
        if (detected.table() != null || choices.columns().isEmpty()) {
            return detected;
        }
        Map<Role, String> columns = new HashMap<>(choices.columns());
        columns.remove(Role.ACTUAL);
        Finding withoutActual = examine(sheet, columns, false);
        return withoutActual.table() != null ? withoutActual : examine(sheet, choices.columns(), false);
    }

    /** The other sheets that hold sales too, and were passed over. */
    List<Message> notes(Table read) {
        List<Finding> others = findings.values().stream()
                .filter(finding -> finding.sheet() != read.sheet() && finding.hasActuals())
                .sorted(Comparator.comparingInt(finding -> file.sheets().indexOf(finding.sheet())))
                .toList();
        return others.isEmpty()
                ? List.of()
                : List.of(Message.of("import.otherSheets", read.sheet().name(), names(others)));
    }

    /** The sheets that are equally likely to hold the sales; never none. */
    List<Finding> likeliest() {
        if (file.sheets().isEmpty()) {
            throw BadInputException.of("cells.empty", file.name());
        }
        if (choices.sheet() != null) {
            return List.of(finding(sheetNamed(choices.sheet())));
        }
        // A workbook in the template's form is not searched any further.
        Optional<Finding> obvious = file.sheets().stream()
                .filter(sheet -> new Label(sheet.name()).is(Label.spellings(Message.of("import.salesSheet"))))
                .map(this::finding)
                .filter(found -> found.table() != null
                        && found.hasActuals()
                        && found.table().layout().hasForecasts())
                .findFirst();
        if (obvious.isPresent()) {
            return List.of(obvious.get());
        }
        TreeMap<Integer, List<Finding>> byRank = file.sheets().stream()
                .map(this::finding)
                .collect(Collectors.groupingBy(TableFinder::rank, TreeMap::new, Collectors.toList()));
        return byRank.lastEntry().getValue();
    }

    private static int rank(Finding finding) {
        Table table = finding.table();
        boolean named = new Label(finding.sheet().name()).is(SALES_SHEET);
        boolean complete = table == null || table.layout().columns().containsKey(Role.STORE);
        if (finding.hasActuals()) {
            return named
                    ? 100
                    : table != null && complete
                            ? 52
                            : table != null && !(table.layout() instanceof RowPerSale) ? 51 : 50;
        }
        return named ? 20 : finding.header() == null ? 0 : 1 + rolesNamed(finding.header());
    }

    private Sheet sheetNamed(String name) {
        return file.sheets().stream()
                .filter(sheet -> sheet.name().isEmpty() || Names.same(sheet.name(), name))
                .findFirst()
                .orElseThrow(() -> BadInputException.of(
                        "import.noSuchSheet",
                        file.name(),
                        name,
                        Message.allOf(file.sheets().stream().map(Sheet::name).toList())));
    }

    private Finding finding(Sheet sheet) {
        boolean mustBeActuals = choices.sheet() != null || file.sheets().size() == 1;
        return findings.computeIfAbsent(sheet, each -> examine(each, choices.columns(), mustBeActuals));
    }

    private static Finding examine(Sheet sheet, Map<Role, String> chosen, boolean mustBeActuals) {
        List<Row> rows = sheet.firstRows(HEADER_CANDIDATES + SAMPLE_ROWS);
        Label name = new Label(sheet.name());
        boolean ofForecasts = !mustBeActuals && Vocabulary.saysForecast(name);
        Header likeliest = null;
        int dataRows = 0;
        for (int i = 0; i < Math.min(HEADER_CANDIDATES, rows.size()) && dataRows < DATA_ROWS_THAT_END_THE_LOOK; i++) {
            Row row = rows.get(i);
            if (row.filled().size() < 2) {
                Label title = new Label(row.get(row.filled().get(0)).text());
                ofForecasts |= !mustBeActuals && !name.is(SALES_SHEET) && Vocabulary.saysForecast(title);
                continue;
            }
            Header header = new Header(
                    sheet, row, rows.subList(i + 1, Math.min(rows.size(), i + 1 + SAMPLE_ROWS)), chosen, ofForecasts);
            Finding found = tryLayouts(header, rows.subList(i + 1, Math.min(rows.size(), i + 4)));
            if (found != null) {
                return found;
            }
            likeliest = likeliest == null || rolesNamed(header) > rolesNamed(likeliest) ? header : likeliest;
            dataRows = isData(header) ? dataRows + 1 : 0;
        }
        return new Finding(sheet, likeliest, null, null);
    }

    private static @Nullable Finding tryLayouts(Header header, List<Row> next) {
        // A row of group names, or of details about the export, gives way to the real header below it.
        if (next.stream().anyMatch(row -> rolesNamed(row) >= 2 && rolesNamed(row) > rolesNamed(header.row()))) {
            return null;
        }
        try {
            return LAYOUTS.stream()
                    .map(layout -> layout.apply(header))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(layout -> new Finding(header.sheet(), header, new Table(header, layout), null))
                    .orElse(null);
        } catch (BadInputException doubt) {
            return new Finding(header.sheet(), header, null, doubt);
        }
    }

    private static boolean isData(Header header) {
        return header.row().cells().stream().filter(Header::isNumber).count() >= 2;
    }

    private static int rolesNamed(Header header) {
        return (int) Arrays.stream(Role.values())
                .filter(role -> !header.candidates(role, header.row().filled()).isEmpty())
                .filter(role -> role != Role.DATE || !isData(header))
                .count();
    }

    private static int rolesNamed(Row row) {
        List<Label> labels = row.cells().stream()
                .filter(Cell::isText)
                .limit(50)
                .map(cell -> new Label(cell.raw()))
                .toList();
        return (int) Arrays.stream(Role.values())
                .filter(role -> labels.stream().anyMatch(label -> Vocabulary.names(role, label)))
                .count();
    }

    private Table tableOf(Finding finding) {
        Header header = finding.header();
        if (finding.doubt() != null) {
            throw finding.doubt();
        }
        if (finding.table() != null && finding.hasActuals()) {
            return finding.table();
        }
        if (header == null || (rolesNamed(header) == 0 && file.sheets().size() > 1 && choices.sheet() == null)) {
            throw BadInputException.of("import.noTable", file.name());
        }
        boolean hasDates = header.column(Role.DATE, header.row().filled()) != Header.ABSENT;
        if (hasDates && header.column(Role.ACTUAL, header.row().filled()) != Header.ABSENT) {
            throw BadInputException.of("import.noTable", file.name());
        }
        throw header.sheet().refusal(missing(hasDates ? Role.ACTUAL : Role.DATE, header));
    }

    static Message missing(Role role, Header header) {
        return Message.of(
                "import.missingColumn",
                role.label(),
                String.valueOf(header.row().number()),
                Message.allOf(header.texts()),
                role.id());
    }

    private static Message names(List<Finding> found) {
        return Message.listOf(
                found.stream().map(finding -> finding.sheet().name()).toList());
    }
}
