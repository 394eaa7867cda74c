package org.sidestock.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.text.Message;

class SiteMapTest {
    /** At 60° north a degree of longitude is half one of latitude, so East is 2 away from the DC and North is 1. */
    private static final Network NETWORK = Network.of(List.of(
                    Store.named("East").withCoordinates(new Coordinates(60, 0.4)),
                    Store.named("North").withCoordinates(new Coordinates(60.1, 0))))
            .withDc("DC", new Coordinates(60, 0));

    private final BufferedImage image = new BufferedImage(300, 700, BufferedImage.TYPE_INT_RGB);

    private List<Point2D> drawn(ChartTheme theme, SiteMap.Arrow... arrows) {
        return new SiteMap(NETWORK)
                .draw(image.createGraphics(), 300, 700, theme, List.of(arrows), Map.of()).stream()
                        .map(mark -> mark.shape().getBounds2D())
                        .<Point2D>map(box -> new Point2D.Double(box.getCenterX(), box.getCenterY()))
                        .toList();
    }

    @Test
    void aMapKeepsItsProportionsInAnyFrame() {
        List<Point2D> sites = drawn(ChartTheme.light(12));
        assertThat(sites.get(0).distance(sites.get(1)) / sites.get(0).distance(sites.get(2)))
                .isCloseTo(2, within(0.01));
    }

    @Test
    void storesWithoutDistancesStandAroundTheDc() {
        assertThat(MapLayout.of(Network.of(
                        Stream.of("A", "B", "C", "D").map(Store::named).toList())))
                .map(spot -> Math.round(100 * spot.x()) + "," + Math.round(100 * spot.y()))
                .containsExactly("50,50", "50,0", "100,50", "50,100", "0,50");
    }

    @Test
    void aFaintArrowFromTheDcShowsOnDarkPaper() {
        List<Point2D> sites =
                drawn(ChartTheme.dark(12), new SiteMap.Arrow(0, 1, 4, 0x8C8C8C, 0.2, () -> Message.verbatim("")));
        int grey = image.getRGB((int) (sites.get(0).getX() + sites.get(1).getX()) / 2, (int)
                        sites.get(0).getY())
                & 0xFF;
        assertThat(grey).isEqualTo(84);
    }

    @ParameterizedTest
    @CsvSource({"الرياض", "חיפה"})
    void aNameInAnotherScriptGetsAFontThatHasIt(String name) {
        Font narrow = Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(font -> font.canDisplayUpTo(name) >= 0)
                .findFirst()
                .orElse(null);
        assumeTrue(
                narrow != null && new Font(Font.SANS_SERIF, Font.PLAIN, 12).canDisplayUpTo(name) < 0,
                "the system needs a font with the script and one without");
        ChartTheme light = ChartTheme.light(12);
        assertThat(new ChartTheme(light.paper(), light.text(), light.faint(), light.rule(), narrow)
                        .fontFor(name)
                        .canDisplayUpTo(name))
                .isEqualTo(-1);
    }
}
