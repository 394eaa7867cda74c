package org.sidestock.study.today;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.history.Silence;
import org.sidestock.history.Silences;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lifecycle;
import org.sidestock.model.Limits;
import org.sidestock.model.Lineage;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductLine;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.ProductStatus;
import org.sidestock.model.Setting;
import org.sidestock.model.ShelfLimits;
import org.sidestock.simulation.StockState;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/**
 * The inputs as the coming days are planned on them. New stores and products have borrowed a history, what has ended
 * expects no demand, and the days of an empty shelf teach the forecast nothing. Past days are replayed on the inputs as given.
 */
public final class PlannedInputs {
    /** A silence of up to so many days is taken for a stock-out if the count finds the shelf empty. */
    private static final int EMPTY_SHELF_DAYS = 28;

    /** The shortest silences that hold lines back: of a whole store, and of a product or a line. */
    private static final int QUIET_STORE_DAYS = 7;

    private static final int QUIET_DAYS = 14;

    private static volatile SoftReference<PlannedInputs> latest = new SoftReference<>(null);

    private final Inputs given;
    private final Inputs inputs;
    private final Lineage products;
    private final Lineage stores;
    private final Function<String, ProductDetails> details;
    private final Function<String, List<AssortmentLine>> assortment;
    private final List<Silence> quiet = new ArrayList<>();
    private final Set<List<String>> quietLines = new HashSet<>();
    private final Set<String> quietStores = new HashSet<>();

    private PlannedInputs(Inputs given) {
        this.given = given;
        this.products = Lineage.ofProducts(given.lists());
        this.stores = Lineage.ofStores(given.lists());
        this.details = ProductDetails.byProduct(given);
        Inputs borrowed = BorrowedInputs.of(given);
        this.assortment = ProductLine.byProduct(given.lists().lines(AssortmentLine.LIST), borrowed.sales());
        List<CalendarEvent> events = new ArrayList<>(given.events());
        stores.named().forEach(store -> addLifecycle(events, stores.of(store), store, ""));
        products.named().forEach(product -> addLifecycle(events, products.of(product), "", product));
        judgeSilences(borrowed, events);
        this.inputs = borrowed.withEvents(events);
    }

    /** It goes through all the sales, unless these inputs were asked for last. */
    public static PlannedInputs of(Inputs given) {
        PlannedInputs known = latest.get();
        if (known == null || !known.given.equals(given)) {
            known = new PlannedInputs(given);
            latest = new SoftReference<>(known);
        }
        return known;
    }

    public Inputs given() {
        return given;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** What has gone quiet and is still supplied. None covers another. */
    public List<Silence> quiet() {
        return Collections.unmodifiableList(quiet);
    }

    StockState.Supply supply(String store, String product) {
        LocalDate today = given.sales().lastDay();
        ProductStatus status = details.apply(product).status();
        List<AssortmentLine> lines = assortment.apply(product);
        if (status == ProductStatus.NOT_STOCKED
                || stores.of(store).endsBy(today)
                || products.of(product).endsBy(today)
                || (!lines.isEmpty()
                        && Objects.equals(AssortmentLine.in(store, lines).listed(), false))) {
            return StockState.Supply.NONE;
        }
        return status == ProductStatus.DISCONTINUED
                ? StockState.Supply.TRANSFERS_ONLY
                : StockState.Supply.ORDERS_AND_TRANSFERS;
    }

    /** An end acts as a shelf life: no demand is expected after it, so nothing more is sent than should sell before. */
    ProductProblem withEnds(ProductProblem problem) {
        Map<String, ShelfLimits> limits = new HashMap<>(problem.shelfLimits());
        LocalDate soon = given.sales().lastDay().plusDays(Limits.COVER_DAYS);
        for (int store = 0; store < problem.network().size(); store++) {
            String name = problem.network().store(store).name();
            ShelfLimits own = problem.shelfLimits(store);
            if (stores.of(name).endsBy(soon) || products.of(problem.product()).endsBy(soon)) {
                boolean nearly = Stream.of(stores.of(name), products.of(problem.product()))
                        .anyMatch(each -> each.endsBy(given.sales()
                                .lastDay()
                                .plusDays(problem.settings().whole(Setting.MAXIMUM_COVER))));
                limits.put(
                        Names.key(name),
                        new ShelfLimits(
                                nearly ? 0 : own.displayMinimum(),
                                own.capacity(),
                                own.shelfLife() > 0 ? own.shelfLife() : Limits.COVER_DAYS));
            }
        }
        return limits.equals(problem.shelfLimits()) ? problem : problem.withShelfLimits(limits);
    }

    boolean isQuiet(String store, String product) {
        return quietLines.contains(List.of(Names.key(store), product))
                || quietLines.contains(List.of("", product))
                || quietStores.contains(Names.key(store));
    }

    /** The product, and those that it borrows from. */
    Stream<String> withSources(String product) {
        return Stream.concat(
                Stream.of(product),
                products.of(product).borrows()
                        ? withSources(products.of(product).source())
                        : Stream.empty());
    }

    /** The name under which a product, or a store, is planned: that of its last successor. */
    String plannedProduct(String product) {
        return products.successorOf(product).map(this::plannedProduct).orElse(product);
    }

    String plannedStore(String store) {
        return stores.successorOf(store).map(this::plannedStore).orElse(store);
    }

    /** A store that has not opened yet, or has closed, has nothing to count. */
    boolean needsCount(String store) {
        return stores.needsCount(store, given.sales().lastDay());
    }

    /** Whether it is planned from the sales of another. */
    public boolean isNewProduct(String product) {
        return products.of(product).borrows();
    }

    /** Nothing sells before From or after Until. The store is not closed, since it can still receive and give. */
    private void addLifecycle(List<CalendarEvent> events, Lifecycle lifecycle, String store, String product) {
        LocalDate tomorrow = given.sales().lastDay().plusDays(1);
        LocalDate from = lifecycle.from();
        LocalDate until = lifecycle.until();
        if (from != null && from.isAfter(tomorrow)) {
            events.add(
                    event(Lifecycle.FROM.label(), tomorrow, from.minusDays(1), store, product, Effect.adjustment(-1)));
        }
        if (until != null && until.isBefore(tomorrow.plusDays(Limits.HORIZON_DAYS))) {
            events.add(event(
                    Lifecycle.UNTIL.label(),
                    until.isBefore(tomorrow) ? tomorrow : until.plusDays(1),
                    tomorrow.plusDays(Limits.HORIZON_DAYS),
                    store,
                    product,
                    Effect.adjustment(-1)));
        }
    }

    static CalendarEvent event(
            Message name, LocalDate from, LocalDate to, String store, String product, Effect effect) {
        return new CalendarEvent(name.in(Language.ofSystem()), from, to, store, product, "", effect);
    }

    private void judgeSilences(Inputs borrowed, List<CalendarEvent> events) {
        boolean oneProduct = borrowed.sales().products().size() == 1;
        Set<List<String>> empty = given.stock().stream()
                .filter(line -> line.onHand() == 0)
                .map(line -> List.of(Names.key(line.store()), oneProduct ? "" : line.product()))
                .collect(Collectors.toSet());
        List<Silence> wide = new ArrayList<>();
        for (Silence silence : Silences.of(borrowed)) {
            boolean ofLine = silence.scope() == Silence.Scope.LINE;
            if (ofLine && wide.stream().anyMatch(other -> other.covers(silence.store(), silence.product()))) {
                continue;
            }
            if (ofLine
                    && silence.openDays() <= EMPTY_SHELF_DAYS
                    && empty.contains(List.of(Names.key(silence.store()), oneProduct ? "" : silence.product()))) {
                events.add(event(
                        Message.of("assortment.emptyShelf"),
                        silence.lastSale().plusDays(1),
                        given.sales().lastDay(),
                        silence.store(),
                        silence.product(),
                        Effect.IGNORE));
            } else if (silence.openDays() >= (silence.scope() == Silence.Scope.STORE ? QUIET_STORE_DAYS : QUIET_DAYS)) {
                if (!ofLine) {
                    wide.add(silence);
                }
                if (supply(silence.store(), silence.product()) == StockState.Supply.ORDERS_AND_TRANSFERS) {
                    quiet.add(silence);
                    if (silence.scope() == Silence.Scope.STORE) {
                        quietStores.add(Names.key(silence.store()));
                    } else {
                        quietLines.add(List.of(Names.key(silence.store()), silence.product()));
                    }
                }
            }
        }
    }
}
