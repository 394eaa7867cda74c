package org.sidestock.ui.kit;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sidestock.report.Answer;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Saving;
import org.sidestock.text.Figures;
import org.sidestock.ui.state.Shown;

/** A card for each model, side by side: its total, its saving against the baseline, and its service. The advised one is marked. */
public final class ModelCards {
    /** The size of a total, in heights of the text, as the style sheet has it. */
    public static final double FIGURE_EM = 1.6;

    private final Kit kit;
    private final SideBySide row;

    public ModelCards(Kit kit) {
        this.kit = kit;
        this.row = new SideBySide(kit);
    }

    public Node node() {
        return row;
    }

    public void show(Shown shown) {
        List<ModelResult> results = shown.comparison().results();
        double widest = results.stream()
                .mapToDouble(result -> Math.max(
                        kit.widthOf(kit.text(result.model().label())) + kit.em(1.4),
                        FIGURE_EM * kit.widthOf(total(shown, result))))
                .max()
                .orElseThrow();
        row.foldingBelow(results.size() * (widest / kit.em(1) + 2.4))
                .show(results.stream().map(result -> card(shown, result)).toList());
    }

    private static String total(Shown shown, ModelResult result) {
        return Figures.money(result.totalCost(), shown.currency());
    }

    private Node card(Shown shown, ModelResult result) {
        Comparison comparison = shown.comparison();
        Label total = Layouts.styled(new Label(total(shown, result)), "figure");
        total.setId("total-" + result.model().id());
        StoreOutcome sum = result.outcome().total();
        boolean missed = !result.missedTargets().isEmpty();
        VBox card = Layouts.styled(
                Layouts.card(
                        kit.modelLabel(result.model()),
                        total,
                        saving(shown, result),
                        Kit.prose(
                                kit.text(
                                        missed ? "compare.fillRateMissed" : "compare.fillRate",
                                        Figures.percent(sum.fillRate())),
                                missed ? "problem" : "muted")),
                "tight");
        card.setId("card-" + result.model().id());
        Label origin = Kit.prose(
                comparison.isOfRange()
                        ? kit.text("compare.trucks", Math.round(sum.deliveries()), Math.round(sum.trips()))
                        : kit.text(result.origin().label()),
                "muted");
        card.getChildren().add(origin);
        if (comparison.results().size() > 1
                && result.model().equals(shown.answer().advised())) {
            card.getStyleClass().add("best");
            Label badge = kit.label("compare.advised", "advised");
            badge.setManaged(false);
            card.getChildren().add(badge);
            card.layoutBoundsProperty().addListener(bounds -> pin(badge, card));
        }
        return card;
    }

    /** Astride the card's upper edge, where it takes no room from the figures. */
    private void pin(Label badge, VBox card) {
        badge.autosize();
        badge.relocate(card.getWidth() - badge.getWidth() - kit.em(0.7), -badge.getHeight() / 2);
    }

    /** Against the current rules where they are given, and otherwise against no transfers. */
    private Label saving(Shown shown, ModelResult result) {
        Comparison comparison = shown.comparison();
        Optional<Saving> saving = Answer.saving(comparison, result.model());
        if (saving.isEmpty() || Answer.reference(comparison).equals(Optional.of(result.model()))) {
            return Kit.prose(saving.isEmpty() ? "" : kit.text("compare.baseline"), "muted");
        }
        Label label = Kit.prose(
                kit.text(
                        saving.get().amount() >= 0 ? "compare.saves" : "compare.costsMore",
                        Figures.money(Math.abs(saving.get().amount()), shown.currency()),
                        Figures.percent(Math.abs(saving.get().share()))),
                saving.get().isPositive() ? "gain" : "muted");
        label.setId("saving-" + result.model().id());
        return label;
    }
}
