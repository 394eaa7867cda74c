package org.sidestock.ui.today;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Inputs;
import org.sidestock.model.StockLine;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.study.today.DoubtfulLine;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;
import org.sidestock.ui.stock.StockController;

/** What needs attention, and one list of the transfers and orders to make, with the ways to print, export and send it. */
public final class TodayView extends Screen {
    private static final double MIN_WIDTH_FOR_ALL_COLUMNS_EM = 70;

    private final TodayController controller;
    private final OutputButtons outputs;
    private final LineActions lineActions;
    private final TodayHead head;
    private final FilterBar filters;
    private final AttentionPane attention;
    private final Button lateOrders;
    private final Map<List<TodayColumn>, TodayListPane> lists = new HashMap<>();
    private final GridTable levels;
    private final TrackRecordPane trackRecord;
    private final StackPane body = Layouts.grow(new StackPane());
    private final Node page;
    private @Nullable TodayTable list;
    private List<?> drawn = List.of();
    private List<?> attended = List.of();

    public TodayView(Session session, Kit kit) {
        super(session, kit);
        controller = TodayController.of(session);
        outputs = new OutputButtons(session, kit, controller, () -> Optional.ofNullable(list));
        lineActions = new LineActions(session, kit, controller, root());
        head = new TodayHead(session, kit, controller, outputs);
        attention = new AttentionPane(session, kit, this::goTo);
        trackRecord = new TrackRecordPane(session, kit);
        levels = new GridTable(kit, "report.levels");
        levels.setMinHeight(kit.em(13));
        lateOrders = kit.button(
                "today.markLate", Feather.TRUCK, () -> new Sending(workspace).chooseLateOrders(kit, root()), "small");
        filters = new FilterBar(
                workspace,
                kit,
                controller,
                this::refresh,
                kit.button(
                        "today.addLine",
                        Feather.PLUS,
                        () -> Optional.ofNullable(list).ifPresent(table -> lineActions.add(table.today(), this::goTo)),
                        "small"),
                lateOrders);
        page = Layouts.styled(Layouts.page(head.node(), attention.node(), filters.node(), body), "today");
        root().layoutBoundsProperty()
                .map(bounds -> isNarrow())
                .addListener((property, before, narrow) -> Platform.runLater(this::refreshIfInView));
    }

    private boolean isNarrow() {
        double width = root().getLayoutBounds().getWidth();
        return width > 0 && width < kit.em(MIN_WIDTH_FOR_ALL_COLUMNS_EM);
    }

    @Override
    protected void draw(Project project) {
        list = null;
        if (project.results() == null) {
            showNothingFitted();
            return;
        }
        controller.setText(filters.text());
        Optional<TodayController.Proposal> proposal = controller.proposal(project, this::refreshIfInView);
        if (proposal.isPresent()) {
            draw(project, proposal.get(), controller.table(proposal.get(), project.today()));
        } else if (controller.work().wasStopped()) {
            showStopped(List.of(controller.work()));
        } else {
            controller
                    .work()
                    .problem()
                    .ifPresentOrElse(
                            reason -> showObstacle(project.inputs(), reason), () -> showWorking("today.working"));
        }
    }

    private void draw(Project project, TodayController.Proposal proposal, TodayTable table) {
        Today today = table.today();
        TodayFilter filter = controller.filter(today);
        TodayController.View chosen = controller.view(today);
        list = table;
        head.show(today, proposal.models(), project.log());
        controller.summary(table, this::refreshIfInView).ifPresent(summary -> {
            head.show(summary);
            drawAttention(proposal, today, summary.doubts(), filter);
        });
        Shown.Source.of(session)
                .get(Comparison.WHOLE_RANGE, this::refreshIfInView)
                .ifPresent(shown -> head.showAdvice(shown.answer(), today));
        Layouts.showIf(!project.log().settled().isEmpty(), lateOrders);
        show(page);
        if (!drawn.equals(List.of(table, filter, chosen, isNarrow()))) {
            drawn = List.of(table, filter, chosen, isNarrow());
            outputs.show(table);
            filters.show(today, filter, chosen);
            switch (chosen) {
                case LEVELS -> showInBody(levels.show(TodayController.levels(proposal, filter)));
                case RECORD -> showInBody(trackRecord.show(project));
                default -> {
                    TodayListPane pane = pane(today);
                    pane.show(table, table.rows(filter.lines(today), chosen != TodayController.View.TRUCKS));
                    showInBody(pane.node());
                }
            }
        }
    }

    private TodayListPane pane(Today today) {
        return lists.computeIfAbsent(
                TodayColumn.of(today, controller.view(today) == TodayController.View.REASONS, isNarrow()),
                columns -> new TodayListPane(kit, controller, columns, lineActions));
    }

    private void drawAttention(
            TodayController.Proposal proposal, Today today, List<DoubtfulLine> doubts, TodayFilter filter) {
        if (!attended.equals(List.of(proposal, filter, today.notes(), doubts))) {
            attended = List.of(proposal, filter, today.notes(), doubts);
            attention.show(
                    today,
                    doubts,
                    Stream.concat(today.notes().stream(), proposal.notes().stream())
                            .distinct()
                            .toList(),
                    filter);
        }
    }

    /** Puts the cursor on its units, after lifting any filter or view that hides it. */
    private void goTo(ListLine line) {
        if (list == null) {
            return;
        }
        Today today = list.today();
        if (!controller.filter(today).lines(today).test(line)) {
            filters.showAll();
        }
        if (controller.view(today) != TodayController.View.REASONS) {
            controller.setView(TodayController.View.LINES);
        }
        refresh();
        pane(today).moveTo(line);
    }

    private void showInBody(Node content) {
        if (!body.getChildren().contains(content)) {
            body.getChildren().setAll(content);
        }
    }

    private void showNothingFitted() {
        Button run =
                kit.button("window.runNow", Feather.PLAY, () -> session.runner().runForToday(true), "accent");
        run.setDisable(!session.runner().canRun());
        show(Kit.emptyState(
                Feather.PLAY_CIRCLE, kit.text(run.isDisable() ? "window.resultsComing" : "today.noPolicy"), run));
    }

    /** Nearly always the stock count stands in the way, so the ways to fix that are offered. */
    private void showObstacle(Inputs inputs, Message reason) {
        boolean missing = inputs.stock().isEmpty();
        show(Kit.emptyState(
                missing ? Feather.PACKAGE : Feather.ALERT_TRIANGLE,
                missing ? kit.text("today.noStock", inputs.sales().lastDay()) : kit.text(reason),
                kit.button("today.loadStock", Feather.UPLOAD, session.imports()::chooseLists, "accent"),
                kit.button(
                        missing ? "today.typeStock" : "today.editStock",
                        Feather.EDIT_2,
                        () -> StockController.of(session).open(StockLine.LIST))));
    }
}
