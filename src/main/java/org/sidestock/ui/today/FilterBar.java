package org.sidestock.ui.today;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.ProductDetails;
import org.sidestock.study.Comparison;
import org.sidestock.study.today.Today;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Workspace;

/** Chooses what the table shows, and narrows it to a store, a category or some products. */
final class FilterBar {
    private final Workspace workspace;
    private final Kit kit;
    private final TodayController controller;
    private final Choice<TodayController.View> view;
    private final Choice<String> store;
    private final Choice<String> category;
    private final TextField search;
    private final Button showAll;
    private final Button dropChanges;
    private final FlowPane node;

    FilterBar(Workspace workspace, Kit kit, TodayController controller, Runnable changed, Node... actions) {
        this.workspace = workspace;
        this.kit = kit;
        this.controller = controller;
        view = kit.named("today.view", new Choice<>(each -> kit.text(each.label()), chosen -> {
            controller.setView(chosen);
            changed.run();
        }));
        store = kit.named(
                "today.store",
                new Choice<>(name -> name.isEmpty() ? kit.text("transfers.all") : kit.storeName(name), name -> {
                    controller.setStore(name);
                    changed.run();
                }));
        category = kit.named(
                "today.category",
                new Choice<>(name -> name.isEmpty() ? kit.text("today.allCategories") : name, name -> {
                    controller.setCategory(name);
                    changed.run();
                }));
        store.sortedAfter(1).setPrefWidth(kit.em(10));
        category.sortedAfter(1).setPrefWidth(kit.em(10.5));
        search = kit.filter("today.search", "today.actions", changed);
        search.setPrefWidth(kit.em(13));
        showAll = kit.button("today.showAll", Feather.X, this::showAll, "small", "flat");
        dropChanges = kit.button("today.dropChanges", Feather.ROTATE_CCW, controller::dropChanges, "small", "flat");
        node = Layouts.styled(Layouts.toolbar(view, store, category, search), "chips");
        node.getChildren().addAll(actions);
        node.getChildren().addAll(showAll, dropChanges);
    }

    Node node() {
        return node;
    }

    String text() {
        return search.getText();
    }

    void showAll() {
        controller.setStore("");
        controller.setCategory("");
        search.clear();
        workspace.choose(workspace.products().size() > 1 ? Comparison.WHOLE_RANGE : workspace.product());
    }

    void show(Today today, TodayFilter filter, TodayController.View chosen) {
        boolean range = TodayTable.isRange(today);
        boolean ofToday = chosen != TodayController.View.RECORD;
        List<String> categories = ProductDetails.categories(today.inputs());
        store.offer(afterAll(today.inputs().network().storeNames()), filter.store());
        category.offer(afterAll(categories), filter.category());
        view.offer(
                Arrays.stream(TodayController.View.values())
                        .filter(each -> range || each != TodayController.View.TRUCKS)
                        .toList(),
                chosen);
        showAll.setText(kit.text(
                "today.showAll",
                today.lines().stream().filter(filter.lines(today)).count(),
                today.lines().size()));
        int changes = today.changes().size() + today.sentEarly().size();
        dropChanges.setText(kit.text("today.dropChanges", changes));
        Layouts.showIf(ofToday, store);
        Layouts.showIf(ofToday && range, search);
        Layouts.showIf(ofToday && range && !categories.isEmpty(), category);
        Layouts.showIf(ofToday && !filter.showsAll(), showAll);
        Layouts.showIf(ofToday && changes > 0, dropChanges);
    }

    private static List<String> afterAll(List<String> names) {
        return Stream.concat(Stream.of(""), names.stream()).toList();
    }
}
