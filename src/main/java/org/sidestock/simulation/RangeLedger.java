package org.sidestock.simulation;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import org.sidestock.model.Progress;

/** Every day of a range's run, summed over its products, with the trucks. Stores go by their index in its network. */
public final class RangeLedger implements DailyRecord {
    private final Run run;
    private final DailyFigures days;

    public RangeLedger(RangeHorizon range, Rules.Source policy, Progress progress) {
        DailyFigures figures =
                new DailyFigures(range.date(0), range.days(), range.network().size());
        run = new Run(range, policy, 0, progress, (day, shelves, rules) -> {
            for (int product = 0; product < shelves.size(); product++) {
                figures.add(day, product, shelves.get(product), rules, shelves.get(product)::networkIndex);
            }
        });
        figures.addShared(run.shipments(), shipment -> 1);
        days = figures;
    }

    public Run run() {
        return run;
    }

    @Override
    public StoreDay at(int day, int store) {
        return days.at(day, store);
    }

    @Override
    public double costSoFar(int day) {
        return days.costSoFar(day);
    }

    /** At the close of this day, over the products that the DC can run out of; empty if there are none. */
    @Override
    public OptionalLong dcStock(int day) {
        return days.dcStock(day);
    }

    public List<Shipment> shipmentsOn(int day) {
        LocalDate date = run.range().date(day);
        return run.shipments().stream()
                .filter(shipment -> shipment.date().equals(date))
                .toList();
    }
}
