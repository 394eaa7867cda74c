package org.sidestock.ui;

import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Notice;

/** Shows the session's notice, and scrolls where that is long. */
final class NoticeBar extends HBox {
    private static final double MOST_HEIGHT_EM = 5.6;

    private final Notice notice;
    private final Kit kit;
    private final Label text = Kit.prose("", "beside-scroll-bar");

    NoticeBar(Notice notice, Kit kit) {
        this.notice = notice;
        this.kit = kit;
        ScrollPane scroll = Layouts.grow(new ScrollPane(text));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(USE_PREF_SIZE);
        scroll.setPrefWidth(0);
        scroll.prefHeightProperty()
                .bind(text.heightProperty().map(height -> Math.min(height.doubleValue() + 1, kit.em(MOST_HEIGHT_EM))));
        text.setId("notice-text");
        setFillHeight(false);
        getStyleClass().addAll("row", "banner", "notice");
        getChildren()
                .addAll(
                        new FontIcon(Feather.INFO),
                        scroll,
                        kit.iconButton("window.closeNotice", Feather.X, notice::close));
    }

    void refresh() {
        text.setText(
                notice.lines().stream().reduce(Message::then).map(kit::text).orElse(""));
        Layouts.showIf(!notice.lines().isEmpty(), this);
    }
}
