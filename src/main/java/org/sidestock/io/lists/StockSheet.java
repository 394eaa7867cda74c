package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.model.StockLine;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads one stock report. Where it has several days of a store's stock, the latest is the count. */
final class StockSheet {
    private final Inputs inputs;
    private final NameResolver resolver;
    private final ListSheet list;
    private final Sheet sheet;
    private final boolean strict;
    private final Set<String> dcNames;
    private final StockLayout layout;
    private final StockLineReader quantities;
    private final @Nullable ListDates dates;
    private final Map<String, LocalDate> latest = new HashMap<>();
    private final Map<ItemLocation, LocalDate> firstSeen = new HashMap<>();
    private final Map<ItemLocation, StockLine> lines = new LinkedHashMap<>();
    private final Map<String, InputCell> unknownStores = new LinkedHashMap<>();

    private final CountedNote blank = new CountedNote("workbook.blankStock");
    private final CountedNote neverSold = new CountedNote("workbook.neverSold");
    private final CountedNote earlierDays = new CountedNote("workbook.earlierCounts");

    private final CountedNote addedUp = new CountedNote("lists.addedUp");
    private final Map<ItemLocation, InputCell> repeated = new LinkedHashMap<>();
    private final Set<List<Object>> placesWithStatus = new HashSet<>();
    private boolean severalDays;
    private @Nullable InputCell unknownProduct;

    /** @param strict false for a sheet among other lists, where lines without their product must not hold up a comparison */
    StockSheet(ListSheet list, Inputs inputs, boolean strict, List<Message> notes) {
        this.strict = strict;
        Sales sales = inputs.sales();
        this.inputs = inputs;
        this.resolver = new NameResolver(inputs);
        this.list = list;
        if (strict) {
            resolver.requireProductColumn(list);
        }
        this.sheet = list.sheet();
        this.layout = new StockLayout(list, resolver.stores(), inputs.network().dcName());
        Subtotals.leaveOut(list, layout::firstQuantity, notes);
        UsableUnits usable = new UsableUnits(list, layout.quantity(), inputs);
        this.quantities = new StockLineReader(list, usable, sales.lastDay());
        this.dates = list.has(Column.DATE)
                ? new ListDates(list, List.of(Column.DATE), sales, sales.lastDay(), sales.lastDay(), notes)
                : null;
        this.dcNames = findDc(notes);
        list.countAsRead(StockLine.BATCH);
        layout.forEach(this::findLatest);
        layout.forEach(this::readRow);
        refuseRepeatedReport();
        readDcColumn(notes);
        usable.addNotesTo(notes);
        unknownStores.values().stream()
                .findFirst()
                .ifPresent(first -> notes.add(first.note(
                        "workbook.stockOfOtherSites",
                        Message.listOf(List.copyOf(unknownStores.keySet())),
                        resolver.stores().nearest(first.name()))));
        addedUp.addTo(notes);
        quantities.addNotesTo(notes);
        Stream.of(blank, neverSold, earlierDays).forEach(note -> note.addTo(notes));
    }

    /** A report in which no product is known would make every store look empty, so it counts for nothing. */
    void addTo(StockCountBuilder count) {
        if (lines.isEmpty()) {
            return;
        }
        Map<String, LocalDate> countedOn = new HashMap<>();
        for (ItemLocation place : firstSeen.keySet()) {
            countedOn.put(place.store(), latest.getOrDefault(place.store(), reportDate()));
        }
        count.add(lines.values(), countedOn);
    }

    /** Why the count that this report is the last of cannot be planned on, if a store is missing from it. */
    Optional<BadInputException> fault(StockCountBuilder count) {
        List<String> missing = count.missingStores();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        if (lines.isEmpty() && unknownProduct != null) {
            String example = inputs.sales().productNames().get(0);
            return Optional.of(unknownProduct.refusal("workbook.noProductMatches", unknownProduct.name(), example));
        }
        return Optional.of(unknownStores.values().stream()
                .findFirst()
                .map(name -> name.refusal(
                        "workbook.stockLacksOrMisspells",
                        Message.listOf(missing),
                        name.name(),
                        Names.nearest(name.name(), missing)))
                .orElseGet(() -> sheet.refusal(Message.of("workbook.stockLacks", Message.listOf(missing)))));
    }

    /** A date that is written once, in the first row, holds for all. */
    private LocalDate reportDate() {
        return latest.isEmpty() ? inputs.sales().lastDay() : Collections.max(latest.values());
    }

    private ItemLocation place(StockLayout.Entry entry) {
        boolean unnamed = !strict && entry.line().isBlank(Column.PRODUCT);
        return resolver.find(
                dcNames.contains(entry.store()) ? inputs.network().dcName() : entry.store(),
                unnamed ? "" : resolver.productAsWritten(entry.line()));
    }

    /** The site with the DC's name or, failing that, the only one without sales that is named like a DC. */
    private Set<String> findDc(List<Message> notes) {
        Map<String, InputCell> sites = new HashMap<>();
        layout.forEach(entry -> sites.putIfAbsent(entry.store(), entry.storeCell()));
        Set<String> named = sites.keySet().stream()
                .filter(site -> Names.same(site, inputs.network().dcName()))
                .collect(Collectors.toSet());
        List<String> alike = sites.keySet().stream()
                .filter(site -> !resolver.hasStore(site) && KnownNames.looksLikeDcName(site))
                .toList();
        if (!named.isEmpty() || alike.size() != 1) {
            return named;
        }
        notes.add(Objects.requireNonNull(sites.get(alike.get(0))).note("workbook.takenAsDc", alike.get(0)));
        return Set.copyOf(alike);
    }

    private Optional<LocalDate> date(ListSheet.DataRow line) {
        return dates == null || line.isBlank(Column.DATE) ? Optional.empty() : Optional.of(dates.of(line, Column.DATE));
    }

    private void findLatest(StockLayout.Entry entry) {
        ListSheet.DataRow line = entry.line();
        ItemLocation place = place(entry);
        if (!resolver.stores().contains(place.store()) && !dcNames.contains(entry.store())) {
            return;
        }
        date(line).ifPresent(date -> latest.merge(place.store(), date, BinaryOperator.maxBy(LocalDate::compareTo)));
        LocalDate date = date(line).orElse(LocalDate.MIN);
        severalDays |= !firstSeen.computeIfAbsent(place, first -> date).equals(date);
    }

    private void readRow(StockLayout.Entry entry) {
        ListSheet.DataRow line = entry.line();
        ItemLocation place = place(entry);
        InputCell store = entry.storeCell();
        if (!resolver.hasStore(place.store()) && !dcNames.contains(entry.store())) {
            unknownStores.putIfAbsent(place.store(), store);
        } else if (!resolver.canHold(place)) {
            unknownProduct = unknownProduct == null ? line.get(Column.PRODUCT) : unknownProduct;
            neverSold.add(store, place);
        } else if (severalDays
                && date(line)
                        .filter(date -> !date.equals(latest.get(place.store())))
                        .isPresent()) {
            earlierDays.add(line.get(Column.DATE), date(line).orElseThrow());
        } else {
            if (entry.onHand().isBlank()) {
                blank.add(entry.onHand(), place);
            }
            StockLine read = quantities.read(entry, place);
            List<String> status = line.all(Qualifiers.STOCK_STATUS).stream()
                    .map(cell -> Names.key(cell.cell().text()))
                    .toList();
            boolean repeats = read.onHand() > 0 && !placesWithStatus.add(List.of(place, status));
            lines.merge(place, read, (earlier, later) -> added(earlier, later, store, repeats));
        }
    }

    /** Where most products are listed twice and no column says why, it may be two counts or one pasted twice. */
    private void refuseRepeatedReport() {
        if (repeated.size() > 1 && 2 * repeated.size() > lines.size()) {
            Map.Entry<ItemLocation, InputCell> first =
                    repeated.entrySet().iterator().next();
            throw first.getValue().refusal("lists.mostListedTwice", first.getKey());
        }
    }

    /** The DC's stock in a column of its own, repeated on each store's line. */
    private void readDcColumn(List<Message> notes) {
        if (!list.has(Qualifiers.DC_ON_HAND) || layout.hasStoresAcross() || lines.isEmpty()) {
            return;
        }
        Map<ItemLocation, Set<Long>> figures = new LinkedHashMap<>();
        list.forEach(line -> {
            ItemLocation place = resolver.find(
                    inputs.network().dcName(), line.get(Column.PRODUCT).name());
            InputCell field = line.get(Qualifiers.DC_ON_HAND);
            if (!field.isBlank() && resolver.canHold(place)) {
                figures.computeIfAbsent(place, first -> new HashSet<>())
                        .add(quantities.converted(line, Qualifiers.DC_ON_HAND, place));
            }
        });
        if (figures.values().stream().anyMatch(units -> units.size() > 1)) {
            notes.add(list.header(Qualifiers.DC_ON_HAND).note("lists.dcColumnDiffers"));
            return;
        }
        figures.forEach((place, units) -> lines.putIfAbsent(
                place,
                new StockLine(place.store(), place.product(), units.iterator().next(), 0, 0, 0)));
    }

    /** Batches, bins and statuses add up as a matter of course, and any others with a note. */
    private StockLine added(StockLine one, StockLine other, InputCell at, boolean repeats) {
        if (Stream.of(StockLine.BATCH, Qualifiers.EXPIRY).noneMatch(list::has) && repeats) {
            ItemLocation place = ItemLocation.of(one);
            addedUp.add(at, place, (double) other.onHand());
            repeated.putIfAbsent(place, at);
        }
        return at.checked(() -> new StockLine(
                one.store(),
                one.product(),
                one.onHand() + other.onHand(),
                one.inTransit() + other.inTransit(),
                one.waitingCustomers() + other.waitingCustomers(),
                Math.max(one.arrivesInDays(), other.arrivesInDays())));
    }
}
