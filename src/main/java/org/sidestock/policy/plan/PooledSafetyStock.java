package org.sidestock.policy.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.DemandDistribution;

/**
 * The safety stock that one product's stores hold for each other (risk pooling with lateral transshipments).
 *
 * <p>A store's own shortage costs only a transfer, as long as any store has stock. Each store therefore starts from its
 * newsvendor level at that cost. A sale is lost when all of them together run out, and a unit in any store guards against
 * that. So units are added, each where it is most likely to sell, while the two savings together exceed its holding cost.
 * This marginal allocation is exact where all stores order every night and transfers are immediate.
 */
final class PooledSafetyStock {
    /** Large levels rise in this many steps per standard deviation of demand. */
    private static final double STEPS_PER_DEVIATION = 8;

    private final DemandDistribution pooled = new DemandDistribution();
    private final List<Member> members = new ArrayList<>();

    /** A store's level as it rises, and what its next unit saves in that store alone, less its holding cost. */
    private static final class Member {
        final OrderRequest request;
        long level;
        double ownGain;

        Member(OrderRequest request) {
            this.request = request;
            raiseTo(Math.max(request.position(), request.levels().optimalLevel()));
        }

        void raiseTo(long units) {
            level = units;
            ownGain = request.levels().gainOfUnitAbove(units);
        }
    }

    /** The requests are of one product. Those that order today must have their own levels, and get their pooled ones. */
    void raise(List<OrderRequest> requests) {
        members.clear();
        double mean = 0;
        double deviations = 0;
        long stock = 0;
        for (OrderRequest request : requests) {
            if (request.savingOfPooledUnit() > 0) {
                Member member = new Member(request);
                members.add(member);
                mean += request.levels().demand.mean();
                deviations += request.levels().demand.standardDeviation();
                stock += member.level;
            }
        }
        if (members.isEmpty()) {
            return;
        }
        pooled.set(mean, deviations * deviations * shareOfVarianceLeft(members.get(0).request.item.product));
        for (Member best = best(stock); best != null; best = best(stock)) {
            long step = Math.max(1, (long) (best.request.levels().demand.standardDeviation() / STEPS_PER_DEVIATION));
            best.raiseTo(best.level + step);
            best.request.raiseLevelTo(best.level);
            stock += step;
        }
    }

    /** Stores that order on other days are taken to keep as much safety stock for their size as those that order today. */
    private static double shareOfVarianceLeft(ProductState product) {
        PooledDemand all = new PooledDemand(product);
        for (Item item : product.items) {
            if (item.transfers) {
                all.add(item, item.leadTime + item.orderInterval - 1);
            }
        }
        return all.shareOfVarianceLeft();
    }

    /** The store whose next unit gains most; null if none gains anything. Ties go to the first. */
    private @Nullable Member best(long stock) {
        double chanceOfRunningOut = pooled.probabilityAtLeast(stock + 1);
        Member best = null;
        double bestGain = 0;
        for (Member member : members) {
            double gain = member.ownGain + chanceOfRunningOut * member.request.savingOfPooledUnit();
            if (gain > bestGain && member.level < member.request.highestLevel()) {
                best = member;
                bestGain = gain;
            }
        }
        return best;
    }
}
