package org.sidestock.ui.costs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sidestock.io.sales.Role;
import org.sidestock.model.Names;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.report.Grid;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.ProductCosts;
import org.sidestock.ui.state.Workspace;

/** The table of products by costs: the figure that each will use and where it comes from, and edits of a product's own. */
final class ProductCostsController {
    private final Workspace workspace;
    private Columns columns = Columns.STOCK;

    /** The settings are shown a few at a time, so that the products' names stay in sight. */
    enum Columns {
        STOCK("costs.stock"),
        MOVES("costs.moves"),
        RULES("costs.rules"),
        TIMING("costs.timing");

        private final String labelKey;

        Columns(String labelKey) {
            this.labelKey = labelKey;
        }

        Message label() {
            return Message.of(labelKey);
        }

        List<Setting> settings() {
            return switch (this) {
                case STOCK ->
                    List.of(
                            Setting.PRICE,
                            Setting.UNIT_COST,
                            Setting.HOLDING_RATE,
                            Setting.SHORTAGE_COST,
                            Setting.HOLDING_COST);
                case MOVES ->
                    Stream.concat(ProductCosts.OF_DELIVERIES.stream(), ProductCosts.OF_TRIPS.stream())
                            .toList();
                case RULES ->
                    List.of(
                            Setting.TARGET_FILL_RATE,
                            Setting.CASE_PACK,
                            Setting.MINIMUM_ORDER,
                            Setting.RUNNING_WALK_AWAY);
                case TIMING ->
                    List.of(
                            Setting.REVIEW_PERIOD,
                            Setting.MAXIMUM_COVER,
                            Setting.TRANSFER_TIME,
                            Setting.OPENING_STOCK_FACTOR);
            };
        }
    }

    ProductCostsController(Workspace workspace) {
        this.workspace = workspace;
    }

    Columns columns() {
        return columns;
    }

    void choose(Columns chosen) {
        columns = chosen;
    }

    Grid grid(ProductCosts costs, List<String> products) {
        List<Setting> settings = columns.settings();
        return new Grid(
                Grid.cells(Role.PRODUCT.label(), settings.stream().map(Setting::label)),
                products.stream()
                        .map(product ->
                                Grid.cells(product, settings.stream().map(setting -> cell(costs, product, setting)))));
    }

    private static Object cell(ProductCosts costs, String product, Setting setting) {
        Settings used = costs.used(product);
        Object figure =
                setting.isYesOrNo() ? Message.yesOrNo(used.get(setting) != 0) : Double.valueOf(used.get(setting));
        if (costs.own(product).given().containsKey(setting)) {
            return figure;
        }
        if (used.isDefault(setting) && CostsController.hasNoDefault(setting)) {
            return "";
        }
        return new GridTable.Placeholder(
                figure, CostsController.origin(used, setting).orElse(Message.of("costs.inherited")));
    }

    /** A blank takes a product's own value away. */
    void enter(List<String> products, List<GridTable.Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        ProductCosts costs = new ProductCosts(workspace.inputs());
        Map<String, Settings> changed = new LinkedHashMap<>();
        for (GridTable.Entry entry : entries) {
            String product = products.get(entry.row());
            Setting setting = columns.settings().get(entry.column() - 1);
            Settings own = changed.getOrDefault(product, costs.own(product));
            changed.put(
                    product,
                    Names.tidy(entry.text()).isEmpty()
                            ? own.without(setting)
                            : own.with(setting, read(entry.text(), setting, product)));
        }
        workspace.edit(inputs -> costs.with(changed));
    }

    private static double read(String text, Setting setting, String product) {
        if (setting.isYesOrNo()) {
            return Typed.yesOrNo(text) ? 1 : 0;
        }
        return Typed.number(text, setting.range(), Message.of("model.ofStore", setting.label(), product));
    }
}
