package org.sidestock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.ResultNotes;
import org.sidestock.report.StudyGrids;
import org.sidestock.report.TodayWords;
import org.sidestock.report.Verdict;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.today.Today;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Prints results for a person: sentences, and tables with their columns lined up. */
final class Printer {
    private final PrintWriter out;
    private final Language language;

    Printer(PrintWriter out, Language language) {
        this.out = out;
        this.language = language;
    }

    Printer line(Message text) {
        out.println(text.in(language));
        return this;
    }

    Printer gap() {
        out.println();
        return this;
    }

    Printer table(Grid grid) {
        List<List<String>> lines = new ArrayList<>(headerLines(grid));
        int headerLines = lines.size();
        Stream.concat(grid.rows().stream(), Stream.of(grid.totals()).filter(row -> !row.isEmpty()))
                .forEach(row -> lines.add(
                        row.stream().map(cell -> Grid.text(cell, language)).toList()));
        int[] widths = IntStream.range(0, grid.header().size())
                .map(column -> lines.stream()
                        .mapToInt(line -> Figures.columns(line.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        // A last column of sentences would make the rule as long as the longest of them.
        lines.add(
                headerLines,
                Arrays.stream(widths)
                        .mapToObj(width -> "-".repeat(Math.min(width, 45)))
                        .toList());
        List<Boolean> numeric =
                IntStream.range(0, widths.length).mapToObj(grid::isNumeric).toList();
        for (List<String> line : lines) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> {
                        String padding = " ".repeat(widths[column] - Figures.columns(line.get(column)));
                        return numeric.get(column) ? padding + line.get(column) : line.get(column) + padding;
                    })
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        return gap();
    }

    /** In a table of many columns, each label is broken over two lines. */
    private List<List<String>> headerLines(Grid grid) {
        List<String> labels =
                grid.header().stream().map(cell -> Grid.text(cell, language)).toList();
        if (labels.size() <= 6 || labels.stream().noneMatch(label -> label.contains(" "))) {
            return List.of(labels);
        }
        return Stream.of(0, 1)
                .map(line -> labels.stream()
                        .map(label -> Figures.inTwoLines(label).get(line))
                        .toList())
                .toList();
    }

    void comparison(Comparison comparison, String currency) {
        line(Verdict.of(comparison, currency)).gap().table(Grids.overview(comparison));
        ResultNotes.remarks(comparison, currency).forEach(remark -> line(remark).gap());
        table(Grids.byKind(comparison)).table(Grids.traffic(comparison));
        for (ModelResult result : comparison.results()) {
            line(result.model().label()).table(Grids.byStore(result, Grids.MAIN_MEASURES));
            if (result.policy().parameters().size() > 1) {
                table(Grids.levers(result));
            }
        }
    }

    /** Whichever further studies were run. */
    void studies(ProductResult result) {
        if (result.holdOut() != null) {
            table(StudyGrids.holdOut(result.holdOut()))
                    .line(Verdict.of(result.holdOut()))
                    .gap();
        }
        if (result.risk() != null) {
            table(StudyGrids.risk(result.risk()))
                    .line(Verdict.of(result.risk()))
                    .gap();
        }
        if (result.sweep() != null) {
            table(StudyGrids.sweep(result.sweep()))
                    .line(Verdict.of(result.sweep()))
                    .gap();
        }
    }

    /** The whole comparison if it is wanted, and the studies of the range or the only product. */
    void results(Portfolio results, @Nullable Today today, boolean withComparison) {
        String currency = results.inputs().currency();
        if (!results.isRange() && !results.comparison().product().isEmpty()) {
            line(Message.of("cli.product", results.comparison().product()));
        }
        if (withComparison && results.isRange()) {
            line(Verdict.of(results.comparison(), currency))
                    .gap()
                    .table(Grids.overview(results.comparison()))
                    .table(Grids.portfolio(results));
        } else if (withComparison) {
            comparison(results.comparison(), currency);
        }
        studies(results.whole());
        if (today != null) {
            line(TodayWords.summary(today)).gap();
            if (!today.lines().isEmpty()) {
                table(StudyGrids.actions(today));
            }
            table(StudyGrids.levels(today));
        }
    }
}
