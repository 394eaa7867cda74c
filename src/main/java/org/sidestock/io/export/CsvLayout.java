package org.sidestock.io.export;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.sidestock.text.BadInputException;

/**
 * Today's CSV as an ERP system expects it.
 *
 * @param firstRowOnly whether a truck's own fields are blank on all its rows but the first
 */
public record CsvLayout(List<CsvField> fields, CsvFormat format, boolean filePerTruck, boolean firstRowOnly) {
    /** The columns that scripts rely on. */
    public static final CsvLayout DEFAULT =
            parse("date,product,type,from,to,units,cost,reorderDays,reorderPoint,coverDays,orderUpTo,reason");

    public CsvLayout {
        fields = List.copyOf(fields);
        if (fields.isEmpty()) {
            throw BadInputException.of("report.csv.noColumns", CsvColumn.ids());
        }
    }
    /** Ids between commas, each perhaps with a header of its own: {@code to=Store,units,"date=Day, local"}. */
    public static CsvLayout parse(String text) {
        return new CsvLayout(
                CsvReader.builder()
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .ofCsvRecord(text)
                        .stream()
                        .flatMap(line -> line.getFields().stream())
                        .filter(field -> !field.isBlank())
                        .map(field -> field.split("=", 2))
                        .map(parts -> CsvField.of(CsvColumn.withId(parts[0].strip()), parts.length > 1 ? parts[1] : ""))
                        .toList(),
                CsvFormat.DEFAULT,
                false,
                false);
    }
    /** In place of the column with that header, or else as the last column. */
    public CsvLayout withConstant(String header, String text) {
        CsvField constant = CsvField.constant(header, text);
        List<CsvField> changed = new ArrayList<>(fields);
        int at = fields.stream().map(CsvField::header).toList().indexOf(constant.header());
        if (at < 0) {
            changed.add(constant);
        } else {
            changed.set(at, fields.get(at).everyRow() ? constant.onEveryRow() : constant);
        }
        return new CsvLayout(changed, format, filePerTruck, firstRowOnly);
    }
    /** As a project keeps it. Saved projects rely on these keys. */
    public Map<String, String> toSaved() {
        Map<String, String> saved = new TreeMap<>();
        for (CsvFormat.Part part : CsvFormat.Part.values()) {
            saved.put(part.savedKey, format.get(part));
        }
        saved.put("filePerTruck", String.valueOf(filePerTruck));
        saved.put("firstRowOnly", String.valueOf(firstRowOnly));
        for (int place = 1; place <= fields.size(); place++) {
            CsvField field = fields.get(place - 1);
            CsvColumn column = field.column();
            saved.put(place + ".header", field.header());
            if (column == null) {
                saved.put(place + ".text", field.text());
            } else {
                saved.put(place + ".column", column.id());
            }
            if (field.everyRow()) {
                saved.put(place + ".everyRow", "true");
            }
        }
        return saved;
    }

    public static CsvLayout fromSaved(Map<String, String> saved) {
        List<CsvField> fields = new ArrayList<>();
        for (int place = 1; saved.containsKey(place + ".header"); place++) {
            String id = saved.get(place + ".column");
            fields.add(new CsvField(
                    id == null ? null : CsvColumn.withId(id),
                    saved.getOrDefault(place + ".header", ""),
                    saved.getOrDefault(place + ".text", ""),
                    Boolean.parseBoolean(saved.get(place + ".everyRow"))));
        }
        return new CsvLayout(
                fields,
                CsvFormat.of(part -> saved.getOrDefault(part.savedKey, CsvFormat.DEFAULT.get(part))),
                Boolean.parseBoolean(saved.get("filePerTruck")),
                Boolean.parseBoolean(saved.get("firstRowOnly")));
    }
    /** Levels are wanted of every store, unless the rows must go truck by truck. */
    boolean listsEveryStore() {
        return !filePerTruck && !firstRowOnly && has(CsvColumn::isLevel);
    }

    boolean has(Predicate<CsvColumn> wanted) {
        return fields.stream().flatMap(CsvField::columns).anyMatch(wanted);
    }
}
