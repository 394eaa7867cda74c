package org.sidestock.report;

import static org.sidestock.report.Grid.cells;
import static org.sidestock.report.Grids.MODEL;
import static org.sidestock.report.Grids.SAVING;
import static org.sidestock.report.Grids.SAVING_SHARE;
import static org.sidestock.report.Grids.change;
import static org.sidestock.report.Grids.savingCells;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sidestock.policy.Model;
import org.sidestock.project.NamedScenario;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;
import org.sidestock.text.Message;

/** The tables of the risk ranges, the sweep and the named scenarios. */
public final class StudyGrids {
    private StudyGrids() {}

    public static Grid risk(Risk risk) {
        Function<Risk.Spread, Stream<Double>> three = spread -> Stream.of(spread.low(), spread.median(), spread.high());
        Function<String, Stream<Message>> labels =
                key -> Stream.of(5, 50, 95).map(percentile -> Message.of(key, percentile));
        return new Grid(
                cells(MODEL, labels.apply("grid.costAt"), labels.apply("grid.savingAt"), Message.of("grid.drawsWon")),
                risk.models().stream()
                        .map(model -> cells(
                                model.model().label(),
                                three.apply(model.cost()).map(Value::money),
                                model.model().isBaseline()
                                        ? Collections.nCopies(4, "")
                                        : cells(
                                                three.apply(model.savingShare()).map(Value::percent),
                                                Value.percent(model.shareOfDrawsWon())))));
    }

    public static Grid sweep(Sweep sweep) {
        return new Grid(
                cells(
                        sweep.input().label(),
                        sweep.models().stream().map(Model::label),
                        Message.of("grid.transferSaving"),
                        Message.of("grid.transferRule")),
                sweep.points().stream()
                        .map(point -> cells(
                                point.value(),
                                point.costs().values().stream().map(Value::money),
                                point.transferSaving()
                                        .<Object>map(Value::percent)
                                        .orElse(""),
                                point.bestTransferRule()
                                        .filter(rule -> point.transferSaving().isPresent())
                                        .<Object>map(Model::label)
                                        .orElse(""))));
    }

    public static Grid changes(NamedScenario first, NamedScenario second) {
        return new Grid(
                cells(Message.of("grid.input"), first.name(), second.name()),
                ScenarioChanges.between(first, second).stream()
                        .map(change -> cells(change.input(), change.before(), change.after())));
    }

    /** Each model that both scenarios ran. */
    public static Grid effects(NamedScenario first, NamedScenario second) {
        return new Grid(
                cells(MODEL, first.name(), second.name(), Message.of("grid.difference"), Message.of("grid.change")),
                first.comparison().results().stream()
                        .flatMap(before -> second.comparison().result(before.model()).stream()
                                .map(after -> cells(
                                        before.model().label(),
                                        Value.money(before.totalCost()),
                                        Value.money(after.totalCost()),
                                        Value.money(after.totalCost() - before.totalCost()),
                                        change(before.totalCost(), after.totalCost())))));
    }

    public static Grid scenarios(List<NamedScenario> scenarios) {
        return new Grid(
                cells(
                        Message.of("grid.scenario"),
                        Message.of("grid.bestModel"),
                        Measure.TOTAL_COST.label(),
                        SAVING,
                        SAVING_SHARE),
                scenarios.stream().map(scenario -> {
                    ModelResult best = scenario.comparison().best();
                    return cells(
                            scenario.name(),
                            best.model().label(),
                            Value.money(best.totalCost()),
                            savingCells(scenario.comparison().saving(best)));
                }));
    }
}
