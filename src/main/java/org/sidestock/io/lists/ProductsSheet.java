package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sidestock.model.Column;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductList;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.text.Message;

/** Reads a price list, or any other settings that differ by product. A blank leaves a product's value as it was. */
final class ProductsSheet {
    /** The costs that products share are looked for too, so that they can be refused. */
    static final List<Column> WITH_SHARED = Stream.of(
                    Stream.of(Column.PRODUCT),
                    DetailsReader.columns(ProductDetails.LIST).stream(),
                    Arrays.stream(Setting.values()).map(Column::of))
            .flatMap(columns -> columns)
            .toList();

    private static final Pattern CURRENCY_SIGN = Pattern.compile("R?\\p{Sc}");

    private final NameIndex products;
    private final Map<String, Settings> given = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> currencySigns = new HashSet<>();

    private final List<InputCell> unknown = new ArrayList<>();

    /** @param standalone whether the list came as a file of its own, and so must be meant for these sales */
    ProductsSheet(ListSheet table, Inputs inputs, boolean standalone, List<Message> notes) {
        this.products = NameIndex.ofRange(inputs);
        table.require(Column.PRODUCT).forEach(this::readRow);
        if (unknown.isEmpty()) {
            return;
        }
        InputCell first = unknown.get(0);
        if (!standalone || unknown.size() < given.size()) {
            notes.add(first.note(
                    "workbook.unknownProducts", first.name(), unknown.size(), products.nearest(first.name())));
        } else if (!products.contains("")) {
            throw first.refusal(
                    "workbook.noProductMatches", first.name(), products.names().get(0));
        } else if (unknown.size() > 1) {
            throw unknown.get(1)
                    .refusal("workbook.secondProduct", unknown.get(1).name(), first.name());
        } else {
            given.put("", Objects.requireNonNull(given.remove(first.name())));
        }
    }

    private void readRow(ListSheet.DataRow line) {
        InputCell name = line.get(Column.PRODUCT);
        String written = products.contains("")
                ? name.name()
                : name.filled(Column.PRODUCT).name();
        // A product without sales keeps its line, since next week's sales may have it.
        String product =
                products.find(written).orElseGet(() -> spellings.computeIfAbsent(Names.key(written), key -> written));
        Settings own = settings(line);

        Settings earlier = given.putIfAbsent(product, own);
        if (earlier != null && !earlier.equals(own)) {
            throw name.refusal("workbook.listedTwice", written);
        }
        if (earlier == null && !products.contains(written)) {
            unknown.add(name);
        }
    }

    private Settings settings(ListSheet.DataRow line) {
        for (Setting setting : Setting.values()) {
            InputCell field = line.get(Column.of(setting));
            if (setting.isSharedByProducts() && !field.isBlank()) {
                throw field.refusal("workbook.sharedCost", setting.label());
            }
            CURRENCY_SIGN.matcher(field.cell().raw()).results().forEach(sign -> currencySigns.add(sign.group()));
        }
        return ProductList.LIST
                .toLine(line.values(InputLists.PRODUCTS.valueColumns()))
                .getValue();
    }

    /** Amounts written with one currency sign give the currency, where there is none yet. */
    Inputs applyTo(Inputs inputs) {
        boolean signed = inputs.currency().isEmpty() && currencySigns.size() == 1;
        return merge(inputs, given)
                .withCurrency(signed ? currencySigns.iterator().next() : inputs.currency());
    }

    static Inputs merge(Inputs inputs, Map<String, Settings> given) {
        Map<String, String> spelled = new HashMap<>();
        inputs.productSettings().keySet().forEach(product -> spelled.put(Names.key(product), product));
        Map<String, Settings> merged = new LinkedHashMap<>(inputs.productSettings());
        given.forEach((product, own) -> {
            if (!own.given().isEmpty()) {
                merged.merge(spelled.getOrDefault(Names.key(product), product), own, Settings::overriddenBy);
            }
        });
        return inputs.withProductSettings(merged);
    }
}
