package org.sidestock.io.sales;

import java.util.Set;
import org.sidestock.io.formats.NormalizedLabel;

/** A meaning that a header, a sheet's name or a status may have. Its spellings are data: a file for each language in terms/. */
public enum Term {
    /** A usual header of the date column. */
    DATE,
    /** A word in the header of any column of dates or periods. */
    DATE_WORD,
    /** Says that a date is the sale's: "Order date". */
    DATE_OF_SALE,
    /** Says that a date only goes with the sale: "Ship date". */
    DATE_BESIDE,
    /** Says that a date is no sale's: "Arrives". */
    DATE_OF_OTHER,
    WEEK_ENDING,
    YEAR,
    MONTH,
    WEEK,
    DAY,
    /** Any other part of a date or time. */
    CALENDAR,
    STORE,
    /** The store if no column is called that: "Warehouse". */
    STORE_LIKE,
    PRODUCT,
    /** The product if no column is called that: "Description". */
    PRODUCT_LIKE,
    /** A product's code, in one word: "SKU". */
    PRODUCT_CODE,
    CODE,
    NAME,
    /** Tells one product's variants apart: "Size", "Colour". */
    VARIANT,
    /** Heads the unit that a row's quantity counts: "UOM". */
    UNIT_OF_MEASURE,
    /** The spellings of one piece, which are all the same unit: "Each", "pcs". */
    PIECE,
    /** Heads a column that says which way the stock moved: "In/Out". */
    DIRECTION,
    /** Joins two words of a header: "Nom du magasin". */
    FILLER,
    /** A usual header of the units sold. */
    QUANTITY,
    QUANTITY_WORD,
    /** Units, though "number" usually marks a code: "Number of items". */
    COUNT_OF_UNITS,
    SOLD,
    /** May be units or money. */
    SALES,
    MONEY,
    FORECAST,
    FORECAST_WORD,
    ACTUAL,
    /** A header with this is about a role's column, and is not that column: "Store type". */
    ASIDE,
    /** Units that were not sold: "Qty received". */
    OTHER_FLOW,
    /** Heads units that came back, in words that no status uses: "Retourenmenge". */
    RETURNED,
    /** By a customer, or by the store. */
    PURCHASED,
    /** "Net of returns" is what was sold. */
    NET,
    STOCK,
    /** Says that stock is what a day ended with. */
    CLOSING,
    /** Stock that is not what a day ended with: "Opening stock". */
    NOT_CLOSING,
    /** May be stock, or money that is still owed. */
    BALANCE,
    /** May count units, or anything else. */
    TALLY,
    OUT_OF_STOCK,
    PRICE,
    UNIT_COST,
    /** Heads a column that says whether the store was open, and its opposite. */
    OPEN,
    CLOSED,
    /** A word in the header of a yes/no column that moves demand: "Promotion". */
    EVENT,
    /** The same, where the column may also hold numbered kinds. */
    HOLIDAY,
    /** What such a column says on an ordinary day: "Regular". */
    NO_EVENT,
    /** Stands for every store, product or category. */
    ALL,
    /** Numbers the receipts or the lines. */
    DOCUMENT,
    /** Splits a day's sales without being a store or a product: "Cashier". */
    PARTY,
    /** Heads a column that says what kind of row each is. */
    KIND,
    STATUS,
    /** Says that a column holds yes or no: "Is return". */
    FLAG,
    /** Heads a column that says what each row's numbers measure. */
    MEASURE,
    SALE_ROW,
    DONE_ROW,
    RETURN_ROW,
    VOID_ROW,
    /** Never a sale: "Scrap". */
    MOVEMENT_ROW,
    /** No sale in a ledger, but a till may call a sale this: "Purchase". */
    INBOUND_ROW,
    /** A ledger's directions. They count only as a whole value, unlike "Dine in" and "Take out". */
    IN,
    OUT,
    /** A customer's return, though it is called a receipt. */
    RECEIPT_OF_RETURN,
    NEGATION,
    YES,
    NO,
    NOT_AVAILABLE,
    SALES_SHEET,
    /** Names a list that may look like sales: "DC stock". */
    LIST_SHEET,
    SUMMARY_SHEET,
    /** A word of a sheet's or file's name that names no store or product: "Copy". */
    PLAIN_SHEET,
    PIVOT_CORNER,
    /** May stand around the name of a list's column, as in "Product_Cost" or "On hand qty". */
    QUALIFIER,
    /** Words of a title that tell lists with the same headers apart. */
    SALES_TITLE,
    STOCK_TITLE,
    ORDERS_TITLE,
    RECEIPTS_TITLE,
    /** In a header beside a date, shows that a table is sales and not a list. */
    SALES_EVIDENCE,
    /** In a header, shows that a table has dates. */
    DATE_EVIDENCE,
    PERIOD,
    WAREHOUSE,
    /** Statuses of stock. */
    SELLABLE,
    NOT_SELLABLE,
    /** A status of stock or of an order: "In transit". */
    ON_ITS_WAY,
    /** Statuses of an order, other than its cancellation. */
    OPEN_ORDER,
    CLOSED_ORDER,
    /** Units of measure. */
    EACH,
    CASE,
    /** Those cases in which shops also sell: "Box". */
    RETAIL_PACK,
    DOZEN,
    PALLET,
    /** In a site's name, suggests that it is the DC. */
    DC;

    Set<String> words() {
        return Synonyms.of(name()).words();
    }

    /** Whether the whole label is this, with or without a unit in brackets. */
    public boolean is(NormalizedLabel label) {
        return label.is(words());
    }

    /** Whether the label, or any word or phrase in it, is this. */
    public boolean isIn(NormalizedLabel label) {
        return Synonyms.of(name()).occurIn(label);
    }

    static boolean anyIn(NormalizedLabel label, Term... terms) {
        for (Term term : terms) {
            if (term.isIn(label)) {
                return true;
            }
        }
        return false;
    }
}
