package org.sidestock.io.sales;

/** The thresholds by which a table's values are judged. They are set by judgement, not fitted; the user can override each guess. */
final class Thresholds {
    /** How many of a column's first values show what type it has. */
    static final int SAMPLE_VALUES = 15;

    /** The fewest steps from row to row that show a pattern, such as a running balance. */
    static final int MIN_STEPS = 6;

    /** Up to this ratio, a "Sales" column that is smaller than "Qty" may count the receipts. */
    static final int MAX_UNITS_PER_RECEIPT = 8;

    /** The fewest different quantities that can show another column to be their takings. */
    static final int MIN_DISTINCT_UNITS = 3;

    /** The same, where the two columns could be two stores' or products' sales. */
    static final int MIN_DISTINCT_UNITS_ACROSS = 8;

    /** More columns of numbers than this, under unknown headers, are stores or products. */
    static final int MAX_MEASURES = 4;

    /** With a smaller share of unique keys, a table has names down a column that was not recognised. */
    static final double MIN_UNIQUE_SHARE_ACROSS = 0.8;

    /** Below this share of unique dates, stores and products, rows are till lines. */
    static final double MAX_UNIQUE_SHARE_OF_TILL_LINES = 0.9;

    /** From this share of all its stores, products and dates, a table has a row for each day, sold or not. */
    static final double MIN_FILLED_SHARE_OF_DAYS = 0.9;

    /** The share of rows that a column must make unique to be guessed as the product. */
    static final double MIN_UNIQUE_SHARE_WITH_PRODUCT = 0.98;

    /** Numbers are names only if there are at most this many for each row of the fullest day. */
    static final double MAX_NUMBERED_NAMES_PER_ROW = 1.2;

    /** A code with more names than this, on average, is not their code. */
    static final double MAX_NAMES_PER_CODE = 1.5;

    /** The most values of a status or type column whose header does not say that it is one. */
    static final int MAX_KINDS_WITHOUT_HEADER = 30;

    /** The same, where its header does. */
    static final int MAX_KINDS = 200;

    /** The most values of a status in unknown words. */
    static final int MAX_STATUSES = 6;

    /** The minimum share of rows that have such a status's most frequent value. */
    static final double USUAL_STATUS_SHARE = 0.7;

    /** The fewest negative quantities that make a table without a type column a stock ledger. */
    static final int MIN_NEGATIVE_ISSUES = 3;

    /** From this share of blank dates, each continues the one above. */
    static final double BLANK_SHARE_OF_DATES = 0.4;

    /** The minimum share of blanks in the outer labels of a pivot. */
    static final double BLANK_SHARE_OF_PIVOT = 0.2;

    /** From this share, blank stores are sales of no store, and not typing errors. */
    static final double BLANK_SHARE_OF_NO_STORE = 0.05;

    /** The fewest numbers like 3,000 that show their zeros to be decimals. */
    static final int MIN_ROUND_NUMBERS = 5;

    /** The fewest rows that can show a column to hold serial numbers, or to end early. */
    static final int MIN_ROWS_FOR_SHAPE = 12;

    /** A column that ends within this share of a table's rows belongs to a list beside it. */
    static final double MAX_SHARE_OF_SIDE_LIST = 0.4;

    /** Whole numbers that all lie from here to {@link #LAST_YEAR} are years. */
    static final int FIRST_YEAR = 1900;

    static final int LAST_YEAR = 2100;

    /** Numbers of one length that never repeat are identifiers from this size. */
    static final int MIN_IDENTIFIER = 100_000;

    /** From this size, the usual value under a header such as "Sales" looks like money. */
    static final int MIN_TAKINGS = 10_000;

    /** So do multiples of this. */
    static final int ROUND_TAKINGS = 100;

    /** A whole multiple of another column is its takings, and not a larger store, only above this ratio. */
    static final int MAX_RATIO_OF_STORES = 5;

    /** A column with fewer values than this for each product, on average, describes the product, as a brand does. */
    static final double MIN_STORES_PER_PRODUCT = 1.5;

    private Thresholds() {}
}
