package org.sidestock.report;

import java.util.List;
import java.util.stream.Stream;
import org.sidestock.study.today.Line;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;

/** Today's list in sentences. */
public final class TodayWords {
    private TodayWords() {}

    public static Message summary(Today today) {
        List<Line> made =
                today.lines().stream().filter(line -> line.units() > 0).toList();
        long transfers = made.stream().filter(Line::isTransfer).count();
        return made.isEmpty()
                ? Message.of("study.nothingToday", today.date(), today.model().label())
                : Message.of("study.today", today.date(), today.model().label(), transfers, made.size() - transfers);
    }

    public static Message kind(Line line) {
        return Message.of(line.isTransfer() ? "study.transfer" : "study.order");
    }

    public static Message reason(Today today, Line line) {
        return explanation(today, line.of()).of(line.event());
    }

    /** What was weighed and not done, and what was assumed. */
    public static List<Message> notes(Today today) {
        return Stream.concat(
                        today.products().stream()
                                .flatMap(product -> product.decisions().stream()
                                        .filter(event -> !event.made())
                                        .map(explanation(today, product)::of)),
                        today.notes().stream())
                .toList();
    }

    private static Explanation explanation(Today today, ProductDay product) {
        return new Explanation(
                product.network(), product.policy(), today.inputs().currency());
    }
}
