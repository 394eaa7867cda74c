package org.sidestock.io.lists;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.sales.Term;
import org.sidestock.model.Column;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.text.Message;

/** The project's stores and products, also as a file may respell them: guarded by an apostrophe, or with other leading zeros. */
final class KnownNames {
    static final KnownNames NONE = new KnownNames();
    static final List<Column> KEYS = List.of(Column.STORE, Column.PRODUCT);

    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");

    private final Map<Column, NameIndex> indexes = new HashMap<>();
    private final Map<Column, Map<String, Set<String>>> withoutZeros = new HashMap<>();

    private KnownNames() {}

    KnownNames(Sales sales) {
        add(Column.STORE, NameIndex.ofStores(sales), sales.catalog()::ofStore);
        add(Column.PRODUCT, NameIndex.ofProducts(sales), sales.catalog()::ofProduct);
    }

    private void add(Column key, NameIndex index, Function<String, String> codeOf) {
        Map<String, Set<String>> names = new HashMap<>();
        for (String name : index.names()) {
            Stream.of(name, codeOf.apply(name))
                    .filter(StringUtils::isNumeric)
                    .forEach(code -> names.computeIfAbsent(stripZeros(code), first -> new HashSet<>())
                            .add(name));
        }
        indexes.put(key, index);
        withoutZeros.put(key, names);
    }

    static boolean looksLikeDcName(String name) {
        return Term.DC.isIn(new NormalizedLabel(name));
    }

    /** Whether it is the DC's present name, or looks like a DC's. */
    static boolean mayBeDc(String name, String dcName) {
        return Names.same(name, dcName) || looksLikeDcName(name);
    }

    private static String stripZeros(String code) {
        return LEADING_ZEROS.matcher(code).replaceFirst("");
    }

    int count(Column key) {
        NameIndex index = indexes.get(key);
        return index == null ? 0 : index.names().size();
    }

    /** By a name, a code or a former name. A CSV guards one that looks like a formula with an apostrophe. */
    Optional<String> findExactly(Column key, String written) {
        NameIndex index = indexes.get(key);
        if (index == null || written.isEmpty()) {
            return Optional.empty();
        }
        return index.find(written)
                .or(() -> written.startsWith("'") ? findExactly(key, written.substring(1)) : Optional.empty());
    }

    /** Also by a code with other leading zeros, if only one name has it. */
    Optional<String> find(Column key, String written) {
        return findExactly(key, written).or(() -> {
            Set<String> alike = withoutZeros.getOrDefault(key, Map.of()).getOrDefault(stripZeros(written), Set.of());
            return alike.size() == 1 ? alike.stream().findFirst() : Optional.empty();
        });
    }

    /**
     * The names of those values of one column that are not written as the sales write them. A column with both 417 and
     * 0417 tells the two apart, so there zeros matter.
     */
    Map<String, String> respellings(Column key, Set<String> written) {
        Map<String, Long> spellings =
                written.stream().collect(Collectors.groupingBy(KnownNames::stripZeros, Collectors.counting()));
        Map<String, String> names = new HashMap<>();
        for (String text : written) {
            if (text.startsWith("'")
                    || (findExactly(key, text).isEmpty() && spellings.getOrDefault(stripZeros(text), 0L) == 1)) {
                find(key, text).ifPresent(name -> names.put(text, name));
            }
        }
        return names;
    }

    /** The note on those respellings that match only when leading zeros are ignored. */
    Optional<Message> leadingZerosNote(Column key, Map<String, String> respellings) {
        List<String> pairs = respellings.entrySet().stream()
                .filter(name -> findExactly(key, name.getKey()).isEmpty())
                .map(name -> name.getKey() + " = " + name.getValue())
                .sorted()
                .toList();
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("lists.leadingZeros", pairs.size(), Message.listOf(pairs)));
    }
}
