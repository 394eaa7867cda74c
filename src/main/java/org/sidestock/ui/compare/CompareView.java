package org.sidestock.ui.compare;

import java.awt.Color;
import java.text.NumberFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jspecify.annotations.Nullable;
import org.sidestock.policy.Model;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.report.Answer;
import org.sidestock.report.AnswerGrids;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.report.Verdict;
import org.sidestock.study.Comparison;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.FoldingTable;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.ModelCards;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.kit.SideBySide;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The verdict, a card for each model, cost by kind, and the stores: for one product, or for the whole range. */
public final class CompareView extends ResultScreen {
    private static final int ROWS_IN_SIGHT = 13;
    private static final int MOST_NOTES = 15;

    private final CompareController controller;
    private final Label verdict = Kit.prose("", "verdict");
    private final Label remarks = Kit.prose("", "muted");
    private final Label storesHelp = Layouts.grow(Kit.prose("", "muted"));
    private final Label notes = Kit.prose("", "muted", "small-print");
    private final Label changeHelp = Kit.prose("", "muted", "small-print");
    private final ModelCards cards;
    private final ChartView chart;
    private final SideBySide costs;
    private final VBox figures = Layouts.column();
    private final FoldingTable byKind;
    private final FoldingTable traffic;
    private final FoldingTable byStore;
    private final Map<Model, ParametersPane> parameterPanes = new HashMap<>();
    private final VBox parameters = Layouts.column();
    private final Node chartCard;
    private final Node tables;
    private final Node page;
    private @Nullable Shown drawn;

    public CompareView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(CompareController.class, () -> new CompareController(session));
        Label coverProblem = Kit.prose("", "problem");
        cards = new ModelCards(kit);
        chart = new ChartView(session, kit, "compare.chart");
        chart.setMinHeight(kit.em(15));
        byKind = new FoldingTable(kit, "report.costsTitle", ROWS_IN_SIGHT);
        traffic = new FoldingTable(kit, "grid.count", ROWS_IN_SIGHT);
        byStore = new FoldingTable(kit, "report.byStore", ROWS_IN_SIGHT)
                .editing((row, column) -> coverDaysIn(column).isPresent(), this::enterCoverDays, coverProblem);
        chartCard = Layouts.card(Layouts.grow(chart));
        tables = Layouts.column(byKind, changeHelp);
        costs = new SideBySide(kit, 30, 70);
        Choice<List<Measure>> measure = new Choice<>(
                chosen -> chosen.size() > 1
                        ? kit.text("compare.everything")
                        : kit.text(chosen.get(0).label()),
                chosen -> {
                    controller.choose(chosen);
                    refresh();
                });
        measure.setMinWidth(Region.USE_PREF_SIZE);
        verdict.setId("verdict");
        notes.setId("compare-notes");
        coverProblem.setId("cover-problem");
        page = Layouts.page(
                verdict,
                cards.node(),
                remarks,
                costs,
                traffic,
                figures,
                Layouts.row(
                        kit.label("report.byStore", "heading"),
                        storesHelp,
                        kit.labelled("compare.show", measure.offer(CompareController.views(), controller.measures()))),
                byStore,
                coverProblem,
                parameters,
                notes);
    }

    private Optional<Model> coverDaysIn(int column) {
        return Optional.ofNullable(drawn).flatMap(shown -> controller.coverDaysIn(shown.comparison(), column));
    }

    private void enterCoverDays(List<GridTable.Entry> entries) {
        enter(entries.stream()
                .map(entry -> new CompareController.Typing(
                        coverDaysIn(entry.column()).orElseThrow(),
                        PolicyParameter.COVER_DAYS,
                        entry.row(),
                        entry.text()))
                .toList());
    }

    private void enter(List<CompareController.Typing> typed) {
        controller.enter(Objects.requireNonNull(drawn), typed);
    }

    @Override
    protected void draw(Shown shown) {
        if (!shown.equals(drawn)) {
            drawn = shown;
            drawFigures(shown);
            drawParameters(shown.comparison());
        }
        byStore.show(controller.byStore(shown.comparison()));
        controller.notes(shown, this::refreshIfInView).ifPresent(this::drawNotes);
        show(page);
    }

    private void drawFigures(Shown shown) {
        Answer answer = shown.answer();
        Comparison comparison = shown.comparison();
        verdict.setText(kit.text(Verdict.headline(answer)));
        remarks.setText(Verdict.remarks(answer).stream()
                .reduce(Message::then)
                .map(kit::text)
                .orElse(""));
        storesHelp.setText(kit.text(comparison.isOfRange() ? "compare.rangeHelp" : "compare.storesHelp"));
        cards.show(shown);
        chart.show(stackedBars(comparison));
        showWithChanges(byKind, Grids.byKind(comparison));
        showWithChanges(traffic, Grids.traffic(comparison));
        // The table has two columns for most models, and the chart stands beside it only where all of them fit.
        costs.foldingBelow(20 + 15.5 * comparison.results().size()).show(List.of(chartCard, tables));
        figures.getChildren().clear();
        boolean compared =
                comparison.baseline().isPresent() && comparison.results().size() > 1;
        changeHelp.setText(compared ? kit.text("compare.changeHelp") : "");
        addFigures(
                compared ? "compare.againstNoTransfers" : "compare.overview",
                Optional.of(AnswerGrids.overview(answer)));
        addFigures("compare.againstCurrent", AnswerGrids.againstCurrent(answer));
        addFigures("compare.sources", AnswerGrids.sources(answer));
    }

    private static void showWithChanges(FoldingTable table, Grid grid) {
        table.show(grid, CompareController.amountsAndChanges(grid));
    }

    private void addFigures(String key, Optional<Grid> grid) {
        grid.ifPresent(found -> figures.getChildren()
                .addAll(kit.label(key, "heading"), new FoldingTable(kit, key, ROWS_IN_SIGHT).show(found)));
    }

    /** Cover days alone are in the table of stores. */
    private void drawParameters(Comparison comparison) {
        List<Node> panes = comparison.results().stream()
                .filter(result -> Grids.parametersInUse(result).stream()
                        .anyMatch(each -> !each.equals(PolicyParameter.COVER_DAYS)))
                .map(result -> parameterPanes
                        .computeIfAbsent(
                                result.model(), model -> new ParametersPane(kit, model, ROWS_IN_SIGHT, this::enter))
                        .show(result))
                .toList();
        if (!parameters.getChildren().equals(panes)) {
            parameters.getChildren().setAll(panes);
        }
    }

    private void drawNotes(List<Message> all) {
        notes.setText(Stream.concat(
                        all.stream().limit(MOST_NOTES).map(note -> kit.text("cli.note", note)),
                        Stream.of(kit.text("compare.moreNotes", all.size() - MOST_NOTES))
                                .filter(any -> all.size() > MOST_NOTES))
                .collect(Collectors.joining("\n")));
    }

    private JFreeChart stackedBars(Comparison comparison) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        StackedBarRenderer renderer = new StackedBarRenderer();
        for (Measure kind : Measure.COST_KINDS) {
            renderer.setSeriesPaint(data.getRowCount(), new Color(kind.rgb()));
            comparison
                    .results()
                    .forEach(result -> data.addValue(
                            kind.of(result.outcome().total()),
                            kit.text(kind.label()),
                            kit.text(result.model().label())));
        }
        return Charts.bars(kit.theme(), data, renderer, NumberFormat.getIntegerInstance());
    }
}
