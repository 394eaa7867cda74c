package org.sidestock.ui.compare;

import java.awt.Color;
import java.text.NumberFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jspecify.annotations.Nullable;
import org.sidestock.report.AnswerGrids;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.study.Comparison;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.FoldingTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.SideBySide;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The cost breakdown as a chart and a table, what moved, and the notes on the result. */
final class CostsTab implements CompareTab {
    private static final int ROWS_IN_SIGHT = 13;
    private static final int MAX_NOTES = 15;

    private final Kit kit;
    private final CompareController controller;
    private final Runnable redraw;
    private final ChartView chart;
    private final FoldingTable byKind;
    private final FoldingTable traffic;
    private final SideBySide costs;
    private final Node chartCard;
    private final VBox sources = Layouts.column();
    private final Label notes = Kit.prose("", "muted", "small-print");
    private final Node page;
    private @Nullable Comparison drawn;

    CostsTab(Session session, Kit kit, CompareController controller, Runnable redraw) {
        this.kit = kit;
        this.controller = controller;
        this.redraw = redraw;
        chart = new ChartView(session, kit, "compare.chart");
        chart.setMinHeight(kit.em(14));
        chartCard = Layouts.styled(Layouts.card(Layouts.grow(chart)), "tight");
        byKind = new FoldingTable(kit, "compare.breakdown", ROWS_IN_SIGHT);
        traffic = new FoldingTable(kit, "grid.count", ROWS_IN_SIGHT);
        costs = Layouts.grow(new SideBySide(kit, 36, 64));
        notes.setId("compare-notes");
        page = Layouts.page(costs, traffic, sources, notes);
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void draw(Shown shown, boolean unseen) {
        Comparison period = shown.answer().period(unseen);
        if (!period.equals(drawn)) {
            drawn = period;
            chart.show(stackedBars(period));
            show(byKind, Grids.byKind(period));
            show(traffic, Grids.traffic(period));
            costs.foldingBelow(36 + 9.0 * period.results().size()).show(List.of(chartCard, byKind));
            sources.getChildren().clear();
            AnswerGrids.sources(period)
                    .filter(any -> period.hasSavingSplit())
                    .ifPresent(grid -> sources.getChildren()
                            .addAll(
                                    kit.label("compare.sources", "heading"),
                                    new FoldingTable(kit, "compare.sources", ROWS_IN_SIGHT).show(grid)));
        }
        controller.notes(shown, redraw).ifPresent(this::drawNotes);
    }

    /** Each amount is followed by its change against the baseline, where there is room for that. */
    private static void show(FoldingTable table, Grid grid) {
        table.show(
                grid,
                List.of(grid.without(IntStream.range(0, grid.header().size())
                        .filter(column -> grid.header().get(column).equals(Message.of("grid.change")))
                        .boxed()
                        .toArray(Integer[]::new))));
    }

    private void drawNotes(List<Message> all) {
        notes.setText(Stream.concat(
                        all.stream().limit(MAX_NOTES).map(note -> kit.text("cli.note", note)),
                        Stream.of(kit.text("compare.moreNotes", all.size() - MAX_NOTES))
                                .filter(any -> all.size() > MAX_NOTES))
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
