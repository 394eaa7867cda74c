package org.sidestock.ui;

import java.util.List;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.GridPane;
import org.sidestock.text.Version;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** The manual's essentials, offline and in both languages. */
final class HelpDialog extends Dialog<ButtonType> {
    private record Topic(String titleKey, String textKey) {}

    private static final List<Topic> TOPICS = List.of(
            new Topic("help.start", "help.startText"),
            new Topic("window.today", "help.todayText"),
            new Topic("help.weekly", "help.weeklyText"),
            new Topic("window.calendar", "help.calendarText"),
            new Topic("window.outlook", "help.outlookText"),
            new Topic("help.data", "help.dataText"),
            new Topic("help.model", "help.modelText"),
            new Topic("help.results", "help.resultsText"),
            new Topic("help.limits", "help.limitsText"),
            new Topic("help.keys", "help.keysText"),
            new Topic("help.about", "help.aboutText"));

    HelpDialog(Kit kit) {
        Label title = Kit.prose("", "verdict");
        Label text = Kit.prose("", "help-text");
        text.setId("help-text");
        ListView<String> list = kit.named("window.manual", new ListView<>());
        list.getItems()
                .setAll(TOPICS.stream().map(topic -> kit.text(topic.titleKey())).toList());
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            Topic topic = TOPICS.get(Math.max(0, index.intValue()));
            title.setText(kit.text(topic.titleKey()));
            text.setText(kit.text(topic.textKey(), Version.number()));
        });
        list.getSelectionModel().selectFirst();
        GridPane content = Layouts.columns(List.of(list, Layouts.page(title, text)), 1, 3);
        content.setPrefSize(Math.min(1100, kit.em(66)), Math.min(540, kit.em(38)));
        setTitle(kit.text("window.manual"));
        getDialogPane().setContent(content);
        getDialogPane()
                .getButtonTypes()
                .add(new ButtonType(kit.text("window.close"), ButtonBar.ButtonData.CANCEL_CLOSE));
    }
}
