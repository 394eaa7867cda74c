package org.sidestock.io.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.io.xlsx.SheetWriter;
import org.sidestock.io.xlsx.WorkbookWriter;
import org.sidestock.model.Column;
import org.sidestock.model.Distances;
import org.sidestock.model.InputList;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.ListSchema;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductList;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.model.StoreDetails;
import org.sidestock.model.StoreList;
import org.sidestock.model.TextSetting;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Writes inputs as a workbook that reads back as the same inputs. What was left to its default stays blank. */
public final class InputWriter {
    private final WorkbookWriter writer;
    private final Inputs inputs;
    private final boolean datesStock;

    public InputWriter(WorkbookWriter writer, Inputs inputs) {
        this(writer, inputs, true);
    }

    /** @param datesStock false for an example that is to be typed over, where a leftover date would only be in the way */
    private InputWriter(WorkbookWriter writer, Inputs inputs, boolean datesStock) {
        this.datesStock = datesStock;
        this.writer = writer;
        this.inputs = inputs;
    }

    /** Any paragraphs about the file go on a last sheet. */
    public static void write(Path file, Inputs inputs, Language language, List<Message> about, Progress progress) {
        write(file, writer -> new InputWriter(writer, inputs), language, about, progress);
    }

    private static void write(
            Path file,
            Function<WorkbookWriter, InputWriter> content,
            Language language,
            List<Message> about,
            Progress progress) {
        WorkbookWriter.write(file, language, progress, writer -> {
            InputWriter sheets = content.apply(writer);
            if (sheets.salesRows() > WorkbookWriter.ROWS_PER_SHEET) {
                throw BadInputException.of("workbook.tooManyToExport", WorkbookWriter.ROWS_PER_SHEET);
            }
            sheets.sales();
            sheets.otherSheets(true);
            if (!about.isEmpty()) {
                SheetWriter page = writer.page(Message.of("workbook.readMe")).title(Message.of("workbook.readMe"));
                about.forEach(paragraph -> page.gap().paragraph(paragraph));
            }
        });
    }

    /** An example to type over, with a sheet that explains each part. */
    public static void writeTemplate(Path file, Language language) {
        List<Message> about =
                new ArrayList<>(List.of(Message.of("workbook.about.template"), Message.of("workbook.about.sales")));
        InputLists.EMPTY.schemas().forEach(list -> about.add(list.description()));
        about.add(Message.of("workbook.about.lists"));
        write(file, writer -> new InputWriter(writer, Sample.TEACHING.read(), false), language, about, Progress.NONE);
    }

    public long salesRows() {
        return new SalesSheetWriter(inputs.sales()).rows();
    }

    public void sales() {
        new SalesSheetWriter(inputs.sales()).write(writer);
    }

    /** The optional lists are written with nothing under their headers only if asked. */
    public void otherSheets(boolean emptyOnesToo) {
        distances();
        stores();
        settings();
        withDetails(InputLists.PRODUCTS, ProductList.rows(inputs), ProductDetails.LIST, emptyOnesToo);
        inputs.lists().declared().stream()
                .filter(InputList::hasOwnSheet)
                .filter(list -> emptyOnesToo || !inputs.lists().lines(list).isEmpty())
                .forEach(list -> table(list.schema(), List.of(), inputs.lists().rows(list)));
    }

    /** A sheet's own rows, with the details of each beside them. */
    private void withDetails(ListSchema list, List<ListRow> own, InputList<?> details, boolean evenIfEmpty) {
        Map<String, ListRow> byName = new LinkedHashMap<>();
        Stream.concat(own.stream(), inputs.lists().rows(details).stream())
                .forEach(row -> byName.merge(Names.key(list.describeKey(row)), row, ListRow::overriddenBy));
        if (evenIfEmpty || !byName.isEmpty()) {
            table(list, details.schema().valueColumns(), List.copyOf(byName.values()));
        }
    }

    /** The stock count has one date, which is written on each of its rows. */
    private void table(ListSchema list, List<Column> further, List<ListRow> rows) {
        boolean stock = list.equals(StockLine.LIST.schema());
        List<Column> columns = Stream.concat(list.columns().stream(), stock ? Stream.of(Column.DATE) : further.stream())
                .toList();
        SheetWriter page = writer.page(list.label())
                .listHeader(columns.stream().map(Column::label).toList(), 1);
        rows.forEach(row ->
                page.row((stock && datesStock ? row.with(Column.DATE, inputs.stockDate()) : row).displayed(columns)));
    }

    private void distances() {
        Network network = inputs.network();
        List<String> sites = IntStream.rangeClosed(0, network.size())
                .mapToObj(network::siteName)
                .toList();
        SheetWriter page = writer.page(InputLists.DISTANCES.label())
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
        Stream<Store> dc =
                Stream.ofNullable(network.dcCoordinates()).map(Store.named(network.dcName())::withCoordinates);
        withDetails(
                InputLists.STORES,
                StoreList.LIST.toRows(
                        Stream.concat(dc, network.stores().stream()).toList()),
                StoreDetails.LIST,
                true);
    }

    private void settings() {
        SheetWriter page = writer.page(InputLists.SETTINGS.label())
                .header(List.of(
                        Message.of("workbook.setting"),
                        Message.of("workbook.value"),
                        Message.of("workbook.default"),
                        Message.of("workbook.meaning")))
                .freeze(0);
        for (Setting setting : Setting.values()) {
            page.row(List.of(
                    setting.label(),
                    given(inputs.settings(), setting),
                    shown(setting, setting.defaultValue()),
                    setting.explanation()));
        }
        page.row(List.of(
                SettingsSheet.ASSUMED_KM.label(),
                Objects.<Object>requireNonNullElse(inputs.network().assumedKm(), ""),
                "",
                Message.of("workbook.assumedKmHelp")));
        for (TextSetting setting : TextSetting.values()) {
            page.row(List.of(setting.label(), setting.valueIn(inputs), "", setting.explanation()));
        }
    }

    private static Object given(Settings settings, Setting setting) {
        Double value = settings.given().get(setting);
        return value == null ? "" : shown(setting, value);
    }

    private static Object shown(Setting setting, double value) {
        return setting.isYesOrNo() ? Message.yesOrNo(value == 1) : value;
    }
}
