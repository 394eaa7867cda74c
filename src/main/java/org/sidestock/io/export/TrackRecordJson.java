package org.sidestock.io.export;

import org.sidestock.study.today.TrackRecord;

/** The JSON of {@code record}. Scripts rely on these names: add to them, and never change one. */
public final class TrackRecordJson {
    private TrackRecordJson() {}

    public static Json of(TrackRecord record) {
        return new Json()
                .with(
                        "dates",
                        record.entries().stream()
                                .map(entry -> new Json()
                                        .with("date", entry.date())
                                        .with("proposedUnits", entry.proposedUnits())
                                        .with("sentUnits", entry.sentUnits())
                                        .with("changedLines", entry.changedLines())
                                        .with("orderValue", entry.orderValue())
                                        .with(
                                                "expectedDemand",
                                                entry.outcome() == null
                                                        ? null
                                                        : entry.outcome().expected())
                                        .with(
                                                "sold",
                                                entry.outcome() == null
                                                        ? null
                                                        : entry.outcome().sold())
                                        .with(
                                                "sellingLines",
                                                entry.count() == null
                                                        ? null
                                                        : entry.count().sellingLines())
                                        .with(
                                                "emptyLines",
                                                entry.count() == null
                                                        ? null
                                                        : entry.count().emptyLines())));
    }
}
