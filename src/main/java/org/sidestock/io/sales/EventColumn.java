package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.DemandDriver;
import org.sidestock.text.Message;

/** A column of the sales that explains demand: whether the store was open, the price, or a yes/no flag. */
public final class EventColumn {
    /** Marks a header as an event column, whatever else it says. */
    private static final String MARK = "Event: ";

    private final int column;
    private final String name;
    private final DemandDriver driver;
    private final boolean saysClosed;
    private final RepeatedValues values = new RepeatedValues();

    private EventColumn(Header header, int column) {
        this.column = column;
        this.name = header.name(column);
        String bare = name.startsWith(MARK) ? name.substring(MARK.length()) : name;
        NormalizedLabel label = new NormalizedLabel(bare);
        this.saysClosed = Term.CLOSED.is(label);
        this.driver =
                new DemandDriver(saysClosed ? Message.of("import.openHeader").english() : bare, kindOf(label));
    }

    private static DemandDriver.Kind kindOf(NormalizedLabel label) {
        return Term.OPEN.is(label) || Term.CLOSED.is(label)
                ? DemandDriver.Kind.OPEN
                : Term.PRICE.isIn(label) ? DemandDriver.Kind.PRICE : DemandDriver.Kind.FLAG;
    }

    /** The header under which a driver is read again as itself. */
    public static String headerOf(DemandDriver driver) {
        NormalizedLabel label = new NormalizedLabel(driver.name());
        return Term.OPEN.is(label) || Term.PRICE.is(label) || namesFlag(label) ? driver.name() : MARK + driver.name();
    }

    /** Those that the user chose come first. A table with its dates across has none. */
    static List<EventColumn> in(Table table) {
        Header header = table.header();
        Role across = table.layout().across();
        List<EventColumn> found = new ArrayList<>();
        table.otherColumns().stream()
                .filter(column -> across != Role.DATE && isEventColumn(header, column))
                .sorted(Comparator.comparing(column -> !isChosen(header, column)))
                .map(column -> new EventColumn(header, column))
                .filter(each -> across != Role.PRODUCT || each.driver.kind() != DemandDriver.Kind.PRICE)
                .forEachOrdered(each -> {
                    if (found.stream().noneMatch(other -> other.driver.isSameAs(each.driver))) {
                        found.add(each);
                    }
                });
        found.sort(Comparator.comparingInt(EventColumn::column));
        return found;
    }

    private static boolean isChosen(Header header, int column) {
        return header.context().choices().events().stream()
                .anyMatch(name -> header.named(name).contains(column));
    }

    private static boolean isEventColumn(Header header, int column) {
        return isChosen(header, column)
                || (!header.context().choices().events().contains("") && isDetected(header, column));
    }

    /** Whether it is one, or would be but for the user's choice, and so holds neither names nor sales. */
    static boolean isCandidate(Header header, int column) {
        return isChosen(header, column) || isDetected(header, column);
    }

    /** The header must name it, and the first values must bear that out. */
    private static boolean isDetected(Header header, int column) {
        NormalizedLabel label = header.label(column);
        boolean ofOpening = Term.OPEN.is(label) || Term.CLOSED.is(label);
        if (header.text(column).startsWith(MARK)) {
            return true;
        }
        if (!(ofOpening || Term.PRICE.is(label) || namesFlag(label))
                || new ColumnShape(header, column).isInSideList()) {
            return false;
        }
        if (header.isEmpty(column)) {
            return true;
        }
        if (Term.PRICE.is(label)) {
            return header.holdsNumbers(column);
        }
        Set<Cell> odd = header.values(column)
                .distinct()
                .filter(cell -> yesOrNo(cell) == null)
                .collect(Collectors.toSet());
        // A total, a row of units or the header again has no date.
        List<Cell> others = header.sample().stream()
                .filter(row ->
                        odd.contains(row.get(column)) && row.cells().stream().anyMatch(header::isDate))
                .map(row -> row.get(column))
                .limit(Thresholds.SAMPLE_VALUES)
                .toList();
        if (ofOpening) {
            return others.stream().noneMatch(Cell::isNumeric) && header.mostly(column, cell -> yesOrNo(cell) != null);
        }
        return others.isEmpty()
                || (others.stream().allMatch(cell -> isKindOfEvent(header, label, cell))
                        && header.sample().stream()
                                .map(row -> row.get(column))
                                .distinct()
                                .anyMatch(cell -> cell.isBlank() || Boolean.FALSE.equals(yesOrNo(cell)))
                        && !(Term.KIND.is(label) && KindColumn.classifiesRowsInSample(header, column)));
    }

    private static boolean isKindOfEvent(Header header, NormalizedLabel label, Cell cell) {
        return cell.isNumeric() ? Term.HOLIDAY.is(label) && cell.text().matches("\\d") : !header.isDate(cell);
    }

    /** "On promotion", but not "Promotion units" or "Offer price". */
    private static boolean namesFlag(NormalizedLabel label) {
        return Term.anyIn(label, Term.EVENT, Term.HOLIDAY)
                && !Term.anyIn(
                        label,
                        Term.QUANTITY_WORD,
                        Term.SALES,
                        Term.MONEY,
                        Term.PRICE,
                        Term.FORECAST_WORD,
                        Term.DATE_EVIDENCE,
                        Term.PRODUCT,
                        Term.STORE)
                && !(label.words().contains("display") && Term.NAME.isIn(label));
    }

    /** Null for any other value, such as a holiday's name. */
    private static @Nullable Boolean yesOrNo(Cell cell) {
        String text = cell.text();
        if (cell.isNumeric() && text.chars().anyMatch(Character::isDigit)) {
            return text.matches("[01]([.,]0+)?") ? text.startsWith("1") : null;
        }
        NormalizedLabel label = new NormalizedLabel(cell.raw());
        if (Term.YES.is(label) || Term.OPEN.is(label) || cell.text().matches("[✓✔√]")) {
            return true;
        }
        boolean no = label.letters().isEmpty()
                || Term.NO.is(label)
                || Term.CLOSED.is(label)
                || Term.NO_EVENT.is(label)
                || Term.NOT_AVAILABLE.is(label)
                || (label.words().size() == 2
                        && Term.anyIn(label, Term.NO, Term.NEGATION)
                        && Term.anyIn(label, Term.EVENT, Term.HOLIDAY));
        return no ? false : null;
    }

    /** NaN where the row does not say. A blank flag is a no. */
    double read(Sheet sheet, Row row, QuantityReader quantities) {
        Cell cell = row.get(column);
        if (cell.isBlank()) {
            return driver.kind() == DemandDriver.Kind.FLAG ? 0 : Double.NaN;
        }
        double value = values.read(sheet, new Entry.At(row, column), written -> valueOf(written, quantities));
        return driver.kind() == DemandDriver.Kind.PRICE && value <= 0 ? Double.NaN : value;
    }

    private double valueOf(Cell cell, QuantityReader quantities) {
        if (driver.kind() == DemandDriver.Kind.PRICE) {
            return QuantityReader.isNotAvailable(cell) ? 0 : quantities.peek(cell);
        }
        Boolean said = yesOrNo(cell);
        NormalizedLabel label = new NormalizedLabel(cell.text());
        if (driver.kind() == DemandDriver.Kind.FLAG) {
            boolean no = Boolean.FALSE.equals(said) || quantities.peek(cell) == 0;
            return no ? 0 : cell.kind() == Cell.Kind.ERROR ? Double.NaN : 1;
        }
        if (said == null
                || (!said
                        && (label.letters().isEmpty()
                                || QuantityReader.isNotAvailable(cell)
                                || Term.NO_EVENT.is(label)))) {
            return Double.NaN;
        }
        // "Open" and "Closed" mean the same under either header, unlike yes and no.
        boolean inverted = saysClosed && !Term.OPEN.is(label) && !Term.CLOSED.is(label);
        return said != inverted ? 1 : 0;
    }

    List<Message> notes() {
        return values.notes("import.eventCellsUnreadable", name);
    }

    int column() {
        return column;
    }

    /** Its header, as choices name it. */
    String name() {
        return name;
    }

    DemandDriver driver() {
        return driver;
    }
}
