package org.sidestock.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sidestock.policy.Model;
import org.sidestock.study.Flow;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * The units from each store down the side to each along the top, shaded on one scale for all models. The names along
 * the top stand upright, which is what lets several matrices stay side by side.
 */
final class FlowMatrix {
    private static final double SMALLEST_TEXT = 0.8;
    private static final double LARGEST_TEXT = 1.3;
    private static final int LONGEST_NAME = 20;
    private static final int MAX_STORES = 24;
    private static final double GAP = 5;

    private final FlowSelection selection;
    private final Function<Message, String> words;

    FlowMatrix(FlowSelection selection, Function<Message, String> words) {
        this.selection = selection;
        this.words = words;
    }

    Drawing of(Model model) {
        return (graphics, width, height, theme) -> {
            int all = selection.network().size();
            double room = height - FlowMaps.footerHeight(theme);
            int most = Math.min(all, MAX_STORES);
            while (most > 2 && textScale(selection.stores(most), width, room, theme) < SMALLEST_TEXT) {
                most--;
            }
            List<Integer> stores = selection.stores(most).stream().sorted().toList();
            selection
                    .leftOut(model, 0, most)
                    .ifPresent(note -> FlowMaps.footer(graphics, width, height, theme, words.apply(note)));
            double scale = Math.min(LARGEST_TEXT, textScale(stores, width, room, theme));
            return paint(
                    graphics,
                    new Rectangle2D.Double(0, 0, width, most < all ? room : height),
                    theme,
                    scale,
                    model,
                    stores);
        };
    }

    /** The largest text at which the names and every model's figures fit. */
    private double textScale(List<Integer> stores, double width, double height, ChartTheme theme) {
        double names = nameWidth(stores, theme, 1);
        TextLine figure = TextLine.of(Figures.plain((double) selection.largestTransfer()), theme, Font.BOLD, 1);
        return Math.min(
                width / (names + stores.size() * (figure.width() + GAP)),
                height / (names + stores.size() * (figure.height() + GAP)));
    }

    private TextLine name(int store, ChartTheme theme, double scale) {
        return TextLine.of(
                Figures.shortened(selection.network().siteName(store), LONGEST_NAME), theme, Font.BOLD, scale);
    }

    private double nameWidth(List<Integer> stores, ChartTheme theme, double scale) {
        return stores.stream()
                        .mapToDouble(store -> name(store, theme, scale).width())
                        .reduce(3.5 * scale * theme.font().getSize2D(), Math::max)
                + GAP;
    }

    private List<SiteMap.Mark> paint(
            Graphics2D graphics, Rectangle2D area, ChartTheme theme, double scale, Model model, List<Integer> stores) {
        double margin = nameWidth(stores, theme, scale) + 2;
        double cellWidth = (area.getWidth() - margin - 1) / stores.size();
        double cellHeight = Math.min(cellWidth, (area.getHeight() - margin - 1) / stores.size());
        List<SiteMap.Mark> marks = new ArrayList<>();
        graphics.setColor(theme.faint());
        TextLine to = TextLine.of(words.apply(Message.of("transfers.to")), theme, Font.PLAIN, 0.85 * scale);
        TextLine from = TextLine.of(words.apply(Message.of("transfers.from")), theme, Font.PLAIN, 0.85 * scale);
        to.draw(graphics, margin - GAP - to.width(), margin - 2 * to.height());
        from.draw(graphics, margin - GAP - from.width(), margin - 0.7 * from.height());
        graphics.setStroke(new BasicStroke(1));
        for (int row = 0; row < stores.size(); row++) {
            TextLine name = name(stores.get(row), theme, scale);
            graphics.setColor(stores.get(row) == selection.isolated() ? new Color(ChartTheme.ALARM) : theme.text());
            name.draw(graphics, margin - GAP - name.width(), margin + (row + 0.5) * cellHeight);
            AffineTransform level = graphics.getTransform();
            graphics.rotate(-Math.PI / 2);
            name.draw(graphics, GAP - margin, margin + (row + 0.5) * cellWidth);
            graphics.setTransform(level);
            marks.add(selection.mark(
                    new Rectangle2D.Double(0, margin + row * cellHeight, margin, cellHeight), stores.get(row)));
            graphics.setColor(theme.rule());
            for (int column = 0; column < stores.size(); column++) {
                graphics.draw(new Rectangle2D.Double(
                        margin + column * cellWidth, margin + row * cellHeight, cellWidth, cellHeight));
            }
            graphics.draw(new Line2D.Double(
                    margin + row * cellWidth,
                    margin + row * cellHeight,
                    margin + (row + 1) * cellWidth,
                    margin + (row + 1) * cellHeight));
        }
        long largest = selection.largestTransfer();
        for (Flow flow : selection.transfers(model)) {
            if (stores.contains(flow.from()) && stores.contains(flow.to())) {
                Rectangle2D cell = new Rectangle2D.Double(
                        margin + stores.indexOf(flow.to()) * cellWidth,
                        margin + stores.indexOf(flow.from()) * cellHeight,
                        cellWidth,
                        cellHeight);
                graphics.setColor(ChartTheme.colour(
                        ModelColours.of(model), 0.08 + 0.55 * (double) flow.units() / (double) largest));
                graphics.fill(cell);
                graphics.setColor(theme.text());
                TextLine.of(Figures.plain((double) flow.units()), theme, Font.PLAIN, scale)
                        .drawCentred(graphics, cell.getCenterX(), cell.getCenterY());
                marks.add(selection.mark(cell, flow));
            }
        }
        return marks;
    }
}
