package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Limits;
import org.sidestock.model.ProductProblem;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;

/** What the DC can ship today of each product: as counted, or else estimated from its receipts. Any other product is unlimited. */
final class DcSupplies {
    private final StockCount count;
    private final Map<String, DcSupply> byProduct = new HashMap<>();

    /** @param sent the lines that were sent since the stock was counted */
    DcSupplies(RangeHorizon range, RangePolicy policy, StockCount count, List<SentLine> sent) {
        this.count = count;
        Run past = null;
        for (Horizon product : range.products()) {
            OptionalLong counted = count.atDc(product.product());
            if (counted.isPresent()) {
                byProduct.put(product.product(), new DcSupply(counted.getAsLong(), true));
            } else if (!product.problem().dcStock().isEmpty()) {
                past = past != null ? past : Run.of(range, policy);
                byProduct.put(product.product(), new DcSupply(estimate(product, past, sent), false));
            }
        }
    }

    /** Its receipts so far, less what the policy would have shipped before today and what has been sent since the count. */
    private static long estimate(Horizon product, Run past, List<SentLine> sent) {
        long received = product.problem().dcStock().stream()
                .filter(receipt -> product.dayOf(receipt.date()) <= product.days())
                .mapToLong(DcReceipt::units)
                .sum();
        long shipped = past.events(product.product()).stream()
                .filter(event -> event instanceof Event.Order && event.day() < product.days())
                .mapToLong(Event::units)
                .sum();
        long sentSinceCount = sent.stream()
                .filter(line -> !line.transfer() && line.product().equals(product.product()))
                .mapToLong(SentLine::units)
                .sum();
        return Math.max(0, received - shipped - sentSinceCount);
    }

    /** Empty where it is unlimited. */
    Optional<DcSupply> of(String product) {
        return Optional.ofNullable(byProduct.get(product));
    }

    long estimatedProducts() {
        return byProduct.values().stream().filter(supply -> !supply.counted()).count();
    }

    /** A product with no receipts is unlimited to the simulator, which would take no notice of its count at the DC. */
    boolean hasOnlyACount(ProductProblem product) {
        return product.dcStock().isEmpty() && count.atDc(product.product()).isPresent();
    }

    /** A count without receipts binds today alone. From tomorrow the DC is taken to have plenty, as it had when the policy was fitted. */
    ProductProblem limitedToCount(ProductProblem product, LocalDate tomorrow) {
        return hasOnlyACount(product)
                ? product.withDcStock(List.of(new DcReceipt(tomorrow, product.product(), Limits.UNITS)))
                : product;
    }
}
