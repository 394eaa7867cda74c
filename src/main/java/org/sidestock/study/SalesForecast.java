package org.sidestock.study;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.DemandDistribution;
import org.sidestock.forecast.DemandForecast;
import org.sidestock.forecast.Forecasts;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;

/** The plan's forecast of the days, weeks or months after the sales. It needs no distances or costs. */
public final class SalesForecast {
    /** How many past periods show how far the errors of several stores or products move together. */
    private static final int PERIODS_COMPARED = 26;
    /** Demand falls below P10 one time in ten, and above P90 one time in ten. */
    public record Period(LocalDate date, int days, double expected, long p10, long p50, long p90) {}

    public record OfStore(String store, List<Period> periods) {}

    private record Member(History history, DemandForecast forecast, int store) {}

    private final Sales sales;
    private final Forecasts forecasts;
    /** The first day of each period, and then the end of the last. */
    private final int[] bounds;
    /** The last week or month is whole, so it may end after these days. */
    public SalesForecast(Inputs inputs, int days) {
        if (days < 1 || days > Limits.COVER_DAYS) {
            throw BadInputException.of("forecast.badDays", days, Limits.COVER_DAYS);
        }
        this.sales = inputs.sales();
        this.forecasts = Forecasts.of(inputs);
        int first = sales.days();
        this.bounds = IntStream.concat(
                        IntStream.of(first),
                        IntStream.iterate(first, day -> day < first + days, sales::periodEnd)
                                .map(sales::periodEnd))
                .toArray();
    }
    /** Each store that has the product. Like {@link #total}, it takes too long for the JavaFX thread. */
    public List<OfStore> byStore(String product) {
        return members(product)
                .map(member -> new OfStore(member.history.stores().get(member.store), periods(List.of(member))))
                .toList();
    }
    /** The sum over these products, in one store or, with null, in all. */
    public List<Period> total(List<String> products, @Nullable String store) {
        return periods(products.stream()
                .flatMap(this::members)
                .filter(member -> store == null
                        || Names.same(store, member.history.stores().get(member.store)))
                .toList());
    }

    private Stream<Member> members(String product) {
        History history = forecasts.history(product);
        DemandForecast plan = forecasts.plan(product);
        return IntStream.range(0, history.stores().size()).mapToObj(store -> new Member(history, plan, store));
    }

    private List<Period> periods(List<Member> members) {
        double[] means = new double[bounds.length - 1];
        double[] variances = new double[means.length];
        members.forEach(member -> add(member, means, variances));
        double inflation = members.size() > 1 ? varianceInflation(members) : 1;
        DemandDistribution demand = new DemandDistribution();
        return IntStream.range(0, means.length)
                .mapToObj(i -> {
                    demand.set(means[i], inflation * variances[i]);
                    return new Period(
                            sales.firstDate().plusDays(bounds[i]),
                            bounds[i + 1] - bounds[i],
                            means[i],
                            demand.upperQuantile(0.9),
                            demand.upperQuantile(0.5),
                            demand.upperQuantile(0.1));
                })
                .toList();
    }

    private void add(Member member, double[] means, double[] variances) {
        int today = bounds[0];
        double before = 0;
        double independent = 0;
        for (int i = 0; i < means.length; i++) {
            int ahead = bounds[i + 1] - today;
            double until = member.forecast.expected(member.store, today, ahead);
            double mean = Math.max(0, until - before);
            if (mean > 0) {
                double own = member.forecast.laterVariance(member.store, today, bounds[i], bounds[i + 1], mean);
                independent += own;
                // What the variance of the running total has beyond its periods' is an error in the rate, which this
                // period shares.
                double persistent =
                        Math.max(0, member.forecast.variance(member.store, today, ahead, until) - independent);
                means[i] += mean;
                variances[i] += own + persistent * (mean / until) * (mean / until);
            }
            before = until;
        }
    }
    /** The recent squared errors of the sum, over what they would be if its members erred independently. */
    private double varianceInflation(List<Member> members) {
        int warmUp = members.stream()
                .mapToInt(member -> member.forecast.warmUpDays())
                .max()
                .orElse(0);
        int[] starts = IntStream.iterate(0, day -> day < bounds[0], sales::periodEnd)
                .filter(day -> day >= warmUp)
                .toArray();
        int first = Math.max(0, starts.length - PERIODS_COMPARED);
        double[] errors = new double[starts.length];
        double independent = 0;
        for (Member member : members) {
            for (int i = first; i < starts.length; i++) {
                int end = i + 1 < starts.length ? starts[i + 1] : bounds[0];
                if (member.history.calendar(member.store).learningDivisor(starts[i], end) > 0) {
                    double error = -member.forecast.expected(member.store, starts[i], end - starts[i]);
                    for (int day = starts[i]; day < end; day++) {
                        error += (double) member.history.demand(member.store, day);
                    }
                    errors[i] += error;
                    independent += error * error;
                }
            }
        }
        return independent > 0
                ? Math.max(1, Arrays.stream(errors).map(error -> error * error).sum() / independent)
                : 1;
    }
}
