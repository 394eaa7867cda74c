package org.sidestock.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.policy.Model;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.ProductGrids;
import org.sidestock.study.Portfolio;
import org.sidestock.ui.kit.ProductSearch;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The table of products under one model, and the part of it that the filter leaves. */
final class ProductsController {
    private final Computed<Grid> table;
    private @Nullable Model chosen;

    ProductsController(Session session) {
        table = new Computed<>(session.jobs());
    }

    /** The advised one, until the user chooses another of those on show. */
    Model model(Shown shown) {
        return chosen != null && shown.comparison().models().contains(chosen)
                ? chosen
                : shown.answer().advised();
    }

    void choose(Model model) {
        chosen = model;
    }

    /** A row for each product of the results, in their order; empty while it is being worked out. */
    Optional<Grid> table(Shown shown, boolean unseen, Runnable ready) {
        Model model = model(shown);
        return table.get(
                List.of(shown.onShow(), model, unseen),
                progress -> {
                    Grid all = withoutBlankNotes(
                            ProductGrids.products(unseen ? shown.onShow().onHeldOutDays() : shown.onShow(), model));
                    // Savings are against one baseline, as on the cards above.
                    return shown.answer().fittedDays().current().isEmpty()
                                    || !all.header().contains(Grids.SAVING)
                            ? all
                            : all.without(
                                    all.header().indexOf(Grids.SAVING),
                                    all.header().indexOf(Grids.SAVING_SHARE));
                },
                ready);
    }

    /** The notes are the last column, and usually there are none. */
    private static Grid withoutBlankNotes(Grid products) {
        int notes = products.header().size() - 1;
        return products.rows().stream().allMatch(row -> row.get(notes).equals("")) ? products.without(notes) : products;
    }

    /** The places, among the results' products, of those whose name or code holds the text. */
    static List<Integer> matching(Portfolio results, String text) {
        Predicate<String> wanted = ProductSearch.ofProducts(text, results.inputs());
        return IntStream.range(0, results.products().size())
                .filter(at -> wanted.test(results.products().get(at).product()))
                .boxed()
                .toList();
    }
}
