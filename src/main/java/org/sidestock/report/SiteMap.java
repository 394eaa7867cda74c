package org.sidestock.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Network;
import org.sidestock.text.Message;

/** Draws the DC and the stores, with curved arrows between them. Site 0 is the DC, and site i + 1 is store i. */
public final class SiteMap {
    public static final int NO_SITE = -1;

    private static final double BEND = 0.16;
    private static final int MAX_LABELS = 24;

    private final Network network;
    private final List<MapLayout.Spot> spots;

    /** 1 where the DC is left off. */
    private final int firstSite;

    public record Arrow(int from, int to, double width, int rgb, double opacity, Supplier<Message> tip) {}

    /** A drawn site or arrow, for pointing at. An arrow has no site. */
    public record Mark(Shape shape, int site, Supplier<Message> tip) {}

    public SiteMap(Network network) {
        this(network, 0);
    }

    private SiteMap(Network network, int firstSite) {
        this.network = network;
        this.spots = MapLayout.of(network);
        this.firstSite = firstSite;
    }

    /** Without the DC, which is often so far off that it would take half of the map. */
    static SiteMap ofStores(Network network) {
        return new SiteMap(network, 1);
    }

    /** By their bearing from the middle of the stores, starting near the top. */
    List<Integer> storesClockwise() {
        List<MapLayout.Spot> stores = spots.subList(1, spots.size());
        double x = stores.stream().mapToDouble(MapLayout.Spot::x).average().orElse(0);
        double y = stores.stream().mapToDouble(MapLayout.Spot::y).average().orElse(0);
        double start = 2 * Math.PI + Math.PI / stores.size();
        return IntStream.range(1, spots.size())
                .boxed()
                .sorted(Comparator.comparingDouble(site ->
                        (Math.atan2(spots.get(site).x() - x, y - spots.get(site).y()) + start) % (2 * Math.PI)))
                .toList();
    }

    public Network network() {
        return network;
    }

    /**
     * Returns what was drawn, topmost first.
     *
     * @param highlights a colour for each site that should stand out
     */
    public List<Mark> draw(
            Graphics2D graphics,
            double width,
            double height,
            ChartTheme theme,
            List<Arrow> arrows,
            Map<Integer, Integer> highlights) {
        double line = theme.font().getSize2D() * 1.3;
        double radius = Math.max(1.8, Math.min(9, Math.sqrt(width * height / spots.size()) / 10.5));
        double side = Math.max(radius + 4, Math.min(width / 7, 44));
        List<Point2D> points =
                within(new Rectangle2D.Double(side, line + radius, width - 2 * side, height - 2 * (line + radius) - 4));
        List<Mark> marks = new ArrayList<>();
        List<Shape> shapes = IntStream.range(0, points.size())
                .mapToObj(site -> shape(site, points.get(site), radius))
                .toList();
        for (int site = firstSite; site < shapes.size(); site++) {
            Integer highlight = highlights.get(site);
            boolean idle = site > 0
                    && (!network.store(site - 1).included() || (spots.size() > MAX_LABELS && !touched(site, arrows)));
            graphics.setColor(
                    highlight != null
                            ? new Color(highlight)
                            : site == 0
                                    ? theme.text()
                                    : idle ? ChartTheme.colour(theme.faint().getRGB(), 0.35) : theme.faint());
            graphics.fill(shapes.get(site));
            Message name = Message.verbatim(network.siteName(site));
            marks.add(new Mark(shape(site, points.get(site), radius + 3), site, () -> name));
        }
        List<Mark> drawn = new ArrayList<>();
        for (Arrow arrow : arrows) {
            drawn.add(0, draw(graphics, theme, arrow, points.get(arrow.from()), points.get(arrow.to()), radius));
        }
        marks.addAll(drawn);
        List<Integer> named = labelOrder(arrows, highlights);
        SiteLabels labels = new SiteLabels(
                graphics,
                new Rectangle2D.Double(0, 0, width, height),
                theme,
                named.stream().map(shapes::get).toList(),
                drawn.stream().map(Mark::shape).toList());
        named.forEach(
                site -> labels.draw(network.siteName(site), shapes.get(site).getBounds2D()));
        return marks;
    }

    /** Centred, and on one scale both ways, so that the nearest store looks nearest. */
    private List<Point2D> within(Rectangle2D area) {
        List<MapLayout.Spot> shown = spots.subList(firstSite, spots.size());
        DoubleSummaryStatistics across =
                shown.stream().mapToDouble(MapLayout.Spot::x).summaryStatistics();
        DoubleSummaryStatistics down =
                shown.stream().mapToDouble(MapLayout.Spot::y).summaryStatistics();
        double width = across.getMax() - across.getMin();
        double height = down.getMax() - down.getMin();
        double scale = Math.min(area.getWidth() / Math.max(1e-9, width), area.getHeight() / Math.max(1e-9, height));
        return spots.stream()
                .<Point2D>map(spot -> new Point2D.Double(
                        area.getCenterX() + scale * (spot.x() - across.getMin() - width / 2),
                        area.getCenterY() + scale * (spot.y() - down.getMin() - height / 2)))
                .toList();
    }

    private static boolean touched(int site, List<Arrow> arrows) {
        return arrows.stream().anyMatch(arrow -> arrow.from() == site || arrow.to() == site);
    }

    private static Shape shape(int site, Point2D centre, double storeRadius) {
        double radius = site == 0 ? Math.max(5, storeRadius) : storeRadius;
        return site == 0
                ? new Rectangle2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius)
                : new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    /** Every arrow bends to its own right, so the two directions of a route never lie on each other. */
    private static Mark draw(
            Graphics2D graphics, ChartTheme theme, Arrow arrow, Point2D from, Point2D to, double radius) {
        double bend = arrow.from() == 0 ? 0 : BEND;
        Point2D control = new Point2D.Double(
                (from.getX() + to.getX()) / 2 - bend * (to.getY() - from.getY()),
                (from.getY() + to.getY()) / 2 + bend * (to.getX() - from.getX()));
        double head = Math.min(5 + 1.2 * arrow.width(), from.distance(to) / 3);
        Point2D start = toward(from, control, radius + 1);
        Point2D tip = toward(to, control, radius + 2);
        Point2D neck = toward(tip, control, head);
        QuadCurve2D curve = new QuadCurve2D.Double();
        curve.setCurve(start, control, neck);
        double acrossX = (tip.getY() - neck.getY()) * 0.6;
        double acrossY = (neck.getX() - tip.getX()) * 0.6;
        Path2D point = new Path2D.Double();
        point.moveTo(tip.getX(), tip.getY());
        point.lineTo(neck.getX() + acrossX, neck.getY() + acrossY);
        point.lineTo(neck.getX() - acrossX, neck.getY() - acrossY);
        point.closePath();
        graphics.setColor(theme.tint(arrow.rgb(), arrow.opacity()));
        graphics.setStroke(new BasicStroke((float) arrow.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(curve);
        graphics.fill(point);
        return new Mark(new BasicStroke((float) arrow.width() + 5).createStrokedShape(curve), NO_SITE, arrow.tip());
    }

    private static Point2D toward(Point2D from, Point2D to, double distance) {
        double share = Math.min(1, distance / Math.max(1e-9, from.distance(to)));
        return new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()), from.getY() + share * (to.getY() - from.getY()));
    }

    /** How far its three nearest sites are, together. Those with least room are named first. */
    private double room(int site) {
        MapLayout.Spot own = spots.get(site);
        return spots.stream()
                .mapToDouble(other -> Math.hypot(other.x() - own.x(), other.y() - own.y()))
                .sorted()
                .skip(1)
                .limit(3)
                .sum();
    }

    /** On a crowded map only the sites that matter are named, and few enough to leave the arrows in sight. */
    private List<Integer> labelOrder(List<Arrow> arrows, Map<Integer, Integer> highlights) {
        Stream<Integer> ends = arrows.stream().flatMap(arrow -> Stream.of(arrow.from(), arrow.to()));
        return spots.size() <= MAX_LABELS
                ? IntStream.range(firstSite, spots.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(this::room))
                        .toList()
                : Stream.of(Stream.of(0), highlights.keySet().stream(), ends)
                        .flatMap(Function.identity())
                        .filter(site -> site >= firstSite)
                        .distinct()
                        .limit(5)
                        .toList();
    }
}
