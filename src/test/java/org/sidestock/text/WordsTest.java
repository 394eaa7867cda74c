package org.sidestock.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the bundles to the source: keys are written out whole as string literals, never pieced together. */
class WordsTest {
    private static final Path WORDS = Path.of("src/main/resources/org/sidestock/words");
    private static final Pattern LITERAL = Pattern.compile("\"([a-z]+(?:\\.[a-zA-Z0-9]+)+)\"");
    private static final Pattern FILE_NAME =
            Pattern.compile(".*\\.(css|png|xlsx|csv|json|txt|log|html|md|sidestock|xml|bin)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)");

    @Test
    void everyKeyInTheSourceHasWordsAndNoWordsAreUnused() throws IOException {
        Map<String, String> english = words(false);
        Set<String> bundles = english.keySet().stream().map(WordsTest::bundleOf).collect(Collectors.toSet());
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                LITERAL.matcher(Files.readString(file))
                        .results()
                        .map(match -> match.group(1))
                        .filter(key -> bundles.contains(bundleOf(key)))
                        .filter(key -> english.containsKey(key)
                                || !FILE_NAME.matcher(key).matches())
                        .forEach(used::add);
            }
        }
        assertThat(used.stream().filter(key -> !english.containsKey(key)))
                .as("missing")
                .isEmpty();
        assertThat(english.keySet().stream().filter(key -> !used.contains(key)))
                .as("unused")
                .isEmpty();
    }

    @Test
    void chineseHasTheSameKeysAndPlaceholders() throws IOException {
        Map<String, String> english = words(false);
        Map<String, String> chinese = words(true);
        assertThat(chinese.keySet().stream().filter(key -> !english.containsKey(key)))
                .as("only in Chinese")
                .isEmpty();
        assertThat(english.keySet().stream().filter(key -> !chinese.containsKey(key)))
                .as("only in English")
                .isEmpty();
        english.forEach((key, pattern) ->
                assertThat(placeholders(chinese.get(key))).as(key).isEqualTo(placeholders(pattern)));
    }

    @Test
    void patternsParseAndHoldNoStraightApostropheForMessageFormatToSwallow() throws IOException {
        for (Map<String, String> words : List.of(words(false), words(true))) {
            words.forEach((key, pattern) -> {
                assertThat(pattern).as(key).doesNotContain("'");
                assertThat(new MessageFormat(pattern).toPattern()).as(key).isNotBlank();
            });
        }
    }

    @Test
    void aMessageWordsItsNestedMessagesInTheSameLanguage() {
        Message message = Message.of("model.ofStore", Message.of("model.leadTime"), "North");
        assertThat(List.of(message.english(), message.chinese()))
                .containsExactly("Lead time (days) of North", "North的提前期（天）");
    }

    private static String bundleOf(String key) {
        return key.substring(0, key.indexOf('.'));
    }

    private static Set<String> placeholders(String pattern) {
        return PLACEHOLDER
                .matcher(pattern)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static Map<String, String> words(boolean chinese) throws IOException {
        Map<String, String> words = new TreeMap<>();
        try (Stream<Path> files = Files.list(WORDS)) {
            for (Path file : files.filter(f -> f.toString().endsWith("_zh.properties") == chinese)
                    .toList()) {
                Properties bundle = new Properties();
                try (Reader reader = Files.newBufferedReader(file)) {
                    bundle.load(reader);
                }
                for (String key : bundle.stringPropertyNames()) {
                    assertThat(file.getFileName().toString()).as(key).matches(bundleOf(key) + "(_zh)?\\.properties");
                    words.put(key, bundle.getProperty(key));
                }
            }
        }
        return words;
    }

    @Test
    void aCountInASentenceIsGroupedLikeTheAmountsBesideIt() {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        try {
            Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
            assertThat(Message.of("cli.day", 1250, "Monday", Figures.money(1250.5))
                            .english())
                    .isEqualTo("Day 1.250, Monday. Cost so far: 1.250,50");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }
}
