package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** What the Products list says of a product besides its costs. */
public record ProductDetails(String product, String category) implements ProductLine {
    public static final Column CATEGORY = Column.of("category", Message.of("calendar.category"), Column.Type.TEXT);

    public static final InputList<ProductDetails> LIST = InputList.<ProductDetails>declare(
                    "product-details", Message.of("workbook.products"), Message.of("calendar.productsHelp"))
            .column(Column.PRODUCT, ProductDetails::product)
            .column(CATEGORY, ProductDetails::category)
            .uniqueKey(Column.PRODUCT)
            .optional(CATEGORY)
            .affectsRun()
            .onSheetOfAnother()
            .build(row -> new ProductDetails(row.text(Column.PRODUCT), row.text(CATEGORY)));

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
