package org.sidestock.ui.outlook;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.report.DayWords;
import org.sidestock.study.MarkedDays;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.Session;

/** The selected days as two fields, and what can be done with them: coming days are adjusted, and past ones ignored. */
final class SelectionBar {
    private final Session session;
    private final Kit kit;
    private final OutlookController controller;
    private final Runnable selectionChanged;
    private final TextField from;
    private final TextField to;
    private final TextField change;
    private final TextField name;
    private final Label problem = Kit.prose("", "problem");
    private final Node changeField;
    private final Button adjust;
    private final Button ignore;
    private final Node node;
    private OutlookController.@Nullable Days shown;

    SelectionBar(Session session, Kit kit, OutlookController controller, Runnable selectionChanged) {
        this.session = session;
        this.kit = kit;
        this.controller = controller;
        this.selectionChanged = selectionChanged;
        from = dateField();
        to = dateField();
        change = field(4.6);
        name = field(8);
        change.setPromptText("+40%");
        changeField = kit.labelled("outlook.change", change);
        adjust = kit.button("outlook.adjust", Feather.EDIT_2, this::apply, "accent");
        ignore = kit.button("outlook.ignore", Feather.EYE_OFF, this::apply, "accent");
        for (TextField field :
                List.of(change, name)) { // Not the field's action, which the window also fires before any shortcut.
            field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
                if (key.getCode() == KeyCode.ENTER) {
                    apply();
                }
            });
        }
        problem.setId("outlook-problem");
        node = Layouts.column(
                Layouts.styled(
                        Layouts.toolbar(
                                kit.labelled("outlook.from", from),
                                kit.labelled("outlook.to", to),
                                changeField,
                                kit.labelled("outlook.name", name),
                                adjust,
                                ignore),
                        "selection-bar"),
                problem);
    }

    Node node() {
        return node;
    }

    private TextField field(double width) {
        TextField field = new TextField();
        field.setPrefWidth(kit.em(width));
        return field;
    }

    /** The up and down keys move its date by a day. */
    private TextField dateField() {
        TextField field = field(7.5);
        // The other date may be about to be typed, so a pair that makes no sense yet is not refused here.
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                attempt(this::select);
                if (field == from) {
                    problem.setText("");
                }
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
                key.consume();
                attempt(() -> {
                    field.setText(Typed.date(field.getText())
                            .plusDays(key.getCode() == KeyCode.UP ? 1 : -1)
                            .toString());
                    select();
                });
            } else if (key.getCode() == KeyCode.ENTER) {
                attempt(this::select);
            }
        });
        return field;
    }

    private void select() {
        controller.select(Typed.date(from.getText()), Typed.date(to.getText()));
        selectionChanged.run();
    }

    private void apply() {
        boolean offeredIgnore = ignore.isVisible();
        attempt(() -> {
            select();
            if (offeredIgnore != controller.selectionIsPast()) {
                throw BadInputException.of(offeredIgnore ? "outlook.onlyPast" : "outlook.onlyComing");
            }
            CalendarEvent event = controller.addEvent(
                    name.getText().isBlank() ? name.getPromptText() : name.getText(),
                    offeredIgnore ? Effect.IGNORE : OutlookController.change(change.getText()));
            session.jobs()
                    .say(Message.of(
                            "outlook.added", MarkedDays.of(event).name(), DayWords.span(event.from(), event.to())));
        });
    }

    private void attempt(Runnable step) {
        try {
            problem.setText("");
            step.run();
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
        }
    }

    /** What is being typed is left alone, unless the selection itself has changed. */
    void refresh() {
        OutlookController.Days days = controller.selected();
        boolean past = controller.selectionIsPast();
        if (!days.equals(shown)) {
            shown = days;
            from.setText(days.from().toString());
            to.setText(days.to().toString());
            problem.setText("");
        }
        name.setPromptText(kit.text(past ? "outlook.ignoredName" : "outlook.adjustedName"));
        Layouts.showIf(!past, changeField, adjust);
        Layouts.showIf(past, ignore);
    }
}
