package org.sidestock.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Catalog;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.text.NaturalOrder;

/**
 * What to load on one delivery or trip, for printing: its products in the order of their codes, with a column to tick.
 *
 * @param subtitle its date and size, after the mark of a list that is out of date
 */
public record PickList(Message title, Message subtitle, Grid grid) {
    /** So many fit on a page of A4 or Letter, under the title. */
    public static final int LINES_PER_PAGE = 36;

    /** Whole, without the lines that were struck out. */
    public static PickList of(Today today, Today.Truck truck) {
        Catalog codes = today.inputs().sales().catalog();
        List<ListLine> lines = truck.lines().stream()
                .filter(line -> line.units() > 0)
                .sorted(Comparator.comparing(line -> NaturalOrder.key(codes.ofProduct(line.product()))))
                .toList();
        Message units = Message.of("grid.units");
        Grid grid = Table.of(lines)
                .column(
                        !codes.productCodes().isEmpty()
                                || !today.names().products().isEmpty(),
                        Message.of("grid.code"),
                        line -> codes.ofProduct(line.product()))
                .column(
                        Grids.PRODUCT,
                        line -> line.product().isEmpty()
                                ? Message.verbatim(today.inputs().source())
                                : today.names().product(line.product()))
                .column(units, ListLine::units)
                .column(
                        today.products().stream().anyMatch(product -> product.costs().casePack > 1),
                        Message.of("grid.cases"),
                        PickList::cases)
                .column(Message.of("grid.picked"), line -> "")
                .withSums(units);
        Message title = Message.of(
                truck.trip() ? "explain.tripTitle" : "explain.deliveryTitle",
                site(today, truck.from()),
                site(today, truck.to()));
        Message size = Message.of("explain.pickList", today.date(), lines.size(), truck.units());
        return new PickList(
                title, TodayWords.outOfDate(today).map(mark -> mark.then(size)).orElse(size), grid);
    }

    private static String site(Today today, String site) {
        String code = today.inputs().sales().catalog().ofStore(site);
        String name = today.names().store(site);
        return code.equals(name) || name.endsWith("(" + code + ")") ? name : Catalog.nameWithCode(name, code);
    }

    /** Nothing unless the units are whole cases. */
    private static Object cases(ListLine line) {
        long pack = line.of().costs().casePack;
        return pack > 1 && line.units() % pack == 0 ? line.units() / pack : "";
    }

    /** One for each printed page of the trucks that go. A truck's total is on its last page. */
    public static List<PickList> all(Today today, List<Today.Truck> trucks) {
        return trucks.stream()
                .filter(truck -> truck.goes() && today.isDue(truck))
                .flatMap(truck -> of(today, truck).pages())
                .toList();
    }

    private Stream<PickList> pages() {
        int lines = grid.rows().size();
        int pages = (lines + LINES_PER_PAGE - 1) / LINES_PER_PAGE;
        return pages == 1
                ? Stream.of(this)
                : IntStream.rangeClosed(1, pages)
                        .mapToObj(page -> new PickList(
                                title,
                                subtitle.then(Message.of("explain.page", page, pages)),
                                new Grid(
                                        grid.header(),
                                        grid.rows()
                                                .subList(
                                                        (page - 1) * LINES_PER_PAGE,
                                                        Math.min(lines, page * LINES_PER_PAGE)),
                                        page == pages ? grid.totals() : List.of())));
    }
}
