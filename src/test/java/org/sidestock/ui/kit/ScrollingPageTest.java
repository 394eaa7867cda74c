package org.sidestock.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import org.junit.jupiter.api.Test;
import org.sidestock.tools.WindowDriver;
import org.testfx.api.FxToolkit;

class ScrollingPageTest {
    @Test
    void aPageThatOverflowsOnlyBecauseItsTextWrapsHasAScrollBar() throws TimeoutException {
        FxToolkit.registerPrimaryStage();

        assertThat(WindowDriver.get(() -> hasScrollBar("word"))).isFalse();
        assertThat(WindowDriver.get(() -> hasScrollBar("word ".repeat(200)))).isTrue();
    }

    private static boolean hasScrollBar(String text) {
        ScrollPane page = Layouts.page(Kit.prose(text));
        Scene scene = new Scene(page, 200, 100);
        scene.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheetBSS());
        scene.snapshot(null);
        scene.snapshot(null);
        return page.lookupAll(".scroll-bar").stream().anyMatch(Node::isVisible);
    }
}
