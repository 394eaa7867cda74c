package org.sidestock.ui;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Notice;

/** Shows the session's notice, a line for each thing that it says. Of a long one it shows the first, and the rest on request. */
final class NoticeBar extends HBox {
    private static final int FIRST_LINES = 3;
    private static final double MAX_HEIGHT_EM = 14;

    private final Notice notice;
    private final Kit kit;
    private final Label text = Kit.prose("", "beside-scroll-bar");

    private final Hyperlink more = new Hyperlink();
    private List<Message> expanded = List.of();

    NoticeBar(Notice notice, Kit kit) {
        this.notice = notice;
        this.kit = kit;
        ScrollPane scroll = Layouts.grow(new ScrollPane(text));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(USE_PREF_SIZE);
        scroll.setPrefWidth(0);
        scroll.prefHeightProperty()
                .bind(text.heightProperty().map(height -> Math.min(height.doubleValue() + 1, kit.em(MAX_HEIGHT_EM))));
        text.setId("notice-text");
        more.setId("notice-more");
        more.setMinWidth(USE_PREF_SIZE);
        more.setOnAction(event -> {
            expanded = expanded.equals(notice.lines()) ? List.of() : notice.lines();
            refresh();
        });
        setFillHeight(false);
        getStyleClass().addAll("row", "banner", "notice");
        getChildren()
                .addAll(
                        new FontIcon(Feather.INFO),
                        scroll,
                        more,
                        kit.iconButton("window.closeNotice", Feather.X, notice::close));
    }

    void refresh() {
        List<Message> lines = notice.lines();
        boolean whole = lines.equals(expanded);
        text.setText(lines.stream()
                .limit(whole ? lines.size() : FIRST_LINES)
                .map(kit::text)
                .collect(Collectors.joining("\n")));
        more.setText(whole ? kit.text("window.noticeLess") : kit.text("window.noticeMore", lines.size() - FIRST_LINES));
        Layouts.showIf(lines.size() > FIRST_LINES, more);
        Layouts.showIf(!notice.lines().isEmpty(), this);
    }
}
