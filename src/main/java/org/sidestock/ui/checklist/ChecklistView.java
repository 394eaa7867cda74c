package org.sidestock.ui.checklist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.project.Project;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.calendar.CalendarControls;
import org.sidestock.ui.costs.ConflictNotice;
import org.sidestock.ui.costs.CostConflict;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.NumberField;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.stock.StockController;

/** What a result needs, in order, each with its state and the quickest way to settle it. */
public final class ChecklistView extends Screen {
    private static final Interval MARGINS = new Interval(0, 0.99, false);

    private final ChecklistController controller;
    private final Latest<Needs> latest;
    private final List<Consumer<Inputs>> fieldUpdates = new ArrayList<>();
    private final List<Consumer<Needs>> updates = new ArrayList<>();
    private final Map<NumberField, Function<Needs, Need>> questions = new LinkedHashMap<>();
    private final Node page;
    private @Nullable Needs shown;

    public ChecklistView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(ChecklistController.class, () -> new ChecklistController(session));
        latest = new Latest<>(
                session.jobs(), needs -> updates.forEach(update -> update.accept(needs)), this::showProblem);
        updates.add(needs -> shown = needs);
        VBox steps = Layouts.styled(
                new VBox(
                        days(),
                        distances(),
                        prices(),
                        trucks(),
                        timing(),
                        loneCustomers(),
                        stock(),
                        calendar(),
                        shelfLife()),
                "steps");
        page = new BorderPane(Layouts.page(Layouts.grow(new StackPane(steps))), null, null, finish(), null);
    }

    @Override
    protected void draw(Project project) {
        fieldUpdates.forEach(update -> update.accept(project.inputs()));
        controller.load(latest);
        show(page);
    }

    private StepRow step(String titleKey, Function<Needs, Need> need) {
        StepRow step = new StepRow(kit, titleKey);
        updates.add(needs -> step.show(need.apply(needs)));
        return step;
    }

    private void warn(StepRow step, CostConflict conflict) {
        ConflictNotice notice = new ConflictNotice(workspace, kit, conflict);
        step.add(notice);
        updates.add(needs -> notice.show(Optional.ofNullable(needs.conflicts().get(conflict))));
    }

    private Node days() {
        StepRow step = step("checklist.days", Needs::days);
        Button notes = goTo("checklist.seeSales", Place.SALES);
        step.offer(
                kit.button("checklist.addSales", Feather.FILE_PLUS, session.imports()::chooseUpdate, "small"), notes);
        fieldUpdates.add(inputs -> notes.setText(
                kit.text("checklist.seeSales", inputs.importNotes().size())));
        return step;
    }

    private Node distances() {
        StepRow step = step("checklist.distances", Needs::distances);
        Button assume = kit.button(
                "checklist.assume",
                Feather.ZAP,
                () -> {
                    controller.assume(controller.km());
                    askNext();
                },
                "small",
                "accent");
        NumberField km =
                new NumberField(kit, Message.of("checklist.km"), Distances.RANGE, step.problem(), controller::assume);
        Node kmField = kit.labelled("checklist.km", km);
        Node quickest = step.offer(assume, kmField);
        step.offer(load("checklist.loadDistances"), goTo("checklist.typeDistances", Place.NETWORK));
        fieldUpdates.add(inputs -> {
            km.show(inputs.network().assumedKm());
            assume.setText(kit.text(
                    inputs.network().hasDistances() ? "checklist.assumeRest" : "checklist.assume",
                    Figures.plain(controller.km())));
            Layouts.showIf(inputs.network().assumedKm() == null, assume);
            Layouts.showIf(inputs.network().assumedKm() != null, kmField);
        });
        updates.add(needs ->
                Layouts.showIf(needs.distances().state() != Need.State.SETTLED || !km.isAcceptable(), quickest));
        return step;
    }

    private Node prices() {
        StepRow step = step("checklist.prices", Needs::prices);
        NumberField margin = new NumberField(
                        kit, Message.of("checklist.margin"), MARGINS, step.problem(), controller::setMargin)
                .show(controller.margin());
        Node marginField = kit.labelled("checklist.margin", margin);
        Button use = kit.button(
                "checklist.usePrices",
                Feather.ZAP,
                () -> {
                    if (margin.isAcceptable()) {
                        controller.usePricesOnOffer();
                    }
                },
                "small",
                "accent");
        Node offered = step.offer(use, marginField);
        step.offer(load("checklist.loadPrices"), goTo("checklist.typeCosts", Place.COSTS));
        NumberField price = setting(step, Setting.PRICE, workspace::editSetting);
        NumberField unitCost = setting(step, Setting.UNIT_COST, workspace::editSetting);
        questions.put(price, Needs::prices);
        Node typical = step.offer(
                kit.labelled("checklist.typicalPrice", leadingTo(price, unitCost)),
                kit.labelled("checklist.typicalCost", unitCost));
        warn(step, CostConflict.PRICES);
        updates.add(needs -> {
            Layouts.showIf(
                    needs.prices().state() != Need.State.SETTLED || !(price.getText() + unitCost.getText()).isEmpty(),
                    typical);
            Collection<SalesReading.Price> found = controller.pricesOnOffer().values();
            Layouts.showIf(!found.isEmpty() || !margin.isAcceptable(), offered);
            Layouts.showIf(
                    !margin.isAcceptable()
                            || found.stream().anyMatch(each -> each.price() == null || each.unitCost() == null),
                    marginField);
        });
        return step;
    }

    private Node trucks() {
        StepRow step = step("checklist.truckCosts", Needs::trucks);
        NumberField delivery = setting(step, Setting.FIXED_DELIVERY_COST, controller::setTruckCost);
        NumberField trip = setting(step, Setting.FIXED_TRIP_COST, controller::setTruckCost);
        questions.put(delivery, Needs::trucks);
        step.ask("checklist.delivery", leadingTo(delivery, trip));
        warn(step, CostConflict.DELIVERY);
        step.ask("checklist.trip", trip);
        warn(step, CostConflict.TRIP);
        return step;
    }

    private Node timing() {
        StepRow step = step("checklist.timingTitle", Needs::timing);
        NumberField lead = new NumberField(
                kit, Message.of("model.leadTime"), Interval.DAYS, step.problem(), controller::setLeadTime);
        NumberField review = setting(step, Setting.REVIEW_PERIOD, workspace::editSetting);
        review.setPromptText(Figures.plain(Setting.REVIEW_PERIOD.defaultValue()));
        step.ask("checklist.leadTime", leadingTo(lead, review));
        step.ask("checklist.reviewPeriod", review);
        fieldUpdates.add(inputs -> lead.show(controller.leadTime())
                .setPromptText(
                        controller.leadTimesDiffer()
                                ? kit.text("checklist.byStore")
                                : Figures.plain(Store.DEFAULT_LEAD_TIME)));
        return step;
    }

    private Node calendar() {
        StepRow step = step("checklist.calendar", Needs::calendar);
        CalendarControls controls = new CalendarControls(session, kit, step.problem());
        step.askWide("checklist.whenTrucks", controls::deliveryDays);
        step.askWide("checklist.howOften", controls::transferRhythm);
        step.askWide("checklist.where", controls::holidays);
        step.offer(goTo("checklist.seeCalendar", Place.CALENDAR));
        fieldUpdates.add(controls::show);
        return step;
    }

    private Node loneCustomers() {
        StepRow step = step("checklist.lone", Needs::loneCustomers);
        CheckBox running = kit.checkBox(
                Message.of("checklist.running"),
                on -> workspace.editSetting(Setting.RUNNING_WALK_AWAY, on ? Double.valueOf(1) : null));
        step.offer(kit.named("checklist.running", running));
        Layouts.showIf(false, step);
        fieldUpdates.add(inputs -> running.setSelected(inputs.settings().get(Setting.RUNNING_WALK_AWAY) != 0));
        updates.add(needs -> Layouts.showIf(needs.mostlySingleUnits(), step));
        return step;
    }

    private Node stock() {
        StepRow step = step("checklist.stock", Needs::stock);
        step.offer(load("checklist.loadStock"), goTo("checklist.typeStock", Place.STOCK));
        return step;
    }

    private Node shelfLife() {
        StepRow step = step("checklist.shelfLife", Needs::shelfLife);
        step.offer(kit.button(
                "checklist.typeShelfLife",
                Feather.ARROW_RIGHT,
                () -> StockController.of(session).open(ProductDetails.LIST),
                "small",
                "flat"));
        return step;
    }

    private Node finish() {
        Label state = Kit.prose("");
        state.setId("checklist-state");
        Button compare = kit.button(
                "checklist.compare", Feather.PLAY, () -> session.runner().runAll(true));
        Button today = kit.button("checklist.today", Feather.CHECK_SQUARE, this::showToday, "accent");
        updates.add(needs -> {
            state.setText(kit.text(
                    needs.blockARun()
                            ? "checklist.blocked"
                            : needs.restOnDefaults() ? "checklist.readyOnDefaults" : "checklist.ready"));
            compare.setDisable(needs.blockARun());
            today.setDisable(needs.blockARun());
            Layouts.showIf(needs.stock().state() == Need.State.SETTLED, today);
        });
        return Layouts.styled(Layouts.row(Layouts.grow(state), compare, today), "bottom-bar");
    }

    /** Puts the cursor in the first question that is still open, so that it can be answered at once. */
    private void askNext() {
        Optional.ofNullable(shown)
                .flatMap(needs -> questions.entrySet().stream()
                        .filter(question -> question.getValue().apply(needs).state() == Need.State.OPEN)
                        .findFirst())
                .ifPresent(question -> question.getKey().requestFocus());
    }

    /** Policies that still hold, as they do after an update, need no new search. */
    private void showToday() {
        if (!workspace.policiesHold()
                || workspace.results().orElseThrow().products().size()
                        < workspace.products().size()) {
            session.runner().runForToday(true);
        } else if (!session.refusals().blocksWork()) {
            workspace.show(Place.TODAY);
        }
    }

    private NumberField setting(StepRow step, Setting setting, BiConsumer<Setting, @Nullable Double> edit) {
        NumberField field = new NumberField(
                kit, setting.label(), setting.range(), step.problem(), value -> edit.accept(setting, value));
        fieldUpdates.add(inputs -> field.show(inputs.settings().given().get(setting)));
        return field;
    }

    /** Enter in the first goes on to the next, as in a form. */
    private static NumberField leadingTo(NumberField first, NumberField next) {
        first.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && first.isAcceptable()) {
                next.requestFocus();
            }
        });
        return first;
    }

    private Button load(String key) {
        return kit.button(key, Feather.FILE_TEXT, session.imports()::chooseLists, "small");
    }

    private Button goTo(String key, Place place) {
        return kit.button(key, Feather.ARROW_RIGHT, () -> workspace.show(place), "small", "flat");
    }
}
