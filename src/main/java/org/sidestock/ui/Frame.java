package org.sidestock.ui;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.model.DisplayNames;
import org.sidestock.report.ResultNotes;
import org.sidestock.study.Portfolio;
import org.sidestock.text.Message;
import org.sidestock.ui.calendar.CalendarView;
import org.sidestock.ui.checklist.ChecklistView;
import org.sidestock.ui.compare.CompareView;
import org.sidestock.ui.costs.CostsView;
import org.sidestock.ui.kit.Command;
import org.sidestock.ui.kit.CommandButton;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.network.NetworkView;
import org.sidestock.ui.optimize.OptimizeView;
import org.sidestock.ui.outlook.OutlookView;
import org.sidestock.ui.replay.ReplayView;
import org.sidestock.ui.sales.SalesView;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;
import org.sidestock.ui.stock.StockView;
import org.sidestock.ui.today.TodayView;
import org.sidestock.ui.transfers.TransfersView;
import org.sidestock.ui.welcome.WelcomeView;
import org.sidestock.ui.whatif.WhatIfView;

/** The menu bar, the rail, the top bar and the status bar, around whichever screen is in view. */
final class Frame extends BorderPane {
    private final Session session;
    private final Workspace workspace;
    private final Kit kit;
    private final Menus menus;
    private final StatusBar status;
    private final Map<Place, Screen> screens = new EnumMap<>(Place.class);
    private final Rail rail;
    private final BorderPane main = new BorderPane();
    private final TopBar top;
    private final CommandButton runAgain;

    private final HBox outOfDate;
    private final Label whyOutOfDate = Kit.prose("");
    private final NoticeBar notice;
    private final AssumptionsBanner assumptions;
    private @Nullable Screen inView;
    private int opening;
    private @Nullable DisplayNames names;

    Frame(Session session, Kit kit, Menus menus) {
        this.session = session;
        this.workspace = session.workspace();
        this.kit = kit;
        this.menus = menus;
        status = new StatusBar(session.jobs(), kit);
        top = new TopBar(session, kit);
        runAgain = new CommandButton(
                session,
                kit,
                "window.runAgain",
                Feather.REFRESH_CW,
                Command.search(session, () -> session.runner().runAll(false)),
                "small");
        outOfDate = Layouts.styled(
                Layouts.row(new FontIcon(Feather.CLOCK), Layouts.grow(whyOutOfDate), runAgain), "banner");
        outOfDate.setId("out-of-date");
        assumptions = new AssumptionsBanner(workspace, kit);
        notice = new NoticeBar(session.notice(), kit);
        main.setTop(new VBox(top, notice, outOfDate, assumptions));
        main.setMinSize(0, 0);
        kit.applyStyles(this);
        addEventFilter(KeyEvent.KEY_PRESSED, menus::passOnUndo);
        addEventHandler(KeyEvent.KEY_PRESSED, menus::explainShortcut);
        setTop(menus);
        rail = new Rail(workspace, kit);
        widthProperty().addListener(width -> rail.fit(getWidth()));
        setLeft(rail);
        setCenter(main);
        setBottom(status);
    }

    void refresh() {
        Place place = workspace.place();

        if (opening != workspace.opening()) {
            // Another project was opened, and what was chosen on the screens belongs to the old one.
            opening = workspace.opening();
            screens.clear();
        }
        if (!workspace.names().equals(names)) {
            // The other screens keep what they drew, with the old names in it.
            names = workspace.names();
            screens.keySet().retainAll(Set.of(place));
            top.forgetNames();
        }
        rail.refresh();
        top.refresh();
        boolean listHolds = place == Place.TODAY && workspace.policiesHold();
        Optional<Message> why = workspace.resultsAreOutOfDate() && !listHolds
                ? Optional.of(Message.of("window.outOfDate"))
                : workspace.resultsOnShow().flatMap(ResultNotes::oldMethod);
        whyOutOfDate.setText(why.map(kit::text).orElse(""));
        Layouts.showIf(
                place.showsResults()
                        && why.isPresent()
                        && session.runner().running().isEmpty(),
                outOfDate);
        assumptions.show(workspace
                .results()
                .filter(results ->
                        place.showsResults() && session.runner().running().isEmpty())
                .map(Portfolio::inputs));
        runAgain.refresh();
        notice.refresh();
        menus.refresh();
        status.refresh();
        showScreen(screens.computeIfAbsent(place, this::screen));
    }

    private void showScreen(Screen screen) {
        if (inView != null && inView != screen) {
            inView.leave();
        }
        inView = screen;
        screen.refresh();
        main.setCenter(screen.root());
    }

    /** Stops whatever is animated, since these controls are being let go. */
    void leave() {
        Optional.ofNullable(inView).ifPresent(Screen::leave);
        status.leave();
    }

    private Screen screen(Place place) {
        return switch (place) {
            case WELCOME -> new WelcomeView(session, kit);
            case CHECKLIST -> new ChecklistView(session, kit);
            case SALES -> new SalesView(session, kit);
            case NETWORK -> new NetworkView(session, kit);
            case COSTS -> new CostsView(session, kit);
            case STOCK -> new StockView(session, kit);
            case CALENDAR -> new CalendarView(session, kit);
            case OPTIMIZE -> new OptimizeView(session, kit);

            case COMPARE -> new CompareView(session, kit);
            case TRANSFERS -> new TransfersView(session, kit);
            case REPLAY -> new ReplayView(session, kit);

            case WHAT_IF -> new WhatIfView(session, kit);
            case TODAY -> new TodayView(session, kit);
            case OUTLOOK -> new OutlookView(session, kit);
        };
    }
}
