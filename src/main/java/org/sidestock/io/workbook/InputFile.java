package org.sidestock.io.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.CellFile;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Sheet;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads a planner's file, with an optional second workbook for everything but the sales, into {@link Inputs}. */
public final class InputFile {
    private InputFile() {}

    /** How the sales were read, and the inputs. If the other sheets could not be read, the reason, and the sales alone. */
    public record Inspection(
            SalesReading reading, Inputs inputs, @Nullable BadInputException fault) {}

    public static Inputs read(Path file) {
        return read(file, null, ImportChoices.DETECT, Progress.NONE);
    }

    public static Inputs read(Path file, @Nullable Path networkFile, ImportChoices choices, Progress progress) {
        Inspection inspection = inspect(file, networkFile, choices, progress);
        if (inspection.fault() != null) {
            throw inspection.fault();
        }
        return inspection.inputs();
    }

    public static Inspection inspect(Path file, @Nullable Path networkFile, ImportChoices choices, Progress progress) {
        try (CellFile cells = CellFile.open(file, choices.encoding())) {
            SalesReading reading = SalesReading.of(cells, choices, progress);
            Inputs salesAlone = Inputs.of(cells.name(), reading.sales()).withImportNotes(reading.notes());
            List<Sheet> others = cells.sheets().stream()
                    .filter(sheet -> !reading.sheets().contains(sheet.name()))
                    .toList();
            try {
                return new Inspection(
                        reading,
                        networkFile == null
                                ? withSheets(salesAlone, others, null)
                                : withNetwork(salesAlone, networkFile),
                        null);
            } catch (BadInputException fault) {
                return new Inspection(reading, salesAlone, fault);
            }
        } catch (OutOfMemoryError e) {
            throw new BadInputException(Message.of("workbook.outOfMemory", file.getFileName()), e);
        }
    }

    /** The same sales, with every other sheet taken from this file. A file of one sheet may hold just distances or stores. */
    public static Inputs withNetwork(Inputs inputs, Path networkFile) {
        try (CellFile cells = CellFile.open(networkFile, null)) {
            List<Sheet> sheets = cells.sheets();
            boolean named = Arrays.stream(Tab.values())
                    .anyMatch(tab -> tab.among(sheets).isPresent());
            if (!named && sheets.size() != 1) {
                throw BadInputException.of("workbook.noNetworkSheets", cells.name());
            }
            return withSheets(inputs, sheets, named ? null : sheets.get(0));
        }
    }

    private static Inputs withSheets(Inputs inputs, List<Sheet> sheets, @Nullable Sheet unnamed) {
        List<Message> notes = new ArrayList<>(inputs.importNotes());
        Function<Tab, Optional<Sheet>> find =
                tab -> tab.among(sheets).filter(sheet -> !sheet.firstRows(1).isEmpty());
        boolean listsStores = unnamed != null
                && unnamed.firstRows(10).stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> Heading.LATITUDE.matches().test(new Label(cell.text())));
        Network network = new NetworkReader(inputs.sales(), notes)
                .read(
                        find.apply(Tab.DISTANCES).orElse(listsStores ? null : unnamed),
                        find.apply(Tab.STORES).orElse(listsStores ? unnamed : null));
        SettingsSheet settings = new SettingsSheet(find.apply(Tab.SETTINGS).orElse(null), notes);
        ProductSheets byProduct = new ProductSheets(inputs.sales(), notes);
        return inputs.withNetwork(settings.completing(network))
                .withSettings(settings.settings())
                .withCurrency(settings.currency())
                .withProductSettings(
                        find.apply(Tab.PRODUCTS).map(byProduct::overrides).orElse(Map.of()))
                .withStock(find.apply(Tab.STOCK)
                        .map(sheet -> byProduct.stock(sheet, network))
                        .orElse(List.of()))
                .withImportNotes(notes.stream().distinct().toList());
    }
}
