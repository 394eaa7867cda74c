package org.sidestock.ui.outlook;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Cadence;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.Names;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.outlook.SalesOutlook;
import org.sidestock.study.today.SentLine;
import org.sidestock.study.today.StockProjection;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** Keeps how far the outlook looks and which days are selected, and turns those days into an event. */
final class OutlookController {
    /** How many days the charts show. */
    enum Span {
        WEEKS("outlook.span.weeks", 56, 28),
        MONTHS("outlook.span.months", 182, 56),
        ALL("outlook.span.all", Limits.DAYS, 91);
        final String labelKey;
        final int daysBack;
        final int daysAhead;

        Span(String labelKey, int daysBack, int daysAhead) {
            this.labelKey = labelKey;
            this.daysBack = daysBack;
            this.daysAhead = daysAhead;
        }
    }

    /** Both ends are included. */
    record Days(LocalDate from, LocalDate to) {}

    private final Workspace workspace;
    private final OutlookChoice choice;
    private final Computed<SalesOutlook> sales;
    private final Computed<StockProjection> stock;
    private Span span;
    private @Nullable Days selected;
    private LocalDate selectedOn = LocalDate.EPOCH;

    OutlookController(Session session) {
        workspace = session.workspace();
        choice = OutlookChoice.of(session);
        sales = new Computed<>(session.jobs());
        stock = new Computed<>(session.jobs());
        span = workspace.inputs().sales().cadence() == Cadence.DAILY ? Span.WEEKS : Span.MONTHS;
    }

    Span span() {
        return span;
    }

    void setSpan(Span chosen) {
        span = chosen;
    }

    /** Empty while it is being worked out, or if it has a problem. */
    Optional<SalesOutlook> sales(Runnable ready) {
        Inputs inputs = workspace.inputs();
        OutlookScope scope = choice.scope();
        Span days = span;
        return sales.get(
                List.of(inputs, scope, days),
                progress -> SalesOutlook.of(inputs, scope, days.daysBack, days.daysAhead, progress),
                ready);
    }

    Computed<?> salesWork() {
        return sales;
    }

    Optional<StockProjection> stock(Optional<Today> list, Runnable ready) {
        Inputs inputs = workspace.inputs();
        OutlookScope scope = choice.scope();
        Span days = span;
        List<SentLine> sent = workspace.project().orElseThrow().log().sentSinceCount(inputs);
        return stock.get(
                List.of(inputs, sent, scope, days, list),
                progress -> StockProjection.of(inputs, sent, scope, days.daysAhead, list),
                ready);
    }

    Computed<?> stockWork() {
        return stock;
    }

    private LocalDate today() {
        return workspace.inputs().sales().lastDay();
    }

    /** At first, and after newer sales, the next seven days. */
    Days selected() {
        return selected != null && selectedOn.equals(today())
                ? selected
                : new Days(today().plusDays(1), today().plusWeeks(1));
    }

    boolean selectionIsPast() {
        return !selected().to().isAfter(today());
    }

    /** The days must all be past, or all be to come. */
    void select(LocalDate from, LocalDate to) {
        LocalDate today = today();
        LocalDate first = workspace.inputs().sales().firstDate();
        if (to.isBefore(from)) {
            throw BadInputException.of("outlook.backwards", to, from);
        }
        if (from.isBefore(first) || to.isAfter(today.plusYears(1))) {
            throw BadInputException.of("outlook.tooFar", first, today.plusYears(1));
        }
        if (!from.isAfter(today) && to.isAfter(today)) {
            throw BadInputException.of("outlook.straddles", today);
        }
        selected = new Days(from, to);
        selectedOn = today;
    }

    /** A drag stays on the side of today where it began, and takes weeks and months whole. */
    void drag(SalesOutlook outlook, LocalDate began, LocalDate reached) {
        List<Days> periods = began.isAfter(outlook.today())
                ? outlook.coming().stream()
                        .map(period -> new Days(period.from(), period.to()))
                        .toList()
                : outlook.past().stream()
                        .map(period -> new Days(period.from(), period.to()))
                        .toList();
        LocalDate from = began.isBefore(reached) ? began : reached;
        LocalDate to = began.isBefore(reached) ? reached : began;
        List<Days> touched = periods.stream()
                .filter(period -> !period.from().isAfter(to) && !period.to().isBefore(from))
                .toList();
        if (!touched.isEmpty()) {
            select(touched.get(0).from(), touched.get(touched.size() - 1).to());
        }
    }

    /** "+40%", or just "40". */
    static Effect change(String text) {
        String typed = Names.key(text);
        if (!typed.matches("[-+−–]? ?\\d+([.,]\\d{1,2})? ?%?")) {
            throw BadInputException.of("outlook.notAChange");
        }
        return Effect.parse(typed.endsWith("%") ? typed : typed + "%");
    }

    /** One edit. It takes the place of an event of the same name for the same days, store and product, so that a second try does not multiply the first. */
    CalendarEvent addEvent(String name, Effect effect) {
        CalendarEvent event =
                choice.scope().event(name, selected().from(), selected().to(), effect);
        workspace.edit(inputs -> inputs.withEvents(Stream.concat(
                        inputs.events().stream()
                                .filter(other -> !other.equals(choice.scope()
                                        .event(
                                                name,
                                                event.from(),
                                                event.to(),
                                                other.effect().equals(Effect.CLOSED) ? effect : other.effect()))),
                        Stream.of(event))
                .toList()));
        return event;
    }
}
