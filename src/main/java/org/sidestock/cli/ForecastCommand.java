package org.sidestock.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.Forecasts;
import org.sidestock.history.HistoryCheck;
import org.sidestock.io.AtomicFile;
import org.sidestock.io.export.ForecastExport;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.study.SalesForecast;
import org.sidestock.study.today.PlannedInputs;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description = "Forecast each store's sales of each product. It needs no distances or costs.")
final class ForecastCommand extends Subcommand {
    private static final int PRODUCTS_SHOWN = 20;

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--days", order = 1, paramLabel = "N", description = "How many days after the sales. Default: 28.")
    int days = 28;

    @Option(
            names = "--csv",
            order = 2,
            paramLabel = "FILE.csv",
            description = "Write every store, product and date as CSV.")
    @Nullable
    Path csv;

    @Option(
            names = "--set",
            order = 11,
            paramLabel = "NAME=VALUE",
            description = "Change a setting, such as holidays=DE-BW. May be repeated.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Override
    public void run() {
        if (csv != null) {
            AtomicFile.refuseOverwriting(csv, input.files());
            AtomicFile.checkWritable(csv);
        }
        Inputs inputs = PlannedInputs.of(read()).inputs();
        SalesForecast forecast = new SalesForecast(inputs, days);
        Forecasts forecasts = Forecasts.of(inputs);
        forecasts.check().refuseLoneRows();
        Set<Message> warnings =
                new LinkedHashSet<>(HistoryCheck.notes(forecasts.check().doubted()));
        warnings.addAll(inputs.importNotes());
        warnings.addAll(forecasts.notes());
        List<String> products = forecastable(forecasts, input.productsOf(inputs.sales()), warnings);
        if (csv != null) {
            ForecastExport.writeCsv(csv, forecast, products);
        }
        print(
                () -> ForecastExport.json(forecast, products, forecasts.effects(), List.copyOf(warnings)),
                printer -> {
                    printer.table(summary(forecast, products));
                    if (products.size() > PRODUCTS_SHOWN) {
                        printer.line(Message.of("forecast.moreProducts", products.size() - PRODUCTS_SHOWN));
                    }
                    forecasts.effects().forEach(effect -> printer.line(effect.sentence()));
                },
                List.copyOf(warnings));
    }

    private Inputs read() {
        try (ProgressBar bar = progress("cli.reading")) {
            return SetOption.applied(input.read(bar, this::note), changes).inputs();
        }
    }
    /** A product that cannot be forecast is passed over with its reason, unless none can: that is refused. */
    private static List<String> forecastable(Forecasts forecasts, List<String> products, Set<Message> warnings) {
        Map<Message, List<String>> productsByNote = new LinkedHashMap<>();
        List<String> passed = new ArrayList<>();
        for (String product : products) {
            List<Message> notes;
            try {
                forecasts.plan(product);
                notes = forecasts.history(product).notes();
                passed.add(product);
            } catch (BadInputException refused) {
                notes = List.of(refused.reason());
            }
            notes.forEach(note -> productsByNote
                    .computeIfAbsent(note, added -> new ArrayList<>())
                    .add(product));
        }
        if (passed.isEmpty()) {
            throw new BadInputException(productsByNote.keySet().iterator().next());
        }
        productsByNote.forEach((note, named) -> warnings.add(
                named.size() == products.size() ? note : Message.of("explain.ofStore", Message.listOf(named), note)));
        return passed;
    }

    private static Grid summary(SalesForecast forecast, List<String> products) {
        return new Grid(
                List.of(
                        Column.PRODUCT.label(),
                        Message.of("calendar.from"),
                        Message.of("calendar.to"),
                        Message.of("forecast.expectedUnits")),
                products.stream().limit(PRODUCTS_SHOWN).map(product -> {
                    List<SalesForecast.Period> periods = forecast.total(List.of(product), null);
                    SalesForecast.Period last = periods.get(periods.size() - 1);
                    return List.of(
                            Grids.productName(product),
                            periods.get(0).date(),
                            last.date().plusDays(last.days() - 1L),
                            Math.round(periods.stream()
                                    .mapToDouble(SalesForecast.Period::expected)
                                    .sum()));
                }));
    }
}
