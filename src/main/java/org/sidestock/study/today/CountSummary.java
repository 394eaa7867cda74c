package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductLine;
import org.sidestock.model.ProductSales;
import org.sidestock.model.ProductStatus;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;

/** How many lines that have not ended sold in the four weeks before a stock count, and how many of those it found empty. */
public record CountSummary(LocalDate date, int sellingLines, int emptyLines) {
    /** Empty without a count. It goes through all the sales. */
    public static Optional<CountSummary> of(Inputs inputs) {
        LocalDate date = inputs.stockDate();
        if (date == null) {
            return Optional.empty();
        }
        Function<String, List<StockLine>> counted = ProductLine.byProduct(inputs.stock(), inputs.sales());
        Function<String, ProductDetails> details = ProductDetails.byProduct(inputs);
        Lineage stores = Lineage.ofStores(inputs.lists());
        int selling = 0;
        int empty = 0;
        for (ProductSales product : inputs.sales().products()) {
            ProductDetails own = details.apply(product.product());
            if (own.status() != ProductStatus.ACTIVE || own.lifecycle().endsBy(date)) {
                continue;
            }
            Map<String, Long> onHand = counted.apply(product.product()).stream()
                    .collect(Collectors.toMap(line -> Names.key(line.store()), StockLine::onHand, Long::sum));
            for (StoreSales store : product.stores()) {
                Long units = onHand.get(Names.key(store.store()));
                if (units != null
                        && !stores.of(store.store()).endsBy(date)
                        && TrackRecord.sold(
                                        store.actual(),
                                        inputs.sales().cadence(),
                                        date.minusWeeks(Prospects.RECENT_WEEKS),
                                        date)
                                > 0) {
                    selling++;
                    empty += units == 0 ? 1 : 0;
                }
            }
        }
        return Optional.of(new CountSummary(date, selling, empty));
    }
}
