package org.sidestock.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The CSV files of a generated chain of slow sellers, and those of the week after. A store sells a product about once in twelve days. */
final class GeneratedChain {
    private static final LocalDate LAST_DAY = LocalDate.of(2025, 7, 20);
    private static final int STORES = 30;

    private GeneratedChain() {}

    static void write(Path folder, int products, int days) throws IOException {
        Random random = new Random(1);
        double[] sizes = random.doubles(STORES, 0.6, 1.5).toArray();
        double[] rates = IntStream.range(0, products)
                .mapToDouble(product -> 0.04 * Math.exp(1.2 * random.nextGaussian()))
                .toArray();
        Files.createDirectories(folder);
        for (String prefix : List.of("", "next-")) {
            try (PrintWriter sales = csv(folder, prefix + "sales", "Date,Store,Product,Units");
                    PrintWriter stock = csv(folder, prefix + "stock", "Store,Product,On hand")) {
                for (int line = 0; line < products * STORES; line++) {
                    String name = "S" + line % STORES + ",P" + line / STORES + ",";
                    double rate = sizes[line % STORES] * rates[line / STORES];
                    for (double day = (prefix.isEmpty() ? -days : 0) + random.nextExponential() / rate;
                            day < (prefix.isEmpty() ? 0 : 7);
                            day += random.nextExponential() / rate) {
                        sales.println(LAST_DAY.plusDays((long) Math.ceil(day)) + "," + name + 1);
                    }
                    stock.println(name + Math.round(random.nextExponential() * (10 * rate + 1)));
                }
            }
        }
        try (PrintWriter prices = csv(folder, "prices", "Product,Unit cost,Price");
                PrintWriter places = csv(folder, "places", "Store,Latitude,Longitude");
                PrintWriter settings = csv(folder, "settings", "Setting,Value")) {
            for (int product = 0; product < products; product++) {
                int cost = 1 + random.nextInt(20);
                prices.println("P" + product + "," + cost + "," + cost * 17 / 10.0);
            }
            for (int site = -1; site < STORES; site++) {
                places.println((site < 0 ? "DC" : "S" + site) + "," + random.nextDouble(48, 48.3) + ","
                        + random.nextDouble(9, 9.5));
            }
            settings.print("""
                    Fixed cost per delivery,40
                    Fixed cost per trip,12
                    Fixed cost per order,0
                    Order cost per unit per km,0
                    Fixed cost per transfer,0
                    Transfer cost per unit per km,0
                    Review period (days),7
                    Running walk-away total,yes
                    """);
        }
    }

    private static PrintWriter csv(Path folder, String name, String header) throws IOException {
        PrintWriter file = new PrintWriter(Files.newBufferedWriter(folder.resolve(name + ".csv")));
        file.println(header);
        return file;
    }
}
