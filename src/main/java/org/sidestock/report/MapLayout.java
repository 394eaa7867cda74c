package org.sidestock.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Distances;
import org.sidestock.model.Network;

/** Where each site goes on a map, from its coordinates or else from the distances. Site 0 is the DC. */
public final class MapLayout {
    private static final int MAX_SITES_TO_RELAX = 300;
    private static final int RELAXING_ROUNDS = 60;
    private static final int SPREADING_ROUNDS = 40;

    /** Between two sites, as a share of the longer side: about the width of a dot. */
    private static final double MIN_ROOM = 0.06;

    /** Rightward and downward from 0, on one scale. The map's longer side is 1. */
    public record Spot(double x, double y) {}

    private final int sites;
    private final double[] x;
    private final double[] y;

    private MapLayout(int sites) {
        this.sites = sites;
        this.x = new double[sites];
        this.y = new double[sites];
    }

    /** The map keeps its proportions. Only sites that would hide each other are eased apart. */
    public static List<Spot> of(Network network) {
        MapLayout map = new MapLayout(network.size() + 1);
        Distances km = Distances.of(
                map.sites,
                (from, to) -> from == 0 && network.km(from, to) == Distances.CLOSED
                        ? Distances.UNKNOWN
                        : network.km(from, to));
        if (network.hasAllCoordinates()) {
            map.placeByCoordinates(network);
        } else if (network.size() > 2 && areAllAlike(km)) {
            map.placeOnARing();
        } else {
            map.placeByDistances(km);
            map.fitUnitSquare();
            map.turnToTheUsualView();
        }
        map.fitUnitSquare();
        for (int round = 0; round < SPREADING_ROUNDS && map.sites <= MAX_SITES_TO_RELAX; round++) {
            map.easeApart(Math.min(MIN_ROOM, 0.3 / Math.sqrt(map.sites)));
            map.fitUnitSquare();
        }
        return IntStream.range(0, map.sites)
                .mapToObj(site -> new Spot(map.x[site], map.y[site]))
                .toList();
    }

    /** A degree of longitude is shorter away from the equator. */
    private void placeByCoordinates(Network network) {
        List<Coordinates> places = IntStream.range(0, sites)
                .mapToObj(site -> Objects.requireNonNull(network.siteCoordinates(site)))
                .toList();
        double across = Math.cos(Math.toRadians(
                places.stream().mapToDouble(Coordinates::latitude).average().orElseThrow()));
        Arrays.setAll(
                x,
                site -> across
                        * Math.IEEEremainder(
                                places.get(site).longitude() - places.get(0).longitude(), 360));
        Arrays.setAll(y, site -> -places.get(site).latitude());
    }

    /** As they are when none is known, or one is assumed for all. */
    private static boolean areAllAlike(Distances distances) {
        return IntStream.range(0, distances.sites())
                .allMatch(from -> IntStream.range(0, distances.sites())
                        .allMatch(to -> from == to || Double.compare(distances.km(from, to), distances.km(0, 1)) == 0));
    }

    /** No store is nearer than another, so they stand in their order around the DC. */
    private void placeOnARing() {
        for (int site = 1; site < sites; site++) {
            double angle = 2 * Math.PI * (site - 1) / (sites - 1);
            x[site] = Math.sin(angle);
            y[site] = -Math.cos(angle);
        }
    }

    /** Each site is first placed by its distances to far-apart pivots, then moved to where all its distances fit best. */
    private void placeByDistances(Distances distances) {
        double[][] km = symmetric(distances);
        int west = farthest(site -> km[0][site]);
        int east = farthest(site -> km[west][site]);
        double span = Math.max(1e-9, km[west][east]);
        Arrays.setAll(
                x,
                site -> (km[west][site] * km[west][site] - km[east][site] * km[east][site] + span * span) / (2 * span));
        int north = farthest(site -> km[west][site] * km[west][site] - x[site] * x[site]);
        double height = Math.sqrt(Math.max(1e-9, km[west][north] * km[west][north] - x[north] * x[north]));
        for (int site = 0; site < sites; site++) {
            double along = km[west][site] * km[west][site]
                    - km[north][site] * km[north][site]
                    + km[west][north] * km[west][north];
            // A nudge, so that sites with the same distances do not stay on one spot.
            y[site] = -(along - 2 * x[site] * x[north]) / (2 * Math.max(height, span / 100))
                    + span * 1e-3 * Math.sin(site * 2.4);
        }
        for (int round = 0; round < RELAXING_ROUNDS && sites <= MAX_SITES_TO_RELAX; round++) {
            relax(km);
        }
    }

    /** A distance that is unknown or closed both ways is taken as the mean of the others. */
    private double[][] symmetric(Distances distances) {
        double mean = IntStream.range(0, sites * sites)
                .mapToDouble(pair -> distances.km(pair / sites, pair % sites))
                .filter(km -> km > 0 && Double.isFinite(km))
                .average()
                .orElse(1);
        double[][] km = new double[sites][sites];
        for (int from = 0; from < sites; from++) {
            for (int to = 0; to < sites; to++) {
                double there = distances.km(from, to);
                double back = distances.km(to, from);
                double one = Double.isFinite(there) ? there : Double.isFinite(back) ? back : mean;
                km[from][to] = Double.isFinite(back) ? (one + back) / 2 : one;
            }
        }
        return km;
    }

    private int farthest(IntToDoubleFunction distance) {
        return IntStream.range(0, sites)
                .boxed()
                .max(Comparator.comparingDouble(distance::applyAsDouble))
                .orElseThrow();
    }

    private void relax(double[][] km) {
        for (int site = 0; site < sites; site++) {
            double sumX = 0;
            double sumY = 0;
            for (int other = 0; other < sites; other++) {
                double stretch = km[site][other] / Math.max(1e-12, apart(site, other));
                sumX += x[other] + stretch * (x[site] - x[other]);
                sumY += y[other] + stretch * (y[site] - y[other]);
            }
            x[site] = sumX / sites;
            y[site] = sumY / sites;
        }
    }

    /** Distances fix a map only up to mirroring. This keeps it from flipping as they are edited. */
    private void turnToTheUsualView() {
        double width = extent(x).getMax();
        double height = extent(y).getMax();
        boolean dcOnTheRight = x[0] > width / 2;
        boolean firstStoreBelow = sites > 1 && y[1] > height / 2;
        Arrays.setAll(x, site -> dcOnTheRight ? width - x[site] : x[site]);
        Arrays.setAll(y, site -> firstStoreBelow ? height - y[site] : y[site]);
    }

    private void easeApart(double room) {
        for (int site = 0; site < sites; site++) {
            for (int other = 0; other < site; other++) {
                if (apart(site, other) < 1e-6) {
                    x[site] += 1e-3 * Math.cos(site * 2.4);
                    y[site] += 1e-3 * Math.sin(site * 2.4);
                }
                double push = Math.max(0, room / apart(site, other) - 1) / 4;
                double dx = push * (x[site] - x[other]);
                double dy = push * (y[site] - y[other]);
                x[site] += dx;
                y[site] += dy;
                x[other] -= dx;
                y[other] -= dy;
            }
        }
    }

    private double apart(int site, int other) {
        double dx = x[site] - x[other];
        double dy = y[site] - y[other];
        return Math.sqrt(dx * dx + dy * dy);
    }

    private void fitUnitSquare() {
        double side = Stream.of(x, y)
                .map(MapLayout::extent)
                .mapToDouble(extent -> extent.getMax() - extent.getMin())
                .max()
                .orElseThrow();
        for (double[] axis : List.of(x, y)) {
            double least = extent(axis).getMin();
            Arrays.setAll(axis, site -> side < 1e-9 ? 0 : (axis[site] - least) / side);
        }
    }

    private static DoubleSummaryStatistics extent(double[] axis) {
        return Arrays.stream(axis).summaryStatistics();
    }
}
