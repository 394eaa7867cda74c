package org.sidestock.io.sales;

import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;

/** Scores a column for a role: its header's score from {@link HeaderMatcher}, checked against its first values. */
final class ColumnFit {
    /** The header names the role, but the values do not fit it. */
    private static final int HEADER_ONLY = 1;

    private ColumnFit() {}

    /** The header's score, if the values support it. An exact header keeps its score over bad values, so that the error names a cell. */
    static int of(Header header, Role role, int column) {
        NormalizedLabel label = header.label(column);
        int score = HeaderMatcher.score(role, label);
        if (role == Role.DATE) {
            return dateFit(header, column, score);
        }
        if (score == HeaderMatcher.NO_MATCH) {
            return score;
        }
        boolean usual = score == HeaderMatcher.EXACT;
        return switch (role) {
            case ACTUAL -> header.holdsNumbers(column) ? score : usual ? HEADER_ONLY : HeaderMatcher.NO_MATCH;
            case FORECAST ->
                holdsForecasts(header, column)
                                || (usual && header.values(column).allMatch(QuantityReader::isNotAvailable))
                        ? score
                        : HeaderMatcher.NO_MATCH;
            case STOCK ->
                header.mostly(column, cell -> StockColumn.inStock(cell) != null)
                        ? score + closingRank(label)
                        : HEADER_ONLY;
            default ->
                usual || (!header.isEmpty(column) && !header.holdsDates(column)) ? score : HeaderMatcher.NO_MATCH;
        };
    }

    /** "Closing stock" comes before "Stock", and that before a header with other words, which may make it another measure. */
    private static int closingRank(NormalizedLabel label) {
        return Term.anyIn(label, Term.CLOSING, Term.OUT_OF_STOCK, Term.STATUS) ? 1 : Term.STOCK.is(label) ? 0 : -1;
    }

    private static boolean holdsForecasts(Header header, int column) {
        return header.values(column)
                .filter(cell -> !QuantityReader.isNotAvailable(cell))
                .limit(Thresholds.SAMPLE_VALUES)
                .anyMatch(Cell::isNumeric);
    }

    private static int dateFit(Header header, int column, int score) {
        NormalizedLabel label = header.label(column);
        if (score == HeaderMatcher.EXACT) {
            return header.mostly(column, header::isDate) ? score : HEADER_ONLY;
        }
        if (Term.DATE_OF_OTHER.isIn(label)) {
            return HeaderMatcher.NO_MATCH;
        }
        // Under some other name, a column counts only if it is written as dates.
        boolean otherwiseNamed =
                (score == HeaderMatcher.NO_MATCH && !header.row().get(column).isBlank()) || Term.MONEY.isIn(label);
        return header.mostly(column, otherwiseNamed ? header::isWrittenAsDate : header::isDate)
                ? Math.max(HEADER_ONLY, score) + 1
                : HeaderMatcher.NO_MATCH;
    }

    /** Whether the column's values are dates, and its header allows them to be those of the sales. */
    static boolean isDateColumn(Header header, int column) {
        return of(header, Role.DATE, column) > HEADER_ONLY;
    }
}
