package org.sidestock.ui.today;

import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.DialogWindow;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** A few fields and a button. What the button refuses is said under them, and the dialog stays open. */
final class FormDialog extends Dialog<ButtonType> {
    private static final double WIDTH_EM = 38;

    /** Its button has the id "form-accept". */
    FormDialog(Kit kit, Message title, String acceptKey, Runnable accept, Node... parts) {
        ButtonType yes = new ButtonType(kit.text(acceptKey), ButtonBar.ButtonData.OK_DONE);
        Label problem = Kit.prose("", "problem");
        VBox content = Layouts.column(Kit.prose(kit.text(title), "verdict"));
        content.getChildren().addAll(parts);
        // Room for a refusal, so that the dialog need not grow.
        StackPane below = new StackPane(problem);
        below.setMinHeight(kit.heightOfLines(2));
        content.getChildren().add(below);
        content.setPrefWidth(kit.em(WIDTH_EM));
        problem.setId("form-problem");
        setTitle("Sidestock");
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(yes, kit.cancelButton());
        Node button = getDialogPane().lookupButton(yes);
        button.setId("form-accept");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            try {
                accept.run();
            } catch (BadInputException e) {
                problem.setText(kit.text(e.reason()));
                event.consume();
            }
        });
    }

    /** A field after its label, in line with the others. */
    static Node field(Kit kit, String key, Region control) {
        HBox row = kit.labelled(key, control);
        ((Region) row.getChildren().get(0)).setPrefWidth(kit.em(7));
        control.setPrefWidth(kit.em(20));
        return row;
    }

    FormDialog focusing(Node first) {
        setOnShown(event -> Platform.runLater(first::requestFocus));
        return this;
    }

    /** Enter then cancels. */
    FormDialog cautious() {
        return focusing(getDialogPane()
                        .lookupButton(getDialogPane().getButtonTypes().get(1)))
                .withoutDefault();
    }

    private FormDialog withoutDefault() {
        ((Button) getDialogPane().lookupButton(getDialogPane().getButtonTypes().get(0))).setDefaultButton(false);
        return this;
    }

    void showOver(Kit kit, Node owner) {
        DialogWindow.show(kit, owner.getScene().getWindow(), this);
    }
}
