package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sidestock.model.Column;
import org.sidestock.model.InputLists;
import org.sidestock.model.ListRow;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.model.Store;
import org.sidestock.model.StoreDetails;
import org.sidestock.model.StoreList;

/** Reads each store's lead time, walk-away share, target, coordinates and weekdays. */
final class StoresSheet {

    /** A row of the sheet, which may be the DC's. */
    record StoreRow(InputCell name, ListRow row, Store store) {}

    static final List<Column> COLUMNS = Stream.concat(
                    InputLists.STORES.columns().stream(), DetailsReader.columns(StoreDetails.LIST).stream())
            .toList();

    private StoresSheet() {}

    static List<StoreRow> read(ListSheet table, Sales sales) {
        NameIndex stores = NameIndex.ofStores(sales);
        Map<String, StoreRow> lines = new LinkedHashMap<>();
        table.require(Column.STORE).forEach(line -> {
            InputCell name = line.get(Column.STORE).filled(Column.STORE);
            List<Column> columns = new ArrayList<>(InputLists.STORES.valueColumns());
            // A DC has no lead time, and some people write that as 0.
            if (KnownNames.looksLikeDcName(name.name())
                    && line.get(StoreList.LEAD_TIME).cell().text().equals("0")) {
                columns.remove(StoreList.LEAD_TIME);
            }
            if (line.isBlank(StoreList.LATITUDE) != line.isBlank(StoreList.LONGITUDE)) {
                throw line.get(line.isBlank(StoreList.LATITUDE) ? StoreList.LONGITUDE : StoreList.LATITUDE)
                        .refusal("workbook.halfCoordinates");
            }
            ListRow row = line.values(columns).with(Column.STORE, stores.decode(name.name()));
            Store store = (row.has(StoreList.CLOSED_ON) ? line.get(StoreList.CLOSED_ON) : name)
                    .checked(() -> StoreList.LIST.toLine(row));
            if (lines.put(Names.key(store.name()), new StoreRow(name, row, store)) != null) {
                throw name.refusal("workbook.listedTwice", store.name());
            }
        });
        return List.copyOf(lines.values());
    }
}
