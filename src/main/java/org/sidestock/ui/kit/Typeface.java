package org.sidestock.ui.kit;

import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import org.sidestock.text.Language;

/** The window's font, and the size of text that is set in it. It measures in bold, so that either weight fits. */
final class Typeface {
    private final int size;
    private final String family;
    private final Text line = new Text();
    private final Text paragraph = new Text();

    Typeface(Language language, int size) {
        this.size = size;
        this.family = familyFor(language);
        line.setFont(Font.font(family, FontWeight.BOLD, size));
        paragraph.setFont(line.getFont());
        // As in a control, where this makes the lines of some fonts taller.
        paragraph.setBoundsType(TextBoundsType.LOGICAL_VERTICAL_CENTER);
    }

    /**
     * Noto's Chinese shows as boxes unless it is named, so it is used for all text where it is installed.
     * Its JP cut has the same characters, and narrow quotation marks, which English needs.
     */
    private static String familyFor(Language language) {
        return Stream.of(
                        language == Language.CHINESE ? "Microsoft YaHei UI" : "Segoe UI",
                        language == Language.CHINESE ? "Noto Sans CJK SC" : "Noto Sans CJK JP",
                        "Noto Sans CJK SC",
                        "Noto Sans",
                        "Liberation Sans")
                .filter(Font.getFamilies()::contains)
                .findFirst()
                .orElse(Font.getDefault().getFamily());
    }

    int size() {
        return size;
    }

    String css() {
        return "-fx-font-size: " + size + "px; -fx-font-family: '" + family + "';";
    }

    double widthOf(String text) {
        line.setText(text);
        return line.getLayoutBounds().getWidth();
    }

    double heightOf(String text, double width) {
        paragraph.setWrappingWidth(width);
        paragraph.setText(text);
        return paragraph.getLayoutBounds().getHeight();
    }
}
