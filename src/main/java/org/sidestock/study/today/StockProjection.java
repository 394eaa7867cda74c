package org.sidestock.study.today;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sidestock.forecast.DemandForecast;
import org.sidestock.model.Inputs;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.StockState;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.ProductRange;

/** The stock at the close of today and of each coming day, if the plan's expected demand comes true and nothing more is ordered. Each store and product is projected alone, and then they are summed.
 * @param series how many pairs of a store and a product are summed
 * @param withProposal empty where there is no list for today */
public record StockProjection(
        LocalDate today, int series, Course shelfAlone, Course withOpenOrders, Optional<Course> withProposal) {

    /** The first day on which expected demand exceeds a store's stock of a product. It is today for a shelf that is empty and stays so. */
    public record RunOut(String product, String store, LocalDate date) {}

    /** The stock under one assumption about what arrives.
     *
     * @param units from today on
     * @param runOuts the earliest first */
    public record Course(List<Double> units, List<RunOut> runOuts) {}

    /** It needs no distances, and refuses a count that Today would. It takes too long for the JavaFX thread. */
    public static StockProjection of(
            Inputs inputs, List<SentLine> sent, OutlookScope scope, int days, Optional<Today> list) {
        Inputs runnable = inputs.network().hasDistances()
                ? inputs
                : inputs.withNetwork(inputs.network().withAssumedKm(0.0));
        PlannedInputs planned = PlannedInputs.of(runnable);
        RangeHorizon range = ProductRange.of(planned.inputs(), scope.products(planned.inputs()))
                .range();
        StockCount count = new StockCount(planned, sent, range);
        LocalDate today = inputs.sales().lastDay();
        Map<String, List<ListLine>> lines =
                list.stream().flatMap(each -> each.lines().stream()).collect(Collectors.groupingBy(ListLine::product));
        Sum alone = new Sum(today, days);
        Sum open = new Sum(today, days);
        Sum proposed = new Sum(today, days);
        int series = 0;
        for (Horizon product : range.products()) {
            DemandForecast forecast = range.demandForecast(product);
            List<StockState.OfStore> states = count.stores(product);
            for (int store = 0; store < states.size(); store++) {
                String name = product.problem().network().store(store).name();
                if (scope.hasStore(name)) {
                    series++;
                    double[] demand = dailyDemand(forecast, store, product.daysBefore() + product.days(), days);
                    Map<Integer, Long> supply =
                            new HashMap<>(Map.of(0, states.get(store).onHand()));
                    alone.add(product.product(), name, supply, demand);
                    states.get(store).arrivals().forEach((day, units) -> supply.merge(day, units, Long::sum));
                    open.add(product.product(), name, supply, demand);
                    lines.getOrDefault(product.product(), List.of())
                            .forEach(line -> addLine(line, name, today, supply));
                    proposed.add(product.product(), name, supply, demand);
                }
            }
        }
        Set<String> listed = list.stream()
                .flatMap(each -> each.products().stream())
                .map(ProductDay::product)
                .collect(Collectors.toSet());
        return new StockProjection(
                today,
                series,
                alone.course(),
                open.course(),
                Optional.of(proposed.course())
                        .filter(any -> range.productNames().stream().anyMatch(listed::contains)));
    }

    /** By days from today. Today's is 0, since its sales are over. */
    private static double[] dailyDemand(DemandForecast forecast, int store, int today, int days) {
        double[] demand = new double[days + 1];
        double before = 0;
        for (int day = 1; day <= days; day++) {
            double total = forecast.expected(store, today, day);
            demand[day] = total - before;
            before = total;
        }
        return demand;
    }

    /** Customers who are waiting take their units of a transfer before it reaches the shelf. */
    private static void addLine(ListLine line, String store, LocalDate today, Map<Integer, Long> supply) {
        if (line.to().equals(store)) {

            supply.merge(
                    (int) ChronoUnit.DAYS.between(today, line.arrives()),
                    Math.max(0, line.units() - line.waitingCustomers()),
                    Long::sum);
        } else if (line.from().equals(store)) {
            supply.merge(0, -line.units(), Long::sum);
        }
    }

    private static final class Sum {
        private static final double ROUNDING_NOISE = 1e-6;
        private final LocalDate today;
        private final double[] units;
        private final List<RunOut> runOuts = new ArrayList<>();

        Sum(LocalDate today, int days) {
            this.today = today;
            this.units = new double[days + 1];
        }

        void add(String product, String store, Map<Integer, Long> supply, double[] demand) {
            double stock = 0;
            boolean stocked = false;
            LocalDate runOut = null;
            for (int day = 0; day < units.length; day++) {
                stock += (double) supply.getOrDefault(day, 0L);
                stocked |= stock > 0;
                if (stocked && runOut == null && demand[day] > stock + ROUNDING_NOISE) {
                    runOut = today.plusDays(day);
                }
                stock = Math.max(0, stock - demand[day]);
                units[day] += stock;
            }
            if (runOut != null || (!stocked && Arrays.stream(demand).sum() > 0)) {
                runOuts.add(new RunOut(product, store, Objects.requireNonNullElse(runOut, today)));
            }
        }

        Course course() {
            return new Course(
                    Arrays.stream(units).boxed().toList(),
                    runOuts.stream().sorted(Comparator.comparing(RunOut::date)).toList());
        }
    }
}
