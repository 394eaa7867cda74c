package org.sidestock.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * When a product or a store begins and ends, and whose sales stand in for its own.
 *
 * @param like whose sales it is planned from until it has its own; may be empty
 * @param replaces whose history and stock it takes over; may be empty
 */
public record Lifecycle(@Nullable LocalDate from, @Nullable LocalDate until, String like, String replaces) {
    public static final Column FROM = Column.of("onSaleFrom", Message.of("calendar.from"), Column.Type.DATE);
    public static final Column UNTIL = Column.of("until", Message.of("assortment.until"), Column.Type.DATE);

    public Lifecycle {
        if (from != null && until != null && until.isBefore(from)) {
            throw BadInputException.of("assortment.endsBeforeItStarts", until, from);
        }
    }

    /** Such a column names another of the same kind: a store or a product. */
    static Column like(Column.Type kind) {
        return Column.of("like", Message.of("assortment.like"), kind);
    }

    static Column replaces(Column.Type kind) {
        return Column.of("replaces", Message.of("assortment.replaces"), kind);
    }

    static Lifecycle of(ListRow row, Column.Type kind) {
        return new Lifecycle(
                row.has(FROM) ? row.date(FROM) : null,
                row.has(UNTIL) ? row.date(UNTIL) : null,
                row.text(like(kind)),
                row.text(replaces(kind)));
    }

    /** Whether it is planned from another's sales, and so needs none of its own. */
    public boolean borrows() {
        return !like.isEmpty() || !replaces.isEmpty();
    }

    /** What it replaces, or else what it is like; empty if it borrows nothing. */
    public String source() {
        return replaces.isEmpty() ? like : replaces;
    }

    public boolean endsBy(LocalDate date) {
        return until != null && !until.isAfter(date);
    }
}
