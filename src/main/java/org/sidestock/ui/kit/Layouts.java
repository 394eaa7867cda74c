package org.sidestock.ui.kit;

import java.util.Arrays;
import java.util.List;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Rows, columns, cards and pages, whose spacing is in the style sheet. */
public final class Layouts {
    private Layouts() {}

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** Controls that go on to a second line where the window is narrow or the text large. */
    public static FlowPane toolbar(Node... children) {
        FlowPane bar = styled(new FlowPane(children), "controls");
        bar.setMinHeight(Region.USE_PREF_SIZE);
        return bar;
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "column");
    }

    public static VBox card(Node... children) {
        return styled(new VBox(children), "panel");
    }

    public static Region spacer() {
        return grow(new Region());
    }

    public static <T extends Node> T grow(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Side by side, with widths in these proportions, and as tall as each other. */
    public static GridPane columns(List<? extends Node> children, double... weights) {
        GridPane grid = styled(new GridPane(), "columns");
        double sum =
                weights.length == 0 ? children.size() : Arrays.stream(weights).sum();
        for (int i = 0; i < children.size(); i++) {
            ColumnConstraints column = new ColumnConstraints(0, 0, Double.MAX_VALUE);
            column.setPercentWidth(100 * (weights.length == 0 ? 1 : weights[i]) / sum);
            grid.getColumnConstraints().add(column);
            grid.add(children.get(i), i, 0);
            GridPane.setVgrow(children.get(i), Priority.ALWAYS);
        }
        return grid;
    }

    /** Fills the screen, and scrolls where its parts' least heights do not fit. */
    public static ScrollPane page(Node... children) {
        return new ScrollingPage(children);
    }

    public static void showIf(boolean shown, Node... nodes) {
        for (Node node : nodes) {
            node.setVisible(shown);
            node.setManaged(shown);
        }
    }

    public static void styleIf(boolean wanted, Styleable part, String style) {
        part.getStyleClass().remove(style);
        if (wanted) {
            part.getStyleClass().add(style);
        }
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }
}
