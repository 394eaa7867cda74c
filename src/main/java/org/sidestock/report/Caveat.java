package org.sidestock.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sidestock.policy.Models;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.ProductResult;
import org.sidestock.text.Message;

/** Why a verdict must be read with care. It is said in the verdict itself. */
public enum Caveat {
    OUT_OF_DATE,
    OLD_METHOD,
    STOPPED,
    /** Only a large range's latest weeks were costed, so the first days' low stock weighs on the result. */
    SHORT_RUN,
    /** Some policy is the user's own, so the models are not each at their best. */
    TYPED,
    /** The basic models' finding is of all the days, and the hold-out test found no saving on the unseen ones. */
    NOT_CONFIRMED;

    static Set<Caveat> of(Portfolio portfolio) {
        Set<Caveat> found = of(portfolio.products());
        if (portfolio.comparisons().stream()
                .limit(1)
                .anyMatch(each ->
                        ProductRange.isRecentPart(each, portfolio.inputs().sales()))) {
            found.add(SHORT_RUN);
        }
        return found;
    }

    /** Of any of the products, since they share their trucks. */
    static Set<Caveat> of(List<ProductResult> products) {
        Set<Caveat> found = EnumSet.noneOf(Caveat.class);
        for (ProductResult product : products) {
            if (product.holdOut() != null && !product.holdOut().carriedOn()) {
                found.add(OLD_METHOD);
            }
            Stream.ofNullable(product.comparison())
                    .flatMap(comparison -> comparison.results().stream())
                    .flatMap(result -> of(result).stream())
                    .forEach(found::add);
        }
        return found;
    }

    private static Optional<Caveat> of(ModelResult result) {
        return switch (result.origin()) {
            case GIVEN -> Optional.of(TYPED).filter(any -> result.isTyped());
            case STOPPED -> Optional.of(STOPPED);
            case OLD_METHOD -> Optional.of(OLD_METHOD);
            default -> Optional.of(OLD_METHOD).filter(any -> Models.isHidden(result.model()));
        };
    }

    Message label() {
        return Message.of(
                switch (this) {
                    case OUT_OF_DATE -> "verdict.caveat.outOfDate";
                    case OLD_METHOD -> "verdict.caveat.oldMethod";
                    case STOPPED -> "verdict.caveat.stopped";
                    case SHORT_RUN -> "verdict.caveat.shortRun";
                    case TYPED -> "verdict.caveat.typed";
                    case NOT_CONFIRMED -> "verdict.caveat.notConfirmed";
                });
    }
}
