package org.sidestock.ui.compare;

import java.awt.Color;
import java.text.NumberFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.sidestock.policy.Models;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.report.ResultNotes;
import org.sidestock.report.Verdict;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Saving;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.kit.SideBySide;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The verdict, a card for each model, cost by kind, and the stores. */
public final class CompareView extends ResultScreen {
    private static final int STORES_IN_SIGHT = 13;

    private final CompareController controller;
    private final Label verdict = Kit.prose("", "verdict");
    private final Label remarks = Kit.prose("", "muted");
    private final Label warnings = Kit.prose("", "muted");
    private final StackPane cards = new StackPane();
    private final ChartView chart;
    private final GridTable byKind;
    private final GridTable traffic;
    private final GridTable byStore;
    private final GridTable levers;
    private final VBox plan;
    private final Node page;
    private List<?> drawn = List.of();

    public CompareView(Session session, Kit kit) {
        super(session, kit);
        controller = new CompareController(workspace);
        Label coverProblem = Kit.prose("", "problem");
        Label leverProblem = Kit.prose("", "problem");
        chart = new ChartView(session, kit, "compare.chart");
        byKind = new GridTable(kit, "report.costsTitle").fitting(STORES_IN_SIGHT);
        traffic = new GridTable(kit, "grid.count").fitting(STORES_IN_SIGHT);
        byStore = new GridTable(kit, "report.byStore")
                .fitting(STORES_IN_SIGHT)
                .editing(controller::isCoverDays, controller::enterCoverDays, coverProblem);
        levers = new GridTable(kit, "report.planTitle")
                .fitting(STORES_IN_SIGHT)
                .editing((row, column) -> column > 0, controller::enterPlanLevers, leverProblem);
        Choice<List<Measure>> measure = new Choice<>(
                chosen -> chosen.size() > 1
                        ? kit.text("compare.everything")
                        : kit.text(chosen.get(0).label()),
                chosen -> {
                    controller.choose(chosen);
                    refresh();
                });
        String leverHelp = Models.RECOMMENDED.parameters().stream()
                .map(lever -> kit.text("explain.ofStore", lever.label(), lever.explanation()))
                .collect(Collectors.joining("\n"));
        plan = Kit.column(
                kit.label("report.planTitle", "heading"),
                levers,
                leverProblem,
                Kit.prose(leverHelp, "muted", "small-print"));
        verdict.setId("verdict");
        coverProblem.setId("cover-problem");
        page = Kit.page(
                verdict,
                cards,
                remarks,
                new SideBySide(kit, 32, 68).show(List.of(Kit.card(Kit.grow(chart)), Kit.column(byKind, traffic))),
                Kit.row(
                        kit.label("report.byStore", "heading"),
                        Kit.grow(kit.hint("compare.storesHelp")),
                        kit.labelled("compare.show", measure.offer(CompareController.views(), controller.measures()))),
                byStore,
                coverProblem,
                plan,
                warnings);
    }

    @Override
    protected void draw(Shown shown) {
        Comparison comparison = shown.comparison();
        byStore.show(controller.byStore(comparison));
        if (!shown.key().equals(drawn)) {
            drawn = shown.key();
            verdict.setText(kit.text(Verdict.of(comparison, shown.currency())));
            remarks.setText(ResultNotes.remarks(comparison, shown.currency()).stream()
                    .reduce(Message::then)
                    .map(kit::text)
                    .orElse(""));
            warnings.setText(Stream.concat(ResultNotes.of(comparison).stream(), shown.inputs().importNotes().stream())
                    .map(warning -> kit.text("cli.note", warning))
                    .collect(Collectors.joining("\n")));
            cards.getChildren()
                    .setAll(Kit.columns(comparison.results().stream()
                            .map(result -> card(shown, result))
                            .toList()));
            chart.show(stackedBars(comparison));
            byKind.show(Grids.byKind(comparison));
            traffic.show(Grids.traffic(comparison));
            comparison.result(Models.RECOMMENDED).map(Grids::levers).ifPresent(levers::show);
            Kit.showIf(comparison.models().contains(Models.RECOMMENDED), plan);
        }
        show(page);
    }

    private Node card(Shown shown, ModelResult result) {
        Comparison comparison = shown.comparison();
        Optional<Saving> saving =
                comparison.saving(result).filter(any -> !result.model().isBaseline());
        Label total = Kit.styled(new Label(Figures.money(result.totalCost(), shown.currency())), "figure");
        total.setId("total-" + result.model().id());
        String savingText = saving.map(found -> kit.text(
                        found.amount() >= 0 ? "compare.saves" : "compare.costsMore",
                        Figures.money(Math.abs(found.amount()), shown.currency()),
                        Figures.percent(Math.abs(found.share()))))
                .orElse(result.model().isBaseline() ? kit.text("compare.baseline") : " ");
        String service = kit.text(
                result.missedTargets().isEmpty() ? "compare.fillRate" : "compare.fillRateMissed",
                Figures.percent(result.outcome().total().fillRate()));
        VBox card = Kit.styled(
                Kit.card(
                        kit.modelLabel(result.model()),
                        total,
                        Kit.prose(savingText, saving.filter(Saving::isPositive).isPresent() ? "gain" : "muted"),
                        Kit.prose(
                                service + " · " + kit.text(result.origin().label()),
                                result.missedTargets().isEmpty() ? "muted" : "problem")),
                "tight");
        if (comparison.results().size() > 1
                && result.model() == comparison.best().model()) {
            card.getStyleClass().add("best");
        }
        return card;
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
