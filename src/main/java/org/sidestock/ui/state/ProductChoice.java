package org.sidestock.ui.state;

import java.util.List;
import java.util.Optional;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.study.Portfolio;

/**
 * What the top bar has chosen.
 *
 * @param product or {@link Comparison#WHOLE_RANGE}
 * @param oneProduct the single product that was chosen last
 */
record ProductChoice(String product, String oneProduct) {
    static final ProductChoice NONE = new ProductChoice("", "");

    /** A project opens on what its results are of. */
    static ProductChoice onOpening(Project project) {
        List<String> products = project.inputs().sales().productNames();
        Optional<Portfolio> results = Optional.ofNullable(project.results());
        String first = results.map(found -> found.comparisons().get(0).product())
                .filter(products::contains)
                .orElse(products.get(0));
        return new ProductChoice(
                results.map(Portfolio::isRange).orElse(products.size() > 1) ? Comparison.WHOLE_RANGE : first, first);
    }

    ProductChoice choosing(String chosen) {
        return new ProductChoice(chosen, chosen.equals(Comparison.WHOLE_RANGE) ? oneProduct : chosen);
    }

    /** An update of the sales, or undoing one, can add products and remove them. */
    ProductChoice among(List<String> products) {
        String one = products.contains(oneProduct) ? oneProduct : products.get(0);
        return new ProductChoice(product.equals(one) || products.size() == 1 ? one : Comparison.WHOLE_RANGE, one);
    }
}
