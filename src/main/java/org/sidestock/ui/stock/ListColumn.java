package org.sidestock.ui.stock;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Limits;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.model.StockLine;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Typed;

/** A column of a list, and how what is typed in it is read. */
enum ListColumn {
    STORE("import.role.store"),
    PRODUCT("import.role.product"),
    DATE("import.role.date"),
    ARRIVES("stock.arrives"),
    UNITS("model.units"),
    MIN("model.min"),
    MAX("model.max"),
    ON_HAND("model.onHand"),
    IN_TRANSIT("model.inTransit"),
    WAITING("model.waitingCustomers"),
    ARRIVES_IN("model.arrivesIn");

    private final String labelKey;

    ListColumn(String labelKey) {
        this.labelKey = labelKey;
    }

    Message label() {
        return Message.of(labelKey);
    }

    /** A blank in it counts as zero. */
    boolean isOptional() {
        return compareTo(IN_TRANSIT) >= 0;
    }

    /** Reads a name or code as the name that the sales use, a date as a date, and the rest as a long. */
    Function<String, Object> reader(Inputs inputs) {
        Sales sales = inputs.sales();
        return switch (this) {
            case STORE -> names(inputs.network().storeNames(), sales.codes()::ofStore, "stock.unknownStore");
            case PRODUCT -> names(sales.productNames(), sales.codes()::ofProduct, "model.unknownProduct");
            case DATE, ARRIVES -> text -> near(sales, Typed.date(text));
            default ->
                text -> (long)
                        Typed.number(text, this == ARRIVES_IN ? StockLine.ARRIVAL_DAYS : Interval.UNITS, label());
        };
    }

    private static Function<String, Object> names(List<String> known, UnaryOperator<String> codeOf, String unknownKey) {
        Map<String, String> byKey = new HashMap<>();
        known.forEach(name -> byKey.put(Names.key(codeOf.apply(name)), name));
        known.forEach(name -> byKey.put(Names.key(name), name));
        return text -> Optional.ofNullable(byKey.get(Names.key(text)))
                .orElseThrow(() -> BadInputException.of(unknownKey, text, Names.nearest(text, known)));
    }

    private static LocalDate near(Sales sales, LocalDate date) {
        if (Math.abs(ChronoUnit.DAYS.between(sales.lastDay(), date)) > Limits.DAYS) {
            throw BadInputException.of("stock.farDate", date, sales.lastDay());
        }
        return date;
    }
}
