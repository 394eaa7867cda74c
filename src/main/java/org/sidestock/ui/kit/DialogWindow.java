package org.sidestock.ui.kit;

import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Opens a dialog in the kit's look, and at a size that shows all of it. */
public final class DialogWindow {
    private DialogWindow() {}

    /** It does not block the JavaFX thread. */
    public static void show(Kit kit, Window owner, Dialog<?> dialog) {
        DialogPane pane = dialog.getDialogPane();
        kit.applyStyles(pane);
        if (pane.getContent() instanceof Region content) {
            // On a projector a dialog must not reach past the window, or its buttons would be off the screen.
            content.setPrefSize(
                    Math.min(content.getPrefWidth(), owner.getWidth() - kit.em(2)),
                    Math.min(content.getPrefHeight(), owner.getHeight() - kit.em(8)));
        }
        dialog.initOwner(owner);
        if (InputBlock.isNeededFor(owner)) {
            dialog.initModality(Modality.NONE);
            InputBlock block = new InputBlock(owner);
            dialog.showingProperty().addListener((property, before, showing) -> {
                if (!showing) {
                    block.lift();
                }
            });
        }
        showAtFullSize(dialog);
    }

    /**
     * Under GTK a new window passes through smaller sizes, and can stay at one of them. The window manager prevents
     * that only for a resizable window that names its least size.
     */
    private static void showAtFullSize(Dialog<?> dialog) {
        DialogPane pane = dialog.getDialogPane();
        dialog.setResizable(true);
        pane.setMinHeight(Region.USE_PREF_SIZE);
        dialog.show();
        // A message that appears later must take its room from the content, and not push the buttons out.
        pane.setMinHeight(pane.getHeight());
        if (pane.getScene().getWindow() instanceof Stage stage) {
            stage.setMinWidth(stage.getWidth());
            stage.setMinHeight(stage.getHeight());
        }
    }
}
