package org.sidestock.ui.checklist;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sidestock.forecast.ShortHistory;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.SingleUnitSales;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.study.ProductRange;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.state.ProductCosts;

/** What a result needs, and how far these inputs meet each need. It reads every product, so it is worked out in the background. */
record Needs(
        Inputs inputs,
        Need days,
        Need distances,
        Need prices,
        Need trucks,
        Need timing,
        Need stock,
        boolean mostlySingleUnits) {
    private static final long MOST_STORE_DAYS_TRIED = 300_000;

    enum State {
        /** No run can start. */
        BLOCKING,
        /** A run would rest on a default, or lack something. */
        OPEN,
        /** Settled for now, by a stand-in that the user chose or can live with. */
        ASSUMED,
        SETTLED
    }

    record Need(State state, Message text) {
        static Need of(State state, String key, Object... values) {
            return new Need(state, Message.of(key, values));
        }

        Need then(State worse, Message more) {
            return new Need(worse.compareTo(state) < 0 ? worse : state, text.then(more));
        }
    }

    static Needs of(Inputs inputs) {
        ProductCosts costs = new ProductCosts(inputs);
        Need days = days(inputs.sales());
        Need timing = timing(costs);
        return new Needs(
                inputs,
                timing.state() == State.BLOCKING ? days : tried(days, inputs),
                distances(inputs.network()),
                prices(costs),
                trucks(costs),
                timing,
                stock(inputs),
                SingleUnitSales.suggestion(inputs.withSettings(inputs.settings().without(Setting.RUNNING_WALK_AWAY)))
                        .isPresent());
    }

    /** Why no run can start, if none can. */
    Optional<Message> blocker() {
        return Stream.of(days, distances, timing)
                .filter(need -> need.state() == State.BLOCKING)
                .map(Need::text)
                .findFirst();
    }

    private static Need days(Sales sales) {
        Need need = Need.of(
                State.SETTLED,
                "checklist.sales",
                sales.storeNames().size(),
                sales.products().size(),
                sales.days(),
                sales.firstDate(),
                sales.lastDay());
        long storeDays = storeDays(sales);
        if (storeDays > Limits.STORE_PRODUCT_DAYS) {
            return need.then(
                    State.BLOCKING,
                    Message.of("study.tooLarge", sales.products().size(), storeDays, Limits.STORE_PRODUCT_DAYS));
        }
        int widest = sales.products().stream()
                .mapToInt(product -> product.stores().size())
                .max()
                .orElseThrow();
        if ((long) widest * sales.days() > Limits.STORE_DAYS) {
            return need.then(
                    sales.products().size() == 1 ? State.BLOCKING : State.OPEN,
                    Message.of("model.tooManyStoreDays", widest, sales.days(), Limits.STORE_DAYS));
        }
        boolean forecast = sales.products().stream()
                .flatMap(product -> product.stores().stream())
                .noneMatch(store -> store.forecast().isEmpty());
        if (forecast || sales.days() >= ShortHistory.ADVISED_DAYS) {
            return need;
        }
        return sales.days() < ShortHistory.LEAST_DAYS
                ? need.then(
                        sales.hasForecast() ? State.OPEN : State.BLOCKING,
                        Message.of("checklist.tooFewDays", ShortHistory.LEAST_DAYS))
                : need.then(State.ASSUMED, Message.of("checklist.fewDays", ShortHistory.ADVISED_DAYS));
    }

    private static long storeDays(Sales sales) {
        return sales.products().stream()
                        .mapToLong(product -> product.stores().size())
                        .sum()
                * sales.days();
    }

    /** Prepares a run, to find whatever else it would refuse. For a large range that would take as long as a search. */
    private static Need tried(Need days, Inputs inputs) {
        if (days.state() == State.BLOCKING || storeDays(inputs.sales()) > MOST_STORE_DAYS_TRIED) {
            return days;
        }
        try {
            Map<String, Message> failures = ProductRange.of(
                            inputs.withNetwork(inputs.network().withAssumedKm(0.0)))
                    .failures();
            List<String> failing = inputs.sales().productNames().stream()
                    .filter(failures::containsKey)
                    .toList();
            return failing.isEmpty()
                    ? days
                    : days.then(
                            State.OPEN,
                            Message.of(
                                    "checklist.leftOut",
                                    Message.listOf(failing),
                                    Objects.requireNonNull(failures.get(failing.get(0)))));
        } catch (BadInputException e) {
            return days.then(State.BLOCKING, e.reason());
        }
    }

    private static Need distances(Network network) {
        long unknown = network.unknownPairs();
        Double km = network.assumedKm();
        if (unknown == 0) {
            return Need.of(State.SETTLED, "checklist.distancesKnown");
        }
        return km == null
                ? Need.of(State.BLOCKING, "checklist.distancesUnknown", unknown)
                : Need.of(State.ASSUMED, "checklist.distancesAssumed", unknown, Figures.plain(km));
    }

    private static Need prices(ProductCosts costs) {
        List<String> products = costs.inputs().sales().productNames();
        List<String> lacking =
                costs.where(used -> ProductCosts.OF_STOCK.stream().anyMatch(used::isDefault));
        Need need;
        if (lacking.isEmpty()) {
            need = Need.of(
                    State.SETTLED,
                    "checklist.priced",
                    span(costs, Setting.SHORTAGE_COST),
                    span(costs, Setting.HOLDING_COST));
        } else if (lacking.size() == products.size()) {
            need = Need.of(
                    State.OPEN,
                    "checklist.unpriced",
                    span(costs, Setting.SHORTAGE_COST),
                    span(costs, Setting.HOLDING_COST));
        } else {
            need = Need.of(State.OPEN, "checklist.someUnpriced", lacking.size(), Message.listOf(lacking));
        }
        List<String> free = costs.where(Settings::hasNoMargin);
        if (free.isEmpty()) {
            return need;
        }
        return need.then(
                State.OPEN,
                free.size() == products.size()
                        ? Message.of("model.noMargin")
                        : Message.of("costs.noMargin", Message.listOf(free)));
    }

    private static Need trucks(ProductCosts costs) {
        boolean open = !costs.atDefault(ProductCosts.OF_DELIVERIES).isEmpty()
                || !costs.atDefault(ProductCosts.OF_TRIPS).isEmpty();
        Message inUse = Message.of(
                "checklist.trucks",
                charges(costs, Setting.FIXED_DELIVERY_COST, ProductCosts.OF_DELIVERIES),
                charges(costs, Setting.FIXED_TRIP_COST, ProductCosts.OF_TRIPS));
        return open
                ? new Need(State.OPEN, inUse.then(Message.of("checklist.trucksDefault")))
                : new Need(State.SETTLED, inUse);
    }

    /** "40 + 2 a product + 0.05 a unit per km", without the parts that are nothing. */
    private static Message charges(ProductCosts costs, Setting truck, List<Setting> carried) {
        BiFunction<Setting, String, Optional<Message>> part =
                (setting, key) -> costs.where(used -> used.get(setting) > 0).isEmpty()
                        ? Optional.empty()
                        : Optional.of(Message.of(key, span(costs, setting)));
        return Stream.of(
                        part.apply(truck, "checklist.perTruck"),
                        part.apply(carried.get(0), "checklist.perProduct"),
                        part.apply(carried.get(1), "checklist.perKm"))
                .flatMap(Optional::stream)
                .reduce((one, other) -> Message.of("checklist.plus", one, other))
                .orElse(Message.verbatim(Figures.plain(0)));
    }

    private static Need timing(ProductCosts costs) {
        Inputs inputs = costs.inputs();
        List<Store> stores =
                inputs.network().stores().stream().filter(Store::included).toList();
        if (stores.isEmpty()) {
            return Need.of(State.BLOCKING, "model.noStores");
        }
        Store slowest = Collections.max(stores, Comparator.comparingInt(Store::leadTime));
        List<String> uncovered = costs.where(used -> used.whole(Setting.MAXIMUM_COVER) < slowest.leadTime());
        if (!uncovered.isEmpty()) {
            return Need.of(
                    uncovered.size() == inputs.sales().products().size() ? State.BLOCKING : State.OPEN,
                    "model.leadTimeOverCover",
                    slowest.name(),
                    slowest.leadTime(),
                    costs.used(uncovered.get(0)).whole(Setting.MAXIMUM_COVER));
        }
        Need need = Need.of(
                State.SETTLED,
                "checklist.timing",
                span(stores.stream().mapToDouble(Store::leadTime)),
                span(costs, Setting.REVIEW_PERIOD));
        boolean given = stores.stream().allMatch(store -> store.givenLeadTime() != null)
                && costs.atDefault(List.of(Setting.REVIEW_PERIOD)).isEmpty();
        return given ? need : need.then(State.ASSUMED, Message.of("checklist.timingDefault"));
    }

    private static Need stock(Inputs inputs) {
        LocalDate date = inputs.stockDate();
        if (date == null) {
            return Need.of(State.ASSUMED, "checklist.noStock");
        }
        if (inputs.stockIsOld()) {
            return Need.of(State.OPEN, "stock.old", date, inputs.sales().lastDay());
        }
        Set<String> counted = inputs.stock().stream()
                .map(StockLine::store)
                .distinct()
                .map(Names::key)
                .collect(Collectors.toSet());
        Set<String> selling =
                inputs.sales().storeNames().stream().map(Names::key).collect(Collectors.toSet());
        List<String> missing = inputs.network().stores().stream()
                .filter(store -> store.included()
                        && selling.contains(Names.key(store.name()))
                        && !counted.contains(Names.key(store.name())))
                .map(Store::name)
                .toList();
        return missing.isEmpty()
                ? Need.of(State.SETTLED, "checklist.counted", inputs.stock().size(), date)
                : Need.of(State.OPEN, "checklist.uncounted", Message.listOf(missing));
    }

    private static Message span(ProductCosts costs, Setting setting) {
        return span(costs.inputs().sales().productNames().stream()
                .mapToDouble(product -> costs.used(product).get(setting)));
    }

    private static Message span(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        DoubleFunction<String> figure =
                value -> value < 1 ? Figures.significant(value) : Figures.plain(Math.rint(value * 100) / 100);
        return range.getMin() == range.getMax()
                ? Message.verbatim(figure.apply(range.getMin()))
                : Message.of("checklist.span", figure.apply(range.getMin()), figure.apply(range.getMax()));
    }
}
