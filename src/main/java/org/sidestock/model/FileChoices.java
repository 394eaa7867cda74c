package org.sidestock.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the user settled about reading each kind of file, so that next week's export needs no choices. Only the importer
 * knows what the names and values mean.
 */
public record FileChoices(Map<Layout, Map<String, String>> byLayout) {
    public static final FileChoices NONE = new FileChoices(Map.of());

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

    /** The choices for this very layout, or else those that all tables with its headers share. */
    public Map<String, String> of(Layout layout) {
        List<Map<String, String>> alike = byLayout.entrySet().stream()
                .filter(entry -> entry.getKey().headers().equals(layout.headers()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        return byLayout.getOrDefault(layout, alike.size() == 1 ? alike.get(0) : Map.of());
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
