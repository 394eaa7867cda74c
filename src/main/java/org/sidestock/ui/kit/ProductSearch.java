package org.sidestock.ui.kit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;

/** Finds products, or stores, by part of their name or code. A blank text finds every one. */
public final class ProductSearch {
    private ProductSearch() {}

    public static Predicate<String> ofProducts(String text, Inputs inputs) {
        return text.isBlank()
                ? any -> true
                : holding(text, inputs.sales().catalog()::ofProduct, DisplayNames.of(inputs)::product);
    }

    public static Predicate<String> ofStores(String text, Inputs inputs) {
        return text.isBlank()
                ? any -> true
                : holding(text, inputs.sales().catalog()::ofStore, DisplayNames.of(inputs)::store);
    }

    /** It decides once for each name, since a list has many lines of one product. */
    private static Predicate<String> holding(
            String text, UnaryOperator<String> code, UnaryOperator<String> displayName) {
        String part = Names.key(text);
        Map<String, Boolean> decided = new HashMap<>();
        return wanted -> decided.computeIfAbsent(
                wanted,
                name -> Stream.of(name, code.apply(name), displayName.apply(name))
                        .anyMatch(each -> Names.key(each).contains(part)));
    }
}
