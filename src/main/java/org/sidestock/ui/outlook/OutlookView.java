package org.sidestock.ui.outlook;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.Region;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.IntervalMarker;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lifecycle;
import org.sidestock.model.Lineage;
import org.sidestock.project.Project;
import org.sidestock.report.DayWords;
import org.sidestock.report.OutlookWords;
import org.sidestock.study.Comparison;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.outlook.SalesOutlook;
import org.sidestock.study.today.StockProjection;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.kit.Charts;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.today.TodayController;

/** Past sales and the forecast, the selected days with what can be done to them, and the projected stock. */
public final class OutlookView extends Screen {
    private final OutlookController controller;
    private final OutlookChoice choice;
    private final Choice<String> product;
    private final Choice<String> store;
    private final Choice<OutlookController.Span> span;
    private final ChartView salesChart;
    private final ChartView stockChart;
    private final IntervalMarker selection;
    private final SelectionBar bar;
    private final Label figures = Kit.prose("", "heading");
    private final Label notes = Kit.prose("", "caution");
    private final Label stockWords = Kit.prose("");
    private final Button loadStock;
    private final Node body;
    private final Node page;
    private @Nullable SalesOutlook sales;
    private @Nullable StockProjection stock;

    public OutlookView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(OutlookController.class, () -> new OutlookController(session));
        choice = OutlookChoice.of(session);
        product = kit.named(
                "outlook.product",
                new Choice<>(
                        kit::productName,
                        name -> choice.show(
                                new OutlookScope(name, choice.scope().store()))));
        store = kit.named(
                "outlook.store",
                new Choice<>(
                        name -> name.equals(OutlookScope.ALL_STORES) ? kit.text("transfers.all") : kit.storeName(name),
                        name -> choice.show(new OutlookScope(choice.scope().product(), name))));
        span = kit.named("outlook.span", new Choice<>(each -> kit.text(each.labelKey), chosen -> {
            controller.setSpan(chosen);
            refresh();
        }));
        product.sortedAfter(1).setPrefWidth(kit.em(18));
        store.sortedAfter(1).setPrefWidth(kit.em(14));
        salesChart = new ChartView(session, kit, "outlook.salesChart");
        stockChart = new ChartView(session, kit, "outlook.stockChart");
        salesChart.setPrefHeight(kit.em(22));
        stockChart.setPrefHeight(kit.em(11));
        stockChart.setMinHeight(kit.em(7));
        salesChart.onPointer(this::hover, this::drag);
        selection = OutlookCharts.selection(kit.theme());
        bar = new SelectionBar(session, kit, controller, this::drawSelection);
        loadStock = kit.button("today.loadStock", Feather.UPLOAD, session.imports()::chooseLists, "small");
        figures.setId("outlook-figures");
        notes.setId("outlook-notes");
        stockWords.setId("outlook-stock");
        // One line whatever it says, so that the chart does not move under the pointer.
        figures.setWrapText(false);
        figures.setMinWidth(0);
        body = Layouts.grow(Layouts.column(
                Layouts.grow(salesChart),
                figures,
                bar.node(),
                new Separator(),
                Layouts.row(Layouts.grow(stockWords), loadStock),
                Layouts.grow(stockChart)));
        page = Layouts.page(
                Layouts.row(
                        product,
                        store,
                        span,
                        Layouts.grow(Kit.prose(kit.text("outlook.help"), "muted", "small-print"))),
                notes,
                body);
        span.setMinWidth(Region.USE_PREF_SIZE);
        product.setMinWidth(kit.em(13));
        store.setMinWidth(kit.em(12));
    }

    /** While a newer outlook is being worked out, the one on show stays. */
    @Override
    protected void draw(Project project) {
        OutlookScope scope = choice.scope();
        product.offer(
                Stream.concat(Stream.of(Comparison.WHOLE_RANGE), choice.products().stream())
                        .toList(),
                scope.product());
        store.offer(
                Stream.concat(Stream.of(OutlookScope.ALL_STORES), choice.stores().stream())
                        .toList(),
                scope.store());
        span.offer(List.of(OutlookController.Span.values()), controller.span());
        Layouts.showIf(choice.products().size() > 1, product);
        Optional<SalesOutlook> found = controller.sales(this::refreshIfInView);
        Optional<Message> problem = controller.salesWork().problem();
        body.setOpacity(found.isPresent() ? 1 : 0.5);
        body.setMouseTransparent(found.isEmpty());
        Layouts.showIf(problem.isEmpty(), body);
        notes.setText(problem.map(Stream::of)
                .orElse(Stream.concat(
                        borrowed(project.inputs(), scope), found.stream().flatMap(each -> each.notes().stream())))
                .map(kit::text)
                .collect(Collectors.joining(" ")));
        found.ifPresent(this::drawSales);
        drawStock(project, scope);
        List<Computed<?>> work = List.of(
                controller.salesWork(),
                controller.stockWork(),
                TodayController.of(session).work());
        if (work.stream().anyMatch(Computed::wasStopped)) {
            showStopped(work);
        } else if (sales == null && problem.isEmpty()) {
            showWorking("outlook.working");
        } else {
            show(page);
        }
    }

    /** Whose sales stand in for those of a new product or store. */
    private Stream<Message> borrowed(Inputs inputs, OutlookScope scope) {
        Lifecycle ofProduct = Lineage.ofProducts(inputs.lists()).of(scope.product());
        Lifecycle ofStore = Lineage.ofStores(inputs.lists()).of(scope.store());
        return Stream.concat(
                        Stream.of(ofProduct.like(), ofProduct.replaces())
                                .filter(name -> !name.isEmpty())
                                .map(kit::productName),
                        Stream.of(ofStore.like(), ofStore.replaces())
                                .filter(name -> !name.isEmpty())
                                .map(kit::storeName))
                .map(name -> Message.of("outlook.borrowed", name));
    }

    private void drawSales(SalesOutlook outlook) {
        if (!outlook.equals(sales)) {
            sales = outlook;
            JFreeChart chart = OutlookCharts.sales(kit, outlook);
            chart.getXYPlot().addDomainMarker(selection);
            salesChart.show(chart);
        }
        drawSelection();
    }

    private void drawSelection() {
        OutlookController.Days days = controller.selected();
        if (selection.getStartValue() != Charts.startOf(days.from())) {
            selection.setStartValue(Charts.startOf(days.from()));
        }
        if (selection.getEndValue() != Charts.endOf(days.to())) {
            selection.setEndValue(Charts.endOf(days.to()));
        }
        bar.refresh();
        describe(days.from(), days.to());
    }

    private void describe(LocalDate from, LocalDate to) {
        figures.setText(Optional.ofNullable(sales)
                .flatMap(outlook -> OutlookWords.days(outlook, from, to))
                .map(kit::text)
                .orElse(kit.text(DayWords.span(from, to))));
    }

    private void hover(OptionalDouble at) {
        if (at.isPresent()) {
            describe(Charts.date(at.getAsDouble()), Charts.date(at.getAsDouble()));
        } else {
            describe(controller.selected().from(), controller.selected().to());
        }
    }

    private void drag(double began, double reached) {
        if (sales != null) {
            controller.drag(sales, Charts.date(began), Charts.date(reached));
            drawSelection();
        }
    }

    private void drawStock(Project project, OutlookScope scope) {
        boolean counted = !project.inputs().stock().isEmpty();
        Layouts.showIf(!counted || project.inputs().stockIsOld(), loadStock);
        if (!counted) {
            withoutStock(Message.of("outlook.noStock"));
            return;
        }
        TodayController today = TodayController.of(session);
        Optional<Today> list =
                project.results() == null ? Optional.empty() : today.list(project, this::refreshIfInView);
        boolean waiting = project.results() != null
                && list.isEmpty()
                && today.work().problem().isEmpty();
        Optional<StockProjection> found = waiting ? Optional.empty() : controller.stock(list, this::refreshIfInView);
        Stream.of(stockWords, stockChart).forEach(part -> part.setOpacity(found.isPresent() ? 1 : 0.5));
        found.ifPresent(projection -> {
            Message words = OutlookWords.stock(projection, scope);
            stockWords.setText(kit.text(project.results() == null ? words.then(Message.of("outlook.noList")) : words));
            Layouts.showIf(true, stockChart);
            if (!projection.equals(stock)) {
                stock = projection;
                stockChart.show(OutlookCharts.stock(kit, projection));
            }
        });
        if (!waiting) {
            controller.stockWork().problem().ifPresent(this::withoutStock);
        }
    }

    private void withoutStock(Message reason) {
        stockWords.setText(kit.text(reason));
        stockWords.setOpacity(1);
        Layouts.showIf(false, stockChart);
    }
}
