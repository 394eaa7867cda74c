package org.sidestock.ui.kit;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Interval;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Refusals;

/** A field that is checked as it is typed, and hands its number over on Enter or on leaving. A blank hands over null. */
public final class NumberField extends TextField {
    static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

    private final Kit kit;
    private final Message what;
    private final Label problem;
    private Interval range;
    private @Nullable Double shown;
    private boolean filled;

    /** @param problem where the reason goes while the text is not acceptable */
    public NumberField(Kit kit, Message what, Interval range, Label problem, Consumer<@Nullable Double> accepted) {
        this.kit = kit;
        this.what = what;
        this.range = range;
        this.problem = problem;
        setAccessibleText(kit.text(what));
        setAlignment(Pos.CENTER_RIGHT);
        setPrefWidth(kit.em(7));
        setMinWidth(USE_PREF_SIZE);
        CellBlocks.onPastedBlock(this, block -> CellBlocks.inOneLine(block, "; "));
        textProperty().addListener(text -> isAcceptable());
        Runnable commit = () -> {
            if (isAcceptable() && isBeingTyped()) {
                shown = typed();
                accepted.accept(shown);
            }
        };
        setOnAction(event -> commit.run());
        focusedProperty().addListener((property, before, focused) -> commit.run());
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                setText(textOf(shown));
            }
        });
    }

    /** What the user is typing is left alone, unless the value itself has changed. */
    public NumberField show(@Nullable Double value) {
        if (!filled) {
            filled = true;
            shown = value;
            setText(refusals().textOf(what).orElse(textOf(value)));
        } else if (!Objects.equals(value, shown)) {
            shown = value;
            setText(textOf(value));
        }
        return this;
    }

    /** Whether it shows something other than its value. */
    public boolean isBeingTyped() {
        return !getText().equals(textOf(shown));
    }

    public void setRange(Interval allowed) {
        range = allowed;
        isAcceptable();
    }

    public boolean isAcceptable() {
        try {
            typed();
            if (getPseudoClassStates().contains(REFUSED)) {
                problem.setText("");
                refusals().clear(what);
            }
            pseudoClassStateChanged(REFUSED, false);
            return true;
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
            pseudoClassStateChanged(REFUSED, true);
            // A field in a dialog ends with the dialog.
            if (getScene() == null || !(getScene().getRoot() instanceof DialogPane)) {
                refusals().ofField(what, getText(), e.reason());
            }
            return false;
        }
    }

    private Refusals refusals() {
        return kit.session().refusals();
    }

    private @Nullable Double typed() {
        return Typed.numberIfGiven(getText(), range, what);
    }

    private static String textOf(@Nullable Double value) {
        return value == null ? "" : Figures.plain(value);
    }
}
