package org.sidestock.ui.calendar;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.sidestock.model.CalendarEvent;
import org.sidestock.project.Project;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.stock.ListPane;
import org.sidestock.ui.stock.StockController;

/** A tab for the week, one for the events and holidays, and one for what the forecast learned from them. */
public final class CalendarView extends Screen {
    private final WeekPane week;
    private final CalendarControls holidays;
    private final EventTimeline timeline;
    private final ListPane events;
    private final EffectsPane effects;
    private final TabPane tabs;

    public CalendarView(Session session, Kit kit) {
        super(session, kit);
        Label problem = Kit.prose("", "problem");
        week = new WeekPane(session, kit);
        holidays = new CalendarControls(session, kit, problem);
        timeline = new EventTimeline(session, kit);
        events = new ListPane(session, kit, CalendarEvent.LIST, StockController.of(session))
                .under(
                        Layouts.toolbar(
                                kit.label("calendar.holidays", "heading"), holidays.holidays("calendar.holidays")),
                        problem,
                        timeline.node());
        events.tab().setText(kit.text("planner.eventsTab"));
        effects = new EffectsPane(session, kit);
        tabs = kit.tabs(
                "window.calendar",
                List.of(new Tab(kit.text("planner.weekTab"), week.node()), events.tab(), effects.tab()));
        tabs.getTabs().forEach(tab -> tab.selectedProperty().addListener((property, before, selected) -> refresh()));
    }

    @Override
    protected void draw(Project project) {
        week.draw(project.inputs());
        if (events.tab().isSelected()) {
            holidays.show(project.inputs());
            timeline.refresh();
            events.refresh();
        }
        effects.refresh(project.inputs());
        show(tabs);
    }
}
