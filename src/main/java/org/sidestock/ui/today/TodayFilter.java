package org.sidestock.ui.today;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.sidestock.model.Codes;
import org.sidestock.model.Names;
import org.sidestock.study.Comparison;
import org.sidestock.study.today.Line;

/**
 * The part of today's list that is on show.
 *
 * @param store a site that sends or receives, or "" for all
 * @param product the one chosen in the top bar, or {@link Comparison#WHOLE_RANGE}
 * @param text part of a product's name or code
 */
record TodayFilter(String store, String product, String text) {
    boolean showsAll() {
        return store.isEmpty() && product.equals(Comparison.WHOLE_RANGE) && text.isBlank();
    }

    boolean hasSite(String site) {
        return store.isEmpty() || store.equals(site);
    }

    /** Decides once for each product, since a range has many lines of each. */
    Predicate<String> products(Codes codes) {
        String part = Names.key(text);
        Map<String, Boolean> decided = new HashMap<>();
        return name -> decided.computeIfAbsent(
                name,
                key -> (product.equals(Comparison.WHOLE_RANGE) || product.equals(name))
                        && (part.isEmpty()
                                || Names.key(name).contains(part)
                                || Names.key(codes.ofProduct(name)).contains(part)));
    }

    Predicate<Line> lines(Codes codes) {
        Predicate<String> products = products(codes);
        return line -> (hasSite(line.to()) || hasSite(line.from())) && products.test(line.product());
    }
}
