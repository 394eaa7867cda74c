package org.sidestock.ui.today;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Inputs;
import org.sidestock.policy.Model;
import org.sidestock.project.Project;
import org.sidestock.report.TodayWords;
import org.sidestock.study.Comparison;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** What needs attention, and one list of the transfers and orders to make, with the ways to print and export it. */
public final class TodayView extends Screen {
    private final TodayController controller;
    private final OutputButtons outputs;
    private final Choice<Model> model;
    private final Choice<String> store;
    private final Choice<TodayController.View> view;
    private final TextField search;
    private final Label summary = Kit.prose("", "verdict");
    private final Label outOfDate = Kit.prose("", "problem");
    private final Label leftOut = Kit.prose("", "caution");
    private final Label dcEstimated = Kit.prose("", "caution");
    private final Label advice = Layouts.grow(Kit.prose("", "muted"));

    private final Button showAll;
    private final Button dropChanges;
    private final AttentionPane attention;
    private final Map<List<TodayColumn>, ListPane> lists = new HashMap<>();
    private final GridTable levels;
    private final StackPane body = Layouts.grow(new StackPane());
    private final Node page;
    private @Nullable TodayTable list;
    private List<?> drawn = List.of();
    private List<?> attended = List.of();

    public TodayView(Session session, Kit kit) {
        super(session, kit);
        controller = TodayController.of(session);
        outputs = new OutputButtons(session, kit, controller, () -> Optional.ofNullable(list));
        attention = new AttentionPane(session, kit);
        levels = new GridTable(kit, "report.levels");
        levels.setMinHeight(kit.em(13));
        model = new Choice<>(each -> kit.text(each.label()), controller::choose);
        store = kit.named(
                "today.store",
                new Choice<>(
                        name -> name.isEmpty() ? kit.text("transfers.all") : name,
                        name -> redraw(controller::setStore, name)));
        store.sortedAfter(1).setPrefWidth(kit.em(12));
        view = kit.named(
                "today.view",
                new Choice<>(each -> kit.text(each.label()), chosen -> redraw(controller::setView, chosen)));
        search = kit.filter("today.search", "today.actions", this::refresh);
        search.setPrefWidth(kit.em(13));
        showAll = kit.button("today.showAll", Feather.X, this::showAll, "small", "flat");
        dropChanges = kit.button("today.dropChanges", Feather.ROTATE_CCW, controller::dropChanges, "small", "flat");

        summary.setId("today-summary");
        leftOut.setId("today-leftOut");
        advice.setId("today-advice");
        dcEstimated.setId("today-dcEstimated");
        model.setMinWidth(Region.USE_PREF_SIZE);
        outOfDate.setId("today-outOfDate");
        page = Layouts.page(
                Layouts.row(kit.labelled("today.policy", model), advice, Layouts.spacer(), outputs.node()),
                summary,
                outOfDate,
                leftOut,
                dcEstimated,
                attention.node(),
                Layouts.toolbar(view, store, search, showAll, dropChanges),
                body);
    }

    private <T> void redraw(Consumer<T> setter, T value) {
        setter.accept(value);
        refresh();
    }

    private void showAll() {
        controller.setStore("");
        search.clear();
        workspace.choose(workspace.products().size() > 1 ? Comparison.WHOLE_RANGE : workspace.product());
    }

    @Override
    protected void draw(Project project) {
        list = null;
        if (project.results() == null) {
            showNothingFitted();
            return;
        }
        controller.setText(search.getText());
        Optional<TodayController.Proposal> proposal = controller.proposal(project, this::refreshIfInView);
        if (proposal.isPresent()) {
            draw(proposal.get(), controller.table(proposal.get(), project.today()));
        } else {
            controller
                    .problem()
                    .ifPresentOrElse(
                            reason -> showObstacle(project.inputs(), reason), () -> showWorking("today.working"));
        }
    }

    private void draw(TodayController.Proposal proposal, TodayTable table) {
        Today today = table.today();
        TodayFilter filter = controller.filter(today);
        TodayController.View chosen = controller.view(today);
        list = table;
        drawHead(proposal, table);
        show(page);
        if (!drawn.equals(List.of(table, filter, chosen))) {
            drawn = List.of(table, filter, chosen);
            outputs.show(table);
            drawFilters(today, filter, chosen);
            drawAttention(proposal, today, filter);
            drawTable(proposal, table, filter, chosen);
        }
    }

    private void drawFilters(Today today, TodayFilter filter, TodayController.View chosen) {
        boolean range = TodayTable.isRange(today);
        store.offer(
                Stream.concat(Stream.of(""), today.inputs().network().storeNames().stream())
                        .toList(),
                filter.store());
        view.offer(
                Arrays.stream(TodayController.View.values())
                        .filter(each -> range || each != TodayController.View.TRUCKS)
                        .toList(),
                chosen);
        showAll.setText(kit.text(
                "today.showAll",
                today.lines().stream().filter(filter.lines(today)).count(),
                today.lines().size()));
        dropChanges.setText(kit.text("today.dropChanges", today.changes().size()));
        Layouts.showIf(range, search);
        Layouts.showIf(!filter.showsAll(), showAll);
        Layouts.showIf(!today.changes().isEmpty(), dropChanges);
    }

    private void drawAttention(TodayController.Proposal proposal, Today today, TodayFilter filter) {
        if (!attended.equals(List.of(proposal, filter, today.notes()))) {
            attended = List.of(proposal, filter, today.notes());
            attention.show(
                    today,
                    Stream.concat(today.notes().stream(), proposal.notes().stream())
                            .distinct()
                            .toList(),
                    filter);
        }
    }

    private void drawTable(
            TodayController.Proposal proposal, TodayTable table, TodayFilter filter, TodayController.View chosen) {
        if (chosen == TodayController.View.LEVELS) {
            showInBody(levels.show(TodayController.levels(proposal, filter)));
        } else {
            ListPane pane = lists.computeIfAbsent(
                    TodayColumn.of(table.today(), chosen == TodayController.View.REASONS),
                    columns -> new ListPane(kit, controller, columns, OutlookChoice.of(session)));
            Predicate<ListLine> wanted = filter.lines(table.today());
            pane.show(table, table.rows(wanted, chosen != TodayController.View.TRUCKS));
            showInBody(pane.node());
        }
    }

    private void drawHead(TodayController.Proposal proposal, TodayTable table) {
        Today today = table.today();
        controller.summary(table, this::refreshIfInView).map(kit::text).ifPresent(summary::setText);
        Shown.Source.of(session)
                .get(Comparison.WHOLE_RANGE, this::refreshIfInView)
                .map(Shown::answer)
                .ifPresent(answer -> advice.setText(
                        !answer.restsOnUnseenDays() || answer.advised().equals(today.model())
                                ? ""
                                : kit.text("today.advised", answer.advised().label())));
        int all = today.inputs().sales().products().size();
        model.offer(proposal.models(), today.model());
        outOfDate.setText(TodayWords.outOfDate(today).map(kit::text).orElse(""));
        dcEstimated.setText(today.dcEstimates() == 0 ? "" : kit.text("today.dcEstimated", today.dcEstimates()));
        leftOut.setText(
                today.products().size() < all
                        ? kit.text("today.leftOut", today.products().size(), all)
                        : "");
    }

    private void showInBody(Node content) {
        if (!body.getChildren().contains(content)) {
            body.getChildren().setAll(content);
        }
    }

    private void showNothingFitted() {
        Button run =
                kit.button("window.runNow", Feather.PLAY, () -> session.runner().runThenShow(Place.TODAY), "accent");
        run.setDisable(!session.runner().canRun());
        show(Kit.emptyState(
                Feather.PLAY_CIRCLE, kit.text(run.isDisable() ? "window.resultsComing" : "today.noPolicy"), run));
    }

    /** Nearly always the stock count stands in the way, so the ways to mend that are offered. */
    private void showObstacle(Inputs inputs, Message reason) {
        boolean missing = inputs.stock().isEmpty();
        show(Kit.emptyState(
                missing ? Feather.PACKAGE : Feather.ALERT_TRIANGLE,
                missing ? kit.text("today.noStock", inputs.sales().lastDay()) : kit.text(reason),
                kit.button("today.loadStock", Feather.UPLOAD, session.imports()::chooseLists, "accent"),
                kit.button(
                        missing ? "today.typeStock" : "today.editStock",
                        Feather.EDIT_2,
                        () -> workspace.show(Place.STOCK))));
    }
}
