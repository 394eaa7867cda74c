package org.sidestock.io.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sheet.WorkbookWriter;
import org.sidestock.model.Inputs;
import org.sidestock.policy.Model;
import org.sidestock.report.Grids;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;

/** What every sheet of the result workbook draws on. */
record Report(
        WorkbookWriter writer,
        Portfolio portfolio,
        ProductResult featured,
        @Nullable Today today,
        Playback playback,
        Comparison whole) {
    /** Features the product, or if it was not run, the first that was. */
    static Report of(WorkbookWriter writer, Portfolio portfolio, @Nullable Today today, String product) {
        ProductResult featured = Stream.concat(portfolio.of(product).stream(), portfolio.products().stream())
                .filter(result -> result.comparison() != null)
                .findFirst()
                .orElseThrow();
        return new Report(writer, portfolio, featured, today, Playback.of(portfolio), portfolio.comparison());
    }

    Inputs inputs() {
        return portfolio.inputs();
    }

    Comparison comparison() {
        return Objects.requireNonNull(featured.comparison())
                .only(whole.models())
                .orElse(whole);
    }

    boolean manyProducts() {
        return portfolio.products().size() > 1;
    }

    /** The cell that starts a row of a list, where there is more than one product to tell apart. */
    List<Object> productCell(String product) {
        return manyProducts() ? List.of(Grids.productName(product)) : List.of();
    }

    List<Object> productHeader() {
        return manyProducts() ? List.of(Role.PRODUCT.label()) : List.of();
    }

    /** A heading, with the product's name where it has one. */
    Message about(String product, Message heading) {
        return product.isEmpty() ? heading : Message.of("explain.ofStore", product, heading);
    }

    /** A model's figures over all the products. */
    StoreOutcome total(Model model) {
        return whole.result(model).orElseThrow().outcome().total();
    }
}
