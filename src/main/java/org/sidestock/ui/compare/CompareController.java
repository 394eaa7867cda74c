package org.sidestock.ui.compare;

import static org.sidestock.report.Grid.cells;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.io.sales.Role;
import org.sidestock.model.Scenario;
import org.sidestock.model.Store;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.study.Comparison;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.Shown;
import org.sidestock.ui.state.Workspace;

/** Lays the models out side by side, store by store, and costs the policies that the user types in. */
final class CompareController {
    private static final List<Measure> EVERY_MEASURE = List.of(Measure.values());

    private final Workspace workspace;
    private List<Measure> measures = List.of(Measure.TOTAL_COST);

    CompareController(Workspace workspace) {
        this.workspace = workspace;
    }

    /** One measure at a time, so that all models fit the window; or all of them. */
    static List<List<Measure>> views() {
        return Stream.concat(
                        Stream.concat(Stream.of(Measure.TOTAL_COST), EVERY_MEASURE.stream())
                                .distinct()
                                .map(List::of),
                        Stream.of(EVERY_MEASURE))
                .toList();
    }

    List<Measure> measures() {
        return measures;
    }

    void choose(List<Measure> chosen) {
        measures = chosen;
    }

    /** A store's name, then for each model its cover days and the measures. */
    Grid byStore(Comparison comparison) {
        List<Grid> grids = comparison.results().stream()
                .map(result -> Grids.byStore(result, measures))
                .toList();
        Function<Function<Grid, List<?>>, List<Object>> joined = part -> cells(
                part.apply(grids.get(0)).get(0),
                grids.stream().flatMap(grid -> part.apply(grid).stream().skip(1)));
        Stream<GridTable.Grouped> headers = comparison.models().stream()
                .flatMap(model -> grids.get(0).header().stream()
                        .skip(1)
                        .map(label -> new GridTable.Grouped(model, (Message) label)));
        return new Grid(
                        cells(Role.STORE.label(), headers),
                        IntStream.range(0, grids.get(0).rows().size())
                                .mapToObj(
                                        row -> joined.apply(grid -> grid.rows().get(row))))
                .withTotals(joined.apply(Grid::totals));
    }

    boolean isCoverDays(int row, int column) {
        return column > 0 && (column - 1) % (measures.size() + 1) == 0;
    }

    void enterCoverDays(List<GridTable.Entry> entries) {
        enter(
                entries,
                (comparison, column) -> Map.entry(
                        comparison.models().get((column - 1) / (measures.size() + 1)), PolicyParameter.COVER_DAYS));
    }

    void enterPlanLevers(List<GridTable.Entry> entries) {
        enter(
                entries,
                (comparison, column) -> Map.entry(
                        Models.RECOMMENDED, Models.RECOMMENDED.parameters().get(column - 1)));
    }

    private void enter(
            List<GridTable.Entry> entries, BiFunction<Comparison, Integer, Map.Entry<Model, PolicyParameter>> meaning) {
        if (entries.isEmpty()) {
            return;
        }
        Shown shown = Shown.in(workspace).orElseThrow();
        Scenario scenario = shown.inputs().scenario(shown.comparison().product());
        Comparison comparison = shown.comparison();
        Map<Model, Policy> policies = new TreeMap<>(Model.ORDER);
        for (GridTable.Entry entry : entries) {
            Map.Entry<Model, PolicyParameter> column = meaning.apply(comparison, entry.column());
            PolicyParameter lever = column.getValue();
            Store store = scenario.network().store(entry.row());
            double value = Typed.number(
                    entry.text(),
                    lever.range(store, scenario.settings()),
                    Message.of("model.ofStore", lever.label(), store.name()));
            Policy policy = policies.getOrDefault(
                    column.getKey(),
                    comparison.result(column.getKey()).orElseThrow().policy());
            policies.put(column.getKey(), policy.with(lever, entry.row(), (int) value));
        }
        workspace.editResults(shown.results().withPolicies(comparison.product(), List.copyOf(policies.values())));
    }
}
