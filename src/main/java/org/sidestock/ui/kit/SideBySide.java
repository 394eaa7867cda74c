package org.sidestock.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Parts that stand in one row where there is room, and fold into two where the window is narrow or the text large. */
public final class SideBySide extends VBox {

    private final Kit kit;
    private final double[] weights;
    private List<? extends Node> parts = List.of();

    private double leastWidthEm = 76;
    private List<?> arranged = List.of();

    /** @param weights the parts' shares of one row; equal if none are given */
    public SideBySide(Kit kit, double... weights) {
        this.kit = kit;
        this.weights = weights.clone();
        getStyleClass().add("column");
        widthProperty().addListener(width -> arrange());
    }

    public SideBySide show(List<? extends Node> shown) {
        parts = shown;
        arrange();
        return this;
    }

    /** The least width of one row, in heights of the text. */
    public SideBySide foldingBelow(double em) {
        leastWidthEm = em;
        return this;
    }

    private void arrange() {
        boolean folded = getWidth() > 0 && getWidth() < kit.em(leastWidthEm);
        if (arranged.equals(List.of(parts, folded))) {
            return;
        }
        arranged = List.of(parts, folded);
        int inARow = folded ? (parts.size() + 1) / 2 : parts.size();
        getChildren().clear();
        for (int first = 0; first < parts.size(); first += inARow) {
            List<Node> row = new ArrayList<>(parts.subList(first, Math.min(parts.size(), first + inARow)));
            // The parts of a short last row stay as wide as those above.
            while (row.size() < inARow) {
                row.add(new Region());
            }
            getChildren().add(Layouts.grow(folded ? Layouts.columns(row) : Layouts.columns(row, weights)));
        }
    }
}
