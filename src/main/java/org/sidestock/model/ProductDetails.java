package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * What the Products list says of a product besides its costs.
 *
 * @param name shown where the sales have only its code; may be empty
 * @param shelfLife in days; 0 if it keeps
 */
public record ProductDetails(
        String product, String name, String category, ProductStatus status, Lifecycle lifecycle, int shelfLife)
        implements ProductLine {
    public static final Column CATEGORY = Column.of("category", Message.of("calendar.category"), Column.Type.TEXT);

    public static final Column STATUS = Column.of("status", Message.of("assortment.status"), Column.Type.STATUS);
    public static final Column LIKE = Lifecycle.like(Column.Type.PRODUCT);
    public static final Column REPLACES = Lifecycle.replaces(Column.Type.PRODUCT);
    public static final Column SHELF_LIFE =
            Column.number("shelfLife", Message.of("assortment.shelfLife"), Interval.whole(1, 36_500));

    public static final InputList<ProductDetails> LIST = InputList.<ProductDetails>declare(
                    "product-details", Message.of("workbook.products"), Message.of("assortment.productsHelp"))
            .column(Column.PRODUCT, ProductDetails::product)
            .column(Column.NAME, ProductDetails::name)
            .column(CATEGORY, ProductDetails::category)
            .column(
                    STATUS,
                    details -> details.status() == ProductStatus.ACTIVE
                            ? null
                            : details.status().label().english())
            .column(Lifecycle.FROM, details -> details.lifecycle().from())
            .column(Lifecycle.UNTIL, details -> details.lifecycle().until())
            .column(LIKE, details -> details.lifecycle().like())
            .column(REPLACES, details -> details.lifecycle().replaces())
            .column(SHELF_LIFE, details -> details.shelfLife() == 0 ? null : (Object) (long) details.shelfLife())
            .uniqueKey(Column.PRODUCT)
            .optional(Column.NAME, CATEGORY, STATUS, Lifecycle.FROM, Lifecycle.UNTIL, LIKE, REPLACES, SHELF_LIFE)
            .onSheetOfAnother()
            .runsBy(CATEGORY, SHELF_LIFE)
            .build(row -> new ProductDetails(
                    row.text(Column.PRODUCT),
                    row.text(Column.NAME),
                    row.text(CATEGORY),
                    ProductStatus.parse(row.text(STATUS)),
                    Lifecycle.of(row, Column.Type.PRODUCT),
                    (int) row.whole(SHELF_LIFE)));

    /** Finds any product's details without going through the list again. Those of an unlisted product are blank. */
    public static Function<String, ProductDetails> byProduct(Inputs inputs) {
        Map<String, ProductDetails> listed = new HashMap<>();
        inputs.lists().lines(LIST).forEach(details -> listed.put(Names.key(details.product()), details));
        return product -> Objects.requireNonNullElseGet(
                listed.get(Names.key(product)), () -> LIST.toLine(ListRow.BLANK.with(Column.PRODUCT, product)));
    }

    public static List<String> categories(Inputs inputs) {
        return inputs.lists().lines(LIST).stream()
                .map(ProductDetails::category)
                .filter(category -> !category.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** The category as the products spell it. One that no product has is refused. */
    public static String knownCategory(Inputs inputs, String text) {
        List<String> known = categories(inputs);
        return known.stream()
                .filter(category -> Names.same(category, text))
                .findFirst()
                .orElseThrow(() -> known.isEmpty()
                        ? BadInputException.of("calendar.noCategories", text)
                        : BadInputException.of("calendar.unknownCategory", text, Message.listOf(known)));
    }
}
