package org.sidestock.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.model.TradingCalendar;

/** Finds what has gone quiet at the end of the sales, with no stock flag, closure or event to say why. */
public final class Silences {
    /** The rate is that of so many days up to the last sale. */
    private static final int RATE_DAYS = 182;

    private static final int MIN_SALES = 4;

    /** A silence is real if chance, at the rate before it, gives one as long less often than this. A range has thousands of lines. */
    private static final double SIGNIFICANCE = 1e-4;

    private final Sales sales;
    private final PeriodIndex periods;
    private final TradingCalendar calendar;
    private final Map<String, List<CalendarEvent>> excusesByProduct;
    private final Function<String, ProductDetails> details;

    private Silences(Inputs inputs) {
        sales = inputs.sales();
        periods = new PeriodIndex(sales);
        calendar = TradingCalendar.of(inputs);
        details = ProductDetails.byProduct(inputs);
        excusesByProduct = inputs.events().stream()
                .filter(event ->
                        event.effect().equals(Effect.IGNORE) || event.effect().factor() == 0)
                .collect(Collectors.groupingBy(event -> Names.key(event.product())));
    }

    /** Those of stores come first, then those of products, then those of lines, which the others may cover. */
    public static List<Silence> of(Inputs inputs) {
        return new Silences(inputs).find();
    }

    private List<Silence> find() {
        Map<String, BitSet> storeSold = new LinkedHashMap<>();
        Map<String, List<Stocked>> storeLines = new HashMap<>();
        List<Silence> found = new ArrayList<>();
        for (ProductSales product : sales.products()) {
            BitSet productSold = new BitSet();
            List<Stocked> lines = product.stores().stream()
                    .map(store -> new Stocked(product.product(), store))
                    .toList();
            for (Stocked line : lines) {
                String store = line.sales().store();
                BitSet sold = periodsWithSales(line.sales().actual());
                productSold.or(sold);
                storeSold.computeIfAbsent(store, first -> new BitSet()).or(sold);
                storeLines.computeIfAbsent(store, first -> new ArrayList<>()).add(line);
                silence(Silence.Scope.LINE, store, product.product(), sold, List.of(line))
                        .ifPresent(found::add);
            }
            if (lines.size() > 1) {
                silence(Silence.Scope.PRODUCT, "", product.product(), productSold, lines)
                        .ifPresent(found::add);
            }
        }
        storeLines.forEach((store, lines) -> {
            if (lines.size() > 1) {
                silence(Silence.Scope.STORE, store, "", Objects.requireNonNull(storeSold.get(store)), lines)
                        .ifPresent(found::add);
            }
        });
        found.sort(Comparator.comparing(Silence::scope)
                .thenComparing(Silence::store)
                .thenComparing(Silence::product));
        return found;
    }

    private record Stocked(String product, StoreSales sales) {}

    private BitSet periodsWithSales(Series actual) {
        BitSet sold = new BitSet();
        for (int entry = 0; entry < actual.size(); entry++) {
            if (actual.quantity(entry) > 0) {
                sold.set(periods.at(actual.epochDay(entry)));
            }
        }
        return sold;
    }

    private Optional<Silence> silence(
            Silence.Scope scope, String store, String product, BitSet sold, List<Stocked> lines) {
        int last = sold.length() - 1;
        if (last < 0 || last == periods.count() - 1) {
            return Optional.empty();
        }
        int periodDays = sales.cadence().daysFrom(sales.lastDate());
        int first = sold.nextSetBit(Math.max(0, last - RATE_DAYS / periodDays));
        int withSales = sold.get(first, last + 1).cardinality();
        // Laplace's rule of succession keeps the chance of an empty period above zero.
        double logChanceOfNone = Math.log(1 - (withSales + 1.0) / (last - first + 3));
        IntPredicate significant =
                silent -> withSales >= MIN_SALES && silent * logChanceOfNone < Math.log(SIGNIFICANCE);
        if (!significant.test(periods.count() - 1 - last)) {
            return Optional.empty();
        }
        int silent = (int) IntStream.range(last + 1, periods.count())
                .filter(period -> lines.stream().anyMatch(line -> couldSell(line, periods.firstDay(period))))
                .count();
        return significant.test(silent)
                ? Optional.of(new Silence(scope, store, product, periods.lastDay(last), silent * periodDays))
                : Optional.empty();
    }

    private boolean couldSell(Stocked line, LocalDate date) {
        String store = line.sales().store();
        Series inStock = line.sales().inStock();
        // A file with no rows for empty days says so only on the day that the store ran out.
        boolean ranOut = !inStock.isEmpty() && inStock.quantity(inStock.size() - 1) == 0;
        return !ranOut
                && !calendar.closedDays(store).contains(date.toEpochDay())
                && (excusesByProduct.isEmpty()
                        || Stream.of("", Names.key(line.product()))
                                .flatMap(key -> excusesByProduct.getOrDefault(key, List.of()).stream())
                                .noneMatch(event -> !date.isBefore(event.from())
                                        && !date.isAfter(event.to())
                                        && event.coversStore(store)
                                        && event.coversProduct(details.apply(line.product()))));
    }
}
