package org.sidestock.io.sales;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.model.Column;
import org.sidestock.model.ListSchema;
import org.sidestock.text.Message;

/** Scores how well a header names a role in the sales or a column of a list, on one scale and from one set of {@link Synonyms}. */
public final class HeaderMatcher {
    public static final int NO_MATCH = 0;
    /** The best that a column of money can score as the actual, so that any column of quantities wins over it. */
    static final int REVENUE = 2;
    /** "Warehouse" is the store, and "Ship date" the date, only where nothing is more like it. */
    static final int LAST_RESORT = 3;
    /** "Sales" may be units or money. */
    static final int SALES = 4;

    static final int MENTIONED = 5;
    public static final int EXACT = 8;

    /** The header that Sidestock itself writes for a column of a list. */
    private static final int OWN_LABEL = 9;

    private static final int QUALIFIED = 6;

    private static final Map<Column, Role> ROLES =
            Map.of(Column.STORE, Role.STORE, Column.PRODUCT, Role.PRODUCT, Column.DATE, Role.DATE);
    private static final Map<Message, Set<String>> LABEL_SPELLINGS = new ConcurrentHashMap<>();
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s_./-]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** A header as it is written, and without the qualifiers that ERP systems put around a column's name. */
    public record HeaderText(NormalizedLabel whole, NormalizedLabel unqualified) {
        public static HeaderText of(Cell cell) {
            String text = cell.isText() ? cell.raw() : "";
            String unqualified = WORD_BREAK
                    .splitAsStream(text)
                    .filter(word -> !Term.QUALIFIER.words().contains(word.toLowerCase(Locale.ROOT)))
                    .collect(Collectors.joining(" "));
            return new HeaderText(new NormalizedLabel(text), new NormalizedLabel(unqualified));
        }
    }

    private HeaderMatcher() {}

    /** Higher is better. A column that the sales have too is also known by every usual name that it has there. */
    public static int score(Column column, HeaderText header) {
        if (isLabel(column.label(), header.whole())) {
            return OWN_LABEL;
        }
        Role role = ROLES.get(column);
        // "Store" and "Product" are qualifiers themselves, so their columns go by the whole header.
        NormalizedLabel core = role == null ? header.unqualified() : header.whole();
        Predicate<String> listedUnder =
                key -> header.whole().is(Synonyms.of(key).words())
                        || core.is(Synonyms.of(key).words());
        if (listedUnder.test(column.id()) || (role == null ? isLabel(column.label(), core) : names(role, core))) {
            return EXACT;
        }
        return listedUnder.test(column.id() + ".loose") ? LAST_RESORT : NO_MATCH;
    }

    /** Whether the text is this label of ours, in either language. */
    public static boolean isLabel(Message label, NormalizedLabel text) {
        return text.is(LABEL_SPELLINGS.computeIfAbsent(label, NormalizedLabel::spellings));
    }

    public static boolean namesSheet(ListSchema list, NormalizedLabel sheetName) {
        return isLabel(list.label(), sheetName)
                || sheetName.is(Synonyms.of("sheet." + list.id()).words());
    }

    /** Whether the header is a usual name for the role's column. */
    public static boolean names(Role role, NormalizedLabel header) {
        return score(role, header) == EXACT;
    }

    /** Whether it could be the role's column where none has a usual name, as "Warehouse" could be the store. */
    public static boolean mayName(Role role, NormalizedLabel header) {
        return score(role, header) != NO_MATCH;
    }

    /** Higher is better. */
    static int score(Role role, NormalizedLabel header) {
        return switch (role) {
            case DATE -> dateScore(header);
            case STORE -> nameScore(header, Term.STORE, Term.STORE_LIKE);
            case PRODUCT ->
                Math.max(
                        nameScore(header, Term.PRODUCT, Term.PRODUCT_LIKE),
                        isWithIdentifier(header, Term.PRODUCT_CODE) ? LAST_RESORT : NO_MATCH);
            case ACTUAL -> actualScore(header);
            case FORECAST -> forecastScore(header);
            case STOCK -> stockScore(header);
            case VARIANT -> NO_MATCH;
        };
    }

    private static int dateScore(NormalizedLabel header) {
        if (Term.DATE.is(header)) {
            return EXACT;
        }
        if (!Term.DATE_WORD.isIn(header)) {
            return NO_MATCH;
        }
        return Term.DATE_BESIDE.isIn(header) ? LAST_RESORT : Term.DATE_OF_SALE.isIn(header) ? QUALIFIED : MENTIONED;
    }

    private static int nameScore(NormalizedLabel header, Term usual, Term lastResort) {
        if (isWithIdentifier(header, usual)) {
            return EXACT;
        }
        if (isWithIdentifier(header, lastResort)) {
            return LAST_RESORT;
        }
        if (Term.anyIn(header, Term.QUANTITY_WORD, Term.SALES, Term.MONEY, Term.ASIDE, Term.STOCK, Term.KIND)) {
            return isWithoutIdentifier(header, usual) ? LAST_RESORT : NO_MATCH;
        }
        return usual.isIn(header)
                ? MENTIONED
                : lastResort.isIn(header) && !Term.PARTY.isIn(header) && !Term.STORE.isIn(header)
                        ? LAST_RESORT - 1
                        : NO_MATCH;
    }

    /** Whether the header, without a word such as "ID", names the role and no other field: "POS location ID". */
    private static boolean isWithoutIdentifier(NormalizedLabel header, Term usual) {
        NormalizedLabel rest = new NormalizedLabel(header.words().stream()
                .filter(word -> !Term.CODE.words().contains(word))
                .collect(Collectors.joining(" ")));
        return usual.isIn(rest)
                && header.words().size() > rest.words().size()
                && !Term.anyIn(rest, Term.QUANTITY_WORD, Term.MONEY, Term.ASIDE, Term.STOCK, Term.KIND);
    }

    /** "Store", "Store ID", "Nom du magasin", "Artikelnummer" */
    private static boolean isWithIdentifier(NormalizedLabel header, Term term) {
        StringBuilder joined = new StringBuilder();
        for (String word : header.words()) {
            joined.append(Term.FILLER.words().contains(word) ? "" : word);
        }
        String letters = joined.toString();
        Set<String> names = term.words();
        boolean found = term.is(header) || names.contains(letters);
        for (int cut = 1; !found && cut < letters.length(); cut++) {
            String start = letters.substring(0, cut);
            String end = letters.substring(cut);
            found = (names.contains(end) && isIdentifier(start)) || (names.contains(start) && isIdentifier(end));
        }
        return found;
    }

    private static boolean isIdentifier(String word) {
        return Term.CODE.words().contains(word) || Term.NAME.words().contains(word);
    }

    /** Whether it begins or ends with a word such as "ID" or "name", which in German or Chinese is not set apart. */
    static boolean hasIdentifierAffix(NormalizedLabel header, Term identifier) {
        return identifier.isIn(header)
                || identifier.words().stream()
                        .anyMatch(word -> word.length() > 1 && header.letters().endsWith(word));
    }

    private static int actualScore(NormalizedLabel header) {
        boolean sold = Term.SOLD.isIn(header);
        if (Term.anyIn(header, Term.FORECAST_WORD, Term.OUT_OF_STOCK, Term.PRICE)
                || (Term.OTHER_FLOW.isIn(header) && !Term.NET.isIn(header))
                || (!sold && Term.STOCK.isIn(header) && !Term.SALES.isIn(header))) {
            return NO_MATCH;
        }
        if (Term.COUNT_OF_UNITS.isIn(header)) {
            return MENTIONED;
        }
        if (Term.ASIDE.isIn(header)) {
            return NO_MATCH;
        }
        if (Term.MONEY.isIn(header)) {
            return REVENUE;
        }
        if (Term.QUANTITY.is(header)) {
            return EXACT;
        }
        if (Term.PURCHASED.isIn(header)) {
            return LAST_RESORT;
        }
        if (Term.QUANTITY_WORD.isIn(header)) {
            return sold || Term.SALES.isIn(header) ? QUALIFIED : MENTIONED;
        }
        return Term.SALES.is(header) ? SALES : (Term.SALES.isIn(header) || Term.OUT.is(header)) ? SALES - 1 : NO_MATCH;
    }

    private static int forecastScore(NormalizedLabel header) {
        if (Term.anyIn(header, Term.MONEY, Term.STOCK)) {
            return NO_MATCH;
        }
        return Term.FORECAST.is(header)
                ? EXACT
                : Term.FORECAST_WORD.isIn(header) && !Term.ASIDE.isIn(header) ? MENTIONED : NO_MATCH;
    }

    private static int stockScore(NormalizedLabel header) {
        if (Term.OUT_OF_STOCK.isIn(header)) {
            return Term.anyIn(header, Term.MONEY, Term.PRICE) ? NO_MATCH : MENTIONED;
        }
        boolean aside = Term.ASIDE.isIn(header)
                && !Term.STATUS.isIn(header)
                && !header.words().contains("flag");
        boolean other = aside
                || Term.anyIn(
                        header,
                        Term.NOT_CLOSING,
                        Term.MONEY,
                        Term.SOLD,
                        Term.SALES,
                        Term.DATE_WORD,
                        Term.FORECAST_WORD,
                        Term.OTHER_FLOW);
        return !Term.STOCK.isIn(header) || (other && !Term.STOCK.is(header)) ? NO_MATCH : MENTIONED;
    }

    /** Whether a sheet's name or title, or a row's label, says that its quantities are forecasts and not actuals. */
    static boolean indicatesForecast(NormalizedLabel label) {
        return (Term.FORECAST_WORD.isIn(label) || Term.FORECAST.is(label)) && !Term.ACTUAL.isIn(label);
    }

    /** "North shop", "朝阳店" */
    static boolean looksLikeStoreName(String name) {
        return Term.STORE.isIn(new NormalizedLabel(name)) || name.endsWith("店");
    }

    static boolean isCalendarPart(NormalizedLabel header) {
        return Stream.of(Term.YEAR, Term.MONTH, Term.WEEK, Term.DAY, Term.CALENDAR)
                .anyMatch(term -> term.is(header));
    }

    /** Whether the header names something that is neither a store, a product nor their sales. */
    static boolean namesOtherField(NormalizedLabel header) {
        return isCalendarPart(header)
                || Term.KIND.is(header)
                || Term.anyIn(
                        header,
                        Term.STATUS,
                        Term.PARTY,
                        Term.DOCUMENT,
                        Term.CALENDAR,
                        Term.MONEY,
                        Term.PRICE,
                        Term.STOCK,
                        Term.OTHER_FLOW,
                        Term.FORECAST_WORD)
                || Term.FORECAST.is(header);
    }
}
