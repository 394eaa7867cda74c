package org.sidestock.study;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sidestock.forecast.ForecastKind;
import org.sidestock.forecast.Forecasts;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.ProductProblems;
import org.sidestock.model.Sales;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * The products that were asked for, ready to run together. Demand that stock-outs hid is restored.
 *
 * @param products as they were asked for, with those that cannot be run
 * @param failures why each of those cannot
 */
public record ProductRange(Inputs inputs, List<String> products, RangeHorizon range, Map<String, Message> failures) {
    /** See {@link #isLarge} and {@link #recent}. */
    private static final long LARGE_STORE_DAYS = 4_000_000;

    private static final int RECENT_DAYS = 42;

    /** A product that cannot be run is listed with its reason, unless none can: that is refused. */
    public static ProductRange of(Inputs inputs, List<String> products) {
        checkSize(inputs.sales(), products);
        ProductProblems problems = new ProductProblems(inputs);
        Map<String, Message> failures = new HashMap<>();
        Forecasts forecasts = Forecasts.of(inputs);
        List<Horizon> horizons = attempt(
                products,
                name -> name,
                name -> {
                    ProductProblem problem = problems.of(name, forecasts::history);
                    return Horizon.of(problem, () -> forecasts.of(problem.product(), ForecastKind.BASIC));
                },
                failures);
        return of(inputs, products, horizons, failures);
    }

    private static ProductRange of(
            Inputs inputs, List<String> products, List<Horizon> horizons, Map<String, Message> failures) {
        if (horizons.isEmpty()) {
            Message first = Objects.requireNonNull(failures.get(products.get(0)));
            throw products.size() == 1
                    ? new BadInputException(first)
                    : BadInputException.of("study.noProductRan", products.size(), products.get(0), first);
        }
        return new ProductRange(
                inputs,
                List.copyOf(products),
                RangeHorizon.of(
                        inputs.network().tabulated(),
                        horizons,
                        Forecasts.of(inputs)::plan,
                        Forecasts.of(inputs).check()),
                failures);
    }

    public static ProductRange of(Inputs inputs) {
        return of(inputs, inputs.sales().productNames());
    }

    private static void checkSize(Sales sales, List<String> products) {
        Set<String> wanted = Set.copyOf(products);
        long series = series(sales, wanted::contains);
        Limits.tooLargeARun(products.size(), series * sales.days()).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
    }

    private static long series(Sales sales, Predicate<String> wanted) {
        return sales.products().stream()
                .filter(product -> wanted.test(product.product()))
                .mapToLong(product -> product.stores().size())
                .sum();
    }

    private static <T, R> List<R> attempt(
            List<T> items, Function<T, String> name, Function<T, R> step, Map<String, Message> failures) {
        List<R> done = new ArrayList<>();
        for (T item : items) {
            try {
                done.add(step.apply(item));
            } catch (BadInputException e) {
                failures.put(name.apply(item), e.reason());
            }
        }
        return done;
    }

    /** Up to the close of this day. */
    public RangeHorizon until(LocalDate lastDate) {
        return range.withoutLastDays(
                (int) ChronoUnit.DAYS.between(lastDate, inputs.sales().lastDay()));
    }

    /** The days that a comparison covers, and so many more. */
    public RangeHorizon daysOf(Comparison comparison, int daysAfter) {
        LocalDate end = Collections.min(List.of(
                comparison.lastDate().plusDays(daysAfter), inputs.sales().lastDay()));
        return until(end).lastDays((int) ChronoUnit.DAYS.between(comparison.firstDate(), end) + 1);
    }

    /** Whether replaying all its days would keep a planner waiting for a list that needs no replay. */
    public static boolean isLarge(Sales sales) {
        return series(sales, product -> true) * sales.days() > LARGE_STORE_DAYS;
    }

    /** Of a large range, the latest weeks alone, which are enough to cost a policy for today's list. A limited DC's stock depends on every day. */
    public ProductRange recent() {
        return isLarge(inputs.sales()) && !range.hasLimitedDc()
                ? new ProductRange(inputs, products, range.lastDays(RECENT_DAYS), failures)
                : this;
    }

    /** Whether the comparison covers only the {@link #recent} days of these sales. */
    public static boolean isRecentPart(Comparison comparison, Sales sales) {
        return comparison.days() == RECENT_DAYS
                && sales.days() > 2 * RECENT_DAYS
                && comparison.lastDate().equals(sales.lastDay())
                && isLarge(sales);
    }

    /** The costed days of the product that has fewest. */
    public int fewestDays() {
        return range.products().stream().mapToInt(Horizon::days).min().orElseThrow();
    }

    /** Without the products that the check refuses, which join those that cannot be run. */
    public ProductRange checked(Consumer<ProductProblem> check) {
        Map<String, Message> all = new HashMap<>(failures);
        List<Horizon> passed = attempt(
                range.products(),
                Horizon::product,
                product -> {
                    check.accept(product.problem());
                    return product;
                },
                all);
        return all.size() == failures.size() ? this : of(inputs, products, passed, all);
    }
}
