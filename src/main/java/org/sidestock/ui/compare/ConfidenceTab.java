package org.sidestock.ui.compare;

import java.awt.Paint;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.IntervalBarRenderer;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.category.DefaultIntervalCategoryDataset;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Interval;
import org.sidestock.model.Limits;
import org.sidestock.policy.Model;
import org.sidestock.report.AnswerGrids;
import org.sidestock.report.Grid;
import org.sidestock.report.StudyGrids;
import org.sidestock.report.Trust;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Risk;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Command;
import org.sidestock.ui.kit.CommandButton;
import org.sidestock.ui.kit.FoldingTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.NumberField;
import org.sidestock.ui.kit.SideBySide;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** Fitted against held-out savings, the range of savings over resampled histories, and what they come to. */
final class ConfidenceTab implements CompareTab {
    /** From this width on, the two studies stand side by side, each with its chart under its table. */
    private static final double BOTH_STUDIES_EM = 128;

    private final Session session;
    private final Kit kit;
    private final ConfidenceController controller;
    private final NumberField days;
    private final NumberField draws;
    private final CommandButton test;
    private final SideBySide body;
    private final Label conclusion = Kit.prose("", "conclusion");
    private final Node page;
    private @Nullable Shown drawn;

    ConfidenceTab(Session session, Kit kit, ConfidenceController controller) {
        this.session = session;
        this.kit = kit;
        this.controller = controller;
        Label problem = Kit.prose("", "problem");
        days = new NumberField(
                kit,
                Message.of("confidence.days"),
                Interval.whole(1, Limits.DAYS),
                problem,
                controller::setHeldOutDays);
        draws = new NumberField(kit, Message.of("study.draws"), Risk.DRAWS, problem, controller::setDraws);
        test = new CommandButton(
                session,
                kit,
                "confidence.test",
                Feather.SHIELD,
                Command.study(session, () -> {
                    if (drawn != null && !session.refusals().blocksWork()) {
                        controller.test(drawn);
                    }
                }),
                "accent");
        conclusion.setId("conclusion");
        body = Layouts.grow(new SideBySide(kit).foldingBelow(BOTH_STUDIES_EM));
        page = Layouts.page(
                Layouts.toolbar(kit.labelled("confidence.days", days), kit.labelled("study.draws", draws), test),
                problem,
                conclusion,
                body);
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void draw(Shown shown, boolean unseen) {
        ProductResult result = shown.result();
        days.show((double) controller.heldOutDays(shown));
        draws.show((double) controller.draws(shown));
        test.refresh();
        if (!shown.equals(drawn)) {
            drawn = shown;
            List<Node> studies = Stream.concat(
                            Stream.ofNullable(result.holdOut())
                                    .map(tested -> holdOut(
                                            tested,
                                            AnswerGrids.holdOut(shown.answer()).orElseThrow())),
                            result.risk() != null
                                    ? Stream.of(risk(result.risk(), "report.risk"))
                                    : shown
                                            .earlier()
                                            .map(ProductResult::risk)
                                            .map(earlier -> risk(earlier, "confidence.earlierRisk"))
                                            .stream())
                    .toList();
            body.show(studies.isEmpty() ? List.of(Kit.prose(kit.text(invitation(shown)), "muted")) : studies);
            conclusion.setText(
                    studies.isEmpty()
                            ? ""
                            : Trust.of(shown.answer()).stream()
                                    .reduce(Message::then)
                                    .map(kit::text)
                                    .orElse(""));
        }
    }

    private static Message invitation(Shown shown) {
        Message purpose = Message.of("confidence.empty");
        return shown.results().isRange() ? purpose.then(Message.of("confidence.emptyRange")) : purpose;
    }

    private Node holdOut(HoldOut tested, Grid grid) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        List<Model> models = tested.fitted().models().stream()
                .filter(model -> !model.isBaseline())
                .toList();
        for (Model model : models) {
            addSaving(data, tested.fitted(), model, "grid.fittedSaving");
            addSaving(data, tested.heldOut(), model, "grid.heldOutSaving");
        }
        BarRenderer bars = new BarRenderer() {
            @Override
            public Paint getItemPaint(int row, int column) {
                return row == 0 ? kit.theme().paper() : Charts.colour(models.get(column));
            }

            @Override
            public Paint getItemOutlinePaint(int row, int column) {
                return Charts.colour(models.get(column));
            }
        };
        // Hollow and solid read the same in both looks, as pale and dark do not.
        bars.setDrawBarOutline(true);
        Message dates = Message.of(
                "report.holdOutDates",
                tested.fitted().firstDate(),
                tested.fitted().lastDate(),
                tested.heldOut().firstDate(),
                tested.heldOut().lastDate(),
                tested.heldOut().days());
        return section(
                tested.carriedOn() ? "report.holdOut" : "confidence.oldHoldOut",
                dates.then(Message.of("confidence.barsHelp")),
                grid,
                chart(data, bars, "confidence.savingAxis"));
    }

    private void addSaving(DefaultCategoryDataset data, Comparison part, Model model, String key) {
        part.result(model)
                .flatMap(part::saving)
                .ifPresent(saving -> data.addValue(saving.share(), kit.text(key), kit.text(model.label())));
    }

    private Node risk(Risk risk, String titleKey) {
        List<Risk.ModelRisk> models = risk.models().stream()
                .filter(model -> !model.model().isBaseline())
                .toList();
        Function<ToDoubleFunction<Risk.Spread>, Number[][]> row = end -> new Number[][] {
            models.stream().map(model -> end.applyAsDouble(model.savingShare())).toArray(Number[]::new)
        };
        IntervalBarRenderer bars = new IntervalBarRenderer() {
            @Override
            public Paint getItemPaint(int series, int column) {
                return Charts.colour(models.get(column).model());
            }
        };
        CategoryDataset data = models.isEmpty()
                ? new DefaultCategoryDataset()
                : new DefaultIntervalCategoryDataset(
                        new String[] {kit.text("grid.savingShare")},
                        models.stream()
                                .map(model -> kit.text(model.model().label()))
                                .toArray(String[]::new),
                        row.apply(Risk.Spread::low),
                        row.apply(Risk.Spread::high));
        return section(
                titleKey,
                Message.of("report.riskHelp", risk.draws()),
                StudyGrids.risk(risk),
                chart(data, bars, "confidence.riskAxis"));
    }

    private ChartView chart(CategoryDataset data, BarRenderer bars, String axisKey) {
        JFreeChart chart = Charts.bars(kit.theme(), data, bars, Charts.percentages());
        chart.removeLegend();
        ValueAxis savings = chart.getCategoryPlot().getRangeAxis();
        savings.setLabel(kit.text(axisKey));
        // In their own font, the figures of a labelled axis are drawn in the system's, and off their lines.
        savings.setTickLabelFont(savings.getLabelFont());
        ChartView view = new ChartView(session, kit, "report.savingChart").show(chart);
        view.setMinHeight(kit.em(4 + 1.7 * Math.max(2, data.getColumnCount())));
        // It wants more than any window has, so spare height goes to it and not to a table above it.
        view.setPrefHeight(kit.em(100));
        return view;
    }

    private Node section(String titleKey, Message help, Grid grid, ChartView chart) {
        FoldingTable table = new FoldingTable(kit, titleKey, grid.rows().size()).show(grid);
        GridPane.setValignment(table, VPos.TOP);
        return Layouts.column(
                Layouts.row(kit.label(titleKey, "heading"), Layouts.grow(Kit.prose(kit.text(help), "muted"))),
                Layouts.grow(new SideBySide(kit, 71, 29)
                        .show(List.of(table, Layouts.styled(Layouts.card(Layouts.grow(chart)), "tight")))));
    }
}
