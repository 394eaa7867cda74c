package org.sidestock.ui.optimize;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.project.Project;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.kit.SideBySide;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The curves, and under them a card for each model. While a run goes on it looks at its latest steps several times a second. */
public final class OptimizeView extends Screen {
    private static final int COVER_DAYS_LISTED = 12;
    private static final double MIN_CARD_EM = 11.5;

    private final OptimizeController controller;
    private final Label headline = Layouts.grow(Kit.prose("", "verdict"));
    private final Label legend = Kit.prose("", "muted", "small-print");
    private final Button compare;
    private final ChartView chart;
    private final Choice<Optional<Model>> alone;
    private final SideBySide cardRow;
    private Optional<Shown> shown = Optional.empty();
    private final Map<Model, Card> cards = new TreeMap<>(Model.ORDER);
    private final Timeline ticks = new Timeline(new KeyFrame(Duration.millis(160), tick -> drawCurves()));
    private final Node page;
    private List<?> drawn = List.of();

    private record Card(Label costName, Label cost, Label state, Label step, Label coverDays, Node node) {}

    public OptimizeView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(OptimizeController.class, () -> new OptimizeController(session));
        alone = new Choice<>(
                model -> kit.text(model.map(Model::label).orElse(Message.of("optimize.allModels"))), model -> {
                    controller.showAlone(model);
                    drawCurves();
                });
        chart = new ChartView(session, kit, "optimize.chart");
        chart.setMinHeight(kit.em(15));
        cardRow = new SideBySide(kit);
        compare = kit.button("optimize.compare", Feather.ARROW_RIGHT, () -> workspace.show(Place.COMPARE), "accent");
        Slider pace = new Slider(0, 1, session.runner().slowness());
        pace.setBlockIncrement(0.1);
        pace.setTooltip(Kit.tip(kit.text("optimize.paceHelp")));
        pace.valueProperty()
                .addListener((property, before, value) -> session.runner().setSlowness(value.doubleValue()));
        Label paceName = kit.label("optimize.pace");
        paceName.setLabelFor(pace);
        headline.setId("optimize-headline");
        ticks.setCycleCount(Animation.INDEFINITE);
        page = Layouts.page(
                Layouts.row(headline, compare),
                Layouts.grow(Layouts.card(
                        Layouts.row(
                                kit.labelled("optimize.show", alone),
                                Layouts.spacer(),
                                paceName,
                                kit.label("optimize.fast", "muted"),
                                kit.named("optimize.pace", pace),
                                kit.label("optimize.slow", "muted")),
                        Layouts.grow(chart),
                        legend)),
                cardRow);
    }

    @Override
    protected void draw(Project project) {
        Shown.Source source = Shown.Source.of(session);
        boolean hasResults = !controller.isRunning() && source.has(workspace.product());
        Optional<Shown> found = hasResults ? source.get(workspace.product(), this::refreshIfInView) : Optional.empty();
        if (hasResults && found.isEmpty()) {
            // The last live curves stay while the results are added up.
            ticks.stop();
            showWithout(source.computed(workspace.product()), () -> {});
            return;
        }
        shown = found;
        List<Model> models = controller.models(shown);
        if (!List.copyOf(cards.keySet()).equals(models)) {
            cards.clear();
            models.forEach(model -> cards.put(model, card(model)));
            drawn = List.of();
            cardRow.foldingBelow(MIN_CARD_EM * cards.size())
                    .show(cards.values().stream().map(Card::node).toList());
        }
        alone.offer(
                Stream.concat(
                                Stream.of(Optional.<Model>empty()),
                                models.stream().map(Optional::of))
                        .toList(),
                controller.alone(models));
        headline.setText(kit.text(controller.headline(shown)));
        // Hidden, it keeps its room, so that the chart does not move when the run ends.
        compare.setVisible(shown.isPresent());
        drawCurves();
        if (controller.isRunning()) {
            ticks.play();
        } else {
            ticks.stop();
        }
        show(page);
    }

    @Override
    public void leave() {
        ticks.stop();
    }

    private Card card(Model model) {
        Label costName = Layouts.styled(new Label(), "muted");
        Label cost = new Label();
        Label state = Kit.prose("", "muted", "small-print");
        Label step = Kit.prose("", "muted", "small-print");
        Label coverDays = Kit.prose("");
        cost.setId("best-" + model.id());
        Label name = kit.modelLabel(model);
        name.setWrapText(true);
        name.setMinHeight(Label.USE_PREF_SIZE);
        FlowPane costLine = Layouts.styled(Layouts.toolbar(costName, cost), "chips");
        return new Card(
                costName,
                cost,
                state,
                step,
                coverDays,
                Layouts.styled(Layouts.card(name, costLine, coverDays, state, step), "tight"));
    }

    private void drawCurves() {
        Map<Model, OptimizeController.Curve> curves = controller.curves(shown);
        Optional<Model> chosen = controller.alone(cards.keySet());
        if (drawn.equals(List.of(curves, chosen))) {
            return;
        }
        drawn = List.of(curves, chosen);
        Map<Model, OptimizeController.Curve> lines = new LinkedHashMap<>(curves);
        chosen.ifPresent(model -> lines.keySet().retainAll(List.of(model)));
        chart.show(ConvergenceChart.of(kit, lines));
        legend.setText(kit.text(OptimizeController.legend(lines.values())));
        cards.forEach((model, card) -> fill(card, model, Optional.ofNullable(curves.get(model))));
    }

    private void fill(Card card, Model model, Optional<OptimizeController.Curve> curve) {
        Optional<OptimizeController.Curve> searched = curve.filter(each -> !each.isLevel());
        String currency = shown.map(Shown::currency).orElse(workspace.inputs().currency());
        card.costName()
                .setText(kit.text(
                        controller.showsEstimates()
                                ? "optimize.estimatedCost"
                                : searched.isPresent() ? "optimize.bestCost" : "optimize.cost"));
        card.cost()
                .setText(curve.filter(OptimizeController.Curve::hasCost)
                        .map(each -> Figures.wholeMoney(each.cost(), currency))
                        .orElse("–"));
        card.state()
                .setText(curve.map(each -> kit.text(each.state()))
                        .orElse(kit.text(model.isGiven() ? "optimize.notSearched" : "optimize.notRun")));
        card.step().setText(searched.map(each -> kit.text(each.progress())).orElse(""));
        card.coverDays().setText(curve.map(this::coverDays).orElse(""));
    }

    private String coverDays(OptimizeController.Curve curve) {
        Policy policy = curve.policy();
        if (!policy.has(PolicyParameter.COVER_DAYS)
                || !policy.model().parameters().contains(PolicyParameter.COVER_DAYS)) {
            return "";
        }
        List<Integer> days = policy.values(PolicyParameter.COVER_DAYS);
        return days.size() <= COVER_DAYS_LISTED
                ? kit.text("explain.ofStore", PolicyParameter.COVER_DAYS.label(), Message.allOf(days))
                : kit.text("optimize.coverRange", Collections.min(days), Collections.max(days), days.size());
    }
}
