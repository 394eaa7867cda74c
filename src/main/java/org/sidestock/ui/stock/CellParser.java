package org.sidestock.ui.stock;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sidestock.model.Column;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;
import org.sidestock.ui.kit.Typed;

/** Parses what is typed into a column of a list. */
final class CellParser {
    private CellParser() {}

    /** A name or code becomes the name that the sales use. */
    static Function<String, Object> of(Column column, Inputs inputs) {
        return switch (column.type()) {
            case STORE ->
                names(NameIndex.ofNetwork(inputs), DisplayNames.of(inputs).stores(), "stock.unknownStore");
            case PRODUCT ->
                names(NameIndex.ofRange(inputs), DisplayNames.of(inputs).products(), "model.unknownProduct");
            case TEXT, WEEKDAYS, EFFECT, STATUS -> column::parse;
            case CATEGORY -> text -> ProductDetails.knownCategory(inputs, text);
            case DATE -> text -> nearSales(Typed.date(text), inputs.sales());
            case YES_NO -> Typed::yesOrNo;
            case NUMBER ->
                column.range().whole()
                        ? text -> (long) Typed.number(text, column.range(), column.label())
                        : text -> Typed.number(text, column.range(), column.label());
        };
    }

    private static Function<String, Object> names(
            NameIndex known, Map<String, String> displayNames, String unknownKey) {
        Map<String, String> codes = new HashMap<>();
        displayNames.forEach((code, name) -> codes.put(Names.key(name), code));
        return text -> known.find(text)
                .or(() -> Optional.ofNullable(codes.get(Names.key(text))))
                .orElseThrow(() -> BadInputException.of(unknownKey, text, known.nearest(text)));
    }

    private static LocalDate nearSales(LocalDate date, Sales sales) {
        if (Math.abs(ChronoUnit.DAYS.between(sales.lastDay(), date)) > Limits.DAYS) {
            throw BadInputException.of("stock.farDate", date, sales.lastDay());
        }
        return date;
    }
}
