package org.sidestock;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sidestock.io.workbook.InputFile;
import org.sidestock.model.Cadence;
import org.sidestock.model.Inputs;
import org.sidestock.model.Model;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.search.Workers;
import org.sidestock.study.Execution;

/** Inputs and small helpers that tests share. */
public final class Fixtures {
    public static final Workers WORKERS = new Workers(2);
    public static final Execution EFFORT = new Execution(WORKERS, Progress.NONE);

    private Fixtures() {}

    /** One quantity for each day from the first. */
    public static Series daily(LocalDate first, double... quantities) {
        int start = (int) first.toEpochDay();
        return new Series(IntStream.range(start, start + quantities.length).toArray(), quantities);
    }

    public static Path file(String name) {
        return Path.of("src/test/resources").resolve(name);
    }

    /** Three stores over ten days, small enough to follow by hand. */
    public static Inputs workedExample() {
        return InputFile.read(file("cases/worked-example.xlsx"));
    }

    public static Inputs withModels(Inputs inputs, List<Model> models) {
        return inputs.withOptions(inputs.options().withModels(models));
    }

    /** The same sales, with every actual from this day on (counted from 0) changed. */
    public static Inputs withActualsChangedFrom(Inputs inputs, int day) {
        return withSeries(
                inputs,
                store -> new StoreSales(
                        store.store(),
                        daily(
                                inputs.sales().firstDate(),
                                IntStream.range(0, store.actual().size())
                                        .mapToDouble(i -> i < day
                                                ? store.actual().quantity(i)
                                                : 3 * store.actual().quantity(i) + i % 5)
                                        .toArray()),
                        store.forecast()));
    }

    public static Inputs withoutForecast(Inputs inputs) {
        return withSeries(inputs, store -> new StoreSales(store.store(), store.actual(), Series.EMPTY));
    }

    /** The sales up to the close of this day (counted from 1), with the whole forecast. */
    public static Inputs upToDay(Inputs inputs, int days) {
        return withSeries(
                inputs,
                store -> new StoreSales(
                        store.store(),
                        daily(
                                inputs.sales().firstDate(),
                                IntStream.range(0, days)
                                        .mapToDouble(store.actual()::quantity)
                                        .toArray()),
                        store.forecast()));
    }

    private static Inputs withSeries(Inputs inputs, UnaryOperator<StoreSales> change) {
        List<StoreSales> stores =
                inputs.sales().product("").stores().stream().map(change).toList();
        Series first = stores.get(0).actual();
        Sales sales = new Sales(
                first.date(0), first.date(first.size() - 1), Cadence.DAILY, List.of(new ProductSales("", stores)));
        return Inputs.of(inputs.source(), sales)
                .withNetwork(inputs.network())
                .withSettings(inputs.settings())
                .withOptions(inputs.options());
    }
}
