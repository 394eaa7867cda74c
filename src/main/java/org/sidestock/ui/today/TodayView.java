package org.sidestock.ui.today;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Model;
import org.sidestock.report.StudyGrids;
import org.sidestock.study.Today;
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
    private final Latest<Runnable> latest;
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
        latest = new Latest<>(session.jobs(), Runnable::run, reason -> summary.setText(kit.text(reason)));
        model = new Choice<>(each -> kit.text(each.markedLabel()), chosen -> {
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
        // Actions from a policy that no longer fits the inputs must not be acted on.
        boolean outOfDate = workspace.resultsAreOutOfDate();
        Optional<Today> today = Optional.ofNullable(shown.result().today());
        Today drawn = today.orElse(
                new Today(shown.comparison().lastDate(), controller.model(shown), List.of(), List.of(), List.of()));
        model.offer(shown.comparison().models(), controller.model(shown));
        stock.show(controller.stock(shown));
        actions.show(StudyGrids.actions(drawn));
        levels.show(StudyGrids.levels(drawn).without(1, 2));
        notes.setText(drawn.notes().stream().map(kit::text).collect(Collectors.joining("\n")));
        exports.setDisable(today.isEmpty() || outOfDate);
        today.ifPresent(found -> summary.setText(kit.text(found.summary())));
        controller.load(shown, latest);
        show(page);
    }
}
