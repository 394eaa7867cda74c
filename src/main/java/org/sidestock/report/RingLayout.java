package org.sidestock.report;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sidestock.policy.Model;
import org.sidestock.study.Flow;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Where everything goes in the flow charts of one size. The stores, their labels and the scale are the same for all models. */
final class RingLayout {
    private static final int MAX_STORES = 24;

    /** With more stores than this, the arcs are too short for more than the largest routes. */
    private static final int SMALL_NETWORK_STORES = 6;

    private static final int LARGE_NETWORK_ARROWS = 15;

    /** Square pixels of the ring for each arrow, judged by eye on six stores: with less, arrows cannot be followed. */
    private static final double AREA_PER_ARROW = 1700;

    static final int MAX_UNIT_LABELS = 6;

    /** As a share of the ring's shorter radius. */
    private static final double WIDEST_ARROW = 0.13;

    /** Where along its arrow a figure is tried, from the middle outward. */
    private static final double[] UNIT_POSITIONS = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.12};

    /** From the most legible to the most compact. */
    private static final List<Lettering> LETTERINGS = List.of(
            new Lettering(1.6, false, Integer.MAX_VALUE, 0.8),
            new Lettering(1.25, false, Integer.MAX_VALUE, 0.74),
            new Lettering(1.1, false, Integer.MAX_VALUE, 0.72),
            new Lettering(1, true, Integer.MAX_VALUE, 0.66),
            new Lettering(0.85, false, Integer.MAX_VALUE, 0.5),
            new Lettering(0.85, true, Integer.MAX_VALUE, 0.45),
            new Lettering(0.85, true, 20, 0.4));

    private final FlowSelection selection;
    private final ChartTheme theme;
    private final Function<Message, String> words;
    private final List<Integer> stores;
    private final Lettering lettering;
    private final Ring ring;

    /**
     * @param scale of the theme's text size
     * @param leastRing the share of the panel's shorter side that must be left to the ring
     */
    private record Lettering(double scale, boolean wrapped, int longestName, double leastRing) {
        List<TextLine> name(String name, ChartTheme theme) {
            TextLine line = TextLine.of(Figures.shortened(name, longestName), theme, Font.BOLD, scale);
            return wrapped && line.text().length() > 10 ? line.wrapped() : List.of(line);
        }

        TextLine delivered(long units, ChartTheme theme, Function<Message, String> words) {
            return TextLine.of(
                    words.apply(Message.of("transfers.delivered", units)),
                    theme,
                    Font.PLAIN,
                    Math.max(0.85, 0.85 * scale));
        }
    }

    /** The units that an arrow carries, written on it. */
    record UnitLabel(Flow flow, TextLine text, Rectangle2D box) {}

    private RingLayout(
            FlowSelection selection,
            ChartTheme theme,
            Function<Message, String> words,
            List<Integer> stores,
            Lettering lettering,
            Ring ring) {
        this.selection = selection;
        this.theme = theme;
        this.words = words;
        this.stores = stores;
        this.lettering = lettering;
        this.ring = ring;
    }

    /** With as many stores as can be named, in the largest letters that fit. Empty if not even two fit. */
    static Optional<RingLayout> of(
            FlowSelection selection, double width, double height, ChartTheme theme, Function<Message, String> words) {
        Optional<RingLayout> whole = selection.network().size() > MAX_STORES
                ? Optional.empty()
                : within(new Rectangle2D.Double(0, 0, width, height), selection, theme, words);
        return whole.filter(RingLayout::showsEverything)
                .or(() -> within(
                        new Rectangle2D.Double(0, 0, width, height - FlowMaps.footerHeight(theme)),
                        selection,
                        theme,
                        words));
    }

    private boolean showsEverything() {
        return stores.size() == selection.network().size()
                && selection.models().stream()
                        .allMatch(model -> selection.transfers(model).size() <= mostArrows());
    }

    private int mostArrows() {
        int room = Math.max(MAX_UNIT_LABELS, (int) (ring.area() / AREA_PER_ARROW));
        return stores.size() <= SMALL_NETWORK_STORES ? room : Math.min(room, LARGE_NETWORK_ARROWS);
    }

    private static Optional<RingLayout> within(
            Rectangle2D area, FlowSelection selection, ChartTheme theme, Function<Message, String> words) {
        int all = selection.network().size();
        for (int most = Math.min(all, MAX_STORES);
                most >= Math.min(2, all);
                most -= most > SMALL_NETWORK_STORES + 1 ? 2 : 1) {
            List<Integer> stores = selection.stores(most);

            long[] deliveries = stores.stream()
                    .mapToLong(store -> selection.models().stream()
                            .mapToLong(model -> selection.delivered(model, store))
                            .reduce(0, Math::max))
                    .toArray();
            for (Lettering lettering : LETTERINGS) {
                List<Ring.Size> sizes = IntStream.range(0, stores.size())
                        .mapToObj(store -> size(
                                lettering.name(selection.network().siteName(stores.get(store)), theme),
                                lettering.delivered(deliveries[store], theme, words)))
                        .toList();
                Optional<Ring> ring = Ring.fitting(area, sizes, lettering.leastRing());
                if (ring.isPresent()) {
                    return Optional.of(new RingLayout(selection, theme, words, stores, lettering, ring.get()));
                }
            }
        }
        return Optional.empty();
    }

    private static Ring.Size size(List<TextLine> name, TextLine figure) {
        return new Ring.Size(
                name.stream().mapToDouble(TextLine::width).reduce(figure.width(), Math::max) + 4,
                name.stream().mapToDouble(TextLine::height).sum() + figure.height() + 2);
    }

    Ring ring() {
        return ring;
    }

    /** The sites on the ring, clockwise. */
    List<Integer> stores() {
        return stores;
    }

    List<TextLine> name(int site) {
        return lettering.name(selection.network().siteName(site), theme);
    }

    TextLine delivered(Model model, int site) {
        return lettering.delivered(selection.delivered(model, site), theme, words);
    }

    /** Largest first, and none is left out that is larger than one of these. */
    List<RingArrows.Arrow> arrows(Model model) {
        double scale = selection.models().stream()
                .mapToDouble(each -> routes(each).largestScale())
                .reduce(WIDEST_ARROW * ring.shorterRadius() / (double) selection.largestTransfer(), Math::min);
        return routes(model).route(scale);
    }

    private RingArrows routes(Model model) {
        return new RingArrows(
                ring,
                stores,
                selection.transfers(model).stream()
                        .takeWhile(flow -> stores.contains(flow.from()) && stores.contains(flow.to()))
                        .limit(mostArrows())
                        .toList());
    }

    /** For the largest arrows, each where it hides the fewest others. One with no free place goes without. */
    List<UnitLabel> unitLabels(List<RingArrows.Arrow> arrows) {
        List<Shape> taken = new ArrayList<>();
        IntStream.range(0, stores.size()).forEach(store -> taken.addAll(List.of(ring.arc(store), ring.label(store))));
        List<UnitLabel> labels = new ArrayList<>();
        for (RingArrows.Arrow arrow : arrows.subList(0, Math.min(MAX_UNIT_LABELS, arrows.size()))) {
            TextLine text = TextLine.of(
                    Figures.plain((double) arrow.flow().units()),
                    theme,
                    Font.BOLD,
                    0.9 * Math.max(1, lettering.scale()));
            double width = text.width() + 8;
            double height = text.height() + 2;
            Arrays.stream(UNIT_POSITIONS)
                    .mapToObj(arrow::at)
                    .map(at -> new Rectangle2D.Double(at.getX() - width / 2, at.getY() - height / 2, width, height))
                    .filter(box -> taken.stream().noneMatch(shape -> shape.intersects(box))
                            && !arrow.head().intersects(box))
                    .min(Comparator.comparingDouble(box -> hidden(arrows, box)))
                    .ifPresent(box -> {
                        taken.add(box);
                        labels.add(new UnitLabel(arrow.flow(), text, box));
                    });
        }
        return labels;
    }

    /** A wide arrow under a figure could be taken for its owner, and a hidden head loses an arrow's direction. */
    private static double hidden(List<RingArrows.Arrow> arrows, Rectangle2D box) {
        return arrows.stream()
                .filter(arrow -> arrow.outline().intersects(box))
                .mapToDouble(arrow -> arrow.head().intersects(box) ? 100 : arrow.width())
                .sum();
    }
}
