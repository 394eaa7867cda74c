package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.forecast.Forecasts;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Decisions;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.simulation.Simulator;
import org.sidestock.simulation.StockState;
import org.sidestock.study.ProductRange;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Works out today's list with the simulator's own decision code. */
public final class TodayPlanner {
    /** The share of a large range's planning time that goes on learning the forecast. */
    private static final double LEARNING_SHARE = 0.8;

    private final PlannedInputs planned;
    private final List<SentLine> sent;
    private final Inputs inputs;
    private final RangeHorizon allProducts;
    private final RangeHorizon range;
    private final RangeFit fit;
    private final RangePolicy policy;
    private final StockCount count;
    private final Map<String, ProductDay> products = new HashMap<>();
    private final Map<String, List<ListLine>> lines = new HashMap<>();
    private final List<Alert> alerts = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();

    private TodayPlanner(PlannedInputs planned, RangeHorizon allProducts, RangeFit fit, List<SentLine> sent) {
        this.planned = planned;
        this.inputs = planned.inputs();
        this.fit = fit;
        this.sent = sent;
        this.policy = fit.policy();
        this.allProducts = allProducts;
        this.range = policy.within(allProducts);
        this.count = new StockCount(planned, sent, range);
    }

    /** Refuses what {@link #plan} would, so that no search is wasted. */
    public static void checkStock(ProductRange productRange) {
        Forecasts.of(productRange.inputs()).check().refuseLoneRows();
        PlannedInputs planned = PlannedInputs.of(productRange.inputs());
        RangeHorizon range = planned.inputs().equals(productRange.inputs())
                ? productRange.range()
                : rangeOf(planned, Set.copyOf(productRange.products())::contains);
        range.products().forEach(new StockCount(planned, List.of(), range)::stores);
    }

    /**
     * The list for the wanted products, and for the new ones.
     *
     * @param policies gives a policy for each product of a range that it can
     * @param sent the lines that were sent since the stock was counted
     */
    public static Today plan(
            Inputs inputs,
            Predicate<String> wanted,
            Function<RangeHorizon, RangeFit> policies,
            List<SentLine> sent,
            Progress progress) {
        PlannedInputs planned = PlannedInputs.of(inputs);
        RangeHorizon range = rangeOf(planned, wanted);
        Forecasts.of(planned.inputs()).learn(range.productNames(), progress.part(0, LEARNING_SHARE));
        RangeFit fit = policies.apply(range);
        if (fit.products().isEmpty()) {
            throw BadInputException.of("study.noCurrentRules");
        }
        return new TodayPlanner(planned, range, fit, sent).plan();
    }

    /** A new product is planned if what it borrows from is. */
    private static RangeHorizon rangeOf(PlannedInputs planned, Predicate<String> wanted) {
        List<String> products = planned.inputs().sales().productNames().stream()
                .filter(product -> planned.withSources(product).anyMatch(wanted))
                .toList();
        if (products.isEmpty()) {
            throw BadInputException.of("assortment.allReplaced");
        }
        RangeHorizon range = ProductRange.of(planned.inputs(), products).range();
        return range.products().stream()
                        .map(Horizon::problem)
                        .allMatch(problem -> planned.withEnds(problem).equals(problem))
                ? range
                : range.with(planned::withEnds);
    }

    private Today plan() {
        checkHistory();
        decide();
        notes.addAll(count.notes());
        noteNextTransferDay();
        List<String> names = range.productNames();
        noteStartingPolicies(names);
        if (names.stream().anyMatch(name -> fitOf(name).origin() == Origin.STOPPED)) {
            notes.add(0, Message.of("study.stoppedPolicies"));
        }
        List<ListLine> all = names.stream()
                .flatMap(name -> Objects.requireNonNull(lines.get(name)).stream())
                .toList();
        alerts.addAll(RangeAlerts.of(planned, Set.copyOf(names), all));
        alerts.sort(Comparator.comparing(Alert::kind)
                .thenComparing(Comparator.comparingDouble(Alert::value).reversed()));
        return new Today(
                inputs.sales().lastDay(),
                fit.model(),
                inputs,
                DisplayNames.of(inputs),
                names.stream()
                        .map(name -> Objects.requireNonNull(products.get(name)))
                        .toList(),
                all,
                dueBeforeNextLook(inputs, all),
                alerts,
                notes,
                false);
    }

    private void checkHistory() {
        // Borrowed sales would put figures in the notes that the planner's file does not have.
        HistoryCheck check = inputs.sales().equals(planned.given().sales())
                ? Forecasts.of(inputs).check()
                : HistoryCheck.of(planned.given());
        check.refuseLoneRows();
        notes.addAll(HistoryCheck.notes(check.doubted()));
        notes.addAll(Forecasts.of(inputs).notes());
    }

    private void decide() {
        DcSupplies atDc = new DcSupplies(range, policy, count, sent);
        if (atDc.estimatedProducts() > 0) {
            notes.add(Message.of(
                    "study.dcEstimated",
                    atDc.estimatedProducts(),
                    inputs.network().dcName()));
        }
        for (RangeHorizon part : Run.together(withCountedDc(atDc), policy)) {
            List<StockState> states = part.products().stream()
                    .map(product -> new StockState(
                            count.stores(product),
                            atDc.of(product.product()).map(DcSupply::units).orElse(0L)))
                    .toList();
            List<Decisions> decisions = new Simulator(part, policy).decide(states);
            for (int i = 0; i < states.size(); i++) {
                Horizon product = part.products().get(i);
                addProduct(part, product, states.get(i), decisions.get(i), atDc.of(product.product()));
            }
        }
    }

    private void noteNextTransferDay() {
        Horizon any = range.products().get(0);
        int daysToTransfer = any.scheduleForToday().daysToTransfer(any.days(), 0);
        if (daysToTransfer > 0 && fit.model().makesTransfers()) {
            notes.add(Message.of(
                    "calendar.noTransfersToday",
                    inputs.calendar().transferDays().label(),
                    any.date(any.days() + daysToTransfer)));
        }
    }

    /** Names the products whose policy has not been fitted yet, unless they or one of their stores are known to be new. */
    private void noteStartingPolicies(List<String> names) {
        List<String> starting = names.stream()
                .filter(name -> fitOf(name).origin() == Origin.STARTING
                        && !planned.isNewProduct(name)
                        && Objects.requireNonNull(products.get(name)).network().storeNames().stream()
                                .allMatch(planned::needsCount))
                .toList();
        if (!starting.isEmpty()) {
            notes.add(
                    0,
                    starting.equals(List.of(""))
                            ? Message.of("study.startingStore")
                            : Message.of("study.startingPolicies", Message.listOf(starting)));
        }
    }

    private Fit fitOf(String product) {
        return Objects.requireNonNull(fit.products().get(product));
    }

    /** The range, with the DC limited wherever it was counted. */
    private RangeHorizon withCountedDc(DcSupplies atDc) {
        LocalDate tomorrow = inputs.sales().lastDay().plusDays(1);
        return range.products().stream().map(Horizon::problem).noneMatch(atDc::hasOnlyACount)
                ? range
                : policy.within(allProducts.with(product -> atDc.limitedToCount(product, tomorrow)));
    }

    private void addProduct(
            RangeHorizon part, Horizon horizon, StockState state, Decisions decisions, Optional<DcSupply> atDc) {
        String name = horizon.product();
        Fit own = fitOf(name);

        Prospects prospects = new Prospects(horizon, part.demandForecast(horizon), state, decisions.events());
        List<StoreLevels> levels = IntStream.range(0, horizon.stores())
                .mapToObj(store -> StoreLevels.of(
                        horizon, own.policy(), store, state.stores().get(store), decisions, prospects))
                .toList();
        ProductDay product = new ProductDay(
                name,
                horizon.problem().network(),
                horizon.costs(),
                own,
                levels,
                decisions.events(),
                atDc,
                IntStream.range(0, horizon.stores())
                        .mapToObj(store -> prospects.of(
                                store, planned.isQuiet(levels.get(store).store(), name)))
                        .toList(),
                horizon.problem().settings().isDefault(Setting.UNIT_COST)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(horizon.problem().settings().get(Setting.UNIT_COST)));
        products.put(name, product);
        lines.put(
                name,
                decisions.events().stream()
                        .filter(Event::made)
                        .map(event -> ListLine.proposed(product, event))
                        .toList());
        alerts.addAll(prospects.alerts(product, store -> count.openOrders(name, store)));
    }

    /** A planner who looks once a week would miss the provisional deliveries that must be ordered before then, so these go with the list. */
    private static Set<String> dueBeforeNextLook(Inputs inputs, List<ListLine> lines) {
        LocalDate nextLook = inputs.sales().lastDay().plusWeeks(1);
        return inputs.calendar().transferDays().weekdays().days().size() != 1
                ? Set.of()
                : lines.stream()
                        .filter(line -> line.isProvisional() && line.orderBy().isBefore(nextLook))
                        .map(ListLine::to)
                        .collect(Collectors.toUnmodifiableSet());
    }
}
