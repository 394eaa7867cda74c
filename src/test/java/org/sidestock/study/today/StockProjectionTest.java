package org.sidestock.study.today;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.model.Cadence;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.study.OutlookScope;

class StockProjectionTest {
    private static final LocalDate FIRST = LocalDate.of(2025, 1, 6);
    private static final LocalDate TODAY = FIRST.plusDays(55);

    private static StoreSales tenADay(String store) {
        return new StoreSales(
                store,
                Fixtures.daily(
                        FIRST, IntStream.range(0, 56).mapToDouble(day -> 10).toArray()),
                Series.EMPTY);
    }

    @Test
    void oneStoresStockDoesNotHideAnothersShortageAndLostSalesAreNotOwed() {
        Inputs inputs = Inputs.of(
                        "sales",
                        new Sales(
                                FIRST,
                                TODAY,
                                Cadence.DAILY,
                                List.of(new ProductSales("", List.of(tenADay("Alder"), tenADay("Birch"))))))
                .withStock(List.of(new StockLine("Alder", "", 25, 0, 0, 0), new StockLine("Birch", "", 100, 0, 0, 0)))
                .withOpenOrders(List.of(new OpenOrder("Alder", "", 40, TODAY.plusDays(5))));
        StockProjection stock = StockProjection.of(
                inputs, List.of(), new OutlookScope("", OutlookScope.ALL_STORES), 5, Optional.empty());
        assertThat(stock.shelfAlone().units()).map(Math::round).containsExactly(125L, 105L, 85L, 70L, 60L, 50L);
        assertThat(stock.withOpenOrders().units()).map(Math::round).endsWith(60L, 80L);
        assertThat(stock.shelfAlone().runOuts())
                .containsExactly(new StockProjection.RunOut("", "Alder", TODAY.plusDays(3)));
        assertThat(stock.withProposal()).isEmpty();
    }
}
