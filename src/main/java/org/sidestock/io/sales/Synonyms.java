package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.sidestock.io.formats.NormalizedLabel;

/**
 * The spellings of a {@link Term}, a list's column or a sheet's name, gathered from the file of each language in terms/.
 *
 * @param unspaced those of scripts without spaces, which count anywhere in a label
 */
record Synonyms(Set<String> words, List<String> prefixes, List<String> suffixes, List<String> unspaced) {
    private static final List<String> LANGUAGES = List.of("en", "zh", "de", "fr", "es", "pt", "ru", "ja", "other");
    private static final int MAX_PHRASE_WORDS = 3;
    private static final char FIRST_EAST_ASIAN = '\u3040';
    private static final List<Properties> WRITTEN = LANGUAGES.stream()
            .map(language -> NormalizedLabel.vocabularies("terms/" + language + ".properties"))
            .toList();
    private static final Map<String, Synonyms> BY_KEY = new ConcurrentHashMap<>();

    /** Empty for a key that no language lists. */
    static Synonyms of(String key) {
        return BY_KEY.computeIfAbsent(key, Synonyms::gathered);
    }

    private static Synonyms gathered(String key) {
        StringBuilder spaced = new StringBuilder();
        for (Properties language : WRITTEN) {
            spaced.append(language.getProperty(key, "")).append(' ');
        }
        Synonyms synonyms = new Synonyms(
                NormalizedLabel.spellings(spaced.toString()), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String word : synonyms.words) {
            if (word.endsWith("*")) {
                synonyms.prefixes.add(word.replace("*", ""));
            }
            if (word.startsWith("*")) {
                synonyms.suffixes.add(word.replace("*", ""));
            }
            if (word.charAt(0) >= FIRST_EAST_ASIAN) {
                synonyms.unspaced.add(word);
            }
        }
        return synonyms;
    }

    /** Whether the label, or any word or phrase in it, is one of these. */
    boolean occurIn(NormalizedLabel label) {
        List<String> parts = label.words();
        for (int first = 0; first < parts.size(); first++) {
            String phrase = "";
            for (int last = first; last < Math.min(parts.size(), first + MAX_PHRASE_WORDS); last++) {
                phrase = phrase.concat(parts.get(last));
                if (words.contains(phrase)) {
                    return true;
                }
            }
            if (anyMatches(prefixes, parts.get(first), String::startsWith)
                    || anyMatches(suffixes, parts.get(first), String::endsWith)) {
                return true;
            }
        }
        return label.is(words) || anyMatches(unspaced, label.letters(), String::contains);
    }

    private static boolean anyMatches(List<String> spellings, String text, BiPredicate<String, String> test) {
        for (String spelling : spellings) {
            if (test.test(text, spelling)) {
                return true;
            }
        }
        return false;
    }
}
