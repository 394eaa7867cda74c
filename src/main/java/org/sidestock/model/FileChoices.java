package org.sidestock.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the user settled about reading each kind of file, so that next week's export needs no choices. Only the importer
 * knows what the names and values mean.
 */
public record FileChoices(Map<Layout, Map<String, String>> byLayout) {
    public static final FileChoices NONE = new FileChoices(Map.of());

    /** Set by judgement. Another title needs more, since sales and stock reports share most of their headers. */
    private static final double MIN_OVERLAP = 0.5;

    private static final double MIN_OVERLAP_UNDER_OTHER_TITLE = 0.75;

    /**
     * What identifies a kind of table from one export to the next.
     *
     * @param title the letters of its sheet's or file's name, which tell two tables with the same headers apart
     */
    public record Layout(List<String> headers, String title) {}

    public FileChoices {
        byLayout = Collections.unmodifiableMap(new LinkedHashMap<>(byLayout));
    }

    public boolean isEmpty() {
        return byLayout.isEmpty();
    }

    /** The choices for this very layout, or those that all tables with its headers share, or those of an earlier version. */
    public Map<String, String> of(Layout layout) {
        List<Map<String, String>> alike = byLayout.entrySet().stream()
                .filter(entry -> entry.getKey().headers().equals(layout.headers()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        return byLayout.getOrDefault(
                layout,
                alike.size() == 1
                        ? alike.get(0)
                        : earlierVersionOf(layout)
                                .filter(earlier -> stillApply(earlier, layout))
                                .map(byLayout::get)
                                .orElse(Map.of()));
    }

    /** Where no table with these headers is known, the one with choices that has the most of them. */
    public Optional<Layout> earlierVersionOf(Layout layout) {
        if (byLayout.keySet().stream().anyMatch(known -> known.headers().equals(layout.headers()))) {
            return Optional.empty();
        }
        return byLayout.entrySet().stream()
                .filter(known -> !known.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .filter(known -> known.title().equals(layout.title())
                        ? overlap(known, layout) > MIN_OVERLAP
                        : overlap(known, layout) > MIN_OVERLAP_UNDER_OTHER_TITLE
                                && known.headers().stream().anyMatch(header -> names(known, header)))
                .max(Comparator.comparingDouble(known -> overlap(known, layout)));
    }

    /** The Jaccard index of their headers. */
    private static double overlap(Layout one, Layout other) {
        long all = Stream.concat(one.headers().stream(), other.headers().stream())
                .distinct()
                .count();
        return all == 0
                ? 0
                : (double) one.headers().stream()
                                .distinct()
                                .filter(other.headers()::contains)
                                .count()
                        / (double) all;
    }

    /** A choice that goes by a column's letter holds only if no column has moved. */
    private boolean stillApply(Layout earlier, Layout layout) {
        boolean byLetter = byLayout.getOrDefault(earlier, Map.of()).values().stream()
                .anyMatch(value ->
                        value.matches("[A-Z]{1,2}") && !earlier.headers().contains(Names.key(value)));
        return byLetter
                ? Collections.indexOfSubList(layout.headers(), earlier.headers()) == 0
                : earlier.headers().stream()
                        .allMatch(header -> layout.headers().contains(header) || !names(earlier, header));
    }

    /** Whether the header stands in a choice's name or value, alone or beside a colon. */
    private boolean names(Layout layout, String header) {
        return byLayout.getOrDefault(layout, Map.of()).entrySet().stream()
                .anyMatch(choice -> choice.getKey().endsWith(":" + header)
                        || choice.getValue()
                                .lines()
                                .map(Names::key)
                                .anyMatch(value -> value.equals(header) || value.startsWith(header + ":")));
    }

    public FileChoices with(Layout layout, Map<String, String> choices) {
        if (choices.equals(of(layout))) {
            return this;
        }
        Map<Layout, Map<String, String>> changed = new LinkedHashMap<>(byLayout);
        changed.put(layout, Collections.unmodifiableMap(new TreeMap<>(choices)));
        return new FileChoices(changed);
    }
}
