package org.sidestock.model;

import java.util.Optional;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Suggests the running walk-away total where customers mostly come one at a time, since rounding up sends each away. */
public final class SingleUnitSales {
    private SingleUnitSales() {}

    /** Empty where the user has already said yes or no. */
    public static Optional<Message> suggestion(Inputs inputs) {
        boolean anyWait = inputs.network().stores().stream()
                .anyMatch(store -> store.walkAwayShare() > 0 && store.walkAwayShare() < 1);
        if (!inputs.settings().isDefault(Setting.RUNNING_WALK_AWAY) || !anyWait) {
            return Optional.empty();
        }
        double share = share(inputs.sales());
        return share > 0.5
                ? Optional.of(
                        Message.of("workbook.singleUnits", Figures.percent(share), Setting.RUNNING_WALK_AWAY.label()))
                : Optional.empty();
    }

    /** Of the days on which a store sold a product, those with one unit. Weeks and months are spread over their days. */
    private static double share(Sales sales) {
        double days = 0;
        double single = 0;
        int period = sales.cadence().daysFrom(sales.lastDate());
        for (ProductSales product : sales.products()) {
            for (StoreSales store : product.stores()) {
                for (int entry = 0; entry < store.actual().size(); entry++) {
                    double units = Math.max(0, store.actual().quantity(entry));
                    double withSales = Math.min(units, period);
                    days += withSales;
                    single += Math.max(0, Math.min(withSales, 2.0 * period - units));
                }
            }
        }
        return days == 0 ? 0 : single / days;
    }
}
