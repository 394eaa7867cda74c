package org.sidestock.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sidestock.optimize.MissedTarget;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The target fill rates that a model missed. */
final class TargetWords {
    private TargetWords() {}

    static Stream<Message> onFittedDays(Comparison comparison, ModelResult result) {
        return comparison.isOfRange()
                ? ofProducts(result, "verdict.productTargetsNotMet")
                : missed(result, "study.targetMissed", "study.storeTargetsMissed");
    }

    static Stream<Message> onHeldOutDays(Comparison comparison, ModelResult result) {
        return comparison.isOfRange()
                ? ofProducts(result, "verdict.productTargetsMissed")
                : missed(result, "verdict.targetMissed", "verdict.storeTargetsMissed");
    }

    /** One sentence for all the products, the farthest from its target first. */
    private static Stream<Message> ofProducts(ModelResult result, String key) {
        List<Message> misses = result.missedTargets().stream()
                .sorted(Comparator.comparingDouble(missed -> missed.reached() - missed.target()))
                .map(missed -> reach(
                        missed.store() == null
                                ? Grids.productName(missed.product())
                                : Message.of("study.productAt", missed.product(), missed.store()),
                        missed))
                .toList();
        return misses.isEmpty()
                ? Stream.empty()
                : Stream.of(Message.of(key, result.model().label(), Message.listOf(misses)));
    }

    private static Message reach(Object who, MissedTarget missed) {
        return Message.of("study.storeReaches", who, rate(missed.reached()), rate(missed.target()));
    }

    private static Stream<Message> missed(ModelResult result, String networkKey, String storesKey) {
        Message model = result.model().label();
        Stream<Message> network = result.missedTargets().stream()
                .filter(missed -> missed.store() == null)
                .map(missed -> Message.of(networkKey, model, rate(missed.target()), rate(missed.reached())));
        List<Message> stores = result.missedTargets().stream()
                .filter(missed -> missed.store() != null)
                .map(missed -> reach(Objects.requireNonNull(missed.store()), missed))
                .toList();
        return stores.isEmpty()
                ? network
                : Stream.concat(network, Stream.of(Message.of(storesKey, model, Message.listOf(stores))));
    }

    private static String rate(double share) {
        return Figures.decimal(100 * share, 2) + "%";
    }
}
