package org.sidestock.ui.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.sidestock.report.ChartTheme;
import org.sidestock.report.Grid;
import org.sidestock.report.PickList;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** One page of a pick list, in black on white whatever the look. It is made of shapes alone, so any thread can make it. */
final class PickListPage {
    private static final double TITLE_POINTS = 16;
    private static final double TEXT_POINTS = 10;
    private static final double TALLEST_ROW = 22;
    private static final double GAP = 10;
    private static final double BOX = 9;

    private final Group page = new Group();
    private final Dimension2D size;
    private final Language language;

    private PickListPage(Dimension2D size, Language language) {
        this.size = size;
        this.language = language;
    }

    /** @param size of the printable part of the paper, in points */
    static Node of(PickList list, Dimension2D size, Language language) {
        PickListPage drawn = new PickListPage(size, language);
        drawn.page.getChildren().add(new Rectangle(size.getWidth(), size.getHeight(), Color.WHITE));
        double top = drawn.paragraph(list.title(), font(TITLE_POINTS, true), 0);
        drawn.table(list.grid(), drawn.paragraph(list.subtitle(), font(TEXT_POINTS, false), top) + GAP);
        return drawn.page;
    }

    private static Font font(double points, boolean bold) {
        return Font.font(ChartTheme.FAMILY, bold ? FontWeight.BOLD : FontWeight.NORMAL, points);
    }

    /** Returns where it ends. */
    private double paragraph(Message words, Font font, double top) {
        Text text = text(words, font);
        text.setWrappingWidth(size.getWidth());
        text.setTextOrigin(VPos.TOP);
        text.setY(top);
        page.getChildren().add(text);
        return top + text.getLayoutBounds().getHeight();
    }

    private Text text(Object cell, Font font) {
        Text text = new Text(Grid.text(cell, language));
        text.setFont(font);
        // Without a colour of its own it takes the look's, which is pale in the dark one.
        text.setFill(Color.BLACK);
        text.setTextOrigin(VPos.CENTER);
        return text;
    }

    /** Its last column is left blank for the picker, and gets a box to tick. */
    private void table(Grid grid, double top) {
        List<List<?>> rows = new ArrayList<>(grid.rows());
        rows.add(0, grid.header());
        if (!grid.totals().isEmpty()) {
            rows.add(grid.totals());
        }
        double height = Math.min(TALLEST_ROW, (size.getHeight() - top) / rows.size());
        IntPredicate isLine = row -> row > 0 && row <= grid.rows().size();
        List<List<Text>> texts = IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row).stream()
                        .map(cell -> text(cell, font(Math.min(TEXT_POINTS, 0.7 * height), !isLine.test(row))))
                        .toList())
                .toList();
        double[] widths = widths(grid, texts);
        for (int row = 0; row < rows.size(); row++) {
            double middle = top + (row + 0.5) * height;
            double left = 0;
            for (int column = 0; column < widths.length; column++) {
                place(texts.get(row).get(column), left, middle, widths[column] - GAP, grid.isNumeric(column));
                left += widths[column];
            }
            if (isLine.test(row)) {
                Rectangle box = new Rectangle(left - widths[widths.length - 1], middle - BOX / 2, BOX, BOX);
                box.setFill(null);
                box.setStroke(Color.BLACK);
                box.setStrokeWidth(0.6);
                page.getChildren().add(box);
            }
            Rectangle rule = new Rectangle(0, middle + height / 2 - 1, size.getWidth(), isLine.test(row) ? 0.3 : 0.9);
            page.getChildren().add(rule);
        }
    }

    /** Numbers and the box get the width that they need, and the columns of words share the rest. */
    private double[] widths(Grid grid, List<List<Text>> texts) {
        double[] wanted = IntStream.range(0, grid.header().size())
                .mapToDouble(column -> GAP
                        + texts.stream()
                                .mapToDouble(
                                        row -> row.get(column).getLayoutBounds().getWidth())
                                .max()
                                .orElseThrow())
                .toArray();
        IntPredicate fixed = column -> grid.isNumeric(column) || column == wanted.length - 1;
        double taken = IntStream.range(0, wanted.length)
                .filter(fixed)
                .mapToDouble(column -> wanted[column])
                .sum();
        double stretch = (size.getWidth() - taken) / (Arrays.stream(wanted).sum() - taken);
        return IntStream.range(0, wanted.length)
                .mapToDouble(column -> wanted[column] * (fixed.test(column) ? 1 : stretch))
                .toArray();
    }

    /** A name that is too long is set smaller, since a picker needs all of it. */
    private void place(Text text, double left, double middle, double room, boolean atTheRight) {
        double width = text.getLayoutBounds().getWidth();
        if (width > room + 0.5) {
            text.setFont(new Font(text.getFont().getName(), text.getFont().getSize() * room / width));
        }
        text.setX(atTheRight ? left + room - width : left);
        text.setY(middle);
        page.getChildren().add(text);
    }
}
