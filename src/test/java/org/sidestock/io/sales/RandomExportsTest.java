package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sidestock.io.sales.KnownHistory.Sale;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;

/** One known history, written in random layouts, languages and orders, with other columns and rows that are no sales. */
class RandomExportsTest extends SalesFileTestBase {
    private static final int EXPORTS = Integer.getInteger("exports", 100);

    /** The last language is one that the importer has no words of. Its rows of other kinds could not be told, so it has none. */
    private static final List<Map<String, String>> LANGUAGES = Stream.of(
                    "Date,Shop,Item,Units sold,Shop code,Item no.,Revenue,Unit price,Closing stock,Ship date,Receipt,Type,Sale,Void,Return,Goods receipt,Total",
                    "日期,门店,商品名称,销售数量,门店编码,商品编码,金额,单价,期末库存,发货日期,单据编号,业务类型,销售,作废,退货,采购入库,合计",
                    "Belegdatum,Filiale,Artikel,Absatz,Filialnummer,Artikelnummer,Umsatz,Preis,Bestand,Lieferdatum,Bon,Vorgang,Verkauf,Storno,Retoure,Wareneingang,Summe",
                    "Jour,Magasin,Désignation,Qté,Code magasin,Code produit,Montant,Prix,Stock,Date de livraison,Ticket,Statut,Vente,Annulé,Retour,Réception,Total",
                    "Fecha,Tienda,Producto,Cantidad,Código tienda,SKU,Importe,Precio,Existencias,Fecha de envío,Folio,Tipo,Venta,Anulada,Devolución,Compra,Total",
                    "Data,Loja,Produto,Qtde,ID Loja,Código do produto,Valor,Preço,Estoque,Data de entrega,Cupom,Situação,Venda,Cancelado,Devolução,Entrada,Total",
                    "Дата,Магазин,Товар,Кол-во,Код магазина,Артикул,Сумма,Цена,Остаток,Дата отгрузки,Чек,Операция,Продажа,Отмена,Возврат,Поступление,Итого",
                    "売上日,店舗名,商品名,数量,店舗コード,商品コード,金額,単価,在庫数,出荷日,伝票番号,区分,売上,取消,返品,仕入,合計",
                    "Päivä,Myymälä,Tuote,Määrä,Myymälätunnus,Tuotekoodi,Myynti,Hinta,Varasto,Toimitus,Kuitti,,,,,,Total")
            .map(RandomExportsTest::words)
            .toList();

    /** Years, identifiers, flags and money, under headers that are known and unknown. */
    private static final Map<String, Function<Sale, Object>> DISTRACTIONS = new TreeMap<>(Map.of(
            "Built", sale -> 2003 + sale.store().charAt(0) % 7,
            "FY", sale -> sale.date().getYear(),
            "Listed since", sale -> 2010 + sale.price(),
            "Seq",
                    sale -> 1000 * sale.date().getDayOfYear()
                            + 100 * KnownHistory.STORES.indexOf(sale.store())
                            + sale.price(),
            "Batch id", sale -> 700_000 + 37 * sale.left(),
            "Promo", sale -> sale.left() % 2,
            "Featured", sale -> sale.left() % 3 / 2,
            "Discount", sale -> sale.left() % 5 + ".50",
            "Brutto", sale -> sale.units() * sale.price() * 1.25));

    private static Map<String, String> words(String written) {
        String[] keys =
                "date,store,product,units,storeCode,productCode,takings,price,left,shipped,order,kind,sale,void,return,receipt,total"
                        .split(",", -1);
        String[] words = written.split(",", -1);
        return IntStream.range(0, keys.length).boxed().collect(Collectors.toMap(at -> keys[at], at -> words[at]));
    }

    @Test
    void everyExportIsReadRightOrAskedAbout() {
        int asked = 0;
        int distractedAndAsked = 0;
        for (int seed = 0; seed < EXPORTS; seed++) {
            Export export = new Export(seed);
            List<Path> files = export.texts().entrySet().stream()
                    .map(file -> write(file.getKey(), file.getValue()))
                    .toList();
            try {
                Sales read = SalesReading.of(files, ImportChoices.DETECT, Progress.NONE)
                        .sales();
                assertThat(KnownHistory.unitsOf(read)).as(export::toString).isEqualTo(export.history.units());
            } catch (BadInputException question) {
                assertThat(question.getMessage()).as(export::toString).contains("(--column");
                if (export.isInKnownLanguage()) {
                    assertThat(export.distracted)
                            .as(() -> question.getMessage() + export)
                            .isTrue();
                    distractedAndAsked++;
                } else {
                    asked++;
                }
            }
        }
        assertThat(asked).as("questions in the unknown language").isLessThan(EXPORTS / 6);
        assertThat(distractedAndAsked)
                .as("questions that distracting columns raise")
                .isLessThan(EXPORTS / 20);
    }

    private static final class Export {
        private final int seed;
        private final Random random;
        private final KnownHistory history;
        private final Map<String, String> words;
        private final String date;
        private final boolean distracted;
        private final Map<String, String> texts = new LinkedHashMap<>();

        Export(int seed) {
            this.seed = seed;
            this.distracted = seed % 2 == 1;
            this.random = new Random(new SplittableRandom(seed).nextLong());
            this.history = KnownHistory.of(14, random.nextInt(5) == 0 ? 7 : 1, seed);
            this.words = oneOf(LANGUAGES);
            this.date = oneOf(List.of("{date}", "{dd.MM.yyyy}", "{M/d/yyyy}", "{d-MMM-yy}", "{yyyy/M/d} 09:30"));
            String above = oneOf(List.of("", "Report 7\n\n", "Top|Share\n" + "Rice|4\n".repeat(40)));
            switch (random.nextInt(isInKnownLanguage() ? 9 : 8)) {
                case 0, 1, 2 -> texts.put("all", above + rows(history, columns("date", "store", "product")));
                case 3 -> split(sale -> sale.date().getMonth(), columns("date", "store", "product"));
                case 4 ->
                    split(
                            Sale::store,
                            columns("date", "product").stream()
                                    .filter(column -> !column.equals("storeCode"))
                                    .toList());
                case 5 -> texts.put("all", above + across(Sale::date, date, "store", "product"));
                case 6 ->
                    texts.put(
                            "all",
                            random.nextBoolean()
                                    ? across(Sale::store, "{store}", "date", "product")
                                    : across(Sale::product, "{product}", "date", "store"));
                case 7 ->
                    texts.put(
                            "all",
                            above + "Row Labels" + history.dates(date)
                                    + history.each(
                                            Sale::store,
                                            store -> store.first().store()
                                                    + store.sums(Sale::date)
                                                    + store.each(
                                                            Sale::product,
                                                            one -> one.first().product() + one.sums(Sale::date))));
                default -> texts.put("all", grouped(columns("date", "product")));
            }
        }

        boolean isInKnownLanguage() {
            return !words.get("kind").isEmpty();
        }

        Map<String, String> texts() {
            return texts;
        }

        private <T> T oneOf(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        private List<String> columns(String... labels) {
            List<String> columns = new ArrayList<>(List.of(labels));
            columns.add("units");
            Stream.of("storeCode", "productCode", "takings", "price", "left", "shipped", "order", "kind")
                    .filter(extra -> random.nextInt(3) == 0 && !words.get(extra).isEmpty())
                    .forEach(columns::add);
            DISTRACTIONS.keySet().stream()
                    .filter(extra -> distracted && random.nextInt(3) == 0)
                    .forEach(columns::add);
            Collections.shuffle(columns, random);
            return columns;
        }

        private String header(List<String> columns) {
            return columns.stream()
                    .map(column -> words.getOrDefault(column, column))
                    .collect(Collectors.joining("|"));
        }

        private String line(List<String> columns, String kind, String units) {
            return columns.stream()
                    .map(column -> switch (column) {
                        case "date" -> date;
                        case "kind" -> words.get(kind);
                        case "units" -> units;
                        default -> "{" + column + "}";
                    })
                    .collect(Collectors.joining("|"));
        }

        private String rows(KnownHistory part, List<String> columns) {
            boolean kinds = columns.contains("kind");
            int sign = kinds && random.nextBoolean() ? -1 : 1;
            String rows = part.rows(sale -> {
                String other = kinds ? oneOf(List.of("", "", "", "void", "return", "receipt")) : "";
                String sold =
                        line(columns, "sale", String.valueOf(sign * (sale.units() + (other.equals("return") ? 2 : 0))));
                return withDistractions(
                        sale,
                        other.isEmpty()
                                ? sold
                                : sold + "\n"
                                        + line(columns, other, String.valueOf(other.equals("void") ? 5 * sign : 2)));
            });
            String table = header(columns) + "\n" + rows
                    + (random.nextBoolean() ? summary(columns, words.get("total"), part) : "");
            return distracted && random.nextInt(3) == 0 ? withSideList(table) : table;
        }

        private static String withDistractions(Sale sale, String template) {
            String filled = template;
            for (var column : DISTRACTIONS.entrySet()) {
                filled = filled.replace(
                        "{" + column.getKey() + "}",
                        column.getValue().apply(sale).toString());
            }
            return filled;
        }

        /** A few numbers beside the first rows, past an empty column. */
        private String withSideList(String table) {
            List<String> lines = table.lines().toList();
            List<String> cells =
                    List.of(oneOf(List.of("Top", words.get("units"), words.get("store"))), "5", "10", "15");
            return IntStream.range(0, lines.size())
                    .mapToObj(at -> lines.get(at) + "||" + (at < cells.size() ? cells.get(at) : "") + "\n")
                    .collect(Collectors.joining());
        }

        /** A row with a label in the first column that is not the units'. */
        private static String summary(List<String> columns, String label, KnownHistory part) {
            String[] cells = columns.stream()
                    .map(column -> column.equals("units") ? String.valueOf(part.total()) : "")
                    .toArray(String[]::new);
            cells[cells[0].isEmpty() ? 0 : 1] = label;
            return String.join("|", cells) + "\n";
        }

        private void split(Function<Sale, ?> key, List<String> columns) {
            history.by(key).forEach(part -> texts.put("export " + key.apply(part.first()), rows(part, columns)));
        }

        private String grouped(List<String> shuffled) {
            List<String> columns = new ArrayList<>(shuffled);
            columns.removeAll(List.of("kind", "storeCode", "date"));
            columns.add(0, "date");
            return header(columns) + "\n"
                    + history.each(
                            Sale::store,
                            store -> summary(columns, store.first().store() + " (42)", store)
                                    + store.rows(sale -> withDistractions(sale, line(columns, "sale", "{units}"))));
        }

        private String across(Function<Sale, ?> key, String top, String... down) {
            List<String> labels = new ArrayList<>(List.of(down));
            Collections.shuffle(labels, random);
            String total = random.nextBoolean() ? "|" + words.get("total") : "";
            String template = line(labels, "sale", "");
            return header(labels)
                    + history.each(key, group -> "|" + group.first().fill(top)) + total + "\n"
                    + history.each(
                            sale -> sale.fill(template),
                            row -> row.first().fill(template) + row.sums(key).strip()
                                    + (total.isEmpty() ? "" : "|" + row.total()) + "\n");
        }

        @Override
        public String toString() {
            return "\nseed " + seed
                    + texts.entrySet().stream()
                            .map(file -> "\n" + file.getKey() + ":\n"
                                    + file.getValue()
                                            .lines()
                                            .filter(line -> !line.equals("Rice|4"))
                                            .limit(7)
                                            .collect(Collectors.joining("\n")))
                            .collect(Collectors.joining());
        }
    }
}
