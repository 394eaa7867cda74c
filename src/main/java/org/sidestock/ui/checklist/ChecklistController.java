package org.sidestock.ui.checklist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.text.Figures;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.PricesInSales;
import org.sidestock.ui.state.ProductCosts;
import org.sidestock.ui.state.ScreenMemory;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** The quick ways to settle each need, each as one edit that can be undone. A null value goes back to the default. */
final class ChecklistController {
    private static final double USUAL_KM = 12;
    private static final double USUAL_MARGIN = 0.3;

    private final Workspace workspace;
    private final ScreenMemory memory;
    private double km = USUAL_KM;
    private double margin = USUAL_MARGIN;

    ChecklistController(Session session) {
        this.workspace = session.workspace();
        this.memory = session.memory();
    }

    void load(Latest<Needs> latest) {
        Inputs inputs = workspace.inputs();
        latest.request(List.of(inputs), () -> Needs.of(inputs));
    }

    /** The distance that is assumed, or that would be. */
    double km() {
        return Objects.requireNonNullElse(workspace.inputs().network().assumedKm(), km);
    }

    /** Typing a distance assumes it. */
    void assume(@Nullable Double typed) {
        km = Objects.requireNonNullElse(typed, USUAL_KM);
        workspace.editNetwork(network -> network.withAssumedKm(typed));
    }

    /**
     * The answer is the whole cost of a truck, so the defaults for each product and km on board give way to zero. Left
     * in place, they would be many times the cost itself.
     */
    void setTruckCost(Setting truck, @Nullable Double cost) {
        workspace.edit(inputs -> {
            Settings settings = cost == null
                    ? inputs.settings().without(truck)
                    : inputs.settings().with(truck, cost);
            for (Setting carried :
                    truck == Setting.FIXED_DELIVERY_COST ? ProductCosts.OF_DELIVERIES : ProductCosts.OF_TRIPS) {
                if (cost != null && settings.isDefault(carried)) {
                    settings = settings.with(carried, 0);
                } else if (cost == null && settings.get(carried) == 0) {
                    settings = settings.without(carried);
                }
            }
            return inputs.withSettings(settings);
        });
    }

    /** The lead time that every store was given, if there is one. */
    @Nullable
    Double leadTime() {
        List<Optional<Integer>> given = givenLeadTimes();
        return given.size() == 1 ? given.get(0).map(Integer::doubleValue).orElse(null) : null;
    }

    boolean leadTimesDiffer() {
        return givenLeadTimes().size() > 1;
    }

    private List<Optional<Integer>> givenLeadTimes() {
        return workspace.inputs().network().stores().stream()
                .map(store -> Optional.ofNullable(store.givenLeadTime()))
                .distinct()
                .toList();
    }

    void setLeadTime(@Nullable Double days) {
        workspace.editNetwork(
                network -> network.withEveryStore(store -> store.withLeadTime(days == null ? null : days.intValue())));
    }

    double margin() {
        return margin;
    }

    void setMargin(@Nullable Double share) {
        margin = Objects.requireNonNullElse(share, USUAL_MARGIN);
    }

    /** The sales file's, for the products that have no price or unit cost of their own. */
    Map<String, SalesReading.Price> pricesOnOffer() {
        Map<String, SalesReading.Price> found = PricesInSales.in(memory).byProduct();
        if (found.isEmpty()) {
            return found;
        }
        ProductCosts costs = new ProductCosts(workspace.inputs());
        return workspace.products().stream()
                .filter(product -> found.containsKey(product)
                        && costs.own(product).isDefault(Setting.PRICE)
                        && costs.own(product).isDefault(Setting.UNIT_COST))
                .collect(Collectors.toMap(product -> product, found::get, (one, other) -> one, LinkedHashMap::new));
    }

    /** Where the file has only one of price and unit cost, the margin gives the other. */
    void usePricesOnOffer() {
        ProductCosts costs = new ProductCosts(workspace.inputs());
        Map<String, Settings> priced = new LinkedHashMap<>();
        pricesOnOffer().forEach((product, found) -> {
            double price = Objects.requireNonNullElseGet(
                    found.price(), () -> Objects.requireNonNullElse(found.unitCost(), 0.0) / (1 - margin));
            double unitCost = Objects.requireNonNullElse(found.unitCost(), price * (1 - margin));
            priced.put(
                    product,
                    costs.own(product)
                            .with(Setting.PRICE, Figures.exact(price).doubleValue())
                            .with(Setting.UNIT_COST, Figures.exact(unitCost).doubleValue()));
        });
        workspace.edit(inputs -> costs.with(priced));
    }
}
