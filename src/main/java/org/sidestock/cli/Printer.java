package org.sidestock.cli;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.report.Answer;
import org.sidestock.report.AnswerGrids;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.ProductGrids;
import org.sidestock.report.SendingWords;
import org.sidestock.report.StudyGrids;
import org.sidestock.report.SweepWords;
import org.sidestock.report.TodayGrids;
import org.sidestock.report.TodayWords;
import org.sidestock.report.Trust;
import org.sidestock.report.Verdict;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.today.DoubtfulLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Prints results for a person: sentences, and tables with their columns lined up. */
final class Printer {
    private static final int ALERTS_OF_A_KIND = 5;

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

    void day(int day, LocalDate date, String costSoFar, List<Message> story) {
        line(Message.of("cli.day", day, date, costSoFar));
        story.forEach(sentence -> line(Message.of("cli.indented", sentence)));
    }

    /** The whole comparison if it is wanted, the studies of the range or the only product, and today's list. */
    void results(Portfolio results, @Nullable Today today, boolean withComparison, boolean withLines) {
        Answer answer = Answer.of(results);
        if (!results.isRange() && !answer.comparison().product().isEmpty()) {
            line(Message.of("cli.product", answer.comparison().product()));
        }
        if (withComparison) {
            comparison(answer);
            if (results.isRange()) {
                line(Message.of("report.productsUnder", answer.advised().label()))
                        .table(ProductGrids.products(
                                answer.restsOnUnseenDays() ? results.onHeldOutDays() : results, answer.advised()));
            } else {
                answer.headline().results().forEach(result -> stores(answer, result));
            }
        }
        studies(answer);
        if (today != null) {
            today(today, withLines);
        }
    }

    private void comparison(Answer answer) {
        line(Verdict.headline(answer));
        gap().table(AnswerGrids.headline(answer));
        line(Verdict.remarks(answer).stream().reduce(AnswerGrids.caption(answer), Message::then))
                .gap();
        table(Grids.byKind(answer.headline())).table(Grids.traffic(answer.headline()));
    }

    private void stores(Answer answer, ModelResult result) {
        Message model = result.model().label();
        // "Proven optimal" is true only of the days that were searched.
        line(answer.restsOnUnseenDays()
                        ? model
                        : Message.of("explain.ofStore", model, result.origin().label()))
                .table(Grids.byStore(result, Grids.MAIN_MEASURES));
        if (Grids.parametersInUse(result).size() > 1) {
            table(Grids.parameters(result));
        }
    }

    private void studies(Answer answer) {
        ProductResult result = answer.result();
        AnswerGrids.holdOut(answer)
                .ifPresent(grid ->
                        table(grid).line(Trust.holdOut(answer).orElseThrow()).gap());
        if (result.risk() != null) {
            table(StudyGrids.risk(result.risk()))
                    .line(Trust.risk(answer).orElseThrow())
                    .gap();
        }
        if (result.sweep() != null) {
            table(StudyGrids.sweep(result.sweep()))
                    .line(SweepWords.of(result.sweep()))
                    .gap();
        }
    }

    /** A range's levels would bury its list, so they are left to the exports. */
    private void today(Today today, boolean withLines) {
        line(TodayWords.summary(today)).gap();
        List<Message> attention = TodayWords.attention(today, ALERTS_OF_A_KIND);
        if (!attention.isEmpty()) {
            line(Message.of("grid.attention"));
            attention.forEach(alert -> line(Message.of("cli.indented", alert)));
            gap();
        }
        List<DoubtfulLine> doubtful = DoubtfulLine.of(today);
        if (!doubtful.isEmpty()) {
            line(Message.of("sending.checkFirst"));
            doubtful.stream()
                    .limit(ALERTS_OF_A_KIND)
                    .forEach(each -> line(Message.of("cli.indented", SendingWords.doubt(today, each))));
            gap();
        }
        Stream.of(TodayGrids.trucks(today), TodayGrids.provisional(today))
                .filter(grid -> !grid.rows().isEmpty())
                .forEach(this::table);
        if (!withLines) {
            line(Message.of("sending.cli.linesElsewhere"));
            return;
        }
        if (!today.trucksToSend().isEmpty()) {
            table(TodayGrids.actions(today));
        }
        if (today.products().size() == 1) {
            table(TodayGrids.levels(today));
        } else {
            line(Message.of("report.levelsElsewhere"));
        }
    }
}
