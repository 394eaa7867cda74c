package org.sidestock.ui.costs;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** A setting's name and controls, over its meaning and any reason why what was typed is refused. */
final class SettingLine extends VBox {
    /** @param field the one of the controls that the name labels */
    SettingLine(Kit kit, Message name, Message meaning, Label problem, Node field, Node... controls) {
        Label label = Layouts.grow(Kit.prose(kit.text(name)));
        label.setLabelFor(field);
        HBox row = Layouts.row(label);
        row.getChildren().addAll(controls);
        getChildren().addAll(row, Kit.prose(kit.text(meaning), "muted", "small-print"), problem);
    }
}
