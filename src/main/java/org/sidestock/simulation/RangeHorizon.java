package org.sidestock.simulation;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sidestock.forecast.Cached;
import org.sidestock.forecast.DemandForecast;
import org.sidestock.forecast.RangeForecast;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.History;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;

/**
 * The products that are run together, on one network and up to the same last day. They share its deliveries and trips.
 * A range may have one product.
 */
public final class RangeHorizon {
    private final Network network;
    private final List<Horizon> products;
    private final Function<String, DemandForecast> forecasts;
    private final HistoryCheck check;

    /** By product, then its own store: that store's index in the network. */
    private final int[][] networkIndex;

    private RangeHorizon(
            Network network, List<Horizon> products, Function<String, DemandForecast> forecasts, HistoryCheck check) {
        this.check = check;
        this.network = network;
        this.products = List.copyOf(products);
        this.forecasts = forecasts;
        Map<String, Integer> index = new HashMap<>();
        network.storeNames().forEach(name -> index.put(name, index.size()));
        this.networkIndex = products.stream()
                .map(product -> product.problem().network().stores().stream()
                        .mapToInt(store -> Objects.requireNonNull(index.get(store.name())))
                        .toArray())
                .toArray(int[][]::new);
    }

    public static RangeHorizon of(Horizon product) {
        return of(product.problem().network(), List.of(product));
    }

    /**
     * Products with and without a forecast of their own start on different days, unless they share trucks.
     *
     * @param network has every store of every product
     * @param forecasts the plan's, by product
     */
    public static RangeHorizon of(
            Network network, List<Horizon> products, Function<String, DemandForecast> forecasts, HistoryCheck check) {
        int fewestDays = products.stream().mapToInt(Horizon::days).min().orElseThrow();
        List<Horizon> aligned = hasSharedCosts(products.get(0).costs())
                ? products.stream().map(product -> product.lastDays(fewestDays)).toList()
                : products;
        return new RangeHorizon(network, aligned, forecasts, check);
    }

    /** For histories that are not the planner's own, such as resampled ones: the plan's forecast is learned from these alone. */
    public static RangeHorizon of(Network network, List<Horizon> products) {
        List<ProductProblem> byName = products.stream()
                .map(Horizon::problem)
                .sorted(Comparator.comparing(ProductProblem::product))
                .toList();
        List<String> names = byName.stream().map(ProductProblem::product).toList();
        Cached<List<DemandForecast>> learned = new Cached<>(() -> RangeForecast.of(
                byName.stream().map(ProductProblem::history).toList(),
                byName.get(0).forecastMethod()));
        return of(
                network,
                products,
                product -> learned.get().get(Collections.binarySearch(names, product)),
                HistoryCheck.NONE);
    }

    private static boolean hasSharedCosts(CostModel costs) {
        return costs.fixedDeliveryCost > 0 || costs.fixedTripCost > 0;
    }

    public boolean hasSharedCosts() {
        return hasSharedCosts(products.get(0).costs());
    }

    /** The fixed cost of a delivery, which is the same for every product. */
    public double deliveryCost() {
        return products.get(0).costs().fixedDeliveryCost;
    }

    /** The fixed cost of a trip, which is the same for every product. */
    public double tripCost() {
        return products.get(0).costs().fixedTripCost;
    }

    /** Whether the DC can run out of any product. */
    public boolean hasLimitedDc() {
        return products.stream()
                .anyMatch(product -> !product.problem().dcStock().isEmpty());
    }

    /** These of its products alone. Their forecasts still borrow from the others. */
    public RangeHorizon only(Predicate<Horizon> kept) {
        return new RangeHorizon(network, products.stream().filter(kept).toList(), forecasts, check);
    }

    public RangeHorizon alone(Horizon product) {
        return new RangeHorizon(network, List.of(product), forecasts, check);
    }

    /** Its products in groups that start on the same day, as a {@link Simulator} needs them. There is usually one. */
    public List<RangeHorizon> parts() {
        List<Integer> lengths = products.stream().map(Horizon::days).distinct().toList();
        return lengths.size() == 1
                ? List.of(this)
                : lengths.stream()
                        .map(days -> only(product -> product.days() == days))
                        .toList();
    }

    /** The last days as a run of their own. The forecasts still know the days before them. */
    public RangeHorizon lastDays(int count) {
        return changed(product -> product.lastDays(Math.min(count, product.days())), forecasts);
    }

    /** Without the last days, whose actuals are then not in it at all. */
    public RangeHorizon withoutLastDays(int count) {
        return count == 0 ? this : changed(product -> product.withoutLastDays(count), forecasts);
    }

    /** The same network and costs over other histories. */
    public RangeHorizon over(Function<Horizon, History> history) {
        return of(
                network,
                products.stream()
                        .map(product -> product.over(history.apply(product)))
                        .toList());
    }

    /** The same sales with other costs, lead times or walk-away shares. */
    public RangeHorizon with(UnaryOperator<ProductProblem> change) {
        return of(
                network, products.stream().map(product -> product.with(change)).toList(), forecasts, check);
    }

    /** With the freak sales and gaps cleaned, to tune the plan on. Empty where there are none. */
    public Optional<RangeHorizon> cleaned() {
        return check.doubted().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        with(problem -> problem.withHistory(check.learnable(problem.product(), problem.history()))));
    }

    /** With every forecast's errors multiplied: 0 is perfect foresight, and 1 changes nothing. */
    public RangeHorizon withScaledError(double scale) {
        Map<String, Cached<DemandForecast>> scaled = products.stream()
                .collect(Collectors.toMap(
                        Horizon::product,
                        product -> new Cached<>(() -> demandForecast(product)
                                .withScaledError(product.problem().history(), scale))));
        return changed(
                product -> product.withScaledError(scale),
                product -> Objects.requireNonNull(scaled.get(product)).get());
    }

    private RangeHorizon changed(UnaryOperator<Horizon> change, Function<String, DemandForecast> itsForecasts) {
        return new RangeHorizon(network, products.stream().map(change).toList(), itsForecasts, check);
    }

    /** The plan's forecast. Its days count from the first of the history. Ask once, and keep it. */
    public DemandForecast demandForecast(Horizon product) {
        return forecasts.apply(product.product());
    }

    /** It may hold stores that sell none of the products, and distances that are unknown. */
    public Network network() {
        return network;
    }

    public List<Horizon> products() {
        return products;
    }

    public List<String> productNames() {
        return products.stream().map(Horizon::product).toList();
    }

    public Horizon product(String name) {
        return products.stream()
                .filter(product -> product.product().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Where a product's own store stands in {@link #network}. */
    public int networkIndex(int product, int store) {
        return networkIndex[product][store];
    }

    /** Of the products that start first. */
    public int days() {
        return longest().days();
    }

    public LocalDate date(int day) {
        return longest().date(day);
    }

    private Horizon longest() {
        return Collections.max(products, Comparator.comparingInt(Horizon::days));
    }

    /** The work in one run, summed over the products. */
    public long storeDays() {
        return products.stream()
                .mapToLong(product -> (long) product.stores() * product.days())
                .sum();
    }
}
