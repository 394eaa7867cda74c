package org.sidestock.io.workbook;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sheet.Page;
import org.sidestock.io.sheet.WorkbookWriter;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Progress;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.model.StoreSales;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Writes inputs as a workbook that reads back as the same inputs. What was left to its default stays blank. */
public final class InputWriter {
    private final WorkbookWriter writer;
    private final Inputs inputs;
    private final boolean namesProducts;

    public InputWriter(WorkbookWriter writer, Inputs inputs) {
        this.writer = writer;
        this.inputs = inputs;
        this.namesProducts = !inputs.sales().productNames().equals(List.of(""));
    }

    /** Any paragraphs about the file go on a last sheet. */
    public static void write(Path file, Inputs inputs, Language language, List<Message> about, Progress progress) {
        WorkbookWriter.write(file, language, progress, writer -> {
            InputWriter sheets = new InputWriter(writer, inputs);
            if (!sheets.salesFit()) {
                throw BadInputException.of("workbook.tooManyToExport", WorkbookWriter.ROWS_PER_SHEET);
            }
            sheets.sales();
            sheets.otherSheets(true);
            if (!about.isEmpty()) {
                Page page = writer.page(Message.of("workbook.readMe")).title(Message.of("workbook.readMe"));
                about.forEach(paragraph -> page.gap().paragraph(paragraph));
            }
        });
    }

    /** An example to type over, with a sheet that explains each part. */
    public static void writeTemplate(Path file, Language language) {
        List<Message> about = Stream.of(
                        "workbook.about.template",
                        "workbook.about.sales",
                        "workbook.about.distances",
                        "workbook.about.stores",
                        "workbook.about.settings",
                        "workbook.about.products",
                        "workbook.about.stock")
                .map(Message::of)
                .toList();
        write(file, Sample.TEACHING.read(), language, about, Progress.NONE);
    }

    public boolean salesFit() {
        return inputs.sales().products().stream()
                        .flatMap(product -> product.stores().stream())
                        .mapToLong(store -> byDay(store).size())
                        .sum()
                <= WorkbookWriter.ROWS_PER_SHEET;
    }

    public void sales() {
        boolean forecast = inputs.sales().hasForecast();
        Page page = writer.page(Message.of("import.salesSheet"))
                .listHeader(
                        salesRow(
                                Role.DATE.label(),
                                Role.STORE.label(),
                                Role.PRODUCT.label(),
                                Role.ACTUAL.label(),
                                Role.FORECAST.label(),
                                forecast),
                        0);
        for (ProductSales product : inputs.sales().products()) {
            for (StoreSales store : product.stores()) {
                byDay(store)
                        .forEach((day, values) -> page.row(salesRow(
                                LocalDate.ofEpochDay(day),
                                store.store(),
                                product.product(),
                                values[0],
                                values[1],
                                forecast)));
            }
        }
    }

    private List<Object> salesRow(
            Object date, Object store, Object product, Object actual, Object forecast, boolean withForecast) {
        List<Object> row =
                new ArrayList<>(namesProducts ? List.of(date, store, product, actual) : List.of(date, store, actual));
        if (withForecast) {
            row.add(forecast);
        }
        return row;
    }

    private static Map<Integer, Object[]> byDay(StoreSales store) {
        Map<Integer, Object[]> days = new TreeMap<>();
        List<Series> both = List.of(store.actual(), store.forecast());
        for (int kind = 0; kind < both.size(); kind++) {
            for (int entry = 0; entry < both.get(kind).size(); entry++) {
                days.computeIfAbsent(both.get(kind).epochDay(entry), day -> new Object[] {"", ""})[kind] =
                        both.get(kind).quantity(entry);
            }
        }
        return days;
    }

    /** Products and Stock are written with nothing under their headers only if asked. */
    public void otherSheets(boolean emptyOnesToo) {
        distances();
        stores();
        settings();
        if (emptyOnesToo || !inputs.productSettings().isEmpty()) {
            products();
        }
        if (emptyOnesToo || !inputs.stock().isEmpty()) {
            stock();
        }
    }

    private void distances() {
        Network network = inputs.network();
        List<String> sites = IntStream.rangeClosed(0, network.size())
                .mapToObj(network::siteName)
                .toList();
        Page page = writer.page(Tab.DISTANCES.label())
                .header(Stream.concat(Stream.of(Message.of("workbook.fromTo")), sites.stream())
                        .toList())
                .freeze(1);
        for (int from = 0; from < sites.size(); from++) {
            List<Object> row = new ArrayList<>(List.of(sites.get(from)));
            for (int to = 0; to < sites.size(); to++) {
                double km = network.distances().km(from, to);
                row.add(Double.isFinite(km) ? km : Distances.text(km));
            }
            page.row(row);
        }
    }

    private void stores() {
        Network network = inputs.network();
        Page page = writer.page(Tab.STORES.label()).listHeader(labels(StoresSheet.HEADINGS), 1);
        Stream<Store> dc =
                Stream.ofNullable(network.dcCoordinates()).map(Store.named(network.dcName())::withCoordinates);
        Stream.concat(dc, network.stores().stream()).forEach(store -> {
            Coordinates place = store.coordinates();
            page.row(List.of(
                    store.name(),
                    orBlank(store.givenLeadTime()),
                    orBlank(store.givenWalkAwayShare()),
                    place == null ? "" : place.latitude(),
                    place == null ? "" : place.longitude(),
                    orBlank(store.targetFillRate()),
                    Message.yesOrNo(store.included())));
        });
    }

    private void settings() {
        Page page = writer.page(Tab.SETTINGS.label())
                .header(List.of(
                        Message.of("workbook.setting"),
                        Message.of("workbook.value"),
                        Message.of("workbook.default"),
                        Message.of("workbook.meaning")))
                .freeze(0);
        for (Setting setting : Setting.values()) {
            page.row(List.of(
                    setting.label(),
                    orBlank(inputs.settings().given().get(setting)),
                    setting.defaultValue(),
                    setting.explanation()));
        }
        page.row(List.of(Heading.CURRENCY.label(), inputs.currency(), "", Message.of("workbook.currencyHelp")));
    }

    private void products() {
        Page page = writer.page(Tab.PRODUCTS.label())
                .listHeader(
                        Stream.concat(
                                        Stream.of(Role.PRODUCT.label()),
                                        Arrays.stream(Setting.values()).map(Setting::label))
                                .toList(),
                        1);
        inputs.productSettings()
                .forEach((product, settings) -> page.row(Stream.concat(
                                Stream.of(product),
                                Arrays.stream(Setting.values())
                                        .map(setting -> orBlank(settings.given().get(setting))))
                        .toList()));
    }

    private void stock() {
        Page page = writer.page(Tab.STOCK.label()).listHeader(labels(ProductSheets.STOCK_HEADINGS), 1);
        for (StockLine line : inputs.stock()) {
            page.row(List.of(
                    line.store(),
                    line.product(),
                    line.onHand(),
                    line.inTransit(),
                    line.waitingCustomers(),
                    line.arrivesInDays() == 0 ? "" : line.arrivesInDays()));
        }
    }

    private static List<Message> labels(List<Heading> headings) {
        return headings.stream().map(Heading::label).toList();
    }

    private static Object orBlank(@Nullable Object value) {
        return value == null ? "" : value;
    }
}
