package org.sidestock.io.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;

/**
 * A planner's inputs as a project file holds them. Settings go by their ids on the command line.
 *
 * @param sales the number of its history in the file's list
 */
record SavedInputs(
        String source,
        int sales,
        SavedNetwork network,
        Map<String, Double> settings,
        Map<String, Map<String, Double>> productSettings,
        List<SavedStock> stock,
        @Nullable LocalDate stockDate,
        List<SavedOrder> openOrders,
        List<SavedReceipt> dcStock,
        List<SavedRule> currentRules,
        String currency,
        String forecastMethod,
        List<SavedMessage> importNotes) {
    record SavedStock(
            String store, String product, long onHand, long inTransit, long waitingCustomers, int arrivesInDays) {}

    record SavedOrder(String store, String product, long units, LocalDate arrives) {}

    record SavedReceipt(LocalDate date, String product, long units) {}

    record SavedRule(String store, String product, long min, long max) {}

    static SavedInputs of(Inputs inputs, SharedParts shared) {
        return new SavedInputs(
                inputs.source(),
                shared.number(inputs.sales()),
                SavedNetwork.of(inputs.network(), shared),
                saved(inputs.settings()),
                Saved.mapped(inputs.productSettings(), product -> product, SavedInputs::saved),
                Saved.each(
                        inputs.stock(),
                        line -> new SavedStock(
                                line.store(),
                                line.product(),
                                line.onHand(),
                                line.inTransit(),
                                line.waitingCustomers(),
                                line.arrivesInDays())),
                inputs.stockDate(),
                Saved.each(
                        inputs.openOrders(),
                        order -> new SavedOrder(order.store(), order.product(), order.units(), order.arrives())),
                Saved.each(
                        inputs.dcStock(),
                        receipt -> new SavedReceipt(receipt.date(), receipt.product(), receipt.units())),
                Saved.each(
                        inputs.currentRules(),
                        rule -> new SavedRule(rule.store(), rule.product(), rule.min(), rule.max())),
                inputs.currency(),
                inputs.forecastMethod().id(),
                SavedMessage.of(inputs.importNotes()));
    }

    Inputs restored(SharedParts shared) {
        return new Inputs(
                source,
                shared.sales().get(sales),
                network.restored(shared),
                restored(settings),
                Saved.mapped(productSettings, product -> product, SavedInputs::restored),
                Saved.each(
                        stock,
                        line -> new StockLine(
                                line.store(),
                                line.product(),
                                line.onHand(),
                                line.inTransit(),
                                line.waitingCustomers(),
                                line.arrivesInDays())),
                stockDate,
                Saved.each(
                        openOrders,
                        order -> new OpenOrder(order.store(), order.product(), order.units(), order.arrives())),
                Saved.each(dcStock, receipt -> new DcReceipt(receipt.date(), receipt.product(), receipt.units())),
                Saved.each(currentRules, rule -> new CurrentRule(rule.store(), rule.product(), rule.min(), rule.max())),
                currency,
                Saved.find(List.of(ForecastMethod.values()), ForecastMethod::id, forecastMethod),
                SavedMessage.restored(importNotes));
    }

    private static Map<String, Double> saved(Settings settings) {
        return Saved.mapped(settings.given(), Setting::id, value -> value);
    }

    private static Settings restored(Map<String, Double> settings) {
        return new Settings(
                Saved.mapped(settings, id -> Saved.find(List.of(Setting.values()), Setting::id, id), value -> value));
    }
}
