package org.sidestock.ui.today;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.policy.Model;
import org.sidestock.report.StudyGrids;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** What to do now, above the stock that it follows from and each store's levels. */
public final class TodayView extends ResultScreen {
    private final TodayController controller;
    private final Latest<Today> latest;
    private final Choice<Model> model;
    private final Label summary = Kit.prose("", "verdict");
    private final Label notes = Kit.prose("", "muted", "small-print");
    private final GridTable actions;
    private final GridTable stock;
    private final GridTable levels;
    private final HBox exports;
    private final Node page;

    public TodayView(Session session, Kit kit) {
        super(session, kit);
        controller = new TodayController(session);
        latest = new Latest<>(session.jobs(), this::drawList, this::drawProblem);
        model = new Choice<>(each -> kit.text(each.label()), chosen -> {
            controller.choose(chosen);
            refresh();
        });
        Label problem = Kit.prose("", "problem");
        actions = new GridTable(kit, "today.actions").withTallRows();
        actions.setMinHeight(kit.em(14));
        actions.setPrefHeight(kit.em(20));
        stock = new GridTable(kit, "today.stock").editing((row, column) -> column > 0, controller::enter, problem);
        levels = new GridTable(kit, "report.levels");
        stock.setMinHeight(kit.em(12));
        stock.setPrefHeight(kit.em(17));
        exports = Kit.row(
                kit.button("today.sheet", Feather.DOWNLOAD, controller::exportSheet),
                kit.button("today.csv", Feather.DOWNLOAD, controller::exportCsv));
        summary.setId("today-summary");
        page = Kit.page(
                Kit.toolbar(kit.labelled("today.policy", model), exports),
                summary,
                Kit.grow(actions),
                Kit.grow(Kit.columns(List.of(
                        Kit.column(
                                Kit.row(kit.label("today.stock", "heading"), Kit.grow(kit.hint("today.stockHelp"))),
                                Kit.grow(stock),
                                problem),
                        Kit.column(kit.label("report.levels", "heading"), Kit.grow(levels))))),
                notes);
    }

    @Override
    protected void draw(Shown shown) {
        model.offer(shown.comparison().models(), controller.model());
        stock.show(controller.stock(shown));
        controller.load(latest);
        show(page);
    }

    private void drawList(Today today) {
        actions.show(StudyGrids.actions(today));
        levels.show(StudyGrids.levels(today));
        notes.setText(TodayWords.notes(today).stream().map(kit::text).collect(Collectors.joining("\n")));
        // Actions from a policy that no longer fits the inputs must not be acted on.
        exports.setDisable(today.outOfDate());
        summary.setText(kit.text(TodayWords.summary(today)));
    }

    private void drawProblem(Message reason) {
        drawList(new Today(
                workspace.inputs().sales().lastDay(),
                controller.model(),
                workspace.inputs(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                true));
        summary.setText(kit.text(reason));
    }
}
