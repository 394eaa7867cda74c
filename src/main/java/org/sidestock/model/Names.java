package org.sidestock.model;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How the names of stores and products are tidied and matched. */
public final class Names {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\x00-\\x08\\x0E-\\x1F\\x7F]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Names() {}

    /** Trimmed, with any run of spaces (non-breaking ones too) as one. */
    public static String tidy(String name) {
        return isTidyAscii(name)
                ? name
                : SPACES.matcher(INVISIBLE.matcher(name).replaceAll(""))
                        .replaceAll(" ")
                        .strip();
    }

    /** Equal for two spellings of one name. */
    public static String key(String name) {
        return (isTidyAscii(name) ? name : Normalizer.normalize(tidy(name), Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT);
    }

    /** Most names are, and a range asks for their keys millions of times. */
    private static boolean isTidyAscii(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && (i == 0 || i == name.length() - 1 || name.charAt(i - 1) == ' '))) {
                return false;
            }
        }
        return true;
    }

    public static boolean same(String one, String other) {
        return one.equals(other) || key(one).equals(key(other));
    }

    /** The known name that is spelled most like this one, or "" if none is known. */
    public static String nearest(String name, Collection<String> known) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance.apply(key(name), key(candidate))))
                .orElse("");
    }
}
