package org.sidestock.io.lists;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.sales.Term;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;

/** How many single units one of a line's quantity is, by its unit of measure or by a header such as "Qty (cases)". */
final class UnitOfMeasure {
    private static final int DOZEN = 12;

    /** "Case of 12", "CS12" */
    private static final Pattern WITH_SIZE = Pattern.compile("(\\D+?)(?:of|de|x)?([1-9]\\d{0,3})");

    private final Inputs inputs;
    private final boolean hasColumn;
    private final Map<Integer, InputCell> headersInCases;
    private final Set<Integer> headersInUnits;
    private final Map<String, NormalizedLabel> labels = new HashMap<>();

    UnitOfMeasure(ListSheet list, Inputs inputs) {
        this.inputs = inputs;
        this.hasColumn = list.holds(
                Qualifiers.UNIT, cell -> !cell.isBlank() && !cell.cell().text().matches("[\\d.,-]+"));
        this.headersInCases = list.headers()
                .filter(header ->
                        list.known().find(Column.STORE, header.cell().text()).isEmpty())
                .filter(header ->
                        label(header).words().stream().map(NormalizedLabel::new).anyMatch(Term.CASE::is))
                .collect(Collectors.toMap(InputCell::column, header -> header));
        this.headersInUnits = list.headers()
                .filter(header ->
                        label(header).words().stream().map(NormalizedLabel::new).anyMatch(Term.EACH::is))
                .map(InputCell::column)
                .collect(Collectors.toSet());
    }

    private NormalizedLabel label(InputCell cell) {
        return labels.computeIfAbsent(cell.cell().text(), NormalizedLabel::new);
    }

    /** Empty if it cannot be converted. */
    OptionalDouble size(ListSheet.DataRow line, InputCell quantity, String product) {
        if (headersInCases.containsKey(quantity.column())) {
            return casePack(line, product);
        }
        if (!hasColumn) {
            return OptionalDouble.of(1);
        }
        NormalizedLabel unit = label(line.get(Qualifiers.UNIT));
        Matcher sized = WITH_SIZE.matcher(unit.letters());
        if (sized.matches() && Term.CASE.is(new NormalizedLabel(sized.group(1)))) {
            return OptionalDouble.of(Integer.parseInt(sized.group(2)));
        }
        if (unit.letters().isEmpty() || Term.EACH.is(unit)) {
            return OptionalDouble.of(1);
        }
        if (Term.DOZEN.is(unit)) {
            return OptionalDouble.of(DOZEN);
        }
        if (Term.CASE.is(unit)) {
            OptionalDouble casePack = casePack(line, product);
            return casePack.isEmpty() && Term.RETAIL_PACK.is(unit) ? OptionalDouble.of(1) : casePack;
        }
        return Term.PALLET.is(unit) ? OptionalDouble.empty() : OptionalDouble.of(1);
    }

    /** How many of the line's quantity one of this qualifier is. They are in the same unit unless their headers say otherwise. */
    double scale(ListSheet.DataRow line, InputCell qualifier, InputCell quantity, String product) {
        boolean ownUnit = qualifier.isNumber()
                && (headersInCases.containsKey(qualifier.column())
                        || (headersInCases.containsKey(quantity.column())
                                && headersInUnits.contains(qualifier.column())));
        return ownUnit ? requireSize(line, qualifier, product) / requireSize(line, quantity, product) : 1;
    }

    /** The line's unit unless it is blank or a piece. */
    Optional<InputCell> otherMeasure(ListSheet.DataRow line) {
        return Optional.of(line)
                .filter(any -> hasColumn)
                .map(row -> row.get(Qualifiers.UNIT))
                .filter(unit -> !label(unit).letters().isEmpty() && !Term.EACH.is(label(unit)));
    }

    double requireSize(ListSheet.DataRow line, InputCell quantity, String product) {
        return size(line, quantity, product).orElseThrow(() -> {
            InputCell header = headersInCases.get(quantity.column());
            InputCell unit = header == null ? line.get(Qualifiers.UNIT) : header;
            return header != null || Term.CASE.is(label(unit))
                    ? quantity.refusal("lists.noCasePack", unit.cell().quoted())
                    : unit.refusal("lists.unknownUnit", unit.cell().quoted());
        });
    }

    /** The line's own, or else the product's. The default of one is no knowledge of a case's size. */
    private OptionalDouble casePack(ListSheet.DataRow line, String product) {
        if (!line.isBlank(Qualifiers.CASE_PACK)) {
            return OptionalDouble.of(line.get(Qualifiers.CASE_PACK).valueOf(Setting.CASE_PACK));
        }
        Settings settings = inputs.settingsOf(product);
        return settings.isDefault(Setting.CASE_PACK)
                ? OptionalDouble.empty()
                : OptionalDouble.of(settings.get(Setting.CASE_PACK));
    }
}
