package org.sidestock.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sidestock.text.Message;

/**
 * A column of a list. Lists that share one read it alike.
 *
 * @param id names it in a saved project, and is the key of its synonyms in the files under {@code terms/}
 * @param label always accepted as its header, in either language
 * @param range the values that a column of numbers accepts
 */
public record Column(String id, Message label, Type type, Interval range) {
    /** What the cells hold. A date is a {@link LocalDate}, a number a {@link Number}, and yes or no a boolean. The rest are strings. */
    public enum Type {
        STORE,
        PRODUCT,
        TEXT,
        DATE,
        NUMBER,
        YES_NO,
        WEEKDAYS,
        EFFECT,
        STATUS,
        /** One that a product has. */
        CATEGORY
    }

    public static final Column STORE = of("store", Message.of("import.role.store"), Type.STORE);
    public static final Column PRODUCT = of("product", Message.of("import.role.product"), Type.PRODUCT);
    public static final Column DATE = of("date", Message.of("import.role.date"), Type.DATE);
    public static final Column NAME = of("displayName", Message.of("assortment.name"), Type.TEXT);
    public static final Column ARRIVES = of("arrives", Message.of("workbook.arrives"), Type.DATE);
    public static final Column UNITS = number("units", Message.of("model.units"), Interval.UNITS);

    private static final Map<Setting, Column> SETTINGS = Arrays.stream(Setting.values())
            .collect(Collectors.toMap(
                    setting -> setting,
                    setting -> new Column(
                            setting.id(),
                            setting.label(),
                            setting.isYesOrNo() ? Type.YES_NO : Type.NUMBER,
                            setting.range())));

    public static Column of(String id, Message label, Type type) {
        return new Column(id, label, type, Interval.AMOUNT);
    }

    public static Column number(String id, Message label, Interval range) {
        return new Column(id, label, Type.NUMBER, range);
    }

    public static Column of(Setting setting) {
        return Objects.requireNonNull(SETTINGS.get(setting));
    }

    /** Text as a row holds it: tidied, and words such as weekdays in their English spelling. What cannot be read is refused. */
    public String parse(String text) {
        return displayed(text) instanceof Message words ? words.english() : Names.tidy(text);
    }

    /** A cell's value, with words in the reader's language. */
    public Object displayed(Object value) {
        return switch (type) {
            case WEEKDAYS -> Weekdays.parse((String) value).label();
            case STATUS -> ProductStatus.parse((String) value).label();
            case EFFECT -> Effect.parse((String) value).label();
            default -> value instanceof Boolean yes ? Message.yesOrNo(yes) : value;
        };
    }

    /** A row looks up a column for every cell, so this is kept cheap. */
    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
