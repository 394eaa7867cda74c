package org.sidestock.io.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sidestock.forecast.LearnedEffect;
import org.sidestock.io.AtomicFile;
import org.sidestock.study.SalesForecast;
import org.sidestock.text.Message;

/** The JSON and CSV of {@code forecast}. Scripts rely on these names: add to them, and never change one. */
public final class ForecastExport {
    private ForecastExport() {}
    /** Each product is forecast as it is written, so a large range is never held in memory. */
    public static Json json(
            SalesForecast forecast, List<String> products, List<LearnedEffect> effects, List<Message> warnings) {
        return new Json()
                .with(
                        "products",
                        products.stream()
                                .map(product -> new Json()
                                        .with("product", product)
                                        .with(
                                                "stores",
                                                forecast.byStore(product).stream()
                                                        .map(store -> new Json()
                                                                .with("store", store.store())
                                                                .with(
                                                                        "periods",
                                                                        store.periods().stream()
                                                                                .map(ForecastExport::json))))))
                .with(
                        "effects",
                        effects.stream()
                                .map(effect -> new Json()
                                        .with("name", effect.name())
                                        .with("kind", effect.kind().name().toLowerCase(Locale.ROOT))
                                        .with("change", effect.change())
                                        .with("periods", effect.periods())))
                .with("warnings", warnings);
    }

    private static Json json(SalesForecast.Period period) {
        return new Json()
                .with("date", period.date())
                .with("expected", period.expected())
                .with("p10", period.p10())
                .with("p50", period.p50())
                .with("p90", period.p90());
    }

    public static void writeCsv(Path file, SalesForecast forecast, List<String> products) {
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without a byte-order mark, Excel reads the file in the system's code page.
            text.write('\uFEFF');
            try (CsvWriter csv = CsvWriter.builder().build(text)) {
                csv.writeRecord("date", "store", "product", "expected", "p10", "p50", "p90");
                for (String product : products) {
                    for (SalesForecast.OfStore store : forecast.byStore(product)) {
                        for (SalesForecast.Period period : store.periods()) {
                            csv.writeRecord(
                                    period.date().toString(),
                                    TodayCsv.asText(store.store()),
                                    TodayCsv.asText(product),
                                    String.format(Locale.ROOT, "%.3f", period.expected()),
                                    Long.toString(period.p10()),
                                    Long.toString(period.p50()),
                                    Long.toString(period.p90()));
                        }
                    }
                }
            }
        });
    }
}
