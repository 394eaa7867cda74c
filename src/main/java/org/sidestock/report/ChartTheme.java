package org.sidestock.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The colours and font that charts and maps are drawn in. */
public record ChartTheme(Color paper, Color text, Color faint, Color rule, Font font) {
    /** Red, for shortages. */
    public static final int ALARM = 0xD5402B;

    /** A font that has Chinese must be named: with some, the system's own fallback draws boxes. */
    public static final String FAMILY = family();

    private static final double MIN_OPACITY_ON_DARK = 0.6;

    public static ChartTheme light(int fontSize) {
        return new ChartTheme(
                Color.WHITE,
                new Color(0x24292F),
                new Color(0x57606A),
                new Color(0xD8DEE4),
                new Font(FAMILY, Font.PLAIN, fontSize));
    }

    public static ChartTheme dark(int fontSize) {
        return new ChartTheme(
                new Color(0x0D1117),
                new Color(0xC9D1D9),
                new Color(0x8B949E),
                new Color(0x30363D),
                new Font(FAMILY, Font.PLAIN, fontSize));
    }

    public static Color colour(int rgb, double opacity) {
        return new Color((rgb & 0xFFFFFF) | ((int) Math.round(255 * opacity) << 24), true);
    }

    /** A colour that lets what is under it show. It fades sooner on dark paper, so there it is laid on thicker. */
    Color tint(int rgb, double opacity) {
        return colour(rgb, paper.getGreen() < text.getGreen() ? Math.max(MIN_OPACITY_ON_DARK, opacity) : opacity);
    }

    /** A named font has no fallback in a picture, so a name in another script takes the first font that has it. */
    Font fontFor(String name) {

        return font.canDisplayUpTo(name) < 0
                ? font
                : Stream.concat(Stream.of(Font.SANS_SERIF), installed().stream())
                        .map(family -> new Font(family, font.getStyle(), font.getSize()))
                        .filter(other -> other.canDisplayUpTo(name) < 0)
                        .findFirst()
                        .orElse(font);
    }

    private static String family() {

        return Stream.of("Microsoft YaHei UI", "PingFang SC", "Noto Sans CJK SC", "WenQuanYi Micro Hei")
                .filter(installed()::contains)
                .findFirst()
                .orElse(Font.SANS_SERIF);
    }

    private static List<String> installed() {
        return List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ENGLISH));
    }
}
