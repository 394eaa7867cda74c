package org.sidestock.ui.checklist;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sidestock.forecast.ShortHistory;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.Sales;
import org.sidestock.study.ProductRange;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.checklist.Need.State;

/** Whether the sales are long enough for a run, and not too large for one. */
final class SalesNeed {
    private static final long MAX_STORE_DAYS_TRIED = 300_000;

    private SalesNeed() {}

    static Need of(Sales sales) {
        Need need = Need.of(
                State.SETTLED,
                "checklist.sales",
                sales.storeNames().size(),
                sales.products().size(),
                sales.days(),
                sales.firstDate(),
                sales.lastDay());
        Optional<Message> tooLarge = Limits.tooLargeARun(sales.products().size(), storeDays(sales));
        if (tooLarge.isPresent()) {
            return need.then(State.BLOCKING, tooLarge.get());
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
        return sales.days() < ShortHistory.MIN_DAYS
                ? need.then(
                        sales.hasForecast() ? State.OPEN : State.BLOCKING,
                        Message.of("checklist.tooFewDays", ShortHistory.MIN_DAYS))
                : need.then(State.ASSUMED, Message.of("checklist.fewDays", ShortHistory.ADVISED_DAYS));
    }

    private static long storeDays(Sales sales) {
        return sales.products().stream()
                        .mapToLong(product -> product.stores().size())
                        .sum()
                * sales.days();
    }

    /** Prepares a run, to find whatever else it would refuse. For a large range that would take as long as a search. */
    static Need afterTrial(Need days, Inputs inputs) {
        if (days.state() == State.BLOCKING || storeDays(inputs.sales()) > MAX_STORE_DAYS_TRIED) {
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
}
