package org.sidestock.ui.calendar;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Inputs;
import org.sidestock.model.NeverSoldWeekdays;
import org.sidestock.model.Weekdays;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** Names the weekdays on which stores never sell, with a button that closes them then. */
final class ClosureOffer {
    private final Kit kit;
    private final Label words = Kit.prose("");
    private final Label problem = Kit.prose("", "problem");
    private final Latest<Map<String, Weekdays>> latest;
    private final Node node;
    private Map<String, Weekdays> offered = Map.of();

    ClosureOffer(Session session, Kit kit) {
        this.kit = kit;
        latest = new Latest<>(session.jobs(), this::draw, reason -> problem.setText(kit.text(reason)));
        words.setId("never-sells");
        node = Layouts.styled(
                Layouts.column(
                        Layouts.row(
                                Layouts.grow(words),
                                kit.button(
                                        "planner.closeThen",
                                        Feather.CHECK,
                                        () -> accept(session.workspace()),
                                        "small",
                                        "accent")),
                        problem),
                "banner",
                "notice");
        Layouts.showIf(false, node);
    }

    Node node() {
        return node;
    }

    void refresh(Inputs inputs) {
        latest.request(List.of(inputs), () -> NeverSoldWeekdays.of(inputs));
    }

    private void draw(Map<String, Weekdays> found) {
        offered = found;
        problem.setText("");
        Map<Weekdays, List<String>> stores = found.keySet().stream()
                .collect(Collectors.groupingBy(found::get, LinkedHashMap::new, Collectors.toList()));
        words.setText(stores.entrySet().stream()
                .map(same -> kit.text("planner.neverSells", same.getKey().label(), Message.listOf(same.getValue())))
                .collect(Collectors.joining(" ")));
        Layouts.showIf(!found.isEmpty(), node);
    }

    private void accept(Workspace workspace) {
        try {
            workspace.editNetwork(network -> network.withEveryStore(store -> store.withClosedWeekdays(
                    new Weekdays(Stream.of(store.closedWeekdays(), offered.getOrDefault(store.name(), Weekdays.NONE))
                            .flatMap(days -> days.days().stream())
                            .collect(Collectors.toSet())))));
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
        }
    }
}
