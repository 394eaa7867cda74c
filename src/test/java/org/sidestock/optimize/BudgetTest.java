package org.sidestock.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.Fixtures;
import org.sidestock.study.ProductRange;
import org.sidestock.tools.SampleGenerator;

class BudgetTest {
    @ParameterizedTest
    @CsvSource({"25, true", "60, false"})
    void aSmallRangeGetsTheFullSearchByDefault(int products, boolean full) {
        List<CoverProblem> problems = CoverProblem.of(
                ProductRange.of(SampleGenerator.network(6, 91, products, 1)).range(), Fixtures.EXECUTION);
        assertThat(new Budget(problems, Effort.AUTOMATIC).isFull()).isEqualTo(full);
    }
}
