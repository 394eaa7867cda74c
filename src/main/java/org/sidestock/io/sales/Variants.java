package org.sidestock.io.sales;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.model.Names;
import org.sidestock.text.Message;

/**
 * Watches the columns of sizes, colours and units for a product that has more than one. Once the user has chosen a Variant
 * column, it and the others that split a product become part of the product's name.
 */
final class Variants {
    private final Header header;
    private final Layout layout;
    private final ColumnStatistics values;
    private final List<Integer> splitting;
    private final List<Watched> watched;

    /** A column that is no part of the name, with the first product that showed two values in it. */
    private final class Watched {
        private final int column;
        private final boolean ofUnits;
        private final Map<Long, Cell> firstValues = new HashMap<>();
        private List<String> example = List.of();

        Watched(int column) {
            this.column = column;
            this.ofUnits = holdsUnits(column);
        }

        void observe(Row row, int store, int product, NameDictionary products) {
            Cell cell = row.get(column);
            if (!example.isEmpty() || cell.isBlank()) {
                return;
            }
            // A size that differs only from store to store may be the store's own.
            Cell first = firstValues.putIfAbsent(((long) (ofUnits ? 0 : store) << 32) | product, cell);
            if (first != null
                    && !first.equals(cell)
                    && !Names.same(first.text(), cell.text())
                    && !(ofUnits && isPiece(first) && isPiece(cell))) {
                example = List.of(products.name(product), first.text(), cell.text());
            }
        }

        Message message(String key) {
            return Message.of(
                    key,
                    header.name(column),
                    example.get(0).isEmpty() ? Role.PRODUCT.label() : example.get(0),
                    example.get(1),
                    example.get(2),
                    ColumnQuestions.option(header, Role.VARIANT, column));
        }
    }

    Variants(Table table) {
        this.header = table.header();
        this.layout = table.layout();
        this.values = ColumnStatistics.ofDetailRows(header);
        int chosen = layout.column(Role.VARIANT);
        List<Integer> others = table.otherColumns().stream()
                .filter(column -> (namesVariant(header.label(column)) || holdsUnits(column))
                        && !new ColumnShape(header, column).isInSideList())
                .toList();
        this.splitting = chosen == Header.ABSENT
                ? List.of()
                : Stream.concat(Stream.of(chosen), others.stream().filter(this::variesWithinProduct))
                        .sorted()
                        .toList();
        this.watched = others.stream()
                .filter(column -> !splitting.contains(column))
                .map(Watched::new)
                .toList();
    }

    /** "Size" or "Item colour", but not "Store size" or "Basket size". */
    static boolean namesVariant(NormalizedLabel label) {
        return Term.VARIANT.is(label)
                || (Term.VARIANT.isIn(label)
                        && Term.anyIn(label, Term.PRODUCT, Term.CODE, Term.NAME)
                        && !Term.anyIn(label, Term.STORE, Term.PRICE, Term.MONEY));
    }

    private boolean holdsUnits(int column) {
        return Term.UNIT_OF_MEASURE.is(header.label(column)) && !header.holdsNumbers(column);
    }

    private static boolean isPiece(Cell unit) {
        return Term.PIECE.is(new NormalizedLabel(unit.text()));
    }

    private boolean variesWithinProduct(int column) {
        ColumnStatistics filled = values.filledIn(column, column);
        int store = holdsUnits(column) ? Header.ABSENT : layout.column(Role.STORE);
        int product = layout.column(Role.PRODUCT);
        int code = layout.code(Role.PRODUCT);
        return filled.distinct(store, product, code, column) > filled.distinct(store, product, code)
                && !(holdsUnits(column) && header.values(column).distinct().allMatch(Variants::isPiece));
    }

    /** A product's name or code, followed by the row's variant. */
    String appendedTo(String product, Row row) {
        String named = product;
        for (int column : splitting) {
            named = (named + " " + row.get(column).text()).strip();
        }
        return named;
    }

    boolean uses(int column) {
        return splitting.contains(column);
    }

    void observe(Row row, int store, int product, NameDictionary products) {
        for (Watched column : watched) {
            column.observe(row, store, product, products);
        }
    }

    /** After the last row. Mixed units are asked about; sizes only where they are why a store's day has several rows. */
    Diagnostics diagnostics() {
        Diagnostics diagnostics = new Diagnostics();
        if (!splitting.isEmpty()) {
            diagnostics.note(Message.of(
                    "import.variantsApart",
                    Message.allOf(splitting.stream().map(header::name).toList())));
        }
        bulkNote().ifPresent(diagnostics::note);
        boolean open = !header.isChosen(Role.VARIANT);
        for (Watched column :
                watched.stream().filter(each -> !each.example.isEmpty()).toList()) {
            if (column.ofUnits ? open || !splitting.isEmpty() : open && explainRepeatedRows()) {
                diagnostics.ask(column.message(column.ofUnits ? "import.whichUnits" : "import.whichVariants"));
            } else {
                diagnostics.note(column.message("import.variantsAdded"));
            }
        }
        return diagnostics;
    }

    /** Lists in cases are converted to single units and sales are not, so the two could differ many times over. */
    private Optional<Message> bulkNote() {
        int actual = layout.column(Role.ACTUAL);
        Stream<Message> byHeader = actual == Header.ABSENT
                ? Stream.empty()
                : header.label(actual).words().stream()
                        .filter(Variants::isBulk)
                        .map(word -> Message.of("import.inBulk", header.name(actual), word));
        Stream<Message> byValues = watched.stream()
                .filter(each -> each.ofUnits)
                .flatMap(each -> each.firstValues.values().stream()
                        .map(Cell::text)
                        .distinct()
                        .sorted()
                        .filter(Variants::isBulk)
                        .map(unit -> Message.of("import.inBulk", header.name(each.column), unit)));
        return Stream.concat(byHeader, byValues).findFirst();
    }

    private static boolean isBulk(String unit) {
        NormalizedLabel label = new NormalizedLabel(unit);
        return Stream.of(Term.CASE, Term.DOZEN, Term.PALLET).anyMatch(term -> term.is(label));
    }

    /** Whether the watched columns tell apart most of the rows that repeat a store, product and day. */
    private boolean explainRepeatedRows() {
        List<Integer> key = List.of(
                layout.column(Role.DATE),
                layout.column(Role.STORE),
                layout.column(Role.PRODUCT),
                layout.code(Role.PRODUCT));
        int without = values.distinct(key);
        int with = values.distinct(Stream.concat(key.stream(), watched.stream().map(each -> each.column))
                .toList());
        return 2 * (with - without) > values.rows().size() - without;
    }
}
