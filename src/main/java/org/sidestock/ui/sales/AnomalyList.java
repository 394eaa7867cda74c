package org.sidestock.ui.sales;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.sidestock.history.Anomaly;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Workspace;

/** The history check's findings for all products, each with a box to say that it is real. */
final class AnomalyList extends VBox {
    private static final int MAX_SHOWN = 50;

    private final Kit kit;
    private final Workspace workspace;

    AnomalyList(Kit kit, Workspace workspace) {
        super(kit.em(0.5));
        this.kit = kit;
        this.workspace = workspace;
        setId("sales-anomalies");
    }

    void show(List<Anomaly> anomalies) {
        Layouts.showIf(!anomalies.isEmpty(), this);
        boolean allReal = anomalies.stream()
                .map(Anomaly::first)
                .allMatch(workspace.inputs().realDates()::contains);
        getChildren()
                .setAll(Kit.prose(
                        kit.text(allReal ? "history.odd.allReal" : "history.odd.tickIfReal"),
                        allReal ? "muted" : "problem"));
        anomalies.stream().limit(MAX_SHOWN).map(this::box).forEach(getChildren()::add);
        if (anomalies.size() > MAX_SHOWN) {
            getChildren().add(Kit.prose(kit.text("history.odd.more", anomalies.size() - MAX_SHOWN), "muted"));
        }
    }

    private CheckBox box(Anomaly anomaly) {
        CheckBox box = new CheckBox(kit.text(anomaly.description()));
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        box.setSelected(workspace.inputs().realDates().contains(anomaly.first()));
        box.setOnAction(event -> workspace.edit(inputs -> {
            Set<LocalDate> real = new HashSet<>(inputs.realDates());
            if (box.isSelected()) {
                real.add(anomaly.first());
            } else {
                real.remove(anomaly.first());
            }
            return inputs.withRealDates(real);
        }));
        return box;
    }
}
