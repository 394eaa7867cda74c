package org.sidestock.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.model.Inputs;
import org.sidestock.policy.Models;
import org.sidestock.search.Candidate;
import org.sidestock.search.SimultaneousSearch;
import org.sidestock.search.Workers;
import org.sidestock.study.ProductRange;
import org.sidestock.tools.SampleGenerator;

class LargeNetworkTest {
    private static CoverProblem problem(int stores, int days) {
        Inputs inputs = SampleGenerator.network(stores, days, 1, 1);
        return CoverProblem.of(ProductRange.of(inputs).range(), Fixtures.EXECUTION)
                .get(0);
    }

    @Test
    void movingManyStoresAtOnceLowersTheCostAlikeOnAnyNumberOfThreads() {
        CoverProblem problem = problem(60, 60);
        Candidate start = Candidate.of(problem.independent.best(), problem.objective(Models.MOST_AVAILABLE));
        Candidate found = together(problem, start, Fixtures.WORKERS);
        assertThat(found.score().cost()).isLessThan(0.995 * start.score().cost());
        assertThat(problem.objective(Models.MOST_AVAILABLE).score(found.point()))
                .isEqualTo(found.score());
        try (Workers one = new Workers(1)) {
            assertThat(together(problem, start, one).point()).containsExactly(found.point());
        }
    }

    private static Candidate together(CoverProblem problem, Candidate start, Workers workers) {
        SimultaneousSearch search =
                new SimultaneousSearch(problem.bounds, problem.byStore(Models.MOST_AVAILABLE), start, 300, 1, workers);
        while (!search.finished()) {
            search.step();
        }
        return search.best();
    }

    @Test
    void theSwarmIsShortenedOnlyWhereItIsLongAndNobodyAskedForItsLength() {
        CoverProblem large = problem(100, 2_000);
        RunOptions usual = RunOptions.DEFAULTS;
        assertThat(Budget.swarm(large, true, usual).iterations()).isEqualTo(4);
        assertThat(Budget.swarm(large, false, usual).iterations()).isEqualTo(200);
        assertThat(Budget.swarm(large, true, usual.withSwarmOnly(true)).iterations())
                .isEqualTo(200);
        assertThat(Budget.swarm(large, true, usual.withSwarm(usual.swarm().with(SwarmSetting.ITERATIONS, 300)))
                        .iterations())
                .isEqualTo(300);
        assertThat(Budget.swarm(problem(6, 90), true, usual))
                .isEqualTo(usual.swarm().parameters());
    }
}
