package org.sidestock.report;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.text.Figures;

/** Writes sites' names on a map, clear of each other and of the named sites. */
final class SiteLabels {
    private static final int FEWEST_CHARACTERS = 5;

    private final Graphics2D graphics;
    private final Rectangle2D area;
    private final ChartTheme theme;
    private final List<Rectangle2D> taken = new ArrayList<>();

    SiteLabels(Graphics2D graphics, Rectangle2D area, ChartTheme theme, List<Shape> sites) {
        this.graphics = graphics;
        this.area = area;
        this.theme = theme;
        sites.forEach(site -> taken.add(site.getBounds2D()));
    }

    /** A name is shortened until it fits beside its dot, and left to the tooltip if it never does. */
    void draw(String name, Rectangle2D dot) {
        graphics.setFont(theme.fontFor(name));
        for (int kept = name.length(); kept >= Math.min(FEWEST_CHARACTERS, name.length()); kept--) {
            String shown = Figures.shortened(name, kept);
            int width = graphics.getFontMetrics().stringWidth(shown);
            Optional<Rectangle2D> place =
                    width > Math.max(60, area.getWidth() / 3.4) ? Optional.empty() : freePlace(dot, width + 4);
            if (place.isPresent()) {
                write(shown, place.get());
                return;
            }
        }
    }

    /** Outward first. */
    private Optional<Rectangle2D> freePlace(Rectangle2D dot, double width) {
        double height = theme.font().getSize2D() * 1.2;
        double centred = Math.max(0, Math.min(area.getWidth() - width, dot.getCenterX() - width / 2));
        double above = dot.getMinY() - height - 1;
        double below = dot.getMaxY() + 1;
        double level = dot.getCenterY() - height / 2;
        boolean upper = dot.getCenterY() < area.getCenterY();
        return Stream.of(
                        new Point2D.Double(centred, upper ? above : below),
                        new Point2D.Double(centred, upper ? below : above),
                        new Point2D.Double(dot.getMaxX() + 2, level),
                        new Point2D.Double(dot.getMinX() - width - 2, level),
                        new Point2D.Double(dot.getMinX(), above),
                        new Point2D.Double(dot.getMinX(), below),
                        new Point2D.Double(dot.getMaxX() - width, above),
                        new Point2D.Double(dot.getMaxX() - width, below))
                .<Rectangle2D>map(corner -> new Rectangle2D.Double(corner.getX(), corner.getY(), width, height))
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst();
    }

    private void write(String name, Rectangle2D box) {
        taken.add(box);
        graphics.setColor(ChartTheme.colour(theme.paper().getRGB(), 0.75));
        graphics.fill(box);
        graphics.setColor(theme.text());
        graphics.drawString(name, (float) box.getX() + 2, (float) (box.getY() + 0.75 * box.getHeight()));
    }
}
