package org.sidestock.io.export;

import static org.sidestock.report.Grid.cells;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sidestock.io.sales.Role;
import org.sidestock.io.xlsx.MultiSheetList;
import org.sidestock.io.xlsx.SheetWriter;
import org.sidestock.io.xlsx.WorkbookWriter;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Model;
import org.sidestock.report.Grids;
import org.sidestock.report.Measure;
import org.sidestock.report.Value;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.RangeLedger;
import org.sidestock.simulation.StoreDay;
import org.sidestock.study.Comparison;
import org.sidestock.study.Playback;
import org.sidestock.study.Workload;
import org.sidestock.text.Message;

/** Every order and transfer, and the daily ledger. Each list takes one run of the whole range for each model. */
final class EventAndLedgerSheets {
    /** Beyond this, a range's ledger is summed over its products. It would take minutes to write, and as long to open. */
    private static final int MAX_ROWS_BY_PRODUCT = 50_000;

    /** Beyond this, a range's trucks are listed in place of their lines, for the same reason. */
    private static final int MAX_EVENTS_BY_PRODUCT = 250_000;

    private static final Message ORDER = Message.of("study.order");
    private static final Message TRANSFER = Message.of("study.transfer");

    private final ReportContext report;
    private final Playback playback;

    EventAndLedgerSheets(ReportContext report) {
        this.report = report;
        this.playback = report.playback();
    }

    void events(Progress progress) {

        MultiSheetList list = new MultiSheetList(
                report.writer(),
                Message.of("report.events"),
                cells(
                        report.productHeader(),
                        Grids.MODEL,
                        Role.DATE.label(),
                        Stream.of("grid.action", "grid.from", "grid.to", "grid.units", "grid.cost")
                                .map(Message::of)),
                0);
        List<Model> models =
                report.portfolio().fits().stream().map(RangeFit::model).toList();
        long events = report.comparison().models().stream()
                .map(report::total)
                .mapToLong(total -> total.orderCount() + total.transferCount())
                .sum();
        for (Model model : models) {
            if (report.portfolio().isRange() && events > MAX_EVENTS_BY_PRODUCT) {
                trucks(list, model);
            } else {
                report.portfolio().comparisons().stream()
                        .filter(product -> product.result(model).isPresent())
                        .forEach(product -> lines(list, product.product(), model));
            }
            progress.advance((models.indexOf(model) + 1.0) / models.size());
        }
    }

    private void lines(MultiSheetList list, String product, Model model) {
        Horizon horizon = playback.horizon(product);
        Network network = horizon.problem().network();
        List<Object> keys = cells(report.productCell(product), model.label());
        playback.events(product, model).stream()
                .filter(Event::made)
                .forEach(event -> list.row(row -> cells(
                        keys,
                        horizon.date(event.day()),
                        event instanceof Event.Order ? ORDER : TRANSFER,
                        event.from(network),
                        network.store(event.receiver()).name(),
                        event.units(),
                        Value.money(event.cost()))));
    }

    private void trucks(MultiSheetList list, Model model) {
        if (playback.policy(Comparison.WHOLE_RANGE, model).byProduct().isEmpty()) {
            return;
        }
        Network network = playback.network(Comparison.WHOLE_RANGE);
        List<Object> keys = cells(report.productCell(Comparison.WHOLE_RANGE), model.label());
        playback.run(Comparison.WHOLE_RANGE, model)
                .shipments()
                .forEach(truck -> list.row(row -> cells(
                        keys,
                        truck.date(),
                        Message.of(truck.isTrip() ? "grid.trip" : "grid.delivery"),
                        network.siteName(truck.from()),
                        network.siteName(truck.to()),
                        truck.units(),
                        Value.money(truck.cost()))));
    }

    void ledger(Progress progress) {
        SheetWriter page = report.writer().page(Message.of("report.ledger")).hide();
        List<Comparison> products = report.portfolio().comparable().stream()
                .map(each -> Objects.requireNonNull(each.comparison()))
                .toList();
        long byProduct =
                products.stream().mapToLong(EventAndLedgerSheets::ledgerSize).sum();
        boolean summed = report.portfolio().isRange() && byProduct > MAX_ROWS_BY_PRODUCT;
        long rows = summed ? ledgerSize(report.comparison()) : byProduct;
        if (rows > WorkbookWriter.ROWS_PER_SHEET) {
            page.title(Message.of("report.ledger"))
                    .paragraph(Message.of("report.ledgerLeftOut", rows, WorkbookWriter.ROWS_PER_SHEET));
            return;
        }
        ledgerHeader(page);
        List<Model> models = report.comparison().models();
        for (Model model : models) {
            Progress ofRun = Workload.ofRun(models.indexOf(model), models, progress);
            if (summed) {
                RangeLedger ledger = playback.rangeLedger(model, ofRun);
                RangeHorizon range = ledger.run().range();
                ledgerRows(
                        page, Comparison.WHOLE_RANGE, model, range.network(), range.date(1), range.days(), ledger::at);
            } else {
                for (Ledger ledger : playback.ledgers(
                        products.stream().map(Comparison::product).toList(), model, ofRun)) {
                    Horizon horizon = ledger.horizon();
                    ledgerRows(
                            page,
                            horizon.product(),
                            model,
                            horizon.problem().network(),
                            horizon.date(1),
                            horizon.days(),
                            ledger::at);
                }
            }
        }
    }

    private static long ledgerSize(Comparison comparison) {
        return (long) comparison.days()
                * comparison.results().size()
                * comparison.best().outcome().stores().size();
    }

    private void ledgerHeader(SheetWriter page) {
        List<Object> keyLabels = cells(report.productHeader(), Grids.MODEL, Role.DATE.label(), Role.STORE.label());
        page.listHeader(
                cells(
                        keyLabels,
                        Message.of("report.received"),
                        Stream.of(
                                        Measure.DEMAND,
                                        Measure.WALKED_AWAY,
                                        Measure.UNMET,
                                        Measure.UNITS_IN,
                                        Measure.UNITS_OUT,
                                        Measure.CLOSING_STOCK,
                                        Measure.ORDERED_UNITS)
                                .map(Measure::label),
                        Stream.of("model.inTransit", "grid.reorderPoint", "grid.orderUpTo")
                                .map(Message::of)),
                keyLabels.size());
    }

    private void ledgerRows(
            SheetWriter page,
            String product,
            Model model,
            Network network,
            LocalDate firstDate,
            int days,
            BiFunction<Integer, Integer, StoreDay> at) {
        List<Object> keys = cells(report.productCell(product), model.label());
        for (int day = 1; day <= days; day++) {
            for (int store = 0; store < network.size(); store++) {
                StoreDay line = at.apply(day, store);
                page.row(cells(
                        keys,
                        firstDate.plusDays(day - 1L),
                        network.store(store).name(),
                        line.received(),
                        line.demand(),
                        line.walkedAway(),
                        line.unmet(),
                        line.unitsIn(),
                        line.unitsOut(),
                        line.closingStock(),
                        line.ordered(),
                        line.inTransit(),
                        line.reorderPoint(),
                        line.orderUpTo()));
            }
        }
    }
}
