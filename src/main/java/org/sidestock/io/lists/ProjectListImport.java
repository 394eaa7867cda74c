package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sidestock.model.Column;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.ListSchema;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Sales;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreList;
import org.sidestock.model.TextSetting;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A saved project's network, costs and lists, under the names that other sales use. */
final class ProjectListImport implements DistanceTable {
    private final Inputs project;
    private final String fileName;

    private final UnaryOperator<String> storeName;
    private final UnaryOperator<String> productName;

    ProjectListImport(Inputs project, String fileName, Sales sales) {
        NameIndex savedStores = NameIndex.ofStores(project.sales());
        NameIndex savedProducts = NameIndex.ofProducts(project.sales());
        NameIndex stores = NameIndex.ofStores(sales);
        NameIndex products = NameIndex.ofProducts(sales);
        this.project = project;
        this.fileName = fileName;
        this.storeName = name -> stores.translate(name, savedStores);
        this.productName = name -> products.translate(name, savedProducts);
    }

    @Override
    public Network network() {
        return project.network().withEveryStore(store -> store.withName(storeName.apply(store.name())));
    }

    @Override
    public BadInputException refusal(Message reason) {
        return BadInputException.of("cells.at", fileName, reason);
    }

    void addTo(NetworkMerge merge) {
        Network saved = network();
        merge.add(this);
        Map<String, Integer> index = saved.indexByKey();
        merge.change(network -> network.withEveryStore(store -> {
                    Integer at = index.get(Names.key(store.name()));
                    return at == null ? store : StoreList.overriddenBy(store, StoreList.LIST.toRow(saved.store(at)));
                })
                .withDc(saved.dcName(), saved.dcCoordinates() == null ? network.dcCoordinates() : saved.dcCoordinates())
                .withAssumedKm(network.assumedKm() == null ? saved.assumedKm() : network.assumedKm()));
    }

    /** @param replacing is told of each list that is replaced, and gives the place for its notes */
    Inputs applyTo(Inputs inputs, Function<ListSchema, List<Message>> replacing) {
        Map<String, Settings> own = new LinkedHashMap<>();
        project.productSettings().forEach((product, settings) -> own.put(productName.apply(product), settings));
        Inputs after =
                ProductsSheet.merge(inputs, own).withSettings(inputs.settings().overriddenBy(project.settings()));
        for (TextSetting setting : TextSetting.values()) {
            String value = setting.valueIn(project).english();
            after = value.isEmpty() ? after : setting.applied(after, value);
        }

        NameResolver resolver = new NameResolver(inputs);
        for (InputList<?> list : project.lists().declared()) {
            if (!list.equals(StockLine.LIST) && !project.lists().lines(list).isEmpty()) {
                after = after.withLists(
                        after.lists().withRows(list, translatedRows(list, resolver, replacing.apply(list.schema()))));
            }
        }
        return withStock(after, resolver, replacing);
    }

    /** The count keeps its date, and never takes the place of a newer one. */
    private Inputs withStock(Inputs inputs, NameResolver resolver, Function<ListSchema, List<Message>> replacing) {
        LocalDate date = project.stockDate();
        if (date == null || (inputs.stockDate() != null && inputs.stockDate().isAfter(date))) {
            return inputs;
        }
        List<Message> notes = replacing.apply(StockLine.LIST.schema());
        List<StockLine> lines = translatedRows(StockLine.LIST, resolver, notes).stream()
                .map(StockLine.LIST::toLine)
                .toList();
        StockCountBuilder count = new StockCountBuilder(inputs, notes);
        count.add(lines, lines.stream().collect(Collectors.toMap(StockLine::store, line -> date, (one, same) -> one)));
        return count.isEmpty() ? inputs : count.applied();
    }

    /** The list's rows under the names of the other sales. Those of unknown stores and products are left out, with a note. */
    private List<ListRow> translatedRows(InputList<?> list, NameResolver resolver, List<Message> notes) {
        List<ListRow> saved = project.lists().rows(list);
        List<ListRow> kept = saved.stream()
                .flatMap(row -> translated(list.schema(), row, resolver).stream())
                .toList();
        if (kept.size() < saved.size()) {
            notes.add(Message.of("workbook.linesOfOtherSales", fileName, saved.size() - kept.size()));
        }
        return kept;
    }

    private Optional<ListRow> translated(ListSchema list, ListRow saved, NameResolver resolver) {
        ListRow row =
                saved.has(Column.STORE) ? saved.with(Column.STORE, storeName.apply(saved.text(Column.STORE))) : saved;
        if (saved.has(Column.PRODUCT) || list.required().contains(Column.PRODUCT)) {
            Optional<String> product = resolver.findProduct(productName.apply(saved.text(Column.PRODUCT)));
            if (product.isEmpty()) {
                return Optional.empty();
            }
            row = row.with(Column.PRODUCT, product.get());
        }
        boolean known = NameResolver.isAboutOneLocation(list, saved)
                ? resolver.canHold(ItemLocation.of(row))
                : !row.has(Column.STORE) || resolver.hasStore(row.text(Column.STORE));
        return known ? Optional.of(row) : Optional.empty();
    }
}
