package org.sidestock.ui.today;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.report.SendingWords;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.Alert;
import org.sidestock.study.today.DoubtfulLine;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Session;

/** What needs attention: a button for each kind with its count, and under them the sentences of the kind that is open. */
final class AttentionPane {
    private static final String OPEN = "today.attention";
    private static final String NOTES = "notes";
    private static final int LINES_IN_SIGHT = 3;

    private final Session session;
    private final Kit kit;
    private final FlowPane kinds = Layouts.styled(Layouts.toolbar(), "chips");
    private final ListView<Message> sentences;
    private final VBox node;
    private final Consumer<ListLine> goTo;
    private @Nullable Topic onShow;

    /**
     * @param sentence makes one of them, when it comes into sight
     * @param actions what can be done about each; a double click or Enter does the first
     */
    private record Topic(
            String id, Message label, int count, IntFunction<Message> sentence, List<AttentionAction> actions) {}

    AttentionPane(Session session, Kit kit, Consumer<ListLine> goTo) {
        this.goTo = goTo;
        this.session = session;
        this.kit = kit;
        sentences = Layouts.styled(kit.named("today.attention", new ListView<>()), "story");
        sentences.setCellFactory(list -> new Sentence());
        sentences.setMinHeight(Region.USE_PREF_SIZE);
        sentences.widthProperty().addListener(width -> Platform.runLater(this::fitHeight));
        sentences.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                follow(sentences.getFocusModel().getFocusedIndex());
            }
        });
        node = Layouts.column(kinds, sentences);
    }

    Node node() {
        return node;
    }

    void show(Today today, List<DoubtfulLine> doubts, List<Message> notes, TodayFilter filter) {
        Predicate<String> products = filter.products(today);
        String dc = today.inputs().network().dcName();
        List<Topic> topics = new ArrayList<>();
        Predicate<ListLine> lines = filter.lines(today);
        List<DoubtfulLine> first =
                doubts.stream().filter(doubt -> lines.test(doubt.line())).toList();
        if (!first.isEmpty()) {
            topics.add(new Topic(
                    "first",
                    Message.of("sending.checkFirst"),
                    first.size(),
                    at -> SendingWords.doubt(today, first.get(at)),
                    List.of(new AttentionAction(
                            "today.goToLine",
                            Feather.CORNER_RIGHT_DOWN,
                            true,
                            at -> goTo.accept(first.get(at).line())))));
        }
        today.alerts().stream()
                .filter(alert -> (filter.hasSite(alert.site())
                                || alert.site().equals(dc)
                                || alert.site().isEmpty())
                        && (alert.product().isEmpty() || products.test(alert.product())))
                .collect(Collectors.groupingBy(Alert::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, alerts) -> topics.add(new Topic(
                        kind.name().toLowerCase(Locale.ROOT),
                        TodayWords.label(kind),
                        alerts.size(),
                        at -> TodayWords.alert(today, alerts.get(at)),
                        AttentionAction.ofAlerts(session, kind, alerts))));

        Label heading = kit.label(
                topics.isEmpty() ? "today.noAttention" : "today.attention", topics.isEmpty() ? "muted" : "heading");
        if (!notes.isEmpty()) {
            topics.add(new Topic(NOTES, Message.of("today.notes"), notes.size(), notes::get, List.of()));
        }
        kinds.getChildren().setAll(heading);
        topics.forEach(topic -> kinds.getChildren().add(chip(topic, topics)));
        open(session.memory().recall(OPEN, String.class).orElse(""), topics);
    }

    private ToggleButton chip(Topic topic, List<Topic> topics) {
        ToggleButton chip =
                Layouts.styled(new ToggleButton(kit.text("today.counted", topic.label(), topic.count())), "chip");
        chip.setId("attention-" + topic.id());
        chip.setUserData(topic.id());
        chip.setOnAction(event -> {
            String chosen = chip.isSelected() ? topic.id() : "";
            session.memory().remember(OPEN, chosen);
            open(chosen, topics);
        });
        return chip;
    }

    private void open(String id, List<Topic> topics) {
        kinds.getChildren().stream()
                .filter(ToggleButton.class::isInstance)
                .forEach(chip -> ((ToggleButton) chip).setSelected(id.equals(chip.getUserData())));
        Optional<Topic> open =
                topics.stream().filter(topic -> topic.id().equals(id)).findFirst();
        Layouts.showIf(open.isPresent(), sentences);
        open.ifPresent(topic -> {
            onShow = topic;
            sentences.setItems(FXCollections.observableList(new AbstractList<>() {
                @Override
                public Message get(int at) {
                    return topic.sentence().apply(at);
                }

                @Override
                public int size() {
                    return topic.count();
                }
            }));
            fitHeight();
        });
    }

    private List<AttentionAction> actionsOnShow() {
        return onShow == null ? List.of() : onShow.actions();
    }

    private void follow(int at) {
        if (at >= 0 && at < sentences.getItems().size()) {
            actionsOnShow().stream()
                    .findFirst()
                    .ifPresent(action -> action.onSentence().accept(at));
        }
    }

    /** As tall as its first few sentences, or its first few lines where they wrap. */
    private void fitHeight() {
        double room = Math.max(kit.em(40), sentences.getWidth())
                - kit.em(2)
                - actionsOnShow().stream()
                        .mapToDouble(
                                action -> kit.em(2) + (action.withWords() ? kit.widthOf(kit.text(action.key())) : 0))
                        .sum();
        double line = kit.heightOfLines(1);
        double height = 0;
        for (int at = 0, lines = 0; at < sentences.getItems().size() && lines < LINES_IN_SIGHT; at++) {
            double own = kit.heightOf(kit.text(sentences.getItems().get(at)), room);
            lines += (int) Math.round(own / line);
            height += Math.ceil(own) + kit.em(0.5);
        }
        sentences.setPrefHeight(height + kit.em(0.4));
    }

    private final class Sentence extends ListCell<Message> {
        private final HBox buttons = Layouts.row();
        private List<AttentionAction> actions = List.of();

        Sentence() {
            setOnMouseClicked(click -> {
                if (click.getClickCount() == 2) {
                    follow(getIndex());
                }
            });
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected boolean isItemChanged(@Nullable Message before, @Nullable Message now) {
            return true;
        }

        @Override
        protected void updateItem(@Nullable Message sentence, boolean empty) {
            super.updateItem(sentence, empty);
            setText(sentence == null ? null : kit.text(sentence));
            if (!actions.equals(actionsOnShow())) {
                actions = actionsOnShow();
                buttons.getChildren().setAll(actions.stream().map(this::button).toList());
            }
            setGraphic(sentence == null || actions.isEmpty() ? null : buttons);
        }

        private Button button(AttentionAction action) {
            Runnable run = () -> action.onSentence().accept(getIndex());
            Button button = action.withWords()
                    ? kit.button(action.key(), action.icon(), run, "small")
                    : kit.iconButton(action.key(), action.icon(), run);
            button.setFocusTraversable(action.withWords());
            return button;
        }
    }
}
