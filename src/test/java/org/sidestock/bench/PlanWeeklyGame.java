package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.Fixtures;
import org.sidestock.SharedCases;
import org.sidestock.model.Cadence;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Models;
import org.sidestock.study.ProductRange;
import org.sidestock.study.today.ListLine;

/**
 * The VN2 challenge's game, played on its public weeks: order before a week, receive two weeks later, and pay 0.2 for a
 * unit left at a week's end and 1 for a unit short. There are six orders, and weeks 3 to 8 count.
 */
final class PlanWeeklyGame {
    private static final int[] FIRST_WEEKS = {69, 85, 101, 117, 133, 149};
    private static final int RECENT_WEEKS = 13;

    private final LocalDate firstWeek;
    /** By series: its store, its product, and then a cell for each week. */
    private final List<String[]> sales;

    private final List<String[]> inStock;

    /** By series: on hand, and what arrives this week and next. */
    private interface Player {
        long[] orders(int week, long[][] state);
    }

    private PlanWeeklyGame(Path folder) throws IOException {
        List<String[]> rows = rows(folder.resolve("sales.csv"));
        firstWeek = LocalDate.parse(rows.get(0)[2]);
        sales = rows.subList(1, rows.size());
        inStock = rows(folder.resolve("in-stock.csv")).subList(1, rows.size());
    }

    static void run() throws IOException {
        Path folder = SharedCases.FOLDER.resolve("cases/vn2");
        if (!Files.exists(folder)) {
            say("vn2 is absent");
            return;
        }
        PlanWeeklyGame game = new PlanWeeklyGame(folder);
        for (int first : FIRST_WEEKS) {
            double start = PlanBenchmark.cpuSeconds();
            double ratio = game.play(game::plan, first) / game.play(game::organisers, first);
            say(
                    "from week %d: %.3f of the organisers' benchmark, %.1f s of processor time a round",
                    first, ratio, (PlanBenchmark.cpuSeconds() - start) / 6);
        }
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }

    private double sold(int series, int week) {
        return Double.parseDouble(sales.get(series)[week + 2]);
    }

    private boolean wasInStock(int series, int week) {
        return inStock.get(series)[week + 2].equals("True");
    }

    private IntStream everySeries() {
        return IntStream.range(0, sales.size());
    }

    private double play(Player player, int first) {
        long[][] state = everySeries()
                .mapToObj(series -> {
                    long usual = Math.round(IntStream.range(first - RECENT_WEEKS, first)
                            .mapToDouble(week -> sold(series, week))
                            .average()
                            .orElseThrow());
                    return new long[] {usual, usual, usual};
                })
                .toArray(long[][]::new);
        double cost = 0;
        for (int week = first; week < first + 8; week++) {
            long[] orders = week < first + 6 ? player.orders(week, state) : new long[state.length];
            for (int series = 0; series < state.length; series++) {
                long left = state[series][0] + state[series][1] - (long) sold(series, week);
                cost += week < first + 2 ? 0 : left > 0 ? 0.2 * (double) left : (double) -left;
                state[series] = new long[] {Math.max(0, left), state[series][2], orders[series]};
            }
        }
        return cost;
    }

    /** A seasonal mean of the recent weeks in stock, and four weeks of cover. */
    private long[] organisers(int week, long[][] state) {
        IntUnaryOperator number = any -> Math.min(52, firstWeek.plusWeeks(any).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        Map<Integer, Double> byNumber = IntStream.range(0, week)
                .boxed()
                .collect(Collectors.groupingBy(
                        number::applyAsInt,
                        Collectors.averagingDouble(past -> everySeries()
                                .filter(series -> wasInStock(series, past))
                                .mapToDouble(series -> sold(series, past))
                                .average()
                                .orElse(0))));
        IntToDoubleFunction season = any -> byNumber.get(number.applyAsInt(any));
        double ahead = IntStream.range(week, week + 4).mapToDouble(season).sum();
        return everySeries()
                .mapToLong(series -> {
                    double level = IntStream.range(week - RECENT_WEEKS, week)
                            .filter(past -> wasInStock(series, past))
                            .mapToDouble(past -> sold(series, past) / season.applyAsDouble(past))
                            .average()
                            .orElse(0);
                    return Math.round(Math.max(
                            0,
                            level * ahead
                                    - (double) Arrays.stream(state[series]).sum()));
                })
                .toArray();
    }

    /** Fitted afresh each week, on the weeks before it. */
    private long[] plan(int week, long[][] state) {
        Map<String, List<StoreSales>> byProduct = new LinkedHashMap<>();
        List<StockLine> stock = new ArrayList<>();
        List<OpenOrder> open = new ArrayList<>();
        int[] mondays = IntStream.range(0, week)
                .map(past -> (int) firstWeek.plusWeeks(past).toEpochDay())
                .toArray();
        everySeries().forEach(series -> {
            String store = sales.get(series)[0];
            String product = sales.get(series)[1];
            Series actual = new Series(
                    mondays,
                    IntStream.range(0, week)
                            .mapToDouble(past -> sold(series, past))
                            .toArray());
            Series flags = new Series(
                    mondays,
                    IntStream.range(0, week)
                            .mapToDouble(past -> wasInStock(series, past) ? 1 : 0)
                            .toArray());
            byProduct
                    .computeIfAbsent(product, key -> new ArrayList<>())
                    .add(new StoreSales(store, actual, Series.EMPTY, flags));
            stock.add(new StockLine(store, product, state[series][0], 0, 0, 0));
            IntStream.of(0, 1)
                    .forEach(later -> open.add(new OpenOrder(
                            store, product, state[series][later + 1], firstWeek.plusWeeks((long) week + later))));
        });
        Sales known = new Sales(
                firstWeek,
                firstWeek.plusWeeks(week - 1L),
                Cadence.WEEKLY,
                byProduct.entrySet().stream()
                        .map(product -> new ProductSales(product.getKey(), product.getValue()))
                        .toList());
        Settings costs = Settings.DEFAULTS
                .with(Setting.REVIEW_PERIOD, 7)
                .with(Setting.FIXED_ORDER_COST, 0)
                .with(Setting.SHORTAGE_COST, 1)
                .with(Setting.HOLDING_COST, 0.2 / 7)
                .with(Setting.MAXIMUM_COVER, 56);
        ProductRange range = ProductRange.of(
                PlanBenchmark.unconnected(known, 15, costs).withStock(stock).withOpenOrders(open));
        Map<String, Fit> fits = PlanBenchmark.fitted(range.range()).byProduct().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, policy -> Fit.given(policy.getValue())));
        Map<List<String>, Long> ordered =
                Fixtures.today(range, new RangeFit(Models.RECOMMENDED, fits, Convergence.NONE)).lines().stream()
                        .collect(Collectors.toMap(line -> List.of(line.to(), line.product()), ListLine::units));
        return sales.stream()
                .mapToLong(row -> ordered.getOrDefault(List.of(row[0], row[1]), 0L))
                .toArray();
    }
}
