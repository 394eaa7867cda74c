package org.sidestock.text;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** A language that Sidestock speaks. */
public enum Language {
    ENGLISH(Locale.ENGLISH),
    CHINESE(Locale.SIMPLIFIED_CHINESE);

    private final Locale locale;

    @SuppressWarnings("ImmutableEnumChecker") // A cache of words that never change.
    private final Map<String, ResourceBundle> bundles = new ConcurrentHashMap<>();

    /** Parsing a pattern takes longer than filling it. Each is locked while it is in use. */
    @SuppressWarnings("ImmutableEnumChecker") // A cache too.
    private final Map<String, MessageFormat> formats = new ConcurrentHashMap<>();

    Language(Locale locale) {
        this.locale = locale;
    }

    public static Language ofSystem() {
        return Locale.getDefault().getLanguage().equals("zh") ? CHINESE : ENGLISH;
    }

    public Locale locale() {
        return locale;
    }

    /**
     * The words for a key, as a {@link MessageFormat} filled with the values. The key's first word names its bundle:
     * {@code model.nearest} is in {@code words/model.properties}. A value may be a {@link Message}.
     */
    public String text(String key, Object... values) {
        String pattern = bundles.computeIfAbsent(key.substring(0, key.indexOf('.')), this::bundle)
                .getString(key);
        if (values.length == 0) {
            return pattern;
        }
        Object[] worded = Arrays.stream(values).map(this::worded).toArray();
        Locale numbers = Locale.getDefault(Locale.Category.FORMAT);
        MessageFormat format = formats.compute(
                key,
                (same, known) -> known != null && known.getLocale().equals(numbers)
                        ? known
                        : new MessageFormat(pattern, numbers));
        synchronized (format) {
            return format.format(worded);
        }
    }

    private ResourceBundle bundle(String name) {
        return ResourceBundle.getBundle(
                "org.sidestock.words." + name,
                locale,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    private Object worded(Object value) {
        return value instanceof Message message ? message.in(this) : value;
    }
}
