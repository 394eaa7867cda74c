package org.sidestock.ui.kit;

import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The parts of a page, one under the other, inside its scroll pane. */
final class PageContent extends VBox {
    PageContent(Node... parts) {
        super(parts);
        getStyleClass().add("page");
    }

    /** A scroll pane decides on its bar by the least height at no given width, where no text wraps. */
    @Override
    protected double computeMinHeight(double width) {
        return super.computeMinHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
    }
}
