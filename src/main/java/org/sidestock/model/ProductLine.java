package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A line of a list that goes by product. One whose product is "" serves a file with one product. */
public interface ProductLine {
    String product();

    /** Each product's lines, found without going through the whole list again. */
    static <T extends ProductLine> Function<String, List<T>> byProduct(List<T> lines, Sales sales) {
        boolean only = sales.products().size() == 1;
        Map<String, String> keys = new HashMap<>();
        Map<String, List<T>> groups =
                lines.stream().collect(Collectors.groupingBy(line -> keys.computeIfAbsent(line.product(), Names::key)));
        return product -> only
                ? lines.stream()
                        .filter(line ->
                                product.isEmpty() || line.product().isEmpty() || Names.same(line.product(), product))
                        .toList()
                : groups.getOrDefault(Names.key(product), List.of());
    }
}
