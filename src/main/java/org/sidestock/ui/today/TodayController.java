package org.sidestock.ui.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Interval;
import org.sidestock.model.ProductDetails;
import org.sidestock.policy.Model;
import org.sidestock.project.Project;
import org.sidestock.project.TodayChoices;
import org.sidestock.report.Grid;
import org.sidestock.report.SendingWords;
import org.sidestock.report.TodayGrids;
import org.sidestock.report.TodayWords;
import org.sidestock.study.Comparison;
import org.sidestock.study.today.DoubtfulLine;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Memo;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** Keeps today's list as the inputs and the policies give it, the planner's changes on top, and the part that is on show. */
public final class TodayController {
    /** What the table shows. */
    enum View {
        LINES("today.view.lines"),
        REASONS("today.view.reasons"),
        TRUCKS("today.view.trucks"),
        LEVELS("today.view.levels"),
        RECORD("today.view.record");

        private final String labelKey;

        View(String labelKey) {
            this.labelKey = labelKey;
        }

        Message label() {
            return Message.of(labelKey);
        }
    }

    /** The list before any change by the planner, with the parts that no change bears on. */
    record Proposal(TodayTable table, Grid levels, List<Message> notes, List<Model> models) {}

    /** What the list comes to as it stands. */
    record Summary(Message headline, Message scale, List<DoubtfulLine> doubts) {}

    private final Workspace workspace;
    private final Computed<Proposal> proposal;
    private final Computed<Summary> summary;
    private final Memo<Model> model = new Memo<>();
    private @Nullable TodayTable table;
    private List<?> tableKey = List.of();

    private @Nullable View view;
    private String store = "";
    private String category = "";
    private String text = "";

    private TodayController(Session session) {
        this.workspace = session.workspace();
        this.proposal = new Computed<>(session.jobs());
        this.summary = new Computed<>(session.jobs());
    }

    public static TodayController of(Session session) {
        return session.memory().controller(TodayController.class, () -> new TodayController(session));
    }

    /** With the planner's changes, for another screen. It is empty when {@link #proposal} is. */
    public Optional<Today> list(Project project, Runnable ready) {
        return proposal(project, ready)
                .map(found -> table(found, project.today()).today());
    }

    void choose(Model chosen) {
        workspace.editProject(project -> project.withToday(project.today().withModel(chosen)));
    }

    /** Empty while it is being worked out, or if its {@link #work} failed or was stopped. There must be results. */
    Optional<Proposal> proposal(Project project, Runnable ready) {
        Model followed = model(project);
        return proposal.get(
                Arrays.asList(project.inputs(), project.results(), project.log().sent(), followed),
                progress -> {
                    Today today = project.withToday(TodayChoices.NONE).planToday(followed, progress);
                    return new Proposal(
                            TodayTable.of(today),
                            TodayGrids.levels(today),
                            TodayWords.notes(today),
                            Objects.requireNonNull(project.results())
                                    .comparison()
                                    .models());
                },
                ready);
    }

    /** Asking the project adds up its range, so the answer is kept. */
    private Model model(Project project) {
        return model.get(Arrays.asList(project.results(), project.today().model()), project::todaysModel);
    }

    /** The work behind {@link #proposal}, which says why there is none. */
    public Computed<?> work() {
        return proposal;
    }

    /** The proposal with the planner's changes. */
    TodayTable table(Proposal proposed, TodayChoices choices) {
        List<?> key = List.of(proposed, choices);
        if (table == null || !key.equals(tableKey)) {
            TodayTable from = table != null && tableKey.get(0).equals(proposed) ? table : proposed.table();
            table = from.with(choices.appliedTo(proposed.table().today()));
            tableKey = key;
        }
        return table;
    }

    /** Empty while it is being added up. */
    Optional<Summary> summary(TodayTable list, Runnable ready) {
        Today today = list.today();
        return summary.get(
                List.of(list),
                progress -> new Summary(
                        SendingWords.headline(today),
                        today.trucksToSend().isEmpty()
                                ? SendingWords.scale(today)
                                : SendingWords.scale(today).then(SendingWords.costs(today)),
                        DoubtfulLine.of(today)),
                ready);
    }

    /** Makes the entries as one edit that can be undone, or refuses them all. */
    void enter(List<TodayTable.Row> rows, List<TodayColumn> columns, List<GridTable.Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        Today today = Objects.requireNonNull(table).today();
        List<LineChange> changes = new ArrayList<>();
        Set<String> early = new HashSet<>(today.sentEarly());
        for (GridTable.Entry entry : entries) {
            TodayTable.Row row = rows.get(entry.row());
            TodayColumn column = columns.get(entry.column());
            if (column == TodayColumn.SEND
                    && row.truck().isProvisional()
                    && (row.line() == null || !TodayTable.isRange(today))) {
                // This tick says when the truck goes, and leaves its load alone unless it has none.
                if (!Typed.isTicked(entry.text())) {
                    early.remove(row.truck().to());
                    continue;
                }
                early.add(row.truck().to());
                if (row.truck().goes()) {
                    continue;
                }
            }
            // Ticking a truck leaves its held-back lines as they are, unless it has no others.
            boolean allHeldBack = row.lines().stream().allMatch(ListLine::isHeldBack);
            row.lines().stream()
                    .filter(line -> allHeldBack || !line.isHeldBack() || line.units() > 0)
                    .forEach(line -> changes.add(
                            new LineChange(line.product(), line.from(), line.to(), units(line, column, entry.text()))));
        }
        keep(today.withSentEarly(early).with(changes));
    }

    /** Its quantities become the planner's own. */
    void keep(Today changed) {
        workspace.editProject(project -> project.withToday(TodayChoices.of(changed)));
    }

    /** Clearing a cell strikes its line out, and ticking it again brings back what was proposed. */
    private static long units(ListLine line, TodayColumn column, String typed) {
        if (typed.isBlank()) {
            return 0;
        }
        if (column == TodayColumn.UNITS) {
            return (long) Typed.number(typed, Interval.UNITS, Message.of("grid.units"));
        }
        if (!Typed.yesOrNo(typed)) {
            return 0;
        }
        return line.units() > 0 ? line.units() : line.event().units();
    }

    void dropChanges() {
        workspace.editProject(project -> project.withToday(project.today().withoutChanges()));
    }

    /** One product's few lines have room for their reasons. */
    View view(Today today) {
        return view != null ? view : TodayTable.isRange(today) ? View.LINES : View.REASONS;
    }

    void setView(View chosen) {
        view = chosen;
    }

    TodayFilter filter(Today today) {
        boolean range = TodayTable.isRange(today);
        return new TodayFilter(
                today.inputs().network().storeNames().contains(store) ? store : "",
                ProductDetails.categories(today.inputs()).contains(category) ? category : "",
                range ? workspace.product() : Comparison.WHOLE_RANGE,
                range ? text : "");
    }

    void setStore(String chosen) {
        store = chosen;
    }

    void setCategory(String chosen) {
        category = chosen;
    }

    void setText(String typed) {
        text = typed;
    }

    /** The rows of the levels that pass the filter. They go by product, and then by store. */
    static Grid levels(Proposal proposed, TodayFilter filter) {
        Today today = proposed.table().today();
        Predicate<String> products = filter.products(today);
        Iterator<List<?>> all = proposed.levels().rows().iterator();
        List<List<?>> kept = new ArrayList<>();
        for (ProductDay product : today.products()) {
            for (StoreLevels levels : product.levels()) {
                List<?> row = all.next();
                if (filter.hasSite(levels.store()) && products.test(product.product())) {
                    kept.add(row);
                }
            }
        }
        return new Grid(proposed.levels().header(), kept.stream());
    }
}
