package org.sidestock.text;

import java.text.Collator;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Natural sort order: alphabetical in any case, with numbers by their value, so that 2 comes before 10. */
public final class NaturalOrder {
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

    private NaturalOrder() {}

    public static <T> List<T> sorted(List<T> items, Function<T, String> name) {
        // The Chinese rules add the order of pinyin to that of the Latin alphabet.
        Collator collator = Collator.getInstance(Locale.CHINESE);
        return items.stream()
                .map(item -> Map.entry(collator.getCollationKey(key(name.apply(item))), item))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Each number follows its count of digits. */
    public static String key(String name) {
        return NUMBER.matcher(
                        Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll(number -> (100 + number.group(1).length()) + number.group(1));
    }
}
