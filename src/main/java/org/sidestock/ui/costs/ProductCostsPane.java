package org.sidestock.ui.costs;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Settings;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.ProductSearch;
import org.sidestock.ui.state.ProductCosts;
import org.sidestock.ui.state.Session;

/** The table of products by costs, to type and paste into. */
final class ProductCostsPane {
    private final Kit kit;
    private final ProductCostsController controller;
    private final TextField filter;
    private final Label noMargin = Kit.prose("", "caution");
    private final ConflictNotice overridden;
    private final GridTable table;
    private final Node page;
    private @Nullable ProductCosts costs;
    private List<String> products = List.of();

    ProductCostsPane(Session session, Kit kit) {
        this.kit = kit;
        controller = session.memory()
                .controller(ProductCostsController.class, () -> new ProductCostsController(session.workspace()));
        Label problem = Kit.prose("", "problem");
        problem.setId("product-cost-problem");
        overridden = new ConflictNotice(session.workspace(), kit, CostConflict.PRICES).withIdPrefix("by-product-");
        noMargin.setId("no-margin");
        table = new GridTable(kit, "costs.byProduct")
                .editing((row, column) -> column > 0, entries -> controller.enter(products, entries), problem)
                .namedBy(1);
        table.getStyleClass().add("bordered");
        filter = kit.filter("costs.find", "costs.byProduct", this::draw);
        Choice<ProductCostsController.Columns> columns = new Choice<>(each -> kit.text(each.label()), chosen -> {
            controller.choose(chosen);
            draw();
        });
        columns.offer(List.of(ProductCostsController.Columns.values()), controller.columns());
        page = Layouts.page(
                Layouts.toolbar(
                        kit.labelled("costs.show", columns),
                        filter,
                        kit.button("checklist.loadPrices", Feather.FILE_TEXT, session.imports()::chooseLists)),
                kit.hint("costs.byProductHelp"),
                Layouts.grow(table),
                overridden,
                noMargin,
                problem);
    }

    Node page() {
        return page;
    }

    void show(ProductCosts shown) {
        if (!shown.equals(costs)) {
            costs = shown;
            draw();
        }
    }

    private void draw() {
        if (costs != null) {
            products = costs.inputs().sales().productNames().stream()
                    .filter(ProductSearch.ofProducts(filter.getText(), costs.inputs()))
                    .toList();
            table.show(controller.grid(costs, products));
            overridden.show(CostConflict.PRICES.in(costs));
            List<String> free = costs.where(Settings::hasNoMargin);
            noMargin.setText(free.isEmpty() ? "" : kit.text("costs.noMargin", Message.listOf(free)));
        }
    }
}
