package org.sidestock.ui.today;

import java.util.function.Function;
import java.util.function.Predicate;
import org.sidestock.model.ProductDetails;
import org.sidestock.study.Comparison;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.ui.kit.ProductSearch;

/**
 * The part of today's list that is on show.
 *
 * @param store a site that sends or receives, or "" for all
 * @param category of the products, or "" for all
 * @param product the one chosen in the top bar, or {@link Comparison#WHOLE_RANGE}
 * @param text part of a product's name or code
 */
record TodayFilter(String store, String category, String product, String text) {
    boolean showsAll() {
        return store.isEmpty() && category.isEmpty() && product.equals(Comparison.WHOLE_RANGE) && text.isBlank();
    }

    boolean hasSite(String site) {
        return store.isEmpty() || store.equals(site);
    }

    Predicate<String> products(Today today) {
        Function<String, ProductDetails> details = ProductDetails.byProduct(today.inputs());
        return ProductSearch.ofProducts(text, today.inputs())
                .and(name -> category.isEmpty()
                        || category.equals(details.apply(name).category()))
                .and(name -> product.equals(Comparison.WHOLE_RANGE) || product.equals(name));
    }

    Predicate<ListLine> lines(Today today) {
        Predicate<String> products = products(today);
        return line -> (hasSite(line.to()) || hasSite(line.from())) && products.test(line.product());
    }
}
