package org.sidestock.report;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.Flow;
import org.sidestock.study.Playback;
import org.sidestock.text.Message;

/** Every model's flows on one layout and one scale, so that the maps can be compared at a glance. */
public final class FlowMaps {
    private static final int MOST_ARROWS = 30;
    /** Beyond this, the DC's deliveries are drawn only where there are no transfers for them to hide. */
    private static final int MOST_STORES_WITH_DELIVERIES = 16;

    private static final int MOST_STORES_WITH_WIDE_ARROWS = 8;
    private static final double WIDEST_ARROW = 11;
    private static final double WIDEST_DELIVERY = 5;
    private static final int PICTURE_WIDTH = 400;
    private static final int PICTURE_HEIGHT = 300;
    private static final int CAPTION_HEIGHT = 57;

    private final SiteMap map;
    private final Map<Model, List<Flow>> flows;
    private final long largestTransfer;
    private final long largestDelivery;

    private FlowMaps(Network network, Map<Model, List<Flow>> flows) {
        this.map = new SiteMap(network);
        this.flows = flows;
        this.largestTransfer = largest(flows, true);
        this.largestDelivery = largest(flows, false);
    }

    public static FlowMaps of(Playback playback, Comparison comparison) {
        Map<Model, List<Flow>> flows = new TreeMap<>(Model.ORDER);
        comparison
                .results()
                .forEach(result -> flows.put(result.model(), playback.flows(comparison.product(), result.model())));
        return new FlowMaps(playback.network(comparison.product()), flows);
    }

    private static long largest(Map<Model, List<Flow>> flows, boolean transfers) {
        return flows.values().stream()
                .flatMap(List::stream)
                .filter(flow -> flow.isTransfer() == transfers)
                .mapToLong(Flow::units)
                .max()
                .orElse(1);
    }

    public SiteMap map() {
        return map;
    }

    /** Largest first. */
    public List<Flow> flows(Model model) {
        return flows.getOrDefault(model, List.of());
    }

    /** The transfers, or for a model without any the deliveries, that touch the isolated site if there is one. */
    public List<Flow> mainFlows(Model model, int isolatedSite) {
        return touching(model, isolatedSite)
                .filter(flow -> flow.isTransfer() == hasTransfers(model))
                .toList();
    }

    private boolean hasTransfers(Model model) {
        return flows(model).stream().anyMatch(Flow::isTransfer);
    }

    private Stream<Flow> touching(Model model, int site) {
        return flows(model).stream()
                .filter(flow -> site == SiteMap.NO_SITE || flow.from() == site || flow.to() == site);
    }

    public List<SiteMap.Arrow> arrows(Model model, int isolatedSite) {
        boolean deliveries = !hasTransfers(model)
                || isolatedSite != SiteMap.NO_SITE
                || map.network().size() <= MOST_STORES_WITH_DELIVERIES;
        Stream<SiteMap.Arrow> fromDc = touching(model, isolatedSite)
                .filter(flow -> deliveries && !flow.isTransfer())
                .limit(MOST_ARROWS)
                .map(flow -> arrow(
                        flow,
                        WIDEST_DELIVERY * (double) flow.units() / (double) largestDelivery,
                        ModelColours.BASELINE,
                        hasTransfers(model) ? 0.25 : 0.75));
        double widest = map.network().size() > MOST_STORES_WITH_WIDE_ARROWS ? WIDEST_ARROW / 2 : WIDEST_ARROW;
        Stream<SiteMap.Arrow> transfers = touching(model, isolatedSite)
                .filter(Flow::isTransfer)
                .limit(MOST_ARROWS)
                .map(flow -> arrow(
                        flow, widest * (double) flow.units() / (double) largestTransfer, ModelColours.of(model), 0.85));
        return Stream.concat(fromDc, transfers).toList();
    }

    private SiteMap.Arrow arrow(Flow flow, double width, int rgb, double opacity) {
        Network network = map.network();
        Supplier<Message> tip = () -> Message.of(
                "report.flow", network.siteName(flow.from()), network.siteName(flow.to()), flow.units(), flow.trips());
        return new SiteMap.Arrow(flow.from(), flow.to(), Math.max(1, width), rgb, opacity, tip);
    }

    /** What the map shows, and what it leaves out. */
    public Message caption(Model model, int isolatedSite) {
        return captions(model, isolatedSite).stream().reduce(Message::then).orElseThrow();
    }

    private List<Message> captions(Model model, int isolatedSite) {
        List<Flow> main = mainFlows(model, isolatedSite);
        Message moved = Message.of(
                hasTransfers(model) ? "report.transfersMade" : "report.deliveries",
                main.stream().mapToLong(Flow::units).sum(),
                main.stream().mapToInt(Flow::trips).sum());
        Message total = model.makesTransfers() && !hasTransfers(model)
                ? Message.of("report.transfersMade", 0, 0).then(moved)
                : moved;
        return main.size() <= MOST_ARROWS
                ? List.of(total)
                : List.of(total, Message.of("report.largestShown", MOST_ARROWS, main.size() - MOST_ARROWS));
    }

    public BufferedImage picture(Model model, Function<Message, String> words) {
        int sharpness = 3;
        BufferedImage image =
                new BufferedImage(PICTURE_WIDTH * sharpness, PICTURE_HEIGHT * sharpness, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        ChartTheme theme = ChartTheme.light(12);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.scale(sharpness, sharpness);
        graphics.setColor(theme.paper());
        graphics.fillRect(0, 0, PICTURE_WIDTH, PICTURE_HEIGHT);
        graphics.setColor(theme.text());
        graphics.setFont(theme.font().deriveFont(Font.BOLD, 15f));
        graphics.drawString(words.apply(model.label()), 10, 22);
        graphics.setFont(theme.font().deriveFont(11f));
        List<Message> captions = captions(model, SiteMap.NO_SITE);
        IntStream.range(0, captions.size())
                .forEach(line -> graphics.drawString(words.apply(captions.get(line)), 10, 38 + 13 * line));
        graphics.translate(0, CAPTION_HEIGHT);
        map.draw(
                graphics,
                PICTURE_WIDTH,
                PICTURE_HEIGHT - CAPTION_HEIGHT,
                theme,
                arrows(model, SiteMap.NO_SITE),
                Map.of());
        graphics.dispose();
        return image;
    }
}
