package org.sidestock.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sidestock.text.Message;

/** A header or sheet name, reduced so that case, accents, spacing and punctuation do not matter. */
public final class NormalizedLabel {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[【][^)\\]】]*[)\\]】]");
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036F]");

    private final String whole;
    private final String withoutUnit;
    private final List<String> words;

    public NormalizedLabel(String text) {
        String plain = withoutAccents(text);
        whole = squeezed(plain);
        words = wordsOf(plain);
        boolean bracketed = StringUtils.containsAny(plain, '(', '[', '【');
        withoutUnit = bracketed ? squeezed(BRACKETED.matcher(plain).replaceAll("")) : whole;
    }

    /** Words end at anything but a letter or digit, and at a capital as in "unitCost" and "SKUCode". */
    private static List<String> wordsOf(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0, size = 1; at <= text.length(); at += size) {
            int character = at < text.length() ? text.codePointAt(at) : ' ';
            size = Character.charCount(character);
            boolean between = !isLetterOrNumber(character);
            if (between || (at > start && beginsWord(text, at))) {
                if (at > start) {
                    words.add(text.substring(start, at).toLowerCase(Locale.ROOT));
                }
                start = between ? at + size : at;
            }
        }
        return List.copyOf(words);
    }

    private static boolean beginsWord(String text, int at) {
        int before = Character.getType(text.charAt(at - 1));
        return Character.getType(text.charAt(at)) == Character.UPPERCASE_LETTER
                && (before == Character.LOWERCASE_LETTER
                        || (before == Character.UPPERCASE_LETTER
                                && at + 1 < text.length()
                                && Character.getType(text.charAt(at + 1)) == Character.LOWERCASE_LETTER));
    }

    private static boolean isLetterOrNumber(int character) {
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER;
    }

    /** A vocabulary: spellings parted by spaces, each in lower case with nothing but letters and digits. */
    public static Set<String> spellings(String spaced) {
        return Set.copyOf(Arrays.asList(StringUtils.split(withoutAccents(spaced))));
    }

    /** A file of vocabularies in UTF-8, by its path under org/sidestock. */
    public static Properties vocabularies(String resource) {
        Properties words = new Properties();
        try (InputStream in = Objects.requireNonNull(
                NormalizedLabel.class.getResourceAsStream("/org/sidestock/" + resource), resource)) {
            words.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    /** A message's words in both languages, with and without their unit. */
    public static Set<String> spellings(Message message) {
        return Stream.of(message.english(), message.chinese())
                .map(NormalizedLabel::new)
                .flatMap(label -> Stream.of(label.whole, label.withoutUnit))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static String withoutAccents(String text) {
        if (StringUtils.isAsciiPrintable(text)) {
            return text;
        }
        return Normalizer.normalize(
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll(""), Normalizer.Form.NFC);
    }

    /** Its letters and digits alone, in lower case. */
    public String letters() {
        return whole;
    }

    /** In lower case. */
    public List<String> words() {
        return words;
    }

    private static String squeezed(String text) {
        StringBuilder letters = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (isLetterOrNumber(text.codePointAt(at))) {
                letters.appendCodePoint(text.codePointAt(at));
            }
        }
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    /** Whether this is one of the spellings, with or without a unit in brackets. */
    public boolean is(Set<String> spellings) {
        return spellings.contains(whole) || spellings.contains(withoutUnit);
    }

    public boolean sameAs(NormalizedLabel other) {
        return !whole.isEmpty() && whole.equals(other.whole);
    }
}
