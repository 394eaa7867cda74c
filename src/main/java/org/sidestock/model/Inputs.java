package org.sidestock.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * Everything that a planner has given, for all products. It may be incomplete, distances above all;
 * {@link ProductProblems} says what is missing. Its lists name stores and products as the sales do, never by their
 * codes.
 *
 * @param source the name of the file that the sales came from, without its folder
 * @param productSettings overrides of the settings, by product
 * @param stockDate the day at whose close the stock was counted; null where there is no count
 * @param currency a symbol or code, or ""
 * @param realDates the first days of the odd sales and gaps that the user says are real
 * @param importNotes what was odd in the file; defaults are not among them, since an edit can replace a default
 */
public record Inputs(
        String source,
        Sales sales,
        Network network,
        Settings settings,
        Map<String, Settings> productSettings,
        CalendarSettings calendar,
        InputLists lists,
        @Nullable LocalDate stockDate,
        String currency,
        ForecastMethod forecastMethod,
        Set<LocalDate> realDates,
        FileChoices fileChoices,
        List<Message> importNotes) {
    public Inputs {
        productSettings = Collections.unmodifiableMap(new LinkedHashMap<>(productSettings));
        stockDate =
                lists.lines(StockLine.LIST).isEmpty() ? null : Objects.requireNonNullElseGet(stockDate, sales::lastDay);
        realDates = Collections.unmodifiableSet(new TreeSet<>(realDates));
        importNotes = List.copyOf(importNotes);
        Lineage.ofProducts(lists)
                .fault(sales::productNames)
                .or(() -> Lineage.ofStores(lists).fault(sales::storeNames))
                .ifPresent(fault -> {
                    throw new BadInputException(fault.reason());
                });
        AssortmentLine.checkTogether(lists.lines(AssortmentLine.LIST));
    }

    /** Sales alone: no distances yet, and defaults for the rest. */
    public static Inputs of(String source, Sales sales) {
        Network network =
                Network.of(sales.storeNames().stream().map(Store::named).toList());
        return new Inputs(
                source,
                sales,
                network,
                Settings.DEFAULTS,
                Map.of(),
                CalendarSettings.DEFAULTS,
                InputLists.EMPTY,
                null,
                "",
                ForecastMethod.AUTOMATIC,
                Set.of(),
                FileChoices.NONE,
                List.of());
    }

    public List<StockLine> stock() {
        return lists.lines(StockLine.LIST);
    }

    public List<OpenOrder> openOrders() {
        return lists.lines(OpenOrder.LIST);
    }

    public List<DcReceipt> dcStock() {
        return lists.lines(DcReceipt.LIST);
    }

    public List<CurrentRule> currentRules() {
        return lists.lines(CurrentRule.LIST);
    }

    public List<CalendarEvent> events() {
        return lists.lines(CalendarEvent.LIST);
    }

    /** One product's network problem: the included stores that have it, with its own settings. */
    public ProductProblem problem(String product) {
        return new ProductProblems(this).of(product);
    }

    public Settings settingsOf(String product) {
        return settings.forProduct(overridesOf(product));
    }

    public Settings overridesOf(String product) {
        Settings exact = productSettings.get(product);
        if (exact != null) {
            return exact;
        }
        return productSettings.entrySet().stream()
                .filter(entry -> Names.same(entry.getKey(), product))
                .map(Map.Entry::getValue)
                .reduce(Settings.DEFAULTS, Settings::overriddenBy);
    }

    /** Whether the stock was counted before the last day of sales, and so cannot be planned on. */
    public boolean stockIsOld() {
        return stockDate != null && stockDate.isBefore(sales.lastDay());
    }

    Identity storeIdentity(String name) {
        return sales.catalog().stores().inAnySpelling(name);
    }

    /** The store keeps its identity, and is still found under its old name. */
    public Inputs withStoreRenamed(int index, String name) {
        String old = network.store(index).name();
        return renamed(new Renaming(Map.of(Names.key(old), storeIdentity(old).renamed(Names.tidy(name)))));
    }

    public Inputs withDcRenamed(String name) {
        return renamed(new Renaming(Map.of(Names.key(network.dcName()), Identity.named(Names.tidy(name)))));
    }

    /** In the network, the sales and every list alike. */
    public Inputs renamed(Renaming renaming) {
        return edited(draft -> {
            draft.network = new Network(
                    renaming.apply(network.dcName()),
                    network.dcCoordinates(),
                    network.stores().stream()
                            .map(store -> store.withName(renaming.apply(store.name())))
                            .toList(),
                    network.distances(),
                    network.assumedKm());
            draft.sales = sales.renamed(renaming);
            draft.lists = lists.withStoresRenamed(renaming);
        });
    }

    /** The count keeps its date, so that newer sales show it to be old. */
    public Inputs withSales(String newSource, Sales changed) {
        return edited(draft -> {
            draft.source = newSource;
            draft.sales = changed;
        });
    }

    /** For every product, in place of any override. */
    public Inputs withSettingEverywhere(Setting setting, double value) {
        Map<String, Settings> overrides = new LinkedHashMap<>(productSettings);
        overrides.replaceAll((product, own) -> own.without(setting));
        return withSettings(settings.with(setting, value)).withProductSettings(overrides);
    }

    /** A new count, made at the close of the last day of sales. */
    public Inputs withStock(List<StockLine> changed) {
        return withStock(changed, null);
    }

    public Inputs withStock(List<StockLine> changed, @Nullable LocalDate countedOn) {
        return edited(draft -> {
            draft.lists = lists.with(StockLine.LIST, changed);
            draft.stockDate = countedOn;
        });
    }

    public Inputs withNetwork(Network changed) {
        return edited(draft -> draft.network = changed);
    }

    public Inputs withSettings(Settings changed) {
        return edited(draft -> draft.settings = changed);
    }

    public Inputs withProductSettings(Map<String, Settings> changed) {
        return edited(draft -> draft.productSettings = changed);
    }

    /** The stock count keeps its date. */
    public Inputs withLists(InputLists changed) {
        return edited(draft -> draft.lists = changed);
    }

    public Inputs withOpenOrders(List<OpenOrder> changed) {
        return withLists(lists.with(OpenOrder.LIST, changed));
    }

    public Inputs withDcStock(List<DcReceipt> changed) {
        return withLists(lists.with(DcReceipt.LIST, changed));
    }

    public Inputs withCurrentRules(List<CurrentRule> changed) {
        return withLists(lists.with(CurrentRule.LIST, changed));
    }

    public Inputs withEvents(List<CalendarEvent> changed) {
        return withLists(lists.with(CalendarEvent.LIST, changed));
    }

    public Inputs withCalendar(CalendarSettings changed) {
        return edited(draft -> draft.calendar = changed);
    }

    /** With these cells in one line of a list that has a line for each key, which is added if need be. */
    public Inputs withCells(InputList<?> list, ListRow row) {
        return withLists(lists.withCells(list, List.of(row)));
    }

    public Inputs withCurrency(String changed) {
        return edited(draft -> draft.currency = changed);
    }

    public Inputs withForecastMethod(ForecastMethod changed) {
        return edited(draft -> draft.forecastMethod = changed);
    }

    public Inputs withRealDates(Set<LocalDate> changed) {
        return edited(draft -> draft.realDates = changed);
    }

    public Inputs withFileChoices(FileChoices changed) {
        return edited(draft -> draft.fileChoices = changed);
    }

    public Inputs withImportNotes(List<Message> changed) {
        return edited(draft -> draft.importNotes = changed);
    }

    /** Whether a search on these inputs finds what it would on the others. Today's stock and the currency do not bear on it. */
    public boolean runsLike(Inputs other) {
        return settings.equals(other.settings)
                && productSettings.equals(other.productSettings)
                && calendar.equals(other.calendar)
                && forecastMethod == other.forecastMethod
                && realDates.equals(other.realDates)
                && network.equals(other.network)
                && lists.runsLike(other.lists)
                && sales.equals(other.sales);
    }

    private Inputs edited(Consumer<Draft> edit) {
        Draft draft = new Draft();
        edit.accept(draft);
        return new Inputs(
                draft.source,
                draft.sales,
                draft.network,
                draft.settings,
                draft.productSettings,
                draft.calendar,
                draft.lists,
                draft.stockDate,
                draft.currency,
                draft.forecastMethod,
                draft.realDates,
                draft.fileChoices,
                draft.importNotes);
    }

    private final class Draft {
        String source = source();
        Sales sales = sales();
        Network network = network();
        Settings settings = settings();
        Map<String, Settings> productSettings = productSettings();
        CalendarSettings calendar = calendar();
        InputLists lists = lists();

        @Nullable
        LocalDate stockDate = stockDate();

        String currency = currency();
        ForecastMethod forecastMethod = forecastMethod();
        Set<LocalDate> realDates = realDates();
        FileChoices fileChoices = fileChoices();
        List<Message> importNotes = importNotes();
    }
}
