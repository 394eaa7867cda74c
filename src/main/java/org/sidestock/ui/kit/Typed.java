package org.sidestock.ui.kit;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.NumberText;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads what a user types or pastes. */
public final class Typed {
    public static final KeyCombination COPY = new KeyCodeCombination(KeyCode.C, KeyCombination.SHORTCUT_DOWN);
    public static final KeyCombination PASTE = new KeyCodeCombination(KeyCode.V, KeyCombination.SHORTCUT_DOWN);

    private Typed() {}

    /** With the system's decimal mark where the text leaves a doubt. "30%" is 0.3. */
    public static double number(String text, Interval range, Message what) {
        NumberText number = text.chars().anyMatch(Character::isDigit) ? NumberText.read(Names.tidy(text)) : null;
        if (number == null) {
            throw BadInputException.of("model.outOfRange", what, "“" + text.strip() + "”", range.describe());
        }
        double value = number.value(DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',');
        range.check(value, () -> what);
        return value;
    }

    /** Null for a blank. */
    public static @Nullable Double numberIfGiven(String text, Interval range, Message what) {
        return Names.tidy(text).isEmpty() ? null : number(text, range, what);
    }

    /** The clipboard's rows of tab-separated cells, as Excel copies them. Rows of unequal length are refused. */
    public static List<List<String>> clipboardBlock() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        List<List<String>> block =
                text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        if (block.isEmpty()) {
            throw BadInputException.of("window.nothingToPaste");
        }
        for (int row = 1; row < block.size(); row++) {
            if (block.get(row).size() != block.get(0).size()) {
                throw BadInputException.of(
                        "window.raggedBlock",
                        row + 1,
                        block.get(row).size(),
                        block.get(0).size());
            }
        }
        return block;
    }

    public static void checkFits(List<List<String>> block, int rowsLeft, int columnsLeft) {
        if (block.size() > rowsLeft || block.get(0).size() > columnsLeft) {
            throw BadInputException.of(
                    "window.blockTooLarge", block.size(), block.get(0).size(), rowsLeft, columnsLeft);
        }
    }

    public static void copy(Stream<Stream<String>> rows) {
        ClipboardContent content = new ClipboardContent();
        content.putString(
                rows.map(row -> row.collect(Collectors.joining("\t")) + "\n").collect(Collectors.joining()));
        Clipboard.getSystemClipboard().setContent(content);
    }
}
