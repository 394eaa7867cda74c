package org.sidestock.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sidestock.optimize.MissedTarget;
import org.sidestock.study.ModelResult;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The target fill rates that a model missed. */
final class TargetWords {
    private TargetWords() {}

    static Stream<Message> onFittedDays(ModelResult result) {
        return missed(result, "study.targetMissed", "study.storeTargetsMissed");
    }

    static Stream<Message> onHeldOutDays(ModelResult result) {
        return missed(result, "verdict.targetMissed", "verdict.storeTargetsMissed");
    }

    /** Of a result that sums up a range: the products are named, since each has a target of its own. */
    static Stream<Message> ofProductsOnHeldOutDays(ModelResult result) {
        List<Message> products = result.missedTargets().stream()
                .map(MissedTarget::product)
                .distinct()
                .map(Grids::productName)
                .toList();
        return products.isEmpty()
                ? Stream.empty()
                : Stream.of(Message.of(
                        "verdict.productTargetsMissed", result.model().label(), Message.listOf(products)));
    }

    private static Stream<Message> missed(ModelResult result, String networkKey, String storesKey) {
        Message model = result.model().label();
        Stream<Message> network = result.missedTargets().stream()
                .filter(missed -> missed.store() == null)
                .map(missed -> Message.of(networkKey, model, rate(missed.target()), rate(missed.reached())));
        List<Message> stores = result.missedTargets().stream()
                .filter(missed -> missed.store() != null)
                .map(missed -> Message.of(
                        "study.storeReaches",
                        Objects.requireNonNull(missed.store()),
                        rate(missed.reached()),
                        rate(missed.target())))
                .toList();
        return stores.isEmpty()
                ? network
                : Stream.concat(network, Stream.of(Message.of(storesKey, model, Message.listOf(stores))));
    }

    private static String rate(double share) {
        return Figures.decimal(100 * share, 2) + "%";
    }
}
