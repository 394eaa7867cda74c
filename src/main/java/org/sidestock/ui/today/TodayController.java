package org.sidestock.ui.today;

import static org.sidestock.report.Grid.cells;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sidestock.io.report.ResultWorkbook;
import org.sidestock.io.report.TodayCsv;
import org.sidestock.io.sales.Role;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.model.StockLine;
import org.sidestock.policy.Model;
import org.sidestock.project.Project;
import org.sidestock.report.Grid;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;
import org.sidestock.ui.state.Workspace;

/** Edits the chosen product's stock, and works out today's actions whenever it or the policy changes. */
final class TodayController {
    private static final List<String> COLUMN_KEYS =
            List.of("model.onHand", "model.inTransit", "model.waitingCustomers", "model.arrivesIn");

    private final Session session;
    private final Workspace workspace;

    TodayController(Session session) {
        this.session = session;
        this.workspace = session.workspace();
    }

    /** The last that was run, which is the recommended plan if it was, until the user chooses. */
    Model model() {
        return workspace.project().orElseThrow().todaysModel();
    }

    void choose(Model model) {
        workspace.editProject(project -> project.withToday(project.today().withModel(model)));
    }

    void load(Latest<Today> latest) {
        Project project = workspace.project().orElseThrow();
        latest.request(List.of(project), () -> project.planToday(project.todaysModel()));
    }

    /** The product's stores, and after them any other name in the stock table, so that a wrong one can be cleared. */
    private List<String> rows(Shown shown) {
        Map<String, String> byKey = new LinkedHashMap<>();
        Set<String> known = workspace.inputs().network().indexByKey().keySet();
        shown.comparison()
                .best()
                .outcome()
                .stores()
                .forEach(store -> byKey.put(Names.key(store.store()), store.store()));
        lines().forEach((key, line) -> {
            if (!known.contains(key)) {
                byKey.putIfAbsent(key, line.store());
            }
        });
        return List.copyOf(byKey.values());
    }

    private Map<String, StockLine> lines() {
        Map<String, StockLine> lines = new LinkedHashMap<>();
        workspace.inputs().stockOf(workspace.product()).forEach(line -> lines.put(Names.key(line.store()), line));
        return lines;
    }

    Grid stock(Shown shown) {
        Map<String, StockLine> lines = lines();
        return new Grid(
                cells(Role.STORE.label(), COLUMN_KEYS.stream().map(Message::of)),
                rows(shown).stream().map(store -> {
                    StockLine line = lines.get(Names.key(store));
                    return line == null
                            ? cells(store, Collections.nCopies(COLUMN_KEYS.size(), ""))
                            : cells(
                                    store,
                                    line.onHand(),
                                    line.inTransit(),
                                    line.waitingCustomers(),
                                    line.arrivesInDays() == 0 ? "" : line.arrivesInDays());
                }));
    }

    /** Clearing a store's stock on hand removes its line. */
    void enter(List<GridTable.Entry> entries) {
        List<String> stores = rows(Shown.in(workspace).orElseThrow());
        String product = workspace.product();
        Map<String, StockLine> lines = lines();
        for (GridTable.Entry entry : entries) {
            String store = stores.get(entry.row());
            int column = entry.column() - 1;
            Interval range = column == COLUMN_KEYS.size() - 1 ? StockLine.ARRIVAL_DAYS : Interval.UNITS;
            Double typed = Typed.numberIfGiven(
                    entry.text(), range, Message.of("model.ofStore", Message.of(COLUMN_KEYS.get(column)), store));
            StockLine line = lines.getOrDefault(Names.key(store), new StockLine(store, product, 0, 0, 0, 0));
            long[] values = {line.onHand(), line.inTransit(), line.waitingCustomers(), line.arrivesInDays()};
            values[column] = typed == null ? 0 : typed.longValue();
            if (typed == null && column == 0) {
                lines.remove(Names.key(store));
            } else if (typed != null || lines.containsKey(Names.key(store))) {
                lines.put(
                        Names.key(store),
                        new StockLine(line.store(), line.product(), values[0], values[1], values[2], (int) values[3]));
            }
        }
        if (!entries.isEmpty()) {
            workspace.edit(inputs -> {
                Set<StockLine> replaced = Set.copyOf(inputs.stockOf(product));
                return inputs.withStock(Stream.concat(
                                inputs.stock().stream().filter(line -> !replaced.contains(line)),
                                lines.values().stream())
                        .toList());
            });
        }
    }

    void exportSheet() {
        export(
                ".xlsx",
                (file, project) -> ResultWorkbook.writeToday(
                        file,
                        Objects.requireNonNull(project.results()),
                        project.planToday(project.todaysModel()),
                        session.preferences().language()));
    }

    void exportCsv() {
        export(
                ".csv",
                (file, project) -> TodayCsv.write(
                        file,
                        project.planToday(project.todaysModel()),
                        session.preferences().language()));
    }

    /** For every product whose stock is complete, under the model on show. */
    private void export(String extension, BiConsumer<Path, Project> writer) {
        Project project = workspace.project().orElseThrow();
        session.documents()
                .export(
                        "window.today",
                        session.documents().baseName() + "-today" + extension,
                        (file, progress) -> writer.accept(file, project));
    }
}
