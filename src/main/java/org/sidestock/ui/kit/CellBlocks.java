package org.sidestock.ui.kit;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;

/** Blocks of cells, as they go to and from Excel through the clipboard. */
public final class CellBlocks {
    public static final KeyCombination COPY = new KeyCodeCombination(KeyCode.C, KeyCombination.SHORTCUT_DOWN);
    public static final KeyCombination PASTE = new KeyCodeCombination(KeyCode.V, KeyCombination.SHORTCUT_DOWN);

    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\t\\r\\n]+");

    private CellBlocks() {}

    /** The clipboard's rows of tab-separated cells, as Excel copies them. Rows of unequal length are refused. */
    public static List<List<String>> fromClipboard() {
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

    /** A copied name may carry the apostrophe that keeps Excel from running it. */
    public static String nameKey(String pasted) {
        return Names.key(pasted.replaceFirst("^'", ""));
    }

    static boolean isBlock(String text) {
        return BETWEEN_CELLS.matcher(text.strip()).find();
    }

    static String inOneLine(String block, String separator) {
        return BETWEEN_CELLS.matcher(block.strip()).replaceAll(separator);
    }

    /**
     * A text field drops the tabs and line breaks of what is pasted, which would make 1112 of the two cells 11 and 12.
     *
     * @param instead given such a block, returns the text to insert, or null for none
     */
    public static void onPastedBlock(TextField field, Function<String, @Nullable String> instead) {
        field.setTextFormatter(new TextFormatter<>(change -> {
            if (!isBlock(change.getText())) {
                return change;
            }
            String text = instead.apply(change.getText());
            if (text == null) {
                return null;
            }
            change.setText(text);
            change.selectRange(change.getRangeStart() + text.length(), change.getRangeStart() + text.length());
            return change;
        }));
    }
}
