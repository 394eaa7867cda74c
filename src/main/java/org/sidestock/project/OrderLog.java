package org.sidestock.project;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Renaming;
import org.sidestock.study.today.CountSummary;
import org.sidestock.study.today.SentLine;
import org.sidestock.study.today.SentList;
import org.sidestock.text.BadInputException;

/**
 * What was sent and what was counted, week after week. What is still on its way is among the inputs' open orders.
 *
 * @param sent the oldest first
 * @param exported a list that was exported or printed, and of which the planner has not said whether it was sent
 * @param counts the earlier ones
 * @param settled the open orders that the latest count took to have arrived
 * @param replacedUnits those sent that the latest count's own In transit took the place of
 */
public record OrderLog(
        List<SentList> sent,
        @Nullable SentList exported,
        List<CountSummary> counts,
        List<OpenOrder> settled,
        long replacedUnits) {
    public static final OrderLog EMPTY = new OrderLog(List.of(), null, List.of(), List.of(), 0);

    public OrderLog {
        sent = List.copyOf(sent);
        counts = List.copyOf(counts);
        settled = List.copyOf(settled);
    }

    /** Inputs and their log, changed together. */
    record Changed(Inputs inputs, OrderLog log) {}

    public List<SentList> sentOn(LocalDate date) {
        return sent.stream().filter(list -> list.date().equals(date)).toList();
    }

    /** The lines that the stock count does not show yet. */
    public List<SentLine> sentSinceCount(Inputs inputs) {
        return sent.stream()
                .filter(list -> list.countDate() != null && list.countDate().equals(inputs.stockDate()))
                .flatMap(list -> list.lines().stream())
                .toList();
    }

    OrderLog withExported(@Nullable SentList list) {
        return new OrderLog(sent, list, counts, settled, replacedUnits);
    }

    private OrderLog withSent(List<SentList> lists) {
        return new OrderLog(lists, exported, counts, settled, replacedUnits);
    }

    /** Its lines become open orders. A list from before the latest count is settled by that count, as it would have been. */
    Changed sending(SentList list, Inputs inputs) {
        boolean countedSince = !Objects.equals(list.countDate(), inputs.stockDate());
        boolean erpKnows = countedSince
                && (hasInTransit(inputs) || inputs.openOrders().stream().anyMatch(order -> order.sentOn() == null));
        Map<Boolean, List<OpenOrder>> arrived = list.openOrders().stream()
                .filter(order -> !erpKnows)
                .collect(Collectors.partitioningBy(
                        order -> countedSince && !order.arrives().isAfter(closeOfCount(inputs))));
        return new Changed(
                inputs.withOpenOrders(joined(inputs.openOrders(), arrived.getOrDefault(false, List.of()))),
                new OrderLog(
                        joined(sent, List.of(list)),
                        null,
                        counts,
                        joined(settled, arrived.getOrDefault(true, List.of())),
                        replacedUnits));
    }

    /** Takes back all that was marked as sent on the last day of sales. */
    Changed unsending(Inputs inputs) {
        LocalDate today = inputs.sales().lastDay();
        if (sentOn(today).isEmpty()) {
            throw BadInputException.of("sending.nothingToUndo", today);
        }
        return new Changed(
                inputs.withOpenOrders(inputs.openOrders().stream()
                        .filter(order -> !today.equals(order.sentOn()))
                        .toList()),
                withSent(
                        sent.stream().filter(list -> !list.date().equals(today)).toList()));
    }

    /** They are open again, and expected tomorrow. */
    Changed notArrived(Predicate<OpenOrder> late, Inputs inputs) {
        LocalDate tomorrow = inputs.sales().lastDay().plusDays(1);
        return new Changed(
                inputs.withOpenOrders(joined(
                        inputs.openOrders(),
                        settled.stream()
                                .filter(late)
                                .map(order -> new OpenOrder(
                                        order.store(), order.product(), order.units(), tomorrow, order.sentOn()))
                                .toList())),
                new OrderLog(
                        sent,
                        exported,
                        counts,
                        settled.stream().filter(late.negate()).toList(),
                        replacedUnits));
    }

    /**
     * A newer count settles the open orders that were known before it and due by its date. One with In transit is the ERP
     * system's own account, which replaces the record of what was sent.
     */
    Changed counted(Inputs before, Inputs after) {
        boolean newer = after.stockDate() != null && closeOfCount(after).isAfter(closeOfCount(before));
        boolean ownAccount = (newer || reportsOtherInTransit(before, after)) && hasInTransit(after);
        if (!newer && !ownAccount) {
            return new Changed(after, this);
        }
        boolean knownBefore = newer && after.openOrders().equals(before.openOrders());
        List<OpenOrder> open = new ArrayList<>();
        List<OpenOrder> arrived = new ArrayList<>();
        long replaced = 0;
        for (OpenOrder order : after.openOrders()) {
            if (ownAccount && order.sentOn() != null) {
                replaced += order.units();
            } else {
                (knownBefore && !order.arrives().isAfter(closeOfCount(after)) ? arrived : open).add(order);
            }
        }
        boolean otherCount = !Objects.equals(before.stockDate(), after.stockDate());
        return new Changed(
                after.withOpenOrders(open),
                new OrderLog(
                        otherCount || ownAccount
                                ? sent.stream().map(SentList::shownByCount).toList()
                                : sent,
                        exported,
                        otherCount
                                ? joined(
                                        counts, CountSummary.of(before).stream().toList())
                                : counts,
                        newer ? arrived : settled,
                        replaced));
    }

    /** A count from the morning after the last day of sales stands for that day's close. */
    private static LocalDate closeOfCount(Inputs inputs) {
        LocalDate date = inputs.stockDate();
        return date == null
                ? LocalDate.MIN
                : Collections.min(List.of(date, inputs.sales().lastDay()));
    }

    private static boolean hasInTransit(Inputs inputs) {
        return inputs.stock().stream().anyMatch(line -> line.inTransit() > 0);
    }

    /** A change to just one In transit figure is taken for a typed edit, not a new report. */
    private static boolean reportsOtherInTransit(Inputs before, Inputs after) {
        if (after.stock().equals(before.stock()) || after.openOrders().isEmpty()) {
            return false;
        }
        Set<List<Object>> known = before.stock().stream()
                .map(line -> List.<Object>of(line.store(), line.product(), line.inTransit()))
                .collect(Collectors.toSet());
        return after.stock().stream()
                        .filter(line -> line.inTransit() > 0
                                && !known.contains(List.<Object>of(line.store(), line.product(), line.inTransit())))
                        .count()
                > 1;
    }

    /** For other inputs, whose count and open orders are their own. */
    OrderLog asHistory() {
        return new OrderLog(sent.stream().map(SentList::shownByCount).toList(), null, counts, List.of(), 0);
    }

    OrderLog renamed(Renaming renaming) {
        return renaming.isEmpty()
                ? this
                : new OrderLog(
                        sent.stream().map(list -> list.renamed(renaming)).toList(),
                        exported == null ? null : exported.renamed(renaming),
                        counts,
                        settled.stream()
                                .map(order -> new OpenOrder(
                                        renaming.apply(order.store()),
                                        order.product(),
                                        order.units(),
                                        order.arrives(),
                                        order.sentOn()))
                                .toList(),
                        replacedUnits);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
