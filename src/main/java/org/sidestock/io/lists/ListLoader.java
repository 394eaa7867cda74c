package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.PlanReading;
import org.sidestock.io.sales.SalesGaps;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Column;
import org.sidestock.model.InputList;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.ListRow;
import org.sidestock.model.ListSchema;
import org.sidestock.model.Network;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreDetails;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Merges lists into inputs, one kind after another, and keeps the notes in step with them. */
final class ListLoader {
    private final Map<ListSchema, List<Message>> notes;
    private final NetworkMerge network;
    private final List<Message> readings = new ArrayList<>();
    private final @Nullable Consumer<SheetReview> reviewer;
    private Inputs inputs;

    ListLoader(Inputs inputs) {
        this(inputs, null);
    }

    /** The reviewer is shown each sheet, whether or not it could be read. */
    ListLoader(Inputs inputs, @Nullable Consumer<SheetReview> reviewer) {
        this.reviewer = reviewer;
        this.inputs = inputs;
        this.notes = new TreeMap<>(Comparator.comparingInt(inputs.lists().schemas()::indexOf));
        this.network = new NetworkMerge(inputs);
    }

    /** Discards the notes of an earlier list of this kind. */
    private List<Message> replacing(ListSchema kind) {
        List<Message> fresh = new ArrayList<>();
        notes.put(kind, fresh);
        return fresh;
    }

    /** The notes on this kind of list. Asking for them also marks it as loaded, which {@link #finish} goes by. */
    private List<Message> adding(ListSchema kind) {
        return notes.computeIfAbsent(kind, first -> new ArrayList<>());
    }

    /**
     * Several lists of one kind are read together, such as a stock report from each store.
     *
     * @param standalone the sheets that came as files of their own, and not as parts of a workbook of many lists
     */
    void add(List<ListDetector.Detected> lists, Predicate<Sheet> standalone) {
        ColumnRoles roles = new ColumnRoles(inputs);
        boolean wasRead = false;
        try {
            read(lists, standalone, roles);
            wasRead = true;
        } finally {
            Set<Sheet> shown = new HashSet<>();
            for (ListDetector.Detected list : lists) {
                if (reviewer != null && shown.add(list.sheet())) {
                    reviewer.accept(roles.review(list, wasRead));
                }
            }
        }
    }

    /** Shows the reviewer sheets before anything is known of them, so that the user can say what they hold. */
    void offer(List<Sheet> sheets) {
        if (reviewer != null) {
            sheets.stream()
                    .filter(sheet -> !sheet.isHidden() && !sheet.firstRows(1).isEmpty())
                    .map(sheet -> SheetReview.of(sheet, null))
                    .forEach(reviewer);
        }
    }

    private void read(List<ListDetector.Detected> lists, Predicate<Sheet> standalone, ColumnRoles roles) {
        Function<ListSchema, List<Sheet>> sheets = kind -> lists.stream()
                .filter(list -> list.kind().equals(kind))
                .map(ListDetector.Detected::sheet)
                .toList();

        Function<ListSchema, List<ListSheet>> tables = kind -> sheets.apply(kind).stream()
                .map(sheet -> roles.open(sheet, kind))
                .toList();
        sheets.apply(ListChoices.PLANS).forEach(this::plans);
        sheets.apply(InputLists.DISTANCES).forEach(this::distances);
        for (ListSheet table : tables.apply(InputLists.STORES)) {
            inputs = DetailsReader.read(StoreDetails.LIST, table, inputs, adding(InputLists.STORES));
            network.addNewStores(Lineage.ofStores(inputs.lists()).borrowers());
            network.add(StoresSheet.read(table, inputs.sales()), adding(InputLists.STORES));
        }
        sheets.apply(InputLists.SETTINGS).forEach(sheet -> settings(sheet, standalone.test(sheet)));
        inputs = withMergedNetwork();
        for (ListSheet table : tables.apply(InputLists.PRODUCTS)) {
            inputs = DetailsReader.read(ProductDetails.LIST, table, inputs, adding(InputLists.PRODUCTS));
            inputs = new ProductsSheet(table, inputs, standalone.test(table.sheet()), adding(InputLists.PRODUCTS))
                    .applyTo(inputs);
        }
        for (InputList<?> list : inputs.lists().declared()) {
            if (list.equals(StockLine.LIST)) {
                stock(tables.apply(list.schema()), standalone);
            } else {
                replaceList(list, tables.apply(list.schema()), standalone);
            }
        }
        roles.tables().forEach(table -> inputs = NameColumnsOfLists.read(table, inputs));
        roles.addNotes(this::adding);
        Set<Sheet> noted = new HashSet<>();
        lists.stream()
                .filter(list -> noted.add(list.sheet()))
                .forEach(list -> ListChoices.noteOnChangedHeaders(inputs.fileChoices(), list.sheet())
                        .ifPresent(note -> adding(list.kind()).add(note)));
        readings.addAll(roles.describe(standalone));
        lists.stream()
                .filter(list -> list.kind().columns().isEmpty() && !list.isPlans() && standalone.test(list.sheet()))
                .forEach(list -> readings.add(Message.of(
                        "lists.readAsWhole", list.sheet().place(), list.kind().label())));
    }

    /** The DC's own stock follows it to a new name. */
    private Inputs withMergedNetwork() {
        Network merged = network.network();
        String dcName = inputs.network().dcName();
        return inputs.withNetwork(merged)
                .withLists(
                        dcName.equals(merged.dcName())
                                ? inputs.lists()
                                : inputs.lists().withStoreRenamed(dcName, merged.dcName()));
    }

    private void distances(Sheet sheet) {
        boolean pairs = HeaderRow.of(
                        sheet, DistancePairs.COLUMNS, KnownNames.NONE, ListChoices.of(inputs.fileChoices(), sheet))
                .filter(DistancePairs::isHeader)
                .isPresent();
        network.add(
                pairs ? new DistancePairs(sheet, inputs.withNetwork(network.network())) : DistancesSheet.read(sheet));
        adding(InputLists.DISTANCES);
    }

    private void settings(Sheet sheet, boolean standalone) {
        SettingsSheet settings = new SettingsSheet(sheet, adding(InputLists.SETTINGS));
        inputs = settings.applyTo(inputs);
        network.change(settings::applyTo);
        if (standalone) {
            settings.overruled(network.network()).forEach(adding(InputLists.SETTINGS)::add);
        }
    }

    private void stock(List<ListSheet> sheets, Predicate<Sheet> standalone) {
        if (sheets.isEmpty()) {
            return;
        }
        List<Message> found = new ArrayList<>();
        boolean strict = sheets.stream().map(ListSheet::sheet).allMatch(standalone);
        StockCountBuilder count = new StockCountBuilder(inputs, found);
        List<StockSheet> reports = sheets.stream()
                .map(sheet -> new StockSheet(sheet, inputs, strict, found))
                .toList();
        reports.forEach(report -> report.addTo(count));

        Optional<BadInputException> fault = reports.get(reports.size() - 1).fault(count);
        if (fault.isPresent() && strict) {
            throw fault.get();
        }
        if (count.isEmpty()) {
            found.forEach(note -> adding(StockLine.LIST.schema()).add(note));
        } else {
            // Only today's actions need the stock, so a workbook's sheet does not hold up a comparison.
            fault.ifPresent(refusal -> found.add(refusal.reason()));
            inputs = count.applied();
            replacing(StockLine.LIST.schema()).addAll(found);
        }
    }

    /**
     * A list that is replaced as a whole. An empty one clears it only if it came alone, since the template has them all.
     * Where two sheets have lines for the same key, the later sheet wins.
     */
    private void replaceList(InputList<?> list, List<ListSheet> sheets, Predicate<Sheet> standalone) {
        List<Column> key = list.schema().key();
        List<Message> found = new ArrayList<>();
        List<ListRow> rows = new ArrayList<>();
        ListReader<?> reader = null;
        for (ListSheet sheet : sheets) {
            reader = ListReaders.of(list, sheet, inputs, found);
            List<ListRow> read = reader.read();
            if (!rows.isEmpty()) {
                Set<List<Object>> keys =
                        read.stream().map(row -> row.values(key)).collect(Collectors.toSet());
                rows.removeIf(row -> keys.contains(row.values(key)));
            }
            rows.addAll(read);
        }
        if (reader != null && !rows.isEmpty()) {
            rows.addAll(0, reader.keptBeside(rows));
        }
        if (!rows.isEmpty()
                || !found.isEmpty()
                || sheets.stream().map(ListSheet::sheet).anyMatch(standalone)) {
            replacing(list.schema()).addAll(found);
            inputs = inputs.withLists(inputs.lists().withRows(list, rows));
        }
    }

    /** Everything but the sales of a saved project. Its lines for other stores and products are left out. */
    void add(Inputs project, String fileName) {
        ProjectListImport lists = new ProjectListImport(project, fileName, inputs.sales());
        lists.addTo(network);
        adding(InputLists.DISTANCES);
        if (!project.productSettings().isEmpty()) {
            adding(InputLists.PRODUCTS);
        }
        inputs = lists.applyTo(withMergedNetwork(), this::replacing);
    }

    /** Forecasts and planned event columns go into the sales. */
    private void plans(Sheet sheet) {
        PlanReading plans = PlanReading.of(sheet, inputs.sales());
        inputs = inputs.withSales(inputs.source(), plans.sales());
        adding(ListChoices.PLANS).add(plans.summary());
        adding(ListChoices.PLANS).addAll(plans.notes());
    }

    void addPrices(Map<String, Settings> prices) {
        inputs = ProductsSheet.merge(inputs, prices);
        adding(InputLists.PRODUCTS);
    }

    /** @param before the inputs that the changes are reported against */
    ListFiles.Loaded finish(Inputs before) {
        if (notes.containsKey(InputLists.DISTANCES) || notes.containsKey(InputLists.STORES)) {
            network.checkComplete(inputs.network());
            adding(InputLists.DISTANCES).addAll(network.notes(inputs.network()));
        }
        if (notes.containsKey(InputLists.PRODUCTS)) {
            adding(InputLists.PRODUCTS).addAll(PriceNotes.of(inputs));
        }
        if (notes.containsKey(StockLine.LIST.schema()) || notes.containsKey(OpenOrder.LIST.schema())) {
            StockCountBuilder.countedTwice(inputs)
                    .ifPresent(adding(
                            notes.containsKey(StockLine.LIST.schema())
                                    ? StockLine.LIST.schema()
                                    : OpenOrder.LIST.schema())::add);
        }
        List<Message> fresh = notes.entrySet().stream()
                .flatMap(ofKind -> ofKind.getValue().stream().map(note -> NoteTags.tag(ofKind.getKey(), note)))
                .distinct()
                .toList();
        Stream<Message> kept = inputs.importNotes().stream()
                .filter(note -> notes.keySet().stream().noneMatch(kind -> NoteTags.isAbout(kind, note)));
        List<Message> all = Stream.concat(kept, fresh.stream()).toList();
        boolean mayClose = Stream.of(InputLists.STORES, CalendarEvent.LIST.schema(), ListChoices.PLANS)
                .anyMatch(notes::containsKey);
        Inputs after =
                inputs.withImportNotes(mayClose ? SalesGaps.withoutClosedDays(all, inputs.sales(), inputs) : all);
        List<Message> changes = Stream.concat(ListChanges.between(before, after).stream(), readings.stream())
                .toList();
        return new ListFiles.Loaded(after, changes, fresh);
    }

    Inputs inputs() {
        return inputs;
    }
}
