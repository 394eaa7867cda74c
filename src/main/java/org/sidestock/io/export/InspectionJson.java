package org.sidestock.io.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.forecast.Accuracy;
import org.sidestock.forecast.ForecastKind;
import org.sidestock.forecast.LostDemand;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Sales;
import org.sidestock.text.Message;

/** The JSON of {@code inspect}. Scripts rely on these names: add to them, and never change one. */
public final class InspectionJson {
    private InspectionJson() {}

    /** The accuracy is by product, for those that have a forecast or can be given one. */
    public static Json of(
            SalesReading reading,
            Sales sales,
            LostDemand.Summary lost,
            Map<String, Map<ForecastKind, List<Accuracy>>> accuracy,
            List<Message> warnings) {

        Json columns = new Json();
        reading.columns().forEach((role, header) -> columns.with(role.id(), header));
        return new Json()
                .with("stores", sales.storeNames())
                .with("products", sales.productNames())
                .with("firstDate", sales.firstDate())
                .with("lastDate", sales.lastDate())
                .with("totalActual", sales.totalActual())
                .with("hasForecast", sales.hasForecast())
                .with("stockOutDays", lost.stockOutDays())
                .with("estimatedDemand", sales.totalActual() + (double) lost.lostUnits())
                .with("sheets", reading.sheets())
                .with("columns", columns)
                .with(
                        "eventColumns",
                        sales.drivers().stream()
                                .map(driver -> new Json()
                                        .with("name", driver.name())
                                        .with("kind", driver.kind().name().toLowerCase(Locale.ROOT)))
                                .toList())
                .with("unusedColumns", reading.unusedColumns())
                .with(
                        "rowKinds",
                        reading.rowGroups().stream()
                                .map(group -> new Json()
                                        .with("column", group.column())
                                        .with("value", group.value())
                                        .with("units", group.units())
                                        .with("kind", group.kind().id()))
                                .toList())
                .with("storeCodes", codes(sales.catalog().storeCodes()))
                .with("productCodes", codes(sales.catalog().productCodes()))
                .with(
                        "prices",
                        reading.prices().entrySet().stream()
                                .map(product -> new Json()
                                        .with("product", product.getKey())
                                        .with("price", product.getValue().price())
                                        .with("unitCost", product.getValue().unitCost()))
                                .toList())
                .with(
                        "accuracy",
                        accuracy.entrySet().stream().flatMap(product -> accuracy(product.getKey(), product.getValue())))
                .with("warnings", warnings);
    }

    private static Json codes(Map<String, String> byName) {
        Json codes = new Json();
        byName.forEach(codes::with);
        return codes;
    }

    private static Stream<Json> accuracy(String product, Map<ForecastKind, List<Accuracy>> byKind) {
        List<Accuracy> basic = byKind.getOrDefault(ForecastKind.BASIC, List.of());
        List<Accuracy> plan = byKind.getOrDefault(ForecastKind.PLAN, List.of());
        return IntStream.range(0, plan.size())
                .mapToObj(store -> new Json()
                        .with("product", product)
                        .with("store", basic.get(store).store())
                        .with("meanDailySales", basic.get(store).meanDailySales())
                        .with("variability", basic.get(store).variability())
                        .with("error", basic.get(store).error())
                        .with("bias", basic.get(store).bias())
                        .with("planError", plan.get(store).error())
                        .with("planBias", plan.get(store).bias()));
    }
}
