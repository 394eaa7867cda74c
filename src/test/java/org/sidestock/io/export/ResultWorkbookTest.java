package org.sidestock.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.InputWriter;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.project.Project;
import org.sidestock.report.Answer;
import org.sidestock.report.AnswerGrids;
import org.sidestock.report.Grid;
import org.sidestock.report.Trust;
import org.sidestock.report.Value;
import org.sidestock.report.Verdict;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.today.Today;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.tools.SampleGenerator;

class ResultWorkbookTest {
    private static final Project PROJECT = ProjectFile.read(Fixtures.file("projects/format-1.sidestock"));
    private static final Comparison COMPARISON = PROJECT.results().comparisons().get(0);

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("results.xlsx");
    }

    private XSSFWorkbook written(Portfolio results, Language language) throws IOException {
        return results.equals(PROJECT.results())
                ? written(PROJECT, PROJECT.planToday(PROJECT.todaysModel(), Progress.NONE), language)
                : written(
                        Project.of(results.inputs())
                                .withOptions(results.options())
                                .withResults(results),
                        null,
                        language);
    }

    private XSSFWorkbook written(Project project, Today today, Language language) throws IOException {
        ResultWorkbook.write(file(), project, today, language, Progress.NONE);
        try (InputStream in = Files.newInputStream(file())) {
            return new XSSFWorkbook(in);
        }
    }

    private static List<Cell> cells(Iterable<Row> sheet) {
        List<Cell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cells::add));
        return cells;
    }

    private static Row rowStarting(Iterable<Row> sheet, String text) {
        return cells(sheet).stream()
                .filter(cell -> cell.getColumnIndex() == 0 && cell.toString().equals(text))
                .findFirst()
                .orElseThrow()
                .getRow();
    }

    private static List<Row> rows(Sheet sheet, boolean folded) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .filter(row -> row.getZeroHeight() == folded)
                .toList();
    }

    /** Returns how many formulas there were. */
    private static int recalculateAndCompare(XSSFWorkbook book) {
        FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
        int formulas = 0;
        for (Sheet sheet : book) {
            for (Cell cell : cells(sheet).stream()
                    .filter(each -> each.getCellType() == CellType.FORMULA)
                    .toList()) {
                assertThat(evaluator.evaluate(cell).getCellType()).isEqualTo(CellType.NUMERIC);
                assertThat(evaluator.evaluate(cell).getNumberValue())
                        .as("%s!%s", sheet.getSheetName(), cell.getAddress())
                        .isCloseTo(cell.getNumericCellValue(), within(1e-4));
                formulas++;
            }
        }
        return formulas;
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theSummaryHoldsTheEnginesFiguresAsFormulasThatRecalculate(Language language) throws IOException {
        try (XSSFWorkbook book = written(PROJECT.results(), language)) {
            Sheet summary = book.getSheetAt(0);
            assertThat(recalculateAndCompare(book)).isGreaterThan(100);
            assertThat(summary.getSheetName()).isEqualTo(language.text("report.summary"));
            assertThat(cells(summary).toString())
                    .contains(
                            Verdict.headline(Answer.of(PROJECT.results())).in(language),
                            Language.ENGLISH == language ? "Old method" : "旧方法",
                            COMPARISON.notes().get(0).in(language),
                            language.text("grid.heldOutSaving"));
            for (ModelResult result : COMPARISON.results()) {
                Row row =
                        rowStarting(rows(summary, true), result.model().label().in(language));
                assertThat(Stream.of(1, 2, 3, 4).map(row::getCell))
                        .allMatch(cell -> cell.getCellType() == CellType.FORMULA);
                assertThat(row.getCell(1).getNumericCellValue()).isCloseTo(result.totalCost(), within(1e-6));
                assertThat(row.getCell(2).getNumericCellValue())
                        .isCloseTo(COMPARISON.saving(result).orElseThrow().amount(), within(1e-6));
                assertThat(row.getCell(4).getNumericCellValue())
                        .isEqualTo(result.outcome().total().fillRate());
            }
        }
    }

    @Test
    void theSummaryShowsTheVerdictThenOneTableAndOneChartOfIt() throws IOException {
        Answer answer = Answer.of(PROJECT.results());
        Grid table = AnswerGrids.headline(answer);
        try (XSSFWorkbook book = written(PROJECT.results(), Language.ENGLISH)) {
            var summary = book.getSheetAt(0);
            int header = rowStarting(summary, "Model").getRowNum();
            int last = header + table.rows().size();
            assertThat(rowStarting(summary, Verdict.headline(answer).english()).getRowNum())
                    .isLessThan(header);
            assertThat(cells(rows(summary, false)))
                    .filteredOn(
                            cell -> cell.getCellType() == CellType.NUMERIC || cell.getCellType() == CellType.FORMULA)
                    .allMatch(cell -> cell.getRowIndex() > header && cell.getRowIndex() <= last)
                    .extracting(Cell::getNumericCellValue)
                    .isEqualTo(table.rows().stream()
                            .flatMap(List::stream)
                            .filter(Grid::isNumber)
                            .map(cell -> Value.of(cell).number())
                            .toList());
            assertThat(summary.getDrawingPatriarch().getCharts())
                    .singleElement()
                    .satisfies(chart -> assertThat(chart.getCTChart().toString())
                            .contains("Summary!$B$" + (header + 2) + ":$B$" + (last + 1)));
            assertThat(CellRangeAddress.valueOf(book.getPrintArea(0).split("!", 2)[1])
                            .getLastRow())
                    .isBetween(last, rows(summary, true).get(0).getRowNum() - 1);
            assertThat(summary.getPrintSetup().getFitHeight()).as("one page").isEqualTo((short) 1);
        }
    }

    @Test
    void everyStudyHasItsSheetWithNativeChartsAndPictures() throws IOException {
        try (XSSFWorkbook book = written(PROJECT.results(), Language.ENGLISH)) {
            assertThat(book)
                    .extracting(Sheet::getSheetName)
                    .containsExactly(
                            "Summary",
                            "Cost by kind",
                            "By store",
                            "Cost breakdown",
                            "Cost by store",
                            "Recommended plan",
                            "Transfers",
                            "Convergence",
                            "Orders and transfers",
                            "Daily ledger",
                            "Confidence",
                            "What if",
                            "Today",
                            "Today’s levels",
                            "Deliveries and trips",
                            "Needs attention",
                            "Pick lists",
                            "Inputs",
                            "Sales",
                            "Distances",
                            "Stores",
                            "Settings",
                            "Stock");
            assertThat(Stream.of("Cost breakdown", "Convergence", "What if")
                            .map(name -> book.getSheet(name)
                                    .getDrawingPatriarch()
                                    .getCharts()
                                    .size()))
                    .containsExactly(1, 1, 1);
            assertThat(book.getAllPictures()).hasSize(4);
        }
    }

    @Test
    void theListsAreCompleteWithDatesFrozenHeadersAndFilters() throws IOException {
        try (XSSFWorkbook book = written(PROJECT.results(), Language.ENGLISH)) {
            var events = book.getSheet("Orders and transfers");
            assertThat(events.getLastRowNum()).isEqualTo((int) COMPARISON.results().stream()
                    .map(result -> result.outcome().total())
                    .mapToLong(total -> total.orderCount() + total.transferCount())
                    .sum());
            assertThat(book.getSheet("Daily ledger").getLastRowNum()).isEqualTo(4 * 3 * 56);
            assertThat(DateUtil.isCellDateFormatted(events.getRow(1).getCell(1)))
                    .isTrue();
            assertThat(events.getPaneInformation().isFreezePane()).isTrue();
            assertThat(events.getCTWorksheet().isSetAutoFilter()).isTrue();
        }
    }

    @Test
    void namesStayText() throws IOException {
        try (XSSFWorkbook book = written(PROJECT.results(), Language.ENGLISH)) {
            assertThat(IntStream.of(1, 2, 3)
                            .mapToObj(
                                    row -> book.getSheet("By store").getRow(row).getCell(1)))
                    .allMatch(cell -> cell.getCellType() == CellType.STRING)
                    .extracting(Cell::getStringCellValue)
                    .containsExactly("=1+1", "007", "+1 Main St");
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theWorkbookIsItselfAnInputThatGivesTheSameResult(Language language) throws IOException {
        written(PROJECT.results(), language).close();
        assertThat(InputFile.read(file()).runsLike(PROJECT.inputs())).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void itsHiddenSalesAreStillTheOnesReadOnceTheLedgerIsUnhidden(Language language) throws IOException {
        try (XSSFWorkbook book = written(PROJECT.results(), language);
                OutputStream out = Files.newOutputStream(file())) {
            assertThat(book.isSheetHidden(book.getSheetIndex(language.text("import.salesSheet"))))
                    .isTrue();
            book.setSheetHidden(book.getSheetIndex(language.text("report.ledger")), false);
            book.write(out);
        }
        Inputs read = InputFile.read(file());
        assertThat(read.runsLike(PROJECT.inputs())).isTrue();
        assertThat(read.importNotes()).extracting(Message::key).doesNotContain("import.hiddenSheetRead");
    }

    @Test
    void aHiddenSheetPrintsWholeAndNoVisibleOneHoldsACommand() throws IOException {
        try (XSSFWorkbook book = written(PROJECT.results(), Language.ENGLISH)) {
            for (Sheet sheet : book) {
                int index = book.getSheetIndex(sheet);
                if (book.isSheetHidden(index)) {
                    assertThat(book.getPrintArea(index))
                            .as(sheet.getSheetName())
                            .isNull();
                } else {
                    assertThat(cells(sheet).toString())
                            .doesNotContain("sidestock ", " --", "Particle swarm", "Search step");
                }
            }
            assertThat(book.getSheet("Daily ledger").getRepeatingRows().formatAsString())
                    .isEqualTo("1:1");
        }
    }

    @Test
    void aLargeNetworkPrintsItsCostliestStoresWithTheTotalOfAllAndKeepsTheRest() throws IOException {
        Inputs inputs = SampleGenerator.network(17, 20, 1, 5);
        Portfolio portfolio = Fixtures.costed(
                inputs,
                Policy.given(
                        Models.NO_TRANSFER,
                        Map.of(PolicyParameter.COVER_DAYS, List.of(9)),
                        inputs.problem(inputs.sales().productNames().get(0))));
        ModelResult result = portfolio.comparison().best();
        try (XSSFWorkbook book = written(portfolio, Language.ENGLISH)) {
            Sheet sheet = book.getSheet("Cost by store");
            int header = rowStarting(sheet, "Store").getRowNum();
            assertThat(sheet.getRow(1).getCell(0).toString())
                    .contains(portfolio.comparison().days() + " days");
            assertThat(sheet.getRow(header))
                    .extracting(Cell::toString)
                    .hasSize(8)
                    .contains("Cover days", "Total cost", "Fill rate");
            assertThat(sheet.getRow(header + 1).getCell(6).getNumericCellValue())
                    .isCloseTo(
                            result.outcome().stores().stream()
                                    .mapToDouble(store -> store.totalCost())
                                    .max()
                                    .orElseThrow(),
                            within(1e-6));
            assertThat(sheet.getRow(header + 16).getCell(6).getNumericCellValue())
                    .isCloseTo(result.totalCost(), within(1e-6));
            assertThat(book.getPrintArea(book.getSheetIndex(sheet))).endsWith("$H$" + (header + 17));
            assertThat(cells(sheet))
                    .extracting(Cell::toString)
                    .containsAll(portfolio.inputs().network().storeNames());
        }
    }

    @Test
    void aPortfolioIsSummedOverItsProductsAndListsTheOneThatFailed() throws IOException {
        Inputs inputs = SampleGenerator.network(2, 20, 3, 5)
                .withProductSettings(Map.of("Product 1", Settings.DEFAULTS.with(Setting.MAXIMUM_COVER, 1)));
        Portfolio portfolio = Fixtures.search(inputs, Models.BASIC);
        try (XSSFWorkbook book = written(portfolio, Language.ENGLISH)) {
            recalculateAndCompare(book);
            assertThat(rowStarting(rows(book.getSheetAt(0), true), "Nearest")
                            .getCell(1)
                            .getNumericCellValue())
                    .isCloseTo(
                            portfolio
                                    .comparison()
                                    .result(Models.NEAREST)
                                    .orElseThrow()
                                    .totalCost(),
                            within(1e-6));
            assertThat(rowStarting(book.getSheet("Portfolio"), "Product 1")
                            .getCell(7)
                            .toString())
                    .contains("maximum cover");
            assertThat(rowStarting(book.getSheet("Portfolio"), "Total")
                            .getCell(4)
                            .getCellFormula())
                    .isEqualTo("SUM(E2:E4)");
        }
    }

    @Test
    void aRangeWithCurrentRulesPrintsNoLongListAndEveryFigureOfItsAnswerIsInATable() throws IOException {
        Inputs sales = SampleGenerator.network(2, 28, 3, 5);
        Inputs inputs = sales.withCurrentRules(sales.sales().productNames().stream()
                .flatMap(product ->
                        sales.network().storeNames().stream().map(store -> new CurrentRule(store, product, 5, 30)))
                .toList());
        Portfolio portfolio = Fixtures.holdOut(inputs, List.of(Models.CURRENT, Models.NO_TRANSFER, Models.NEAREST), 7);
        try (XSSFWorkbook book = written(portfolio, Language.ENGLISH)) {
            recalculateAndCompare(book);
            assertThat(IntStream.range(0, book.getNumberOfSheets())
                            .filter(sheet -> !book.isSheetHidden(sheet))
                            .mapToObj(book::getSheetName))
                    .containsExactly(
                            "Summary", "Cost breakdown", "Cost by store", "Transfers", "Confidence", "By product");
            List<String> inTables = cells(book.getSheetAt(0)).stream()
                    .filter(cell -> cell.getCellType() == CellType.NUMERIC || cell.getCellType() == CellType.FORMULA)
                    .flatMap(cell -> Stream.of(
                            Figures.money(Math.abs(cell.getNumericCellValue())),
                            Figures.percent(Math.abs(cell.getNumericCellValue()))))
                    .toList();
            Answer answer = Answer.of(portfolio);
            ModelResult unseen = portfolio.whole().holdOut().heldOut().results().get(0);
            assertThat(rowStarting(
                                    book.getSheet("Cost breakdown"),
                                    unseen.model().label().english())
                            .getCell(5)
                            .getNumericCellValue())
                    .isCloseTo(unseen.totalCost(), within(1e-6));
            assertThat(rowStarting(book.getSheet("Cost by store"), "Total")
                            .getCell(5)
                            .getNumericCellValue())
                    .isCloseTo(unseen.totalCost(), within(1e-6));
            assertThat(Stream.of("Cost breakdown", "Cost by store"))
                    .allSatisfy(name -> assertThat(
                                    book.getSheet(name).getRow(1).getCell(0).toString())
                            .contains("the 7 days"));
            assertThat(Pattern.compile("[\\d,]+\\.\\d+%?")
                            .matcher(Verdict.headline(answer) + " " + Trust.of(answer))
                            .results()
                            .map(MatchResult::group))
                    .hasSizeGreaterThanOrEqualTo(4)
                    .isSubsetOf(inTables);
        }
    }

    @Test
    void resultsThatAreOutOfDateAreMarkedOnTheSummaryAndOnEveryPrintedPage() throws IOException {
        Project edited = PROJECT.withInputs(PROJECT.inputs().withSettingEverywhere(Setting.SHORTAGE_COST, 99));
        try (XSSFWorkbook book =
                written(edited, edited.planToday(edited.todaysModel(), Progress.NONE), Language.ENGLISH)) {
            for (String name : List.of("Summary", "Transfers", "Today")) {
                assertThat(book.getSheet(name).getRow(1).getCell(0).toString()).startsWith("OUT OF DATE");
                assertThat(book.getSheet(name).getHeader().getCenter()).contains("OUT OF DATE");
            }
        }
    }

    @Test
    void aTypedPolicyIsMarkedOnEveryPrintedPageAndNamedOnTheSummary() throws IOException {
        Portfolio typed = Fixtures.costed(Fixtures.workedExample(), Policy.of(Models.NO_TRANSFER, 3, 3, 3));
        try (XSSFWorkbook book = written(typed, Language.ENGLISH)) {
            for (String name : List.of("Summary", "Cost breakdown", "Cost by store", "Transfers")) {
                assertThat(book.getSheet(name).getHeader().getCenter()).contains("Typed policy");
            }
            assertThat(book.getSheet("Summary"))
                    .anyMatch(row ->
                            String.valueOf(row.getCell(0)).startsWith("The policy for No transfers was typed in"));
        }
    }

    @Test
    void theResultAndTheTemplatePassTheSchemas() throws Exception {
        written(PROJECT.results(), Language.ENGLISH).close();
        Map<String, String> parts = Schemas.validated(file());
        String charts = parts.entrySet().stream()
                .filter(part -> part.getKey().contains("charts/"))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());
        assertThat(charts)
                .contains("scatterStyle", "<c:dPt>")
                .doesNotContain("sourceLinked=\"true\"")
                .doesNotContainPattern("<c:dPt><c:idx[^>]*>(?!<c:invertIfNegative val=\"false\")");
        InputWriter.writeTemplate(file(), Language.CHINESE);
        assertThat(Schemas.validated(file())).containsKeys("xl/styles.xml", "xl/worksheets/sheet1.xml");
    }

    @Test
    void aCancelledExportLeavesTheEarlierFile() throws IOException {
        Files.writeString(file(), "earlier");
        Progress stopsHalfway = new Progress() {
            private double done;

            @Override
            public void advance(double shareDone) {
                done = shareDone;
            }

            @Override
            public boolean stopRequested() {
                return done > 0.5;
            }
        };
        assertThatThrownBy(() -> ResultWorkbook.write(file(), PROJECT, null, Language.ENGLISH, stopsHalfway))
                .isInstanceOf(CancellationException.class);
        assertThat(file()).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
