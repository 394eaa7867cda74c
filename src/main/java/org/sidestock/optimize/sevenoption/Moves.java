package org.sidestock.optimize.sevenoption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.sevenoption.SevenOptions;
import org.sidestock.search.Bounds;
import org.sidestock.simulation.Horizon;

/** The changes to the seven options that their search tries, in groups of which the best is taken. */
final class Moves {
    /** About how many moves a store's group has. */
    static final int MOVES_PER_GROUP = 28;

    private static final int CORRECTION_STEP = 25;
    private static final int SAFETY_STEP = 10;
    /** The days that a store which never orders is first topped up to. */
    private static final int SUPPLIED_BY_TRANSFERS_DAYS = 10;

    private final Bounds bounds;
    private final int stores;
    private final int reviewPeriod;
    private final List<Store> network;

    Moves(Horizon horizon, Bounds bounds) {
        this.bounds = bounds;
        this.stores = horizon.stores();
        this.reviewPeriod = horizon.scenario().settings().whole(Setting.REVIEW_PERIOD);
        this.network = horizon.scenario().network().stores();
    }

    /** The textbook's plan: reorder in time for the next review's delivery, and cover a week more. */
    int[] start() {
        return policy(network.get(0).leadTime() + reviewPeriod + 7, reviewPeriod);
    }

    /** Every pair of cover days and reorder days worth a look, each given to all stores at once. */
    List<int[]> orderingGrid() {
        int longestLeadTime = network.stream().mapToInt(Store::leadTime).max().orElseThrow();
        List<int[]> grid = new ArrayList<>();
        for (int coverDays = 1; coverDays <= bounds.highest(0); coverDays += 1 + coverDays / 30) {
            for (int extra = -longestLeadTime;
                    extra <= reviewPeriod + 8;
                    extra += 1 + (reviewPeriod + longestLeadTime) / 15) {
                grid.add(policy(coverDays, extra));
            }
        }
        return grid;
    }

    private int[] policy(int coverDays, int reorderDaysPastLeadTime) {
        int[] values = new int[bounds.size()];
        for (int store = 0; store < stores; store++) {
            int leadTime = network.get(store).leadTime();
            int cover = bounds.clamp(store, coverDays);
            values[at(PolicyParameter.COVER_DAYS, store)] = cover;
            values[at(SevenOptions.REORDER_DAYS, store)] = Math.min(cover, leadTime + reorderDaysPastLeadTime);
            values[at(SevenOptions.RESERVE_DAYS, store)] = leadTime + reviewPeriod;
            values[at(SevenOptions.ALERT_DAYS, store)] = 1;
            values[at(SevenOptions.TOP_UP_DAYS, store)] = leadTime + reviewPeriod;
            values[at(SevenOptions.CORRECTION_PERCENT, store)] = 50;
        }
        Arrays.setAll(values, i -> bounds.clamp(i, values[i]));
        return values;
    }

    List<List<Consumer<int[]>>> sharedOrdering() {
        return List.of(
                forAll(store -> steps(SevenOptions.CORRECTION_PERCENT, store, CORRECTION_STEP)),
                forAll(this::orderingMoves));
    }

    List<List<Consumer<int[]>>> ofOrdering() {
        return Stream.concat(
                        sharedOrdering().stream(), IntStream.range(0, stores).mapToObj(this::orderingMoves))
                .toList();
    }

    /** Moves of all stores together. They rest on the most evidence, so they come first. */
    List<List<Consumer<int[]>>> shared() {
        return Stream.concat(sharedOrdering().stream(), Stream.of(forAll(this::transferMoves)))
                .toList();
    }

    List<List<Consumer<int[]>>> all() {

        Stream<List<Consumer<int[]>>> byStore = IntStream.range(0, stores)
                .mapToObj(store -> Stream.of(
                                orderingMoves(store), transferMoves(store), List.of(suppliedByTransfers(store)))
                        .flatMap(List::stream)
                        .toList());
        return Stream.concat(byStore, shared().stream()).toList();
    }

    private List<Consumer<int[]>> orderingMoves(int store) {
        List<Consumer<int[]>> moves = new ArrayList<>(steps(PolicyParameter.COVER_DAYS, store, 1, 2, 3, 5, 7));
        moves.addAll(steps(SevenOptions.REORDER_DAYS, store, 1, 2, 3));
        moves.addAll(steps(SevenOptions.SAFETY_PERCENT, store, SAFETY_STEP));
        moves.add(change(SevenOptions.REORDER_DAYS, store, -1)
                .andThen(change(SevenOptions.SAFETY_PERCENT, store, 2 * SAFETY_STEP)));
        for (int step : new int[] {-1, 1}) {
            moves.add(change(PolicyParameter.COVER_DAYS, store, step)
                    .andThen(change(SevenOptions.REORDER_DAYS, store, step)));
        }
        return moves;
    }

    private List<Consumer<int[]>> transferMoves(int store) {
        return Stream.of(
                        steps(SevenOptions.RESERVE_DAYS, store, 2),
                        steps(SevenOptions.TOP_UP_DAYS, store, 3),
                        steps(SevenOptions.ALERT_DAYS, store, 1))
                .flatMap(List::stream)
                .toList();
    }

    /** A small store may do best never to pay for an order of its own. Single steps would not get there. */
    private Consumer<int[]> suppliedByTransfers(int store) {
        return values -> {
            values[at(SevenOptions.REORDER_DAYS, store)] = 0;
            values[at(SevenOptions.TOP_UP_DAYS, store)] = SUPPLIED_BY_TRANSFERS_DAYS;
            values[at(SevenOptions.RESERVE_DAYS, store)] = SUPPLIED_BY_TRANSFERS_DAYS;
        };
    }

    private List<Consumer<int[]>> steps(PolicyParameter parameter, int store, int... sizes) {
        return Arrays.stream(sizes)
                .boxed()
                .flatMap(size -> Stream.of(change(parameter, store, -size), change(parameter, store, size)))
                .toList();
    }

    private Consumer<int[]> change(PolicyParameter parameter, int store, int step) {
        return values -> values[at(parameter, store)] += step;
    }

    /** The same moves, each made at every store at once. */
    private List<Consumer<int[]>> forAll(IntFunction<List<Consumer<int[]>>> movesOf) {
        List<List<Consumer<int[]>>> byStore =
                IntStream.range(0, stores).mapToObj(movesOf).toList();
        return IntStream.range(0, byStore.get(0).size())
                .<Consumer<int[]>>mapToObj(move ->
                        values -> byStore.forEach(moves -> moves.get(move).accept(values)))
                .toList();
    }

    /** Where a value stands in a point: every store's first parameter, then every store's second, and so on. */
    int at(PolicyParameter parameter, int store) {
        return SevenOptions.ALL.indexOf(parameter) * stores + store;
    }
}
