package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.sidestock.io.sales.EventColumn;
import org.sidestock.io.sales.Role;
import org.sidestock.io.xlsx.SheetWriter;
import org.sidestock.io.xlsx.WorkbookWriter;
import org.sidestock.model.Catalog;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.text.Message;

/** Writes the Sales sheet of an input workbook, with only the columns that the sales have. */
final class SalesSheetWriter {
    private final Sales sales;
    private final List<SalesColumn> columns = new ArrayList<>();

    /** One store's day for a product. What the sales do not say of it is "". */
    private static final class Day {
        Object actual = "";
        Object forecast = "";
        Object inStock = "";
        final Map<DemandDriver, Object> drivers = new HashMap<>();
    }

    private record Entry(LocalDate date, String store, String product, Day day) {}

    private record SalesColumn(Message header, Function<Entry, Object> value) {}

    SalesSheetWriter(Sales sales) {
        this.sales = sales;
        Catalog codes = sales.catalog();
        column(true, Role.DATE.label(), Entry::date);
        column(!codes.storeCodes().isEmpty(), Message.of("workbook.storeCode"), entry -> codes.ofStore(entry.store()));
        column(true, Role.STORE.label(), Entry::store);
        column(
                !codes.productCodes().isEmpty(),
                Message.of("workbook.productCode"),
                entry -> codes.ofProduct(entry.product()));
        column(!sales.productNames().equals(List.of("")), Role.PRODUCT.label(), Entry::product);
        column(true, Role.ACTUAL.label(), entry -> entry.day().actual);
        column(sales.hasForecast(), Role.FORECAST.label(), entry -> entry.day().forecast);
        column(sales.hasStockFlags(), Message.of("workbook.inStock"), entry -> entry.day().inStock);
        sales.drivers()
                .forEach(driver -> column(
                        true,
                        Message.verbatim(EventColumn.headerOf(driver)),
                        entry -> entry.day().drivers.getOrDefault(driver, "")));
    }

    private void column(boolean wanted, Message header, Function<Entry, Object> value) {
        if (wanted) {
            columns.add(new SalesColumn(header, value));
        }
    }

    private Stream<StoreSales> stores() {
        return sales.products().stream().flatMap(product -> product.stores().stream());
    }

    long rows() {
        return stores().mapToLong(store -> byDay(store).size()).sum();
    }

    void write(WorkbookWriter writer) {
        SheetWriter page = writer.page(Message.of("import.salesSheet"))
                .listHeader(columns.stream().map(SalesColumn::header).toList(), 0);
        for (ProductSales product : sales.products()) {
            for (StoreSales store : product.stores()) {
                byDay(store).forEach((date, day) -> {
                    Entry entry = new Entry(date, store.store(), product.product(), day);
                    page.row(columns.stream()
                            .map(column -> column.value().apply(entry))
                            .toList());
                });
            }
        }
    }

    private static Map<LocalDate, Day> byDay(StoreSales store) {
        Map<LocalDate, Day> days = new TreeMap<>();
        fill(days, store.actual(), (day, units) -> day.actual = units);
        fill(days, store.forecast(), (day, units) -> day.forecast = units);
        fill(days, store.inStock(), (day, flag) -> day.inStock = Message.yesOrNo(flag > 0));
        store.drivers().forEach((driver, values) -> fill(days, values, (day, value) -> day.drivers.put(driver, value)));
        return days;
    }

    private static void fill(Map<LocalDate, Day> days, Series series, ObjDoubleConsumer<Day> setter) {
        for (int entry = 0; entry < series.size(); entry++) {
            setter.accept(days.computeIfAbsent(series.date(entry), date -> new Day()), series.quantity(entry));
        }
    }
}
