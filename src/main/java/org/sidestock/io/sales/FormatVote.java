package org.sidestock.io.sales;

import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;

/**
 * Infers from a whole column which of two formats it uses: day or month first, decimal point or comma. Ambiguous values
 * are read in the first format provisionally, and the table is read again if the other values show the second.
 */
final class FormatVote {
    private final @Nullable Boolean given;
    private @Nullable LocatedCell firstWay;
    private @Nullable LocatedCell otherWay;
    private @Nullable LocatedCell ambiguous;

    /** @param given true for the first way, false for the other, null to learn it */
    FormatVote(@Nullable Boolean given) {
        this.given = given;
    }

    /** The format assumed so far for ambiguous values. */
    boolean assumed() {
        return given == null || given;
    }

    /** Records an unambiguous value. False if it contradicts the given format. */
    boolean observe(boolean isFirstWay, Sheet sheet, Entry.At at) {
        if (isFirstWay && firstWay == null) {
            firstWay = new LocatedCell(sheet, at);
        } else if (!isFirstWay && otherWay == null) {
            otherWay = new LocatedCell(sheet, at);
        }
        return given == null || given == isFirstWay;
    }

    void observeAmbiguous(Sheet sheet, Entry.At at) {
        if (ambiguous == null) {
            ambiguous = new LocatedCell(sheet, at);
        }
    }

    /** The first ambiguous value, unless the format was given. */
    @Nullable
    LocatedCell ambiguous() {
        return given == null ? ambiguous : null;
    }

    /** The format of the unambiguous values, or null if there were none. A mix of both formats is refused. */
    @Nullable
    Boolean observed(String conflictKey) {
        if (firstWay != null && otherWay != null) {
            throw otherWay.refusal(conflictKey, firstWay.value(), firstWay.place());
        }
        return observedUnanimously();
    }

    /** The format of all unambiguous values; null if there were none, or they disagree. */
    @Nullable
    Boolean observedUnanimously() {
        return (firstWay == null) == (otherWay == null) ? null : firstWay != null;
    }
}
