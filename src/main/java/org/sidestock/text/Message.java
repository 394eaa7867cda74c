package org.sidestock.text;

import java.util.List;

/** A label or sentence in both languages. It holds words and no key, so a saved one outlives changes to the bundles. */
public record Message(String english, String chinese) {
    private static final int MOST_LISTED = 6;

    /** See {@link Language#text}. */
    public static Message of(String key, Object... values) {
        return new Message(Language.ENGLISH.text(key, values), Language.CHINESE.text(key, values));
    }

    /** Text that is the same in any language, such as a store's name. */
    public static Message verbatim(String text) {
        return new Message(text, text);
    }

    public static Message yesOrNo(boolean yes) {
        return of(yes ? "model.yes" : "model.no");
    }

    /** "a, b, c", cut short with a count of the rest. */
    public static Message listOf(List<?> items) {
        Message shown = allOf(items.subList(0, Math.min(MOST_LISTED, items.size())));
        return items.size() <= MOST_LISTED ? shown : of("model.andMore", shown, items.size() - MOST_LISTED);
    }

    /** "a, b, c", however long. */
    public static Message allOf(List<?> items) {
        return items.stream()
                .map(item -> item instanceof Message message ? message : verbatim(item.toString()))
                .reduce((a, b) -> new Message(a.english + ", " + b.english, a.chinese + "、" + b.chinese))
                .orElse(verbatim(""));
    }

    /** This sentence, followed by another. */
    public Message then(Message next) {
        return new Message(english + " " + next.english, chinese + next.chinese);
    }

    public String in(Language language) {
        return language == Language.CHINESE ? chinese : english;
    }

    @Override
    public String toString() {
        return english;
    }
}
