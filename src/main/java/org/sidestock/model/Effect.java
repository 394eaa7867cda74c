package org.sidestock.model;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * What an event does to demand.
 *
 * @param change of an adjustment: 0.4 for +40%. Otherwise 0.
 */
public record Effect(Kind kind, double change) {
    public static final Effect LEARNED = new Effect(Kind.LEARNED, 0);
    public static final Effect CLOSED = new Effect(Kind.CLOSED, 0);
    public static final Effect IGNORE = new Effect(Kind.IGNORE, 0);

    private static final double MAX_CHANGE = 1000;
    private static final Set<String> OTHER_WORDS_FOR_CLOSED = Set.of("close", "closure", "闭店", "关门", "休业");
    private static final Pattern PERCENT = Pattern.compile("([+-]?) ?(\\d+(?:[.,]\\d{1,2})?) ?%");

    public enum Kind {
        /** From earlier events of the same name. */
        LEARNED,
        /** The planner's own. */
        ADJUSTMENT,
        CLOSED,
        /** The forecast does not learn from these days. */
        IGNORE
    }

    public Effect {
        if (!(change >= -1 && change <= MAX_CHANGE)) {
            throw BadInputException.of("calendar.effectOutOfRange", percent(change), percent(MAX_CHANGE));
        }
    }

    /** To a hundredth of a percent, which is what its text holds. */
    public static Effect adjustment(double change) {
        return new Effect(Kind.ADJUSTMENT, (double) Math.round(change * 10_000) / 10_000);
    }

    /** "+40%", "-20%", "closed" or "ignore", in either language. A blank is learned. */
    public static Effect parse(String text) {
        Matcher percent = PERCENT.matcher(
                Names.key(text).replace('−', '-').replace('–', '-').replaceFirst("^'", ""));
        if (percent.matches()) {
            return adjustment(
                    Double.parseDouble(percent.group(1) + percent.group(2).replace(',', '.')) / 100);
        }
        if (OTHER_WORDS_FOR_CLOSED.contains(Names.key(text))) {
            return CLOSED;
        }
        return Stream.of(LEARNED, CLOSED, IGNORE)
                .filter(effect -> Names.same(effect.label().english(), text)
                        || Names.same(effect.label().chinese(), text))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("calendar.unknownEffect", Names.tidy(text)));
    }

    /** What demand is multiplied by, as far as the planner has said. */
    public double factor() {
        return kind == Kind.CLOSED ? 0 : 1 + change;
    }

    public Message label() {
        return switch (kind) {
            case LEARNED -> Message.verbatim("");
            case ADJUSTMENT -> Message.verbatim(percent(change));
            case CLOSED -> Message.of("calendar.closed");
            case IGNORE -> Message.of("calendar.ignore");
        };
    }

    private static String percent(double change) {
        return (change < 0 ? "" : "+") + Figures.exact(100 * change).toPlainString() + "%";
    }
}
