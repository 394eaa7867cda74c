package org.sidestock.ui.kit;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The parts of a page, one under the other. It fills the screen, and scrolls where their least heights do not fit. */
final class ScrollingPage extends ScrollPane {
    ScrollingPage(Node... parts) {
        VBox content = new VBox(parts);
        content.getStyleClass().add("page");
        getStyleClass().add("page-scroll");
        setContent(content);
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        // Left to itself, a scroll pane decides on its bar by the least height at no given width, where no text wraps.
        vbarPolicyProperty()
                .bind(Bindings.createObjectBinding(
                        () -> content.getHeight() > getHeight() + 1
                                ? ScrollBarPolicy.ALWAYS
                                : ScrollBarPolicy.AS_NEEDED,
                        content.heightProperty(),
                        heightProperty()));
    }
}
