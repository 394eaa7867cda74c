package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sidestock.model.Names;

/** Numbers the names in a column. Spellings that differ only in case or spacing are one name, written as first met. */
final class NameList {
    /** The number of a label such as "Total", which is no name. */
    static final int TOTAL = -1;

    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    int numberOf(String spelling) {
        Integer known = bySpelling.get(spelling);
        if (known == null) {
            known = isTotal(spelling) ? TOTAL : byKey.computeIfAbsent(Names.key(spelling), key -> added(spelling));
            bySpelling.put(spelling, known);
        }
        return known;
    }

    /** Takes as a name what looked like a subtotal. */
    int keep(String spelling) {
        int number = byKey.computeIfAbsent(Names.key(spelling), key -> added(spelling));
        bySpelling.put(spelling, number);
        return number;
    }

    /** "North Total" is a subtotal only after a "North". */
    private boolean isTotal(String spelling) {
        return Totals.isAlone(spelling)
                || Totals.subject(spelling)
                        .map(Names::key)
                        .filter(byKey::containsKey)
                        .isPresent();
    }

    private int added(String spelling) {
        names.add(Names.tidy(spelling));
        return names.size() - 1;
    }

    String name(int number) {
        return names.get(number);
    }
}
