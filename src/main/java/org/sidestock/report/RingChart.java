package org.sidestock.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sidestock.policy.Model;
import org.sidestock.text.Message;

/** Paints each model's flow chart on the layout that they all share. */
final class RingChart {
    /** The strength of the colour of an arrow too small to carry its units. */
    private static final double SMALL_ARROW_OPACITY = 0.55;

    /** The paper left on each side of an arrow, so that at a crossing it is seen to pass over the other. */
    private static final double CASING = 1.5;

    private final FlowSelection selection;
    private final Function<Message, String> words;
    private List<?> laidOutFor = List.of();
    private Optional<RingLayout> layout = Optional.empty();

    RingChart(FlowSelection selection, Function<Message, String> words) {
        this.selection = selection;
        this.words = words;
    }

    Drawing of(Model model) {
        return (graphics, width, height, theme) -> {
            List<?> size = List.of(width, height, theme);
            if (!size.equals(laidOutFor)) {
                laidOutFor = size;
                layout = RingLayout.of(selection, width, height, theme, words);
            }
            List<SiteMap.Mark> marks = new ArrayList<>();
            List<RingArrows.Arrow> arrows =
                    layout.map(found -> found.arrows(model)).orElse(List.of());
            layout.ifPresent(found -> {
                paintStores(graphics, theme, found, model, marks);
                paintArrows(graphics, theme, arrows, found.unitLabels(arrows), ModelColours.of(model));
                if (selection.transfers(model).isEmpty()) {
                    graphics.setColor(theme.faint());
                    TextLine.of(words.apply(Message.of("transfers.none")), theme, Font.PLAIN, 1)
                            .drawCentred(
                                    graphics,
                                    found.ring().centre().getX(),
                                    found.ring().centre().getY());
                }
            });
            arrows.forEach(arrow -> marks.add(selection.mark(
                    RingArrows.stroke(arrow.width() + 5).createStrokedShape(arrow.shaft()), arrow.flow())));
            selection
                    .leftOut(
                            model,
                            arrows.size(),
                            layout.map(found -> found.stores().size()).orElse(0))
                    .ifPresent(note -> FlowMaps.footer(graphics, width, height, theme, words.apply(note)));
            return marks;
        };
    }

    private void paintStores(
            Graphics2D graphics, ChartTheme theme, RingLayout found, Model model, List<SiteMap.Mark> marks) {
        for (int store = 0; store < found.stores().size(); store++) {
            int site = found.stores().get(store);
            Shape arc = found.ring().arc(store);
            Rectangle2D box = found.ring().label(store);
            graphics.setColor(site == selection.isolated() ? new Color(ChartTheme.ALARM) : theme.faint());
            graphics.fill(arc);
            graphics.setColor(theme.text());
            double top = box.getY() + 1;
            for (TextLine line : found.name(site)) {
                line.drawCentred(graphics, box.getCenterX(), top + line.height() / 2);
                top += line.height();
            }
            TextLine delivered = found.delivered(model, site);
            graphics.setColor(theme.faint());
            delivered.drawCentred(graphics, box.getCenterX(), top + delivered.height() / 2);
            marks.addAll(List.of(selection.mark(arc, site), selection.mark(box, site)));
        }
    }

    /** The largest are painted last, and so lie on top. */
    private static void paintArrows(
            Graphics2D graphics,
            ChartTheme theme,
            List<RingArrows.Arrow> arrows,
            List<RingLayout.UnitLabel> labels,
            int rgb) {
        for (int rank = arrows.size() - 1; rank >= 0; rank--) {
            RingArrows.Arrow arrow = arrows.get(rank);
            graphics.setColor(theme.paper());
            graphics.setStroke(RingArrows.stroke(arrow.width() + 2 * CASING));
            graphics.draw(arrow.shaft());
            graphics.setColor(theme.tint(rgb, rank < RingLayout.MAX_UNIT_LABELS ? 1 : SMALL_ARROW_OPACITY));
            graphics.setStroke(RingArrows.stroke(arrow.width()));
            graphics.draw(arrow.shaft());
        }
        graphics.setColor(new Color(rgb));
        arrows.forEach(arrow -> graphics.fill(arrow.head()));
        graphics.setStroke(new BasicStroke(1.5f));
        for (RingLayout.UnitLabel label : labels) {
            Rectangle2D box = label.box();
            Shape pill = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 9, 9);
            graphics.setColor(theme.paper());
            graphics.fill(pill);
            graphics.setColor(new Color(rgb));
            graphics.draw(pill);
            graphics.setColor(theme.text());
            label.text().drawCentred(graphics, box.getCenterX(), box.getCenterY());
        }
    }
}
