package org.sidestock.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A label or sentence, as a key and its values. It gets its words only when it is shown, so a saved one follows the
 * reader's language and the wording of the release that reads it.
 *
 * @param values each a message, a long, a double or a text
 */
public record Message(String key, List<Object> values) {
    private static final int MAX_LISTED = 6;

    /** Keys of no bundle, since they only join their values. */
    private static final String JOINED = "joined";

    private static final String LISTED = "listed";
    private static final String RENDERED = "rendered";

    public Message {
        values = values.stream().map(Message::storable).toList();
    }

    private static Object storable(Object value) {
        if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        }
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        return value instanceof Message ? value : String.valueOf(value);
    }

    /** See {@link Language#text}. */
    public static Message of(String key, Object... values) {
        return new Message(key, Arrays.asList(values));
    }

    /** Text that is the same in any language, such as a store's name. */
    public static Message verbatim(String text) {
        return of(JOINED, text);
    }

    /** A sentence whose key is not known, as project format 1 stored them. */
    public static Message rendered(String english, String chinese) {
        return of(RENDERED, english, chinese);
    }

    public static Message yesOrNo(boolean yes) {
        return of(yes ? "model.yes" : "model.no");
    }

    /** "a, b, c", cut short with a count of the rest. */
    public static Message listOf(List<?> items) {
        Message shown = allOf(items.subList(0, Math.min(MAX_LISTED, items.size())));
        return items.size() <= MAX_LISTED ? shown : of("model.andMore", shown, items.size() - MAX_LISTED);
    }

    /** "a, b, c", however long. */
    public static Message allOf(List<?> items) {
        return items.isEmpty() ? verbatim("") : of(LISTED, items.toArray());
    }

    /** This sentence, followed by another. */
    public Message then(Message next) {
        return of(JOINED, this, next);
    }

    public String in(Language language) {
        boolean chinese = language == Language.CHINESE;
        return switch (key) {
            case JOINED -> joined(language, chinese ? "" : " ");
            case LISTED -> joined(language, chinese ? "、" : ", ");
            case RENDERED -> values.get(chinese ? 1 : 0).toString();
            default -> language.text(key, values.toArray());
        };
    }

    private String joined(Language language, String separator) {
        return values.stream()
                .map(value -> value instanceof Message message ? message.in(language) : value.toString())
                .collect(Collectors.joining(separator));
    }

    public String english() {
        return in(Language.ENGLISH);
    }

    public String chinese() {
        return in(Language.CHINESE);
    }

    @Override
    public String toString() {
        return english();
    }
}
