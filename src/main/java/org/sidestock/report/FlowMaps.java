package org.sidestock.report;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.Flow;
import org.sidestock.study.Playback;
import org.sidestock.study.Workload;
import org.sidestock.text.Message;

/** Every model's flows on one layout and one scale, so that the charts can be compared at a glance. */
public final class FlowMaps {
    private static final int MAX_ARROWS_ON_A_MAP = 30;
    private static final int MAX_STORES_WITH_WIDE_ARROWS = 8;
    private static final double WIDEST_ARROW = 11;
    private static final double PIXEL_TOLERANCE = 1.5;
    private static final int PICTURE_WIDTH = 400;
    private static final int PICTURE_HEIGHT = 300;
    private static final int CAPTION_HEIGHT = 38;

    private final SiteMap map;
    private final Map<Model, List<Flow>> flows;

    /** The ways to draw the flows. */
    public enum View {
        RING,
        MAP,
        MATRIX
    }

    FlowMaps(Network network, Map<Model, List<Flow>> flows) {
        this.map = SiteMap.ofStores(network);
        this.flows = flows;
    }

    public static FlowMaps of(Playback playback, Comparison comparison, Progress progress) {
        Map<Model, List<Flow>> flows = new TreeMap<>(Model.ORDER);
        List<Model> models = comparison.models();
        for (int i = 0; i < models.size(); i++) {
            flows.put(
                    models.get(i),
                    playback.flows(comparison.product(), models.get(i), Workload.ofRun(i, models, progress)));
        }
        return new FlowMaps(playback.network(comparison.product()), flows);
    }

    public FlowMaps withNames(DisplayNames names) {
        return new FlowMaps(names.shownIn(map.network()), flows);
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
        boolean transfers = hasTransfers(model);
        return flows(model).stream()
                .filter(flow -> flow.isTransfer() == transfers && FlowSelection.touches(flow, isolatedSite))
                .toList();
    }

    private boolean hasTransfers(Model model) {
        return flows(model).stream().anyMatch(Flow::isTransfer);
    }

    FlowSelection select(int isolatedSite) {
        return new FlowSelection(map.network(), map.storesClockwise(), flows, isolatedSite);
    }

    /** Gives each model's chart. They share one layout, and must be drawn on one thread. */
    public Function<Model, Drawing> charts(View view, int isolatedSite, Function<Message, String> words) {
        FlowSelection selection = select(isolatedSite);
        Function<Model, Drawing> charts = switch (view) {
            case RING -> new RingChart(selection, words)::of;
            case MATRIX -> new FlowMatrix(selection, words)::of;
            case MAP -> model -> onTheMap(selection, model, words);
        };
        Rectangle2D shared = new Rectangle2D.Double();
        return model -> (graphics, width, height, theme) -> {
            // Panels side by side can differ by a pixel, which must not give them different layouts.
            if (Math.abs(width - shared.getWidth()) > PIXEL_TOLERANCE
                    || Math.abs(height - shared.getHeight()) > PIXEL_TOLERANCE) {
                shared.setRect(0, 0, width, height);
            }
            return charts.apply(model).draw(graphics, shared.getWidth(), shared.getHeight(), theme);
        };
    }

    private Drawing onTheMap(FlowSelection selection, Model model, Function<Message, String> words) {
        int stores = map.network().size();
        double scale = (stores > MAX_STORES_WITH_WIDE_ARROWS ? WIDEST_ARROW / 2 : WIDEST_ARROW)
                / (double) selection.largestTransfer();
        List<SiteMap.Arrow> arrows = selection.transfers(model).stream()
                .limit(MAX_ARROWS_ON_A_MAP)
                .map(flow -> new SiteMap.Arrow(
                        flow.from(),
                        flow.to(),
                        Math.max(1, scale * (double) flow.units()),
                        ModelColours.of(model),
                        0.85,
                        () -> selection.describe(flow)))
                .toList();
        Map<Integer, Integer> highlights =
                selection.isolated() == SiteMap.NO_SITE ? Map.of() : Map.of(selection.isolated(), ChartTheme.ALARM);
        return (graphics, width, height, theme) -> {
            selection
                    .leftOut(model, arrows.size(), stores)
                    .ifPresent(note -> footer(graphics, width, height, theme, words.apply(note)));
            return map.draw(graphics, width, height - footerHeight(theme), theme, arrows, highlights);
        };
    }

    static double footerHeight(ChartTheme theme) {
        return 1.4 * theme.font().getSize2D();
    }

    /** The line under a chart that counts what it leaves out. */
    static void footer(Graphics2D graphics, double width, double height, ChartTheme theme, String note) {
        graphics.setColor(theme.faint());
        TextLine.of(note, theme, Font.PLAIN, 0.95).drawCentred(graphics, width / 2, height - footerHeight(theme) / 2);
    }

    /** The sum of the {@link #mainFlows}. */
    public Message caption(Model model, int isolatedSite) {
        List<Flow> main = mainFlows(model, isolatedSite);
        return Message.of(
                hasTransfers(model) ? "report.transfersMade" : "report.deliveries",
                main.stream().mapToLong(Flow::units).sum(),
                main.stream().mapToInt(Flow::trips).sum());
    }

    /** The model's ring under its name and caption, for paper. */
    public BufferedImage picture(Model model, Function<Message, String> words) {
        int sharpness = 3;
        BufferedImage image =
                new BufferedImage(PICTURE_WIDTH * sharpness, PICTURE_HEIGHT * sharpness, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        ChartTheme theme = ChartTheme.light(13);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(sharpness, sharpness);
        graphics.setColor(theme.paper());
        graphics.fillRect(0, 0, PICTURE_WIDTH, PICTURE_HEIGHT);
        graphics.setColor(theme.text());
        TextLine.of(words.apply(model.label()), theme, Font.BOLD, 1.2).drawCentred(graphics, PICTURE_WIDTH / 2.0, 10);
        TextLine.of(words.apply(caption(model, SiteMap.NO_SITE)), theme, Font.PLAIN, 0.95)
                .drawCentred(graphics, PICTURE_WIDTH / 2.0, 27);
        graphics.translate(0, CAPTION_HEIGHT);
        charts(View.RING, SiteMap.NO_SITE, words)
                .apply(model)
                .draw(graphics, PICTURE_WIDTH, PICTURE_HEIGHT - CAPTION_HEIGHT, theme);
        graphics.dispose();
        return image;
    }
}
