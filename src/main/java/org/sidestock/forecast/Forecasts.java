package org.sidestock.forecast;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductProblems;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Store;
import org.sidestock.model.Weekdays;
import org.sidestock.text.Message;

/**
 * Every product's demand and forecasts, learned from all the sales of the stores that take part, and from the calendar.
 * Choosing products or changing a cost neither alters nor relearns them, and an adjustment of days to come is applied
 * over what was learned. Each part is learned when it is first asked for, on any thread.
 */
public final class Forecasts {
    /** A project's inputs and its out-of-date results may each need their own. */
    private static final int RECENT_COUNT = 2;

    private static final Deque<SoftReference<Forecasts>> RECENT = new ArrayDeque<>();
    /** All that the learning depends on. */
    private record Source(
            Sales sales,
            List<String> stores,
            List<Weekdays> closedWeekdays,
            ForecastMethod method,
            Set<LocalDate> realDates,
            HolidayRegion holidays,
            List<CalendarEvent> events,
            Map<String, String> categories) {
        static Source of(Inputs inputs) {
            List<Store> stores =
                    inputs.network().stores().stream().filter(Store::included).toList();
            LocalDate last = inputs.sales().lastDay();
            return new Source(
                    inputs.sales(),
                    stores.stream().map(Store::name).toList(),
                    stores.stream().map(Store::closedWeekdays).toList(),
                    inputs.forecastMethod(),
                    inputs.realDates(),
                    inputs.calendar().holidays(),
                    inputs.events().stream()
                            .flatMap(event -> withoutFutureAdjustment(event, last))
                            .toList(),
                    inputs.lists().lines(ProductDetails.LIST).stream()
                            .filter(details -> !details.category().isEmpty())
                            .collect(Collectors.toMap(
                                    ProductDetails::product, ProductDetails::category, (first, later) -> later)));
        }

        private static Stream<CalendarEvent> withoutFutureAdjustment(CalendarEvent event, LocalDate last) {
            if (event.effect().kind() != Effect.Kind.ADJUSTMENT || !event.to().isAfter(last)) {
                return Stream.of(event);
            }
            return event.from().isAfter(last)
                    ? Stream.empty()
                    : Stream.of(new CalendarEvent(
                            event.name(),
                            event.from(),
                            last,
                            event.store(),
                            event.product(),
                            event.category(),
                            event.effect()));
        }
    }

    private final Source source;
    private final List<CalendarEvent> events;
    private final ProductProblems problems;
    private final RangeLearning learning;
    private final Map<String, Cached<History>> recorded = new ConcurrentHashMap<>();
    private final boolean hasOverlays;

    private Forecasts(Source source, Inputs inputs, @Nullable RangeLearning learned) {
        this.source = source;
        this.events = inputs.events();
        this.problems = new ProductProblems(inputs);
        this.learning = learned == null ? new RangeLearning(inputs, problems) : learned;
        this.hasOverlays = !events.isEmpty() || inputs.sales().hasForecast();
    }
    /** The same object for inputs that have the same sales, stores, calendar and forecast method. */
    public static Forecasts of(Inputs inputs) {
        Source source = Source.of(inputs);
        synchronized (RECENT) {
            RangeLearning learned = null;
            for (Iterator<SoftReference<Forecasts>> recent = RECENT.iterator(); recent.hasNext(); ) {
                Forecasts known = recent.next().get();
                if (known != null && known.source.equals(source)) {
                    if (known.events.equals(inputs.events())) {
                        return known;
                    }
                    learned = known.learning;
                    recent.remove();
                }
            }
            Forecasts forecasts = new Forecasts(source, inputs, learned);
            if (RECENT.size() == RECENT_COUNT) {
                RECENT.removeLast();
            }
            RECENT.addFirst(new SoftReference<>(forecasts));
            return forecasts;
        }
    }
    /** What is odd in the sales. The plan's forecast does not learn from it. */
    public HistoryCheck check() {
        return learning.check();
    }
    /** The product's sales and calendar, with the demand that stock-outs hid. */
    public History history(String product) {
        return learning.restored(product, recorded(product));
    }
    /** It refuses a history that is too short to forecast. */
    public Forecast of(String product, ForecastKind kind) {
        if (kind == ForecastKind.PLAN) {
            return plan(product);
        }
        return hasOverlays ? Overlay.planned(learning.basic(product), recorded(product)) : learning.basic(product);
    }

    public DemandForecast plan(String product) {
        return hasOverlays
                ? Overlay.plannedWithVariance(learning.plan(product), recorded(product))
                : learning.plan(product);
    }
    /** What the plan's forecast has learned of events, columns and holidays. It takes too long for the JavaFX thread. */
    public List<LearnedEffect> effects() {
        return learning.effects();
    }
    /** What the calendar lacks. It learns nothing, so it is quick. A product's own notes are in its {@link #history}. */
    public List<Message> notes() {
        Sales sales = source.sales();
        LocalDate last = sales.lastDay();
        List<CalendarEvent> learned = events.stream()
                .filter(event -> event.effect().equals(Effect.LEARNED))
                .toList();
        Set<String> seen = learned.stream()
                .filter(event -> !event.from().isAfter(last) && !event.to().isBefore(sales.firstDate()))
                .map(event -> Names.key(event.name()))
                .collect(Collectors.toSet());
        return Stream.concat(
                        learned.stream()
                                .filter(event -> event.to().isAfter(last) && !seen.contains(Names.key(event.name())))
                                .map(CalendarEvent::name)
                                .distinct()
                                .map(name -> Message.of("forecast.nothingToLearn", name)),
                        source.holidays().missingYears(sales.firstDate(), last.plusMonths(3)).stream())
                .toList();
    }
    /** What stock-outs hid, over all the products. */
    public LostDemand.Summary lostDemand() {
        return learning.lostDemand();
    }

    private History recorded(String product) {
        return recorded.computeIfAbsent(product, name -> new Cached<>(() -> problems.history(name)))
                .get();
    }

    /** For work that will ask for all these products' plan forecasts. */
    public void learn(List<String> products, Progress progress) {
        learning.learn(products, progress);
    }
}
