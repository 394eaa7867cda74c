package org.sidestock.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sidestock.forecast.Accuracy;
import org.sidestock.forecast.Forecast;
import org.sidestock.io.report.InspectionJson;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.io.workbook.InputFile;
import org.sidestock.model.DefaultsInUse;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.Sales;
import org.sidestock.report.Grids;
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
            warnings.addAll(DefaultsInUse.of(inputs.settings(), inputs.network()));
            if (!inputs.network().hasDistances()) {
                warnings.add(Message.of("model.noDistances"));
            }
        }
        Map<String, List<Accuracy>> accuracy = accuracy(inputs, warnings);
        SalesReading reading = inspection.reading();
        print(
                () -> InspectionJson.of(reading, accuracy, warnings),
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
                    printer.gap();
                    if (accuracy.size() == 1) {
                        accuracy.values().forEach(stores -> printer.table(Grids.accuracy(stores)));
                    }
                },
                warnings);
    }

    private InputFile.Inspection inspect() {
        try (ProgressBar bar = progress("cli.reading")) {
            if (input.input != null && input.isSalesFile()) {
                return InputFile.inspect(input.input, input.network, input.choices(), bar);
            }
            Inputs saved = input.read(bar).inputs();
            return new InputFile.Inspection(
                    new SalesReading(saved.sales(), List.of(), Map.of(), List.of()), saved, null);
        }
    }

    /** Products that cannot be forecast are passed over, each distinct reason being given once. */
    private Map<String, List<Accuracy>> accuracy(Inputs inputs, List<Message> warnings) {
        ForecastMethod method =
                input.forecast != null ? input.forecast : inputs.options().forecastMethod();
        Map<String, List<Accuracy>> accuracy = new LinkedHashMap<>();
        Set<Message> notes = new LinkedHashSet<>();
        for (String product : input.productsOf(inputs.sales())) {
            try {
                History history = History.of(inputs.sales(), product);
                notes.addAll(history.notes());
                accuracy.put(product, Accuracy.of(history, Forecast.of(history, method)));
            } catch (BadInputException e) {
                notes.add(e.reason());
            }
        }
        warnings.addAll(notes);
        return accuracy;
    }
}
