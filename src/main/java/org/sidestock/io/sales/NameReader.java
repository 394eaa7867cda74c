package org.sidestock.io.sales;

import java.util.regex.Pattern;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Row;

/** Reads the store and the product of a table's entries, and numbers them in the history's dictionaries. */
final class NameReader {
    private static final String ONLY_STORE = "Store";
    private static final Pattern ERROR_AS_TEXT = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

    private final SourceTable part;
    private final Layout layout;
    private final NameDictionary stores;
    private final NameDictionary products;
    private final Variants variants;
    private final CutCodes cutCodes;

    NameReader(SourceTable part, NameDictionary stores, NameDictionary products) {
        this.part = part;
        this.layout = part.table().layout();
        this.stores = stores;
        this.products = products;
        this.variants = new Variants(part.table());
        this.cutCodes = new CutCodes(part.table());
    }

    /** {@link Header#ABSENT} for a store that is blank. */
    int storeOf(Entry entry) {
        return numberOf(Role.STORE, stores, entry);
    }

    int productOf(Entry entry) {
        return numberOf(Role.PRODUCT, products, entry);
    }

    /** Call for each row of sales, to find the products that come in several sizes or units. */
    void observeVariants(Row row, int store, int product) {
        variants.observe(row, store, product, products);
    }

    /** After the last row. */
    Diagnostics diagnostics() {
        return variants.diagnostics().addAll(cutCodes.diagnostics());
    }

    /** "Paste Total" is a store's product even after a "Paste": leaving real sales out would be the worse mistake. */
    boolean isTotal(Row row) {
        Cell product = row.get(layout.column(Role.PRODUCT));
        boolean ofStore = layout.across() == Role.STORE
                || !row.get(layout.column(Role.STORE)).isBlank();
        return stores.isTotal(row.get(layout.column(Role.STORE)))
                || stores.isTotal(row.get(layout.code(Role.STORE)))
                || products.isTotal(row.get(layout.code(Role.PRODUCT)))
                || (products.isTotal(product) && (!ofStore || Totals.isAlone(product.text())));
    }

    private int numberOf(Role role, NameDictionary names, Entry entry) {
        Entry.At at = layout.at(role, entry);
        Entry.At codeAt = new Entry.At(entry.quantity().row(), layout.code(role));
        String name = !at.isAbsent()
                ? name(at)
                : part.titleNames() == role ? part.title() : role == Role.STORE ? ONLY_STORE : "";
        String code = name(codeAt);
        if (role == Role.PRODUCT) {
            boolean byName = code.isEmpty() || cutCodes.ignores(codeAt, !name.isEmpty());
            boolean byCode = cutCodes.ignores(at, !byName) || (name.isEmpty() && !byName);
            name = byCode ? "" : variants.appendedTo(name, codeAt.row());
            code = byName ? "" : variants.appendedTo(code, codeAt.row());
        }
        if (name.isEmpty() || code.isEmpty()) {
            return role == Role.STORE && name.isEmpty() && code.isEmpty()
                    ? Header.ABSENT
                    : names.numberOf(name.isEmpty() ? code : name);
        }
        return names.numberOf(name, code);
    }

    private String name(Entry.At at) {
        Cell cell = at.cell();
        if (cell.kind() == Cell.Kind.ERROR
                || (cell.raw().startsWith("#")
                        && ERROR_AS_TEXT.matcher(cell.raw()).matches())) {
            throw new LocatedCell(part.table().sheet(), at).refusal("cells.errorCell");
        }
        if (cell.raw().indexOf('\uFFFD') >= 0) {
            throw new LocatedCell(part.table().sheet(), at).refusal("import.undecodable");
        }
        return cell.text();
    }
}
