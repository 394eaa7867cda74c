package org.sidestock.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Numbers as text, grouped for the system's locale and rounded as an accountant would. */
public final class Figures {
    /** Two amounts of money that differ by less than this count as equal. */
    public static final double HALF_A_CENT = 0.005;

    private static final int NOISE_DECIMALS = 6;

    private Figures() {}

    /** The value without binary noise: 0.1 + 0.2 is 0.3. */
    public static BigDecimal exact(double value) {
        BigDecimal clean = BigDecimal.valueOf(value)
                .setScale(NOISE_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return clean.scale() < 0 ? clean.setScale(0) : clean;
    }

    /** Rounded as it is shown. */
    public static double whole(double value) {
        return exact(value).setScale(0, RoundingMode.HALF_UP).doubleValue();
    }

    /** 1,234.50 */
    public static String money(double amount) {
        return decimal(amount, 2);
    }

    /** -€1,234.50; the currency may be empty. */
    public static String money(double amount, String currency) {
        return money(amount, currency, 2);
    }

    /** €1,235, for a headline. */
    public static String wholeMoney(double amount, String currency) {
        return money(amount, currency, 0);
    }

    private static String money(double amount, String currency, int decimals) {
        String symbol = currency.length() > 1 && Character.isLetter(currency.charAt(currency.length() - 1))
                ? currency + " "
                : currency;
        String signed = decimal(amount, decimals);
        return signed.startsWith("-") ? "-" + symbol + signed.substring(1) : symbol + signed;
    }

    /** 0.0712 is 7.1%. */
    public static String percent(double share) {
        return decimal(share * 100, 1) + "%";
    }

    /** 0.0712 is +7.1%. */
    public static String signedPercent(double share) {
        return (share >= 0.0005 ? "+" : "") + percent(share);
    }

    /** As many decimals as the value needs: 12, 0.05, 1,234.5. */
    public static String plain(double value) {
        return Double.isFinite(value) ? decimal(value, exact(value).scale()) : String.valueOf(value);
    }

    /** How many columns the text takes in a terminal or a cell, where a Chinese character takes two. */
    public static int columns(String text) {
        int columns = 0;
        for (int i = 0; i < text.length(); i++) {
            columns += text.charAt(i) >= 0x2E80 && !Character.isSurrogate(text.charAt(i)) ? 2 : 1;
        }
        return columns;
    }

    /** A label broken at the space nearest its middle. Without a space, all of it is on the second line. */
    public static List<String> inTwoLines(String label) {
        int cut = IntStream.range(0, label.length())
                .filter(i -> label.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - label.length())))
                .orElse(0);
        return List.of(label.substring(0, cut), label.substring(cut).strip());
    }

    /** Cut in the middle to this many characters, since long names tend to differ at their ends. */
    public static String shortened(String name, int length) {
        return StringUtils.abbreviateMiddle(name, "…", length);
    }

    /** To three significant digits, for an estimate. */
    public static String significant(double value) {
        return plain(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }

    public static String decimal(double value, int decimals) {
        NumberFormat format = NumberFormat.getNumberInstance(locale());
        // A locale that groups by twos would show 1234 as "12 34", which no field or spreadsheet reads as one number.
        if (format instanceof DecimalFormat pattern && pattern.getGroupingSize() < 3) {
            pattern.setGroupingSize(3);
        }
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        BigDecimal rounded = exact(value).setScale(decimals, RoundingMode.HALF_UP);
        // Some locales have a minus of their own, or marks of direction around it, which a spreadsheet reads as text.
        return (rounded.signum() < 0 ? "-" : "") + format.format(rounded.abs());
    }

    /** The system's way of writing numbers, with the digits 0 to 9, which every console shows and every field reads. */
    public static Locale locale() {
        Locale system = Locale.getDefault(Locale.Category.FORMAT);
        return DecimalFormatSymbols.getInstance(system).getZeroDigit() == '0'
                ? system
                : new Locale.Builder()
                        .setLocale(system)
                        .setUnicodeLocaleKeyword("nu", "latn")
                        .build();
    }
}
