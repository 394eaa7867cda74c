package org.sidestock.report;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.study.Flow;

/** Routes one model's arrows inside a ring, as in a chord diagram: each end has a place of its own on its store's arc. */
final class RingArrows {
    private static final double INSET = Ring.THICKNESS / 2 + 3;
    private static final double THINNEST = 1.5;

    /** What a head adds to its arrow's width, and the least and most room between two ends. */
    private static final double HEAD_MARGIN = 7;

    private static final double MIN_GAP = 5;
    private static final double MAX_GAP = 22;

    private final Ring ring;
    private final List<Integer> stores;
    private final List<Flow> flows;

    /** @param outline of the shaft and the head together */
    record Arrow(Flow flow, CubicCurve2D shaft, double width, Shape head, Shape outline) {
        /** From 0 at its tail to 1 at its head. */
        Point2D at(double along) {
            double rest = 1 - along;
            return between(
                    between(
                            between(shaft.getP1(), shaft.getCtrlP1(), along),
                            between(shaft.getCtrlP1(), shaft.getCtrlP2(), along),
                            along),
                    between(
                            between(shaft.getP2(), shaft.getCtrlP2(), rest),
                            between(shaft.getCtrlP2(), shaft.getCtrlP1(), rest),
                            rest),
                    along);
        }
    }

    /** @param stores the sites on the ring, among which are both ends of every flow */
    RingArrows(Ring ring, List<Integer> stores, List<Flow> flows) {
        this.ring = ring;
        this.stores = stores;
        this.flows = flows;
    }

    /** The largest width for each unit at which the ends fit on every arc. */
    double largestScale() {
        return IntStream.range(0, stores.size())
                .filter(store -> !endsAt(store).isEmpty())
                .mapToDouble(store -> Math.max(
                                room(store) / 3,
                                room(store) - MIN_GAP * endsAt(store).size())
                        / (double) endsAt(store).stream().mapToLong(Flow::units).sum())
                .min()
                .orElse(Double.MAX_VALUE);
    }

    /** In the flows' order. */
    List<Arrow> route(double scale) {
        return flows.stream().map(flow -> arrow(flow, scale)).toList();
    }

    private double room(int store) {
        return ring.coverage(store) * ring.length(store, INSET) + Ring.THICKNESS;
    }

    /** Clockwise, in the order in which a store's own arrows do not cross each other. */
    private List<Flow> endsAt(int store) {
        int site = stores.get(store);
        return flows.stream()
                .filter(flow -> FlowSelection.touches(flow, site))
                .sorted(Comparator.comparingInt((Flow flow) ->
                                -Math.floorMod(stores.indexOf(flow.from() + flow.to() - site) - store, stores.size()))
                        .thenComparing(flow -> flow.from() == site))
                .toList();
    }

    private static double width(Flow flow, double scale) {
        return Math.max(THINNEST, scale * (double) flow.units());
    }

    private double position(Flow flow, int site, double scale) {
        int store = stores.indexOf(site);
        List<Flow> ends = endsAt(store);
        double widths = ends.stream().mapToDouble(end -> width(end, scale)).sum();
        double gap = Math.min(MAX_GAP, (room(store) - widths) / ends.size());
        double before = ends.stream()
                .takeWhile(end -> !end.equals(flow))
                .mapToDouble(end -> width(end, scale) + gap)
                .sum();
        return store
                + (before + (width(flow, scale) + gap - widths - gap * ends.size()) / 2) / ring.length(store, INSET);
    }

    private Arrow arrow(Flow flow, double scale) {
        double width = width(flow, scale);
        double from = position(flow, flow.from(), scale);
        double to = position(flow, flow.to(), scale);
        double headLength = 8 + 0.5 * width;
        Point2D tail = ring.at(from, INSET);
        Point2D tip = ring.at(to, INSET);
        // Each end leaves its arc at a right angle, and a longer arrow reaches farther in before it turns.
        double depth = Math.min(0.85 * ring.shorterRadius(), INSET + headLength + 8 + 0.24 * tail.distance(tip));
        Point2D neck = ring.at(to, INSET + headLength);
        CubicCurve2D shaft = new CubicCurve2D.Double();
        shaft.setCurve(
                tail,
                ring.at(from, depth),
                ring.at(to, Math.max(depth, INSET + headLength + 2)),
                ring.at(to, INSET + headLength - 1));
        double spread = (width + HEAD_MARGIN) / 2 / headLength;
        double acrossX = (tip.getY() - neck.getY()) * spread;
        double acrossY = (neck.getX() - tip.getX()) * spread;
        Path2D head = new Path2D.Double();
        head.moveTo(tip.getX(), tip.getY());
        head.lineTo(neck.getX() + acrossX, neck.getY() + acrossY);
        head.lineTo(neck.getX() - acrossX, neck.getY() - acrossY);
        head.closePath();
        Path2D outline = new Path2D.Double(stroke(width).createStrokedShape(shaft));
        outline.append(head, false);
        return new Arrow(flow, shaft, width, head, outline);
    }

    static BasicStroke stroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    private static Point2D between(Point2D from, Point2D to, double share) {
        return new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()), from.getY() + share * (to.getY() - from.getY()));
    }
}
