package org.sidestock.report;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An ellipse cut into an arc for each store, with the store's label outside it. Arrows stay inside, and since an ellipse
 * is convex, none can cross a store or a label. A position is counted in stores, clockwise: store i has i - 0.5 to i + 0.5.
 */
final class Ring {
    /** Of a store's arc. */
    static final double THICKNESS = 8;

    private static final int STEPS = 120;
    private static final int SIZES_TRIED = 12;
    private static final double MAX_ELONGATION = 1.5;
    private static final double WIDE_PANEL = 1.4;
    private static final double LABEL_CLEARANCE = THICKNESS / 2 + 3;

    /** Up to this many stores have arcs of one length. More are spaced as their labels need. */
    private static final int MAX_EQUAL_ARCS = 8;

    /** Where along its arc a label is tried, from the middle outward. */
    private static final double[] LABEL_POSITIONS = {0, -0.1, 0.1, -0.2, 0.2, -0.28, 0.28};

    private final Point2D centre;
    private final double radiusX;
    private final double radiusY;
    private final int stores;
    private final double turn;
    private final double[] positions = new double[STEPS + 1];
    private final List<Rectangle2D> labels = new ArrayList<>();

    record Size(double width, double height) {}

    private Ring(Rectangle2D area, Size radii, List<Size> labelSizes) {
        centre = new Point2D.Double(area.getCenterX(), area.getCenterY());
        radiusX = radii.width();
        radiusY = radii.height();
        stores = labelSizes.size();
        // Half a store's turn takes the labels away from the middle of the sides that have least room for them.
        turn = stores % 4 == 0 || (stores % 2 == 0 && area.getWidth() > WIDE_PANEL * area.getHeight()) ? 0.5 : 0;
        double width = labelSizes.stream().mapToDouble(Size::width).max().orElseThrow();
        double height = labelSizes.stream().mapToDouble(Size::height).max().orElseThrow();
        for (int step = 0; step < STEPS; step++) {
            double angle = 2 * Math.PI * (step + 0.5) / STEPS;
            double dx = Math.abs(radiusX * Math.cos(angle));
            double dy = Math.abs(radiusY * Math.sin(angle));
            positions[step + 1] = positions[step]
                    + (stores <= MAX_EQUAL_ARCS ? Math.hypot(dx, dy) : Math.max(dx / width, dy / height));
        }
        double whole = positions[STEPS];
        Arrays.setAll(positions, step -> positions[step] * stores / whole);
    }

    /**
     * The largest ring whose labels fit in the area, clear of each other.
     *
     * @param leastShare of the area's shorter side that the ring must span
     */
    static Optional<Ring> fitting(Rectangle2D area, List<Size> labelSizes, double leastShare) {
        double least = leastShare * Math.min(area.getWidth(), area.getHeight()) / 2;
        List<Size> radii = new ArrayList<>();
        for (int across = 0; across <= SIZES_TRIED; across++) {
            for (int down = 0; down <= SIZES_TRIED; down++) {
                double x = least + (area.getWidth() / 2 - THICKNESS - least) * across / SIZES_TRIED;
                double y = least + (area.getHeight() / 2 - THICKNESS - least) * down / SIZES_TRIED;
                if (Math.max(x, y) <= MAX_ELONGATION * Math.min(x, y)) {
                    radii.add(new Size(x, y));
                }
            }
        }
        // By area, with a preference for the rounder.
        radii.sort(Comparator.comparingDouble(
                size -> -size.width() * size.height() * Math.min(size.width(), size.height())));
        return radii.stream()
                .map(size -> new Ring(area, size, labelSizes))
                .filter(ring -> ring.placeLabels(area, labelSizes))
                .findFirst();
    }

    private boolean placeLabels(Rectangle2D area, List<Size> sizes) {
        for (Size size : sizes) {
            boolean atTopOrBottom = Math.abs(Math.sin(angle(labels.size()))) < 0.01;
            Optional<Rectangle2D> place = Arrays.stream(LABEL_POSITIONS)
                    .limit(atTopOrBottom ? 1 : LABEL_POSITIONS.length)
                    .mapToObj(offset -> beside(labels.size() + offset, size))
                    .filter(box -> area.contains(box) && labels.stream().noneMatch(box::intersects))
                    .findFirst();
            if (place.isEmpty()) {
                return false;
            }
            labels.add(place.get());
        }
        return true;
    }

    /** Wholly beyond the tangent at this position, with its nearest corner or side toward the ring. */
    private Rectangle2D beside(double position, Size size) {
        Point2D on = at(position, 0);
        Point2D out = outward(angle(position));
        double dx = Math.max(-1, Math.min(1, 1.2 * out.getX())) * size.width() / 2;
        double dy = Math.max(-1, Math.min(1, 4 * out.getY())) * size.height() / 2;
        double reach = (Math.abs(out.getX()) * size.width() + Math.abs(out.getY()) * size.height()) / 2;
        double push = LABEL_CLEARANCE + reach - dx * out.getX() - dy * out.getY();
        return new Rectangle2D.Double(
                on.getX() + dx + push * out.getX() - size.width() / 2,
                on.getY() + dy + push * out.getY() - size.height() / 2,
                size.width(),
                size.height());
    }

    /** Clockwise from the top. */
    private double angle(double position) {
        double turned = (position + stores + turn) % stores;
        int found = Arrays.binarySearch(positions, turned);
        int step = Math.min(STEPS - 1, found >= 0 ? found : -found - 2);
        return 2 * Math.PI * (step + (turned - positions[step]) / (positions[step + 1] - positions[step])) / STEPS;
    }

    private Point2D outward(double angle) {
        double x = radiusY * Math.sin(angle);
        double y = -radiusX * Math.cos(angle);
        return new Point2D.Double(x / Math.hypot(x, y), y / Math.hypot(x, y));
    }

    /** The point this far inside the ring. */
    Point2D at(double position, double inset) {
        double angle = angle(position);
        Point2D out = outward(angle);
        return new Point2D.Double(
                centre.getX() + radiusX * Math.sin(angle) - inset * out.getX(),
                centre.getY() - radiusY * Math.cos(angle) - inset * out.getY());
    }

    /** The length of a store's share of the ring, measured this far inside it. */
    double length(int store, double inset) {
        return IntStream.range(-4, 4)
                .mapToDouble(part -> at(store + part / 8.0, inset).distance(at(store + (part + 1) / 8.0, inset)))
                .sum();
    }

    /** The part of a store's share that its arc covers. The rest is the gap to its neighbours. */
    double coverage(int store) {
        return Math.max(0.2, Math.min(0.76, 1 - 2 * THICKNESS / length(store, 0)));
    }

    Shape arc(int store) {
        int parts = 24;
        double coverage = coverage(store);
        Path2D line = new Path2D.Double();
        Point2D start = at(store - coverage / 2, 0);
        line.moveTo(start.getX(), start.getY());
        for (int part = 1; part <= parts; part++) {
            Point2D next = at(store + coverage * ((double) part / parts - 0.5), 0);
            line.lineTo(next.getX(), next.getY());
        }
        return new BasicStroke((float) THICKNESS, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(line);
    }

    Rectangle2D label(int store) {
        return labels.get(store);
    }

    Point2D centre() {
        return centre;
    }

    double area() {
        return Math.PI * radiusX * radiusY;
    }

    double shorterRadius() {
        return Math.min(radiusX, radiusY);
    }
}
