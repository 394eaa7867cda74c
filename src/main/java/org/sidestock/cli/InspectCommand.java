package org.sidestock.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sidestock.forecast.Accuracy;
import org.sidestock.forecast.ForecastKind;
import org.sidestock.forecast.Forecasts;
import org.sidestock.forecast.LostDemand;
import org.sidestock.history.HistoryCheck;
import org.sidestock.io.export.InspectionJson;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.DefaultsInUse;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Inputs;
import org.sidestock.model.Sales;
import org.sidestock.report.ForecastReport;
import org.sidestock.report.Grids;
import org.sidestock.study.ForecastReview;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "inspect", description = "Say what was read from a file, what was odd, and how good its forecast is.")
final class InspectCommand extends Subcommand {

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public void run() {
        InputFile.Inspection inspection = inspect();
        Inputs inputs = inspection.inputs();
        Sales sales = inputs.sales();
        List<Message> warnings = new ArrayList<>(inputs.importNotes());
        if (inspection.fault() != null) {
            warnings.add(inspection.fault().reason());
        } else {
            sales.productNames().stream()
                    .map(inputs::settingsOf)
                    .distinct()
                    .flatMap(settings -> DefaultsInUse.of(settings, inputs.network()).stream())
                    .distinct()
                    .forEach(warnings::add);
            if (!inputs.network().hasDistances() && inputs.network().assumedKm() == null) {
                warnings.add(Message.of("model.noDistances"));
            }
        }
        Forecasts forecasts = Forecasts.of(input.applied(inputs));
        warnings.addAll(0, HistoryCheck.notes(forecasts.check().doubted()));
        List<String> products = input.productsOf(sales);
        Map<String, Map<ForecastKind, List<Accuracy>>> accuracy = accuracy(forecasts, products, warnings);
        LostDemand.Summary lost = forecasts.lostDemand();
        warnings.addAll(lost.notes());
        SalesReading reading = inspection.reading();
        print(
                () -> InspectionJson.of(reading, sales, lost, accuracy, warnings),
                printer -> {
                    printer.line(Message.of(
                            "cli.read",
                            inputs.source(),
                            Figures.plain(sales.totalActual()),
                            sales.firstDate(),
                            sales.lastDate()));
                    printer.line(
                            Message.of("cli.stores", sales.storeNames().size(), Message.listOf(sales.storeNames())));
                    printer.line(Message.of(
                            "cli.products",
                            sales.products().size(),
                            Message.listOf(sales.productNames().stream()
                                    .map(Grids::productName)
                                    .toList())));
                    printer.line(Message.of("cli.hasForecast", Message.yesOrNo(sales.hasForecast())));
                    reading.columns()
                            .forEach((role, header) -> printer.line(Message.of("cli.column", role.label(), header)));
                    if (!sales.drivers().isEmpty()) {
                        printer.line(Message.of(
                                "import.eventColumns",
                                Message.allOf(sales.drivers().stream()
                                        .map(DemandDriver::name)
                                        .toList())));
                    }
                    if (!reading.unusedColumns().isEmpty()) {
                        printer.line(Message.of("import.unusedColumns", Message.allOf(reading.unusedColumns())));
                    }
                    printer.gap();
                    if (accuracy.size() == 1) {
                        accuracy.keySet()
                                .forEach(product -> printer.table(
                                                ForecastReport.accuracy(ForecastReview.of(forecasts, product)))
                                        .line(ForecastReport.readers()));
                    }
                },
                warnings);
    }

    private InputFile.Inspection inspect() {
        try (ProgressBar bar = progress("cli.reading")) {
            if (input.isSalesFile()) {
                return input.inspect(bar);
            }
            Inputs saved = input.read(bar, this::note).inputs();
            return new InputFile.Inspection(SalesReading.ofSaved(saved.sales()), saved, null);
        }
    }

    /** Products that cannot be forecast are passed over, each distinct reason being given once. */
    private static Map<String, Map<ForecastKind, List<Accuracy>>> accuracy(
            Forecasts forecasts, List<String> products, List<Message> warnings) {
        Map<String, Map<ForecastKind, List<Accuracy>>> accuracy = new LinkedHashMap<>();
        Set<Message> notes = new LinkedHashSet<>();
        for (String product : products) {
            try {
                ForecastReview review = ForecastReview.of(forecasts, product);
                notes.addAll(review.notes());
                if (!review.accuracy().isEmpty()) {
                    accuracy.put(product, review.accuracy());
                }
            } catch (BadInputException e) {
                notes.add(e.reason());
            }
        }
        warnings.addAll(notes);
        return accuracy;
    }
}
