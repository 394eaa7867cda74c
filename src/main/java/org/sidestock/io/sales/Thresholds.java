package org.sidestock.io.sales;

/** The thresholds by which a table's values are judged. They are set by judgement, not fitted; the user can override each guess. */
final class Thresholds {
    // Samples

    /** How many of a column's first values show what type it has. */
    static final int SAMPLE_VALUES = 15;

    /** Where a long file may be sorted by store or product, all the rows of this many days are sampled. */
    static final int SAMPLE_DAYS = 5;

    /** A file may be sorted by a column whose values each have at least this many of the first rows. */
    static final int MIN_ROWS_PER_SORTED_NAME = 100;

    /** How many different dates show whether they all fall on one weekday. */
    static final int SAMPLE_DATES = 400;

    /** The fewest steps from row to row that show a pattern, such as a running balance. */
    static final int MIN_STEPS = 6;

    /** The fewest rows that can show a column to hold serial numbers, or to end early. */
    static final int MIN_ROWS_FOR_SHAPE = 12;

    // Finding the header

    /** How far down a sheet any row may be the header. */
    static final int MAX_TITLE_ROWS = 30;

    /** How many rows below those are tried as headers of further tables. */
    static final int MAX_LATER_HEADERS = 60;

    /** The search for the first header ends after this many consecutive rows of numbers. */
    static final int MAX_DATA_ROWS_SCANNED = 3;

    /** How many of a row's first cells show whether it is a header. */
    static final int SAMPLE_HEADER_CELLS = 50;

    /** A column that ends within this share of a table's rows belongs to a list beside it. */
    static final double MAX_SHARE_OF_SIDE_LIST = 0.4;

    // Wide tables

    /** The fewest dates across the top of a table whose headers name neither a store nor a product. */
    static final int MIN_DATES_ACROSS = 3;

    /** More columns of numbers than this, under unknown headers, are stores or products. */
    static final int MAX_MEASURES = 4;

    /** With a smaller share of unique keys, a table has names down a column that was not recognised. */
    static final double MIN_UNIQUE_SHARE_ACROSS = 0.8;

    /** As {@link #MIN_DISTINCT_UNITS}, where the two columns could be two stores' or products' sales. */
    static final int MIN_DISTINCT_UNITS_ACROSS = 8;

    /** A whole multiple of another column is its takings, and not a larger store, only above this ratio. */
    static final int MAX_RATIO_OF_STORES = 5;

    // Pivots, groups and totals

    /** The most levels of nested groups in a pivot or a grouped export. */
    static final int MAX_GROUP_LEVELS = 3;

    /** If this many of a first column's labels are all dates or totals, the table is no compact pivot. */
    static final int SAMPLE_PIVOT_LABELS = 50;

    /** How far from the left a grouped export's column of dates is looked for. */
    static final int MAX_COLUMNS_BEFORE_DATES = 30;

    /** How far a total may be from the sum of its rows, for rounding. */
    static final double TOTAL_TOLERANCE = 0.01;

    /** From this share of blank dates, each continues the one above. */
    static final double BLANK_SHARE_OF_DATES = 0.4;

    /** The minimum share of blanks in the outer labels of a pivot. */
    static final double BLANK_SHARE_OF_PIVOT = 0.2;

    /** From this share, blank stores are sales of no store, and not typing errors. */
    static final double BLANK_SHARE_OF_NO_STORE = 0.05;

    // The units sold

    /** Up to this ratio, a "Sales" column that is smaller than "Qty" may count the receipts. */
    static final int MAX_UNITS_PER_RECEIPT = 8;

    /** The fewest different quantities that can show another column to be their takings. */
    static final int MIN_DISTINCT_UNITS = 3;

    /** Below this share of unique dates, stores and products, rows are till lines. */
    static final double MAX_UNIQUE_SHARE_OF_TILL_LINES = 0.9;

    /** From this share of all its stores, products and dates, a table has a row for each day, sold or not. */
    static final double MIN_FILLED_SHARE_OF_DAYS = 0.9;

    /** Whole numbers that all lie from here to {@link #LAST_YEAR} are years. */
    static final int FIRST_YEAR = 1900;

    static final int LAST_YEAR = 2100;

    /** Numbers of one length that never repeat are identifiers from this size. */
    static final int MIN_IDENTIFIER = 100_000;

    /** From this size, the usual value under a header such as "Sales" looks like money. */
    static final int MIN_TAKINGS = 10_000;

    /** So do multiples of this. */
    static final int ROUND_TAKINGS = 100;

    /** The fewest numbers like 3,000 that show their zeros to be decimals. */
    static final int MIN_ROUND_NUMBERS = 5;

    /** A quantity from this size may be a scanned barcode: the shortest, EAN-8, has eight digits. */
    static final double MIN_BARCODE = 1e7;

    /** If a larger share of the quantities has that size, they are taken as real. */
    static final double MAX_BARCODE_SHARE = 0.01;

    // Stores and products

    /** The share of rows that a column must make unique to be guessed as the product. */
    static final double MIN_UNIQUE_SHARE_WITH_PRODUCT = 0.98;

    /** Numbers are names only if there are at most this many for each row of the fullest day. */
    static final double MAX_NUMBERED_NAMES_PER_ROW = 1.2;

    /** A code with more names than this, on average, is not their code. */
    static final double MAX_NAMES_PER_CODE = 1.5;

    /** A column with fewer values than this for each product, on average, describes the product, as a brand does. */
    static final double MIN_STORES_PER_PRODUCT = 1.5;

    // Kinds of row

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

    // Dates and periods

    /** A longer gap between two dates suggests a mistyped year. */
    static final int LONG_GAP_DAYS = 120;

    /** Dates are weekly, or monthly, if at least this share of the gaps between them is a week, or a month. */
    static final double MIN_SHARE_OF_REGULAR_GAPS = 0.7;

    /** A new year begins where the week's number falls by this much from one column to the next. */
    static final int MIN_WEEKS_BACK = 40;

    /** The same for the month's number. */
    static final int MIN_MONTHS_BACK = 10;

    /** A repeated forecast is a week's or a month's if it is within this factor of such a period's sales. */
    static final double FORECAST_SIZE_TOLERANCE = 1.3;

    private Thresholds() {}
}
