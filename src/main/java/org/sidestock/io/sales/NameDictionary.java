package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.sidestock.io.formats.Cell;
import org.sidestock.model.Catalog;
import org.sidestock.model.Identity;
import org.sidestock.model.Names;
import org.sidestock.text.Message;

/**
 * Numbers the stores, or the products. Spellings that differ only in case or spacing are one name, written as first met.
 * Where a name comes with a code, the code says which it is.
 */
final class NameDictionary {
    private final Map<String, Boolean> totals = new HashMap<>();

    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final Map<String, Integer> byCodeSpelling = new HashMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final Map<String, Integer> byCodeKey = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, String> codes = new HashMap<>();
    private final Set<String> sharedKeys = new LinkedHashSet<>();
    private final Map<Integer, String> otherNames = new LinkedHashMap<>();

    /** Of a name alone, or a code alone. */
    int numberOf(String spelling) {
        Integer known = bySpelling.get(spelling);
        if (known == null) {
            String key = Names.key(spelling);
            known = byKey.getOrDefault(key, byCodeKey.get(key));
            known = known == null ? added(spelling) : known;
            bySpelling.put(spelling, known);
        }
        return known;
    }

    int numberOf(String name, String code) {
        Integer known = byCodeSpelling.get(code);
        if (known == null) {
            known = byCodeKey.computeIfAbsent(Names.key(code), key -> coded(name, code));
            byCodeSpelling.put(code, known);
        }
        if (!names.get(known).equals(name) && !otherNames.containsKey(known) && !Names.same(names.get(known), name)) {
            otherNames.put(known, name);
        }
        return known;
    }

    /** Numbers a new code. An entry that so far had only this name, or only this code, gets both. */
    private int coded(String name, String code) {
        Integer named = byKey.get(Names.key(name));
        Integer byCode = byKey.get(Names.key(code));
        int number;
        if (named != null && !codes.containsKey(named)) {
            number = named;
        } else if (byCode != null && !codes.containsKey(byCode)) {
            number = byCode;
            names.set(number, Names.tidy(name));
        } else {
            number = added(name);
        }
        if (byKey.computeIfAbsent(Names.key(name), key -> number) != number) {
            sharedKeys.add(Names.key(name));
        }
        codes.put(number, code);
        return number;
    }

    /** "North Total" is a subtotal only after a "North". */
    boolean isTotal(Cell label) {
        return label.isText()
                && totals.computeIfAbsent(
                        label.raw(),
                        spelling -> Totals.isMentioned(spelling)
                                && (Totals.isAlone(spelling)
                                        || Totals.subject(spelling)
                                                .map(Names::key)
                                                .filter(key -> byKey.containsKey(key) || byCodeKey.containsKey(key))
                                                .isPresent()));
    }

    private int added(String spelling) {
        names.add(Names.tidy(spelling));
        byKey.putIfAbsent(Names.key(spelling), names.size() - 1);
        return names.size() - 1;
    }

    /** With its code, where another has the same name. */
    String name(int number) {
        String name = names.get(number);
        String code = codes.get(number);
        return code != null && !sharedKeys.isEmpty() && sharedKeys.contains(Names.key(name))
                ? Catalog.nameWithCode(name, code)
                : name;
    }

    /** By name, for these names. */
    Map<String, String> codes(Collection<String> kept) {
        Map<String, String> byName = new LinkedHashMap<>();
        new TreeMap<>(codes).forEach((number, code) -> byName.put(name(number), code));
        byName.keySet().retainAll(Set.copyOf(kept));
        return byName;
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (!sharedKeys.isEmpty()) {
            notes.add(Message.of(
                    "import.sharedNames",
                    Message.listOf(sharedKeys.stream()
                            .map(key -> names.get(Objects.requireNonNull(byKey.get(key))))
                            .toList())));
        }
        if (!otherNames.isEmpty()) {
            notes.add(Message.of(
                    "import.renamed",
                    Message.listOf(otherNames.entrySet().stream()
                            .map(other -> name(other.getKey()) + " = " + other.getValue())
                            .toList())));
        }
        return notes;
    }

    Identity identity(int number) {
        return new Identity(name(number), name(number), codes.get(number), List.of());
    }
}
