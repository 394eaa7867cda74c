package org.sidestock.ui.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Codes;
import org.sidestock.model.Names;
import org.sidestock.policy.Model;
import org.sidestock.report.Grid;
import org.sidestock.report.ProductGrids;
import org.sidestock.study.Portfolio;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The table of products under one model, and the part of it that the filter leaves. */
final class PortfolioController {
    private final Computed<Grid> table;
    private @Nullable Model chosen;

    PortfolioController(Session session) {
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
    Optional<Grid> table(Shown shown, Runnable ready) {
        Model model = model(shown);
        return table.get(List.of(shown, model), () -> ProductGrids.products(shown.results(), model), ready);
    }

    /** The places, among the results' products, of those whose name or code holds the text. */
    static List<Integer> matching(Portfolio results, String text) {
        String part = Names.key(text);
        Codes codes = results.inputs().sales().codes();
        return IntStream.range(0, results.products().size())
                .filter(at -> {
                    String name = results.products().get(at).product();
                    return part.isEmpty()
                            || Names.key(name).contains(part)
                            || Names.key(codes.ofProduct(name)).contains(part);
                })
                .boxed()
                .toList();
    }
}
