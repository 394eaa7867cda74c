package org.sidestock.io.lists;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.model.Column;
import org.sidestock.model.Identities;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.NameIndex;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.StoreDetails;

/** Takes the names of stores and products from any list that has them beside the codes, where the sales have only the codes. */
final class NameColumnsOfLists {
    private static final Pattern NAME_HEADER =
            Pattern.compile(".*(name|description|bezeichnung|nom|nombre|nome|名称|品名|店名)");

    private NameColumnsOfLists() {}

    /** Call it once the list has been read: it looks among the columns that are left. */
    static Inputs read(ListSheet table, Inputs inputs) {
        Inputs named = inputs;
        for (InputList<?> details : List.of(ProductDetails.LIST, StoreDetails.LIST)) {
            Column key = details.schema().key().get(0);
            List<ListRow> rows = table.headers()
                    .filter(header -> table.has(key) && isNameOf(key, header, table))
                    .map(header -> names(table, key, header.column(), inputs))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            named = rows.isEmpty() ? named : named.withLists(named.lists().withCells(details, rows));
        }
        return named;
    }

    private static boolean isNameOf(Column key, InputCell header, ListSheet table) {
        Column role = table.roles().get(header.column());
        HeaderMatcher.HeaderText text = HeaderMatcher.HeaderText.of(header.cell());
        return (role == null || KnownNames.KEYS.contains(role))
                && header.column() != table.header(key).column()
                && NAME_HEADER.matcher(text.whole().letters()).matches()
                && (HeaderMatcher.isLabel(Column.NAME.label(), text.whole())
                        || HeaderMatcher.score(key, text) != HeaderMatcher.NO_MATCH);
    }

    /** Empty unless each code has one name, and most names are different. */
    private static List<ListRow> names(ListSheet table, Column key, int index, Inputs inputs) {
        NameIndex known = key.equals(Column.STORE) ? NameIndex.ofNetwork(inputs) : NameIndex.ofRange(inputs);
        Identities identities = key.equals(Column.STORE)
                ? inputs.sales().catalog().stores()
                : inputs.sales().catalog().products();
        Map<String, Set<String>> byCode = new LinkedHashMap<>();
        table.forEach(line -> {
            InputCell name = line.peek(index);
            known.find(line.get(key).name())
                    .filter(code -> name.cell().isText()
                            && !known.contains(name.name())
                            && identities.get(code).code() == null)
                    .ifPresent(code -> byCode.computeIfAbsent(code, first -> new HashSet<>())
                            .add(name.name()));
        });
        if (byCode.isEmpty()
                || byCode.values().stream().anyMatch(names -> names.size() > 1)
                || 2 * new HashSet<>(byCode.values()).size() <= byCode.size()) {
            return List.of();
        }
        table.roles().put(index, Column.NAME);
        return byCode.entrySet().stream()
                .map(code -> ListRow.BLANK
                        .with(key, code.getKey())
                        .with(Column.NAME, code.getValue().iterator().next()))
                .toList();
    }
}
