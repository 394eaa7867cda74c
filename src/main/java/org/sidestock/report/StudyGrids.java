package org.sidestock.report;

import static org.sidestock.report.Grid.cells;
import static org.sidestock.report.Grids.MODEL;
import static org.sidestock.report.Grids.SAVING;
import static org.sidestock.report.Grids.SAVING_SHARE;
import static org.sidestock.report.Grids.change;
import static org.sidestock.report.Grids.savingCells;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sidestock.policy.Model;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.sevenoption.SevenOptions;
import org.sidestock.project.NamedScenario;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Risk;
import org.sidestock.study.Saving;
import org.sidestock.study.Sweep;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;

/** The tables of the further studies: hold-out, risk, what-if and today. */
public final class StudyGrids {
    private StudyGrids() {}

    public static Grid holdOut(HoldOut test) {
        Function<Optional<Saving>, Object> share = saving -> savingCells(saving).get(1);
        return new Grid(
                cells(
                        MODEL,
                        Message.of("grid.fittedCost"),
                        Message.of("grid.fittedSaving"),
                        Message.of("grid.heldOutCost"),
                        Message.of("grid.heldOutSaving"),
                        Message.of("grid.heldOutFillRate")),
                test.fitted().results().stream().map(fitted -> {
                    ModelResult unseen = test.heldOut().result(fitted.model()).orElseThrow();
                    return cells(
                            fitted.model().label(),
                            Value.money(fitted.totalCost()),
                            share.apply(test.fitted().saving(fitted)),
                            Value.money(unseen.totalCost()),
                            share.apply(test.heldOut().saving(unseen)),
                            Value.percent(unseen.outcome().total().fillRate()));
                }));
    }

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
                        Message.of("grid.transferSaving")),
                sweep.points().stream()
                        .map(point -> cells(
                                point.value(),
                                point.costs().values().stream().map(Value::money),
                                point.transferSaving()
                                        .<Object>map(Value::percent)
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

    public static Grid actions(Today today) {
        return new Grid(
                cells(
                        productColumn(today, Grids.PRODUCT),
                        Message.of("grid.action"),
                        Message.of("grid.from"),
                        Message.of("grid.to"),
                        Message.of("grid.units"),
                        Message.of("grid.cost"),
                        Message.of("grid.reason")),
                today.lines().stream()
                        .map(line -> cells(
                                productColumn(today, line.product()),
                                TodayWords.kind(line),
                                line.from(),
                                line.to(),
                                line.units(),
                                Value.money(line.cost()),
                                TodayWords.reason(today, line))));
    }

    public static Grid levels(Today today) {
        return new Grid(
                cells(
                        productColumn(today, Grids.PRODUCT),
                        Grids.STORE,
                        Message.of("model.onHand"),
                        Message.of("model.inTransit"),
                        SevenOptions.REORDER_DAYS.label(),
                        Message.of("grid.reorderPoint"),
                        PolicyParameter.COVER_DAYS.label(),
                        Message.of("grid.orderUpTo")),
                today.products().stream()
                        .flatMap(product -> product.levels().stream()
                                .map(store -> cells(
                                        productColumn(today, product.product()),
                                        store.store(),
                                        store.onHand(),
                                        store.inTransit(),
                                        store.reorderDays(),
                                        store.reorderPoint(),
                                        store.coverDays(),
                                        store.orderUpTo()))));
    }

    private static List<Object> productColumn(Today today, Object cell) {
        return today.products().size() > 1 ? List.of(cell) : List.of();
    }
}
