package org.sidestock.ui.sales;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.sidestock.io.sales.Preview;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** A box for each column of the sales that has no other role, ticked if it is read as an event column. */
final class EventColumnBoxes extends VBox {
    private final SalesReviewController controller;
    private final FlowPane row = Layouts.toolbar();
    private final Map<String, CheckBox> boxes = new LinkedHashMap<>();

    EventColumnBoxes(Kit kit, SalesReviewController controller) {
        super(3);
        this.controller = controller;
        setId("import-events");
        getChildren().addAll(Kit.prose(kit.text("import.chooseEvents")), row);
    }

    void draw() {
        Preview preview = controller.preview();
        List<String> offered = preview.headers().stream()
                .filter(header -> preview.eventColumns().contains(header)
                        || preview.unusedColumns().contains(header)
                        || (boxes.containsKey(header) && !preview.columns().containsValue(header)))
                .toList();
        if (!offered.equals(List.copyOf(boxes.keySet()))) {
            boxes.clear();
            offered.forEach(header -> boxes.put(header, box(header)));
            row.getChildren().setAll(boxes.values());
        }
        boxes.forEach((header, box) -> box.setSelected(preview.eventColumns().contains(header)
                || controller.choices().events().contains(header)));
        Layouts.showIf(!boxes.isEmpty(), this);
    }

    private CheckBox box(String header) {
        CheckBox box = new CheckBox(header);
        box.setId("import-event-" + boxes.size());
        box.setMnemonicParsing(false);
        box.setOnAction(event -> controller.chooseEventColumn(header, box.isSelected()));
        return box;
    }
}
